// The paper's Figure 1, measured with the real sampler.
#pragma once

#include <optional>
#include <vector>

#include "games/straws/rules.hpp"
#include "gui/model/background/live.hpp"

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

struct StrawFigure {
  static constexpr int kDraws = 300;
  static constexpr int kSettings = 26;
  /// A draw inspects about twice alpha straws, so sharper agents are left off the chart.
  static constexpr double kSharpest = 1000;

  void ask(const Game& game, double alpha);

  /// Along the alpha axis, from 0 to its input, which reaches the alpha asked for.
  Live<double, std::vector<StrawTrials>> curve;
  /// At the alpha asked for.
  Live<double, std::optional<StrawTrials>> present;
};

/// The utilities of `count` straws picked at random, the same ones every time.
std::vector<double> some_straws(const Straws& rules, int count);

}  // namespace satisfice::gui
