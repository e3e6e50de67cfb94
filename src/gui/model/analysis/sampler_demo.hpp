// Runs the real sampler again and again, and plays its proposals back at a speed one can watch.
#pragma once

#include <cmath>
#include <deque>
#include <map>

#include <optional>
#include <string>

#include "gui/model/analysis/position_and_mind.hpp"

namespace satisfice::gui {

struct Trial {
  std::string move;
  bool accepted = false;
};

/// What has been shown since the last restart.
struct SamplerTally {
  std::deque<Trial> trials;  ///< The latest, oldest first.
  std::map<std::string, std::uint64_t> counts;
  std::uint64_t draws = 0;
  Effort effort;  ///< With the method of the last draw.

  /// The share of the draws that were this move.
  [[nodiscard]] double share(const std::string& move) const;
  /// The total variation distance from the draws to the exact policy.
  [[nodiscard]] double distance(const Analysis& exact) const;
};

class SamplerDemo : public Task {
 public:
  static constexpr std::uint64_t kMostDraws = 5000;
  static constexpr std::size_t kTrialsKept = 120;

  SamplerDemo() : Task(Priority::Interactive) {}

  /// Starts afresh, unless these are the last inputs again. With no question, it rests.
  void ask(const std::optional<PositionAndMind>& question, Method method);
  void restart();

  /// In trials a second; 0 pauses.
  void set_speed(double speed) { speed_ = speed; }
  /// Shows one more trial, as soon as there is one.
  void step() { owed_ = std::floor(owed_) + 1; }
  bool update(double now);

  [[nodiscard]] const SamplerTally& tally() const { return tally_; }

 private:
  void order_more();
  void show_next_trial();

  std::optional<PositionAndMind> asked_;
  Method method_ = Method::Auto;
  std::uint64_t runs_ = 0;

  std::deque<Decision> waiting_;
  std::size_t rejections_shown_ = 0;  ///< Of the first waiting decision.
  double speed_ = 0;
  double owed_ = 0;
  double clock_ = 0;

  SamplerTally tally_;
};

}  // namespace satisfice::gui
