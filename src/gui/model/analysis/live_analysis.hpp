// Solves the position on show, shallowly at once and then deeper, as the sliders move.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gui/model/analysis/position_and_mind.hpp"

namespace satisfice::gui {

struct AnalysisAtDepth {
  PositionAndMind question;  ///< With the depth that has been reached.
  Analysis analysis;
};

/// Until a new answer comes, the last about the same position stands, for the previous mind.
class LiveAnalysis : public Live<PositionAndMind, std::optional<AnalysisAtDepth>> {
 public:
  void ask(const PositionAndMind& question);
  /// Whether the answer is the one asked for, at the full depth.
  [[nodiscard]] bool settled() const { return result_ && result_->question == inputs(); }
};

/// The moves by falling probability, then by falling value.
std::vector<MoveValue> ranked(const Analysis& analysis);
const MoveValue* find_move(const Analysis& analysis, const std::string& move);

/// What deliberation costs, in payoff: the expected payoff less the certainty-equivalent.
inline double information_cost(const Analysis& analysis) {
  return analysis.expected - analysis.value;
}

/// The node's certainty-equivalent, with its moves' values held, at `points` temperatures spread
/// evenly along a slider from minus to plus infinity.
std::vector<double> certainty_curve(const Analysis& analysis, TemperatureScale scale, int points);

}  // namespace satisfice::gui
