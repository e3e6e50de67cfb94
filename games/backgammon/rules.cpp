#include "games/backgammon/rules.hpp"

#include <numeric>

namespace satisfice::games {

Backgammon::Backgammon(const Setup& setup)
    : setup_(setup), checkers_(std::accumulate(setup.layout.begin(), setup.layout.end(), 0)) {
  const double chance = 1.0 / (setup.faces * setup.faces);
  for (int a = 1; a <= setup.faces; ++a) {
    for (int b = 1; b <= setup.faces; ++b) {
      mean_roll_ += chance * (a == b ? 4 * a : a + b);
      for (int distance = 1; distance <= setup.points; ++distance) {
        const bool reaches = a == b ? distance % a == 0 && distance <= 4 * a
                                    : distance == a || distance == b || distance == a + b;
        if (reaches) hit_chance_[distance] += chance;
      }
    }
  }
}

double Backgammon::payoff(const State& s, int player) const {
  const Side& loser = s.sides[s.player];
  int stake = loser[kOff] > 0 ? 1 : 2;
  for (int point = bar() - setup_.home; stake == 2 && point <= bar(); ++point) {
    if (loser[point] > 0) stake = 3;
  }
  return player == s.player ? -stake : stake;
}

int Backgammon::pips(const Side& side) const {
  int total = 0;
  for (int point = 1; point <= bar(); ++point) total += point * side[point];
  return total;
}

GameFacts Backgammon::facts() const {
  const bool small = setup_.faces <= 3 && checkers_ <= 6;
  return {.players = {"White", "Black"},
          .usual_depth = small ? 3 : 2,
          .deepest_depth = small ? 5 : (checkers_ <= 3 ? 4 : 3),
          .loops = true,
          .horizon_before_roll = true,
          .only_rolls_recur = true,
          .orders_by_estimate = true};
}

}  // namespace satisfice::games
