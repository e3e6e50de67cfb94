#include "search/tree_queries.hpp"

#include <algorithm>
#include <cmath>

#include "game/any_rules.hpp"
#include "game/any_walk.hpp"
#include "model/model.hpp"
#include "search/any_search.hpp"
#include "search/method_choice.hpp"

namespace satisfice::internal {

double log_probability(const Analysis& analysis, const MoveValue& move) {
  if (move.probability > 1e-300 || std::isinf(analysis.temperature)) {
    return std::log(move.probability);
  }
  // The likeliest move's probability cannot underflow.
  const MoveValue& top = *std::ranges::max_element(analysis.moves, {}, &MoveValue::probability);
  return std::log(top.probability * move.prior / top.prior) +
         analysis.temperature * (move.value - top.value);
}

Range payoff_range(const Position& position, int player) {
  if (position.over()) return {};
  return walk_from(position)->range(player);
}

Range usual_range(const Position& position, int player) {
  constexpr double kMostTimesTheCube = 3;
  return position.game().facts().has_cube ? Range{-kMostTimesTheCube, kMostTimesTheCube}
                                          : payoff_range(position, player);
}

double widest_span(const Game& game) {
  double widest = 0;
  for (int player = 0; player < game.players(); ++player)
    widest = std::max(widest, usual_range(game.start(), player).width());
  return widest;
}

Range stake_of(const Position& position, int player) {
  return position.game().facts().has_cube ? walk_from(position)->stake(player) : Range{-1, 1};
}

bool is_cube_decision(const Position& position) {
  return position.game().facts().has_cube && walk_from(position)->is_cube_decision();
}

bool solves_within(const Position& position, int depth, std::uint64_t nodes,
                   const SearchOptions& options) {
  if (position.over() || position.game().facts().hidden) return true;
  if (depth == kFullDepth && position.game().facts().loops) return false;
  const auto search = Access::rules(position.game()).search({1, -1, 0, depth}, options, {});
  search->look_at(Access::state(position), position.mover(), {});
  return search->solves_within(nodes);
}

bool end_is_within_reach(const Game& game, Progress* progress) {
  constexpr std::uint64_t kMostNodes = 1'000'000;
  if (game.facts().hidden) return true;
  const Position start = game.start();
  const auto search =
      Access::rules(game).search({1, -1, 0, kFullDepth}, {.progress = progress}, {});
  return search->look_at(Access::state(start), start.mover(), {}).leaf_value ||
         !has_vast_tree(*search) || search->solves_within(kMostNodes);
}

std::vector<double> random_payoffs(const Game& game, Random& random, int most_steps) {
  Position position = game.start();
  for (int step = 0; step < most_steps && !position.over(); ++step)
    position = position.after(position.draw(random));
  return position.payoffs();
}

Position after_line(Position position, const std::vector<std::string>& line) {
  for (const std::string& move : line) position = position.after(move);
  return position;
}

double usual_stake(const Game& game) {
  if (game.facts().has_cube) return 1;  // Random players would double without end.
  constexpr int kGames = 12;
  constexpr int kMostSteps = 3000;
  Random random(1);
  double sum = 0;
  for (int i = 0; i < kGames; ++i) {
    double largest = 0;
    for (const double payoff : random_payoffs(game, random, kMostSteps))
      largest = std::max(largest, std::abs(payoff));
    sum += largest;
  }
  return sum > 0 ? sum / kGames : 1;
}

int reading_depth(const Game& game, Estimator estimate, int leisure) {
  const std::uint64_t most_nodes = affordable_nodes(20'000, estimate) * leisure;
  constexpr int kFurthestTried = 12;
  const Position start = game.start();
  const int usual = game.facts().usual_depth;
  if (start.over() || start.move_count() > most_nodes) return usual;
  // A search for a player starts after their roll.
  Random random(0);
  const Position root = start.turn() == kChance ? start.after(start.draw(random)) : start;
  const auto is_quick = [&](int depth) { return solves_within(root, depth, most_nodes); };
  if (is_quick(usual)) return usual;
  int depth = 1;
  while (depth < std::min(usual, kFurthestTried) && is_quick(depth + 1)) ++depth;
  return depth;
}

}  // namespace satisfice::internal
