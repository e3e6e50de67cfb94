// What a tournament's games add up to. Any subset of them will do, in any order.
#pragma once

#include <cstddef>
#include <vector>

#include "match/tournament.hpp"

namespace satisfice {

/// A figure with its 95% confidence interval.
struct Bounded {
  double estimate = 0;
  double low = 0;
  double high = 0;
};

/// Games counted for one side. The higher payoff wins.
struct Outcomes {
  int wins = 0;
  int draws = 0;
  int losses = 0;
  double payoff = 0;  ///< Summed, as the moves and seconds are.
  std::size_t moves = 0;
  double seconds = 0;

  [[nodiscard]] int games() const { return wins + draws + losses; }
  /// From 0 to 1, with a half for a draw; a half if there are no games.
  [[nodiscard]] double score() const { return games() == 0 ? 0.5 : (wins + 0.5 * draws) / games(); }
  [[nodiscard]] double mean_payoff() const { return games() == 0 ? 0 : payoff / games(); }
  [[nodiscard]] double seconds_a_move() const { return moves == 0 ? 0 : seconds / moves; }
};

struct PairStanding {
  Outcomes outcomes;  ///< For `a`.
  Bounded score;
  Bounded elo;  ///< How far `a` is above `b`.
};

struct PlayerStanding {
  Outcomes outcomes;
  Bounded elo;  ///< In a round robin, above the mean of all; in a sweep, above the opponent.
};

struct Standings {
  std::vector<PairStanding> pairs;      ///< In the tournament's order.
  std::vector<PlayerStanding> players;  ///< Likewise.
  std::size_t played = 0;
  std::size_t unfinished = 0;  ///< Those that reached `most_steps`.
};

Standings standings_of(const Tournament& tournament, std::vector<GameResult> results);

}  // namespace satisfice
