#include <algorithm>

#include "match/fit.hpp"
#include "search/inspect.hpp"

namespace satisfice {

std::optional<Agent> nearest_level(std::span<const Observation> observed,
                                   const SearchOptions& options) {
  if (observed.empty()) return std::nullopt;
  const Game& game = observed[0].position.game();
  const int depth = internal::reading_depth(game);
  const auto in_this_game = [&](const Observation& seen) {
    return seen.position.game().spec().name == game.spec().name;
  };
  if (!std::ranges::all_of(observed, in_this_game)) return std::nullopt;

  const std::vector<Analysis> verdicts =
      analyses(observed, {kInfinity, -kInfinity, 0, depth, 0.05}, options);
  double cost = 0;
  for (std::size_t i = 0; i < observed.size(); ++i) {
    cost += verdicts[i].value -
            std::ranges::find(verdicts[i].moves, observed[i].move, &MoveValue::move)->value;
  }

  std::optional<Agent> nearest;
  Range costs{kInfinity, -kInfinity};
  double least_gap = kInfinity;
  for (int number = 1; number <= 6; ++number) {
    const Agent level = load_agent("level" + std::to_string(number), game);
    Mind mind = level.mind;
    mind.depth = mind.depth == kUsualDepth ? depth : std::min(mind.depth, depth);
    const std::vector<Analysis> policies = analyses(observed, mind, options);
    double expected_cost = 0;
    for (std::size_t i = 0; i < observed.size(); ++i) {
      const std::vector<MoveValue>& moves = policies[i].moves;
      for (std::size_t k = 0; k < moves.size(); ++k) {
        expected_cost += moves[k].probability * (verdicts[i].value - verdicts[i].moves[k].value);
      }
    }
    costs = {std::min(costs.low, expected_cost), std::max(costs.high, expected_cost)};
    if (const double gap = std::abs(expected_cost - cost); gap < least_gap) {
      least_gap = gap;
      nearest = level;
    }
  }
  return costs.width() > 1e-9 ? nearest : std::nullopt;
}

}  // namespace satisfice
