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

class SamplerDemo {
 public:
  static constexpr std::uint64_t kMostDraws = 5000;
  static constexpr std::size_t kTrialsKept = 120;

  /// Starts afresh, unless it is the last question again.
  void ask(const PositionAndMind& question, Method method);
  void stop();
  void restart();

  /// In trials a second; 0 pauses.
  void set_speed(double speed) { speed_ = speed; }
  /// Shows one more trial, as soon as there is one.
  void step() { owed_ = std::floor(owed_) + 1; }
  bool update(double now);

  /// The latest trials, oldest first.
  [[nodiscard]] const std::deque<Trial>& trials() const { return trials_; }
  [[nodiscard]] std::uint64_t draws() const { return draws_; }
  /// Summed over the finished draws, with the method of the last.
  [[nodiscard]] const Effort& effort() const { return effort_; }
  /// The share of the draws that were this move.
  [[nodiscard]] double share(const std::string& move) const;
  /// The total variation distance from the draws to the exact policy.
  [[nodiscard]] double distance(const Analysis& exact) const;
  [[nodiscard]] const std::string& error() const { return task_.error(); }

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

  std::deque<Trial> trials_;
  std::map<std::string, std::uint64_t> counts_;
  std::uint64_t draws_ = 0;
  Effort effort_;
  Task task_{Priority::Interactive};
};

}  // namespace satisfice::gui
