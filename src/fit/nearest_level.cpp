#include <algorithm>

#include "fit/likelihood.hpp"
#include "game/concept.hpp"
#include "game/registry.hpp"
#include "satisfice/fit.hpp"

namespace satisfice {

std::optional<Agent> nearest_level(std::span<const Observation> observed,
                                   const SearchOptions& options) {
  if (observed.empty()) return std::nullopt;
  const Game& game = observed[0].position.game();
  const auto in_this_game = [&](const Observation& seen) {
    return internal::is_same_game(seen.position.game().spec(), game.spec());
  };
  if (!std::ranges::all_of(observed, in_this_game)) return std::nullopt;

  const Choices choices(observed, Estimator::learned(game));
  const auto& situations = choices.situations();
  const int depth = choices.reading_depth();
  std::vector<std::vector<double>> regrets(situations.size());  // For each move of each.
  const double cost = choices.sum({kInfinity, -kInfinity, 0, depth, 0.05}, options,
                                  [&](std::size_t i, const Analysis& verdict) {
                                    for (const MoveValue& move : verdict.moves)
                                      regrets[i].push_back(verdict.value - move.value);
                                    double paid = 0;
                                    for (const std::size_t move : situations[i].played)
                                      paid += regrets[i][move];
                                    return paid;
                                  });
  const auto mean_regret = [&](std::size_t i, const Analysis& policy) {
    double mean = 0;
    for (std::size_t k = 0; k < policy.moves.size(); ++k)
      mean += policy.moves[k].probability * regrets[i][k];
    return mean * static_cast<double>(situations[i].played.size());
  };

  std::optional<Agent> nearest;
  Range costs{kInfinity, -kInfinity};
  double least_gap = kInfinity;
  for (int number = 1; number <= 6; ++number) {
    const Agent level = load_agent("level" + std::to_string(number), game);
    Mind mind = level.mind;
    mind.depth = mind.depth == kUsualDepth ? depth : std::min(mind.depth, depth);
    const double expected_cost = choices.sum(mind, options, mean_regret);
    costs = {std::min(costs.low, expected_cost), std::max(costs.high, expected_cost)};
    if (const double gap = std::abs(expected_cost - cost); gap < least_gap) {
      least_gap = gap;
      nearest = level;
    }
  }
  return costs.width() > 1e-9 ? nearest : std::nullopt;
}

}  // namespace satisfice
