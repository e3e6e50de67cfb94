#include "gui/model/analysis/live_analysis.hpp"

#include <algorithm>
#include <utility>

#include "gui/model/style/scales.hpp"
#include "gui/model/style/wording.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::gui {
namespace {

/// A solve this small takes a few milliseconds, so shallower ones would only flicker.
constexpr std::uint64_t kNodesInAFrame = 60'000;

/// One move deeper while the tree grows quickly, and by leaps once it does not.
int next_depth(int depth, std::uint64_t nodes, std::uint64_t nodes_before, int goal) {
  constexpr int kDeepestRung = 256;
  if (nodes == nodes_before || depth >= kDeepestRung) return goal;
  const bool slowing = nodes < 2 * nodes_before && nodes < kNodesInAFrame;
  return std::min(goal, slowing ? 2 * depth : depth + 1 + depth / 16);
}

AnalysisAtDepth deepen(const LiveJob<std::optional<AnalysisAtDepth>>& job,
                       const PositionAndMind& question, bool at_once) {
  if (const std::uint64_t count = question.position.move_count(); count > kMostShownMoves) {
    throw InputError(counted(count, "move") +
                     " are too many to list. The agent can still choose one: see Sampler.");
  }
  const int goal = question.mind.depth;
  PositionAndMind rung = question;
  rung.mind.depth = at_once ? goal : std::min(1, goal);
  for (std::uint64_t nodes_before = 0;;) {
    AnalysisAtDepth answer{
        rung, Search(rung.position.game(), rung.mind, job.options()).solve(rung.position)};
    const std::uint64_t nodes = answer.analysis.nodes;
    if (rung.mind.depth == goal) return answer;
    job.publish(std::move(answer));
    // Value iteration takes about as long as the next few horizons would.
    const bool iterates =
        goal == kFullDepth && question.position.game().facts().loops && nodes > kNodesInAFrame;
    rung.mind.depth =
        iterates ? goal
                 : next_depth(rung.mind.depth, nodes, std::exchange(nodes_before, nodes), goal);
  }
}

}  // namespace

void LiveAnalysis::ask(const PositionAndMind& question) {
  if (result_ && !same_moment(result_->question.position, question.position)) stop();
  const GameFacts& facts = question.position.game().facts();
  const bool was_quick = result_ && result_->question.mind.depth == question.mind.depth &&
                         result_->analysis.nodes <=
                             internal::affordable_nodes(kNodesInAFrame, question.mind.estimate) &&
                         !(question.mind.depth == kFullDepth && facts.loops);
  follow(question, deepen, was_quick || facts.hidden);
}

std::vector<MoveValue> ranked(const Analysis& analysis) {
  std::vector<MoveValue> moves = analysis.moves;
  // In single precision, so that rounding does not shuffle moves that are really tied.
  std::ranges::stable_sort(moves, std::greater{}, [](const MoveValue& move) {
    return std::pair<float, float>(move.probability, move.value);
  });
  return moves;
}

const MoveValue* find_move(const Analysis& analysis, const std::string& move) {
  const auto found = std::ranges::find(analysis.moves, move, &MoveValue::move);
  return found == analysis.moves.end() ? nullptr : &*found;
}

std::vector<double> certainty_curve(const Analysis& analysis, TemperatureScale scale, int points) {
  std::vector<theory::Prospect> prospects;
  for (const MoveValue& move : analysis.moves) prospects.push_back({move.prior, move.value});
  std::vector<double> curve;
  for (int i = 0; i < points && !prospects.empty(); ++i) {
    const double temperature = scale.smoothly_at(i / (points - 1.0));
    curve.push_back(theory::certainty_equivalent(prospects, temperature));
  }
  return curve;
}

}  // namespace satisfice::gui
