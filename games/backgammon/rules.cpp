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

Backgammon::State Backgammon::after_cube_decision(State s, bool plays_on) {
  if (s.cube.phase == Cube::Phase::Deciding) {
    s.cube.phase = plays_on ? Cube::Phase::Settled : Cube::Phase::Offered;
  } else if (plays_on) {
    s.cube = s.cube.taken(s.player);
  } else {
    s.cube.phase = Cube::Phase::Dropped;
    s.player ^= 1;
    s.over = 1;
  }
  return s;
}

int Backgammon::multiple_lost(const State& s, int loser) const {
  const Side& side = s.sides[loser];
  if (side[kOff] > 0 || !s.cube.gammons_count()) return 1;
  return rearmost(side) >= bar() - setup_.home ? 3 : 2;
}

int Backgammon::points_won(const State& s) const {
  return s.cube.value() * (s.cube.phase == Cube::Phase::Dropped ? 1 : multiple_lost(s, s.player));
}

double Backgammon::payoff(const State& s, int player) const {
  const int points = player == s.player ? -points_won(s) : points_won(s);
  return s.cube.length == 0 ? points : payoff_of_points(s.cube, player, points);
}

Range Backgammon::cubeful_range(const Cube& cube, int player, Range cubeless) {
  const bool may_turn = cube.may_double(0) || cube.may_double(1);
  const int highest = may_turn ? 1 << Cube::kHighestLevel : cube.value();
  return {payoff_of_points(cube, player, highest * static_cast<int>(cubeless.low)),
          payoff_of_points(cube, player, highest * static_cast<int>(cubeless.high))};
}

Range Backgammon::stake(const State& s, int player) {
  return {payoff_of_points(s.cube, player, -s.cube.value()),
          payoff_of_points(s.cube, player, s.cube.value())};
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
          .kind = setup_.cube ? "with-cube" : "",
          .horizon_before_roll = true,
          .only_rolls_recur = true,
          .orders_by_estimate = true,
          .has_cube = setup_.cube.has_value(),
          .filtered_depth = small || checkers_ <= 3 ? 0 : 3};
}

}  // namespace satisfice::games
