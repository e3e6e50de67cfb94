// The paper's Figure 1, measured with the real sampler.
#pragma once

#include <optional>
#include <vector>

#include "games/straws/rules.hpp"
#include "gui/model/worker.hpp"

namespace satisfice::gui {

using games::Straws;

/// A mean, and the band that holds all but the first and last decile.
struct Spread {
  double mean = 0;
  double low = 0;
  double high = 0;
};

struct StrawTrials {
  double alpha = 0;
  Spread utility;
  Spread inspected;
};

class StrawFigure {
 public:
  static constexpr int kDraws = 300;
  static constexpr int kSettings = 26;
  /// A draw inspects about twice alpha straws, so sharper agents are left off the chart.
  static constexpr double kSharpest = 1000;

  void ask(const Game& game, double alpha);
  bool update();

  /// The far end of the alpha axis, which starts at 0 and reaches the alpha asked for.
  [[nodiscard]] double reach() const { return reach_; }
  /// Along that axis, as far as it has been measured.
  [[nodiscard]] const std::vector<StrawTrials>& curve() const { return curve_; }
  /// At the alpha asked for, or until that is measured the one before.
  [[nodiscard]] const std::optional<StrawTrials>& present() const { return present_; }
  [[nodiscard]] bool busy() const { return curve_worker_.busy() || present_worker_.busy(); }

 private:
  std::optional<double> alpha_;
  double reach_ = 0;
  std::vector<StrawTrials> curve_;
  std::optional<StrawTrials> present_;
  Worker curve_worker_;
  Worker present_worker_;
};

/// The utilities of `count` straws picked at random, the same ones every time.
std::vector<double> some_straws(const Straws& rules, int count);

}  // namespace satisfice::gui
