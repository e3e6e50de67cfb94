// What a bettor's choices show about their attitude to ambiguity.
#pragma once

#include <array>
#include <string>

#include "satisfice/match.hpp"

namespace satisfice::games {

struct Attitude {
  enum class Leaning { Unclear, Averse, Seeking };

  /// By the winning colour: black, then white.
  std::array<int, 2> bets{};
  std::array<int, 2> on_known{};
  Leaning leaning = Leaning::Unclear;
  /// The same urn was preferred under both colours. No single belief about the unknown urn makes
  /// that urn the better bet on black and on white.
  bool paradox = false;
  /// How often a bettor who tossed a coin would have been at least this one-sided.
  double by_chance = 1;

  [[nodiscard]] std::string headline() const;
  /// A few sentences, addressed to the bettor.
  [[nodiscard]] std::string text() const;
};

/// `match` is one of Ellsberg urns.
Attitude attitude_of(const Match& match);

}  // namespace satisfice::games
