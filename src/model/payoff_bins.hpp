// How a network's outputs stand for payoffs.
//
// The range of payoffs is cut into equal bins, and each output is the expected share of one bin
// that lies below the payoff. In backgammon those are the chances of a gammon, a win and so on,
// which teach a network more than their sum would.
#pragma once

#include <algorithm>

#include "../game/concept.hpp"
#include "network.hpp"

namespace satisfice::internal {

struct PayoffBins {
  using Outputs = network::Outputs;
  static constexpr int kMostPlayers = network::kOutputs;

  Range payoffs;
  /// How many have bins of their own: all, the mover first, or just the mover if the other player
  /// gets the opposite.
  int players = 1;
  bool opposed = true;

  [[nodiscard]] int count() const { return std::min(6, kMostPlayers / players); }
  [[nodiscard]] double step() const { return payoffs.width() / count(); }

  /// What `player` can expect, from outputs that are seen from `mover`.
  [[nodiscard]] double value(const Outputs& seen, int mover, int player) const {
    const int first = opposed ? 0 : (player - mover + players) % players * count();
    double climbed = 0;
    for (int k = 0; k < count(); ++k) climbed += seen[first + k];
    const double value = payoffs.low + step() * climbed;
    return opposed && player != mover ? -value : value;
  }

  /// The same prospects, seen from another mover.
  [[nodiscard]] Outputs seen_from(const Outputs& seen, int from, int to) const;
  /// Sets one player's bins, as player 0 sees them, to a payoff that is certain.
  void set(Outputs& seen, int player, double payoff) const;
  /// Adds a reward to one player's bins, as player 0 sees them. Only their mean is kept.
  void add_reward(Outputs& seen, int player, double reward) const;
};

}  // namespace satisfice::internal
