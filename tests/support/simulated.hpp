#pragma once

#include "satisfice/fit.hpp"
#include "support/every_game.hpp"

namespace satisfice::test {

/// A mind's choices in positions met along random play. A share of them are blind. Past
/// `most_positions`, it meets the same ones again, which a fit solves only once.
inline std::vector<Observation> simulated_choices(const Game& game, const Mind& mind, int count,
                                                  Random& random, int earliest = 0,
                                                  double lapse = 0,
                                                  std::size_t most_positions = SIZE_MAX) {
  Search search(game, mind, {.method = Method::Exact});
  std::vector<Observation> observed;
  while (std::ssize(observed) < count) {
    const Position position = observed.size() < most_positions
                                  ? wander(game, random, earliest + random.below(4))
                                  : observed[observed.size() - most_positions].position;
    if (position.turn() == kChance || position.move_count() < 2) continue;
    const bool blind = lapse > 0 && random.uniform() < lapse;
    observed.push_back(
        {position, blind ? position.draw(random) : search.decide(position, random.bits()).move});
  }
  return observed;
}

}  // namespace satisfice::test
