// How much better one agent is than another, measured by play.
#pragma once

#include <cstdint>

#include "satisfice/learn.hpp"

namespace satisfice::internal {

class StrengthMeter {
 public:
  StrengthMeter(const Game& game, const CalibrateOptions& options);

  /// Whether two players compete, and either can win. If not, an agent is as strong as its mean
  /// payoff among random players.
  [[nodiscard]] bool is_contest() const { return is_contest_; }

  /// In Elo for a contest, and otherwise in payoff. Each call plays fresh games.
  double gap(const Agent& upper, const Agent& lower);
  Level compare(const Agent& upper, const Agent& lower);

 private:
  PairStanding play_pair(const Agent& upper, const Agent& lower);
  [[nodiscard]] double payoff_among_random(const Agent& agent) const;

  Game game_;
  CalibrateOptions options_;
  Random random_;
  bool is_contest_;
};

}  // namespace satisfice::internal
