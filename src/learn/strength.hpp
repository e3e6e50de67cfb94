// How much better one agent is than another, measured by play.
#pragma once

#include <cstdint>
#include <map>

#include "satisfice/learn.hpp"

namespace satisfice::internal {

struct Comparison {
  double gap = 0;  ///< In Elo for a contest, and otherwise in payoff.
  double mean_payoff = 0;
  Bounded score{};  ///< Only in a contest.
};

class StrengthMeter {
 public:
  /// Throws InputError if the options' checkpoint is damaged.
  StrengthMeter(const Game& game, const CalibrateOptions& options);

  /// Whether two players compete, and either can win. If not, an agent is as strong as its mean
  /// payoff among random players.
  [[nodiscard]] bool is_contest() const { return is_contest_; }

  /// Each call is for fresh games. It plays them unless the checkpoint has their result.
  Comparison compare(const Agent& upper, const Agent& lower);

 private:
  [[nodiscard]] Comparison play(const Agent& upper, const Agent& lower, std::uint64_t seed) const;
  [[nodiscard]] double payoff_among_random(const Agent& agent, std::uint64_t seed) const;

  Game game_;
  CalibrateOptions options_;
  Random random_;
  bool is_contest_;
  std::map<std::string, Comparison> known_;  // By a checksum of all that decides the games.
};

}  // namespace satisfice::internal
