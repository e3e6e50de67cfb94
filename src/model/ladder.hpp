// How a network's outputs stand for payoffs.
//
// The range of payoffs is cut into equal steps, and each output is the expected share of one step
// that the payoff climbs. In backgammon those are the chances of a gammon, a win and so on, which
// teach a network more than their sum would.
#pragma once

#include <algorithm>

#include "../game/concept.hpp"
#include "network.hpp"

namespace satisfice::internal {

struct Ladder {
  using Rungs = network::Outputs;
  static constexpr int kMostPlayers = network::kOutputs;

  Range payoffs;
  /// One for each player, the mover's first; or just the mover's, where the other gets the
  /// opposite.
  int ladders = 1;
  bool opposed = true;

  [[nodiscard]] int rungs() const { return std::min(6, kMostPlayers / ladders); }
  [[nodiscard]] double step() const { return payoffs.width() / rungs(); }

  /// What `player` can expect, from outputs that are seen from `mover`.
  [[nodiscard]] double value(const Rungs& seen, int mover, int player) const {
    const int first = opposed ? 0 : (player - mover + ladders) % ladders * rungs();
    double climbed = 0;
    for (int k = 0; k < rungs(); ++k) climbed += seen[first + k];
    const double value = payoffs.low + step() * climbed;
    return opposed && player != mover ? -value : value;
  }

  /// The same prospects, seen from another mover.
  [[nodiscard]] Rungs turned(const Rungs& seen, int from, int to) const;
  /// Sets one player's ladder, as player 0 sees it, to a payoff that is certain.
  void set(Rungs& seen, int player, double payoff) const;
  /// Adds a reward to one player's ladder, as player 0 sees it. Only its mean is kept.
  void raise(Rungs& seen, int player, double reward) const;
};

}  // namespace satisfice::internal
