#include "search/inspect.hpp"

#include "game/any_rules.hpp"
#include "search/any_search.hpp"

namespace satisfice::internal {

Range payoff_range(const Position& position, int player) {
  const auto search = Access::rules(position.game()).search({1, -1, 0, 1}, {});
  return search->look_at(Access::state(position), player, {}).range;
}

bool solves_within(const Position& position, int depth, std::uint64_t nodes,
                   const SearchOptions& options) {
  if (position.over()) return true;
  const auto search = Access::rules(position.game()).search({1, -1, 0, depth}, options);
  search->look_at(Access::state(position), position.mover(), {});
  return search->solves_within(nodes);
}

int reading_depth(const Game& game) {
  constexpr std::uint64_t kMostNodes = 20'000;
  constexpr int kFurthestTried = 12;
  const Position start = game.start();
  const int usual = game.facts().usual_depth;
  if (start.over() || start.move_count() > kMostNodes) return usual;
  // A search for a player starts after their roll.
  Random random(0);
  const Position root = start.turn() == kChance ? start.after(start.draw(random)) : start;
  const auto is_quick = [&](int depth) { return solves_within(root, depth, kMostNodes); };
  if (is_quick(usual)) return usual;
  int depth = 1;
  while (depth < std::min(usual, kFurthestTried) && is_quick(depth + 1)) ++depth;
  return depth;
}

}  // namespace satisfice::internal
