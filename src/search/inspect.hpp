// Questions about a game's tree that the rest of the library asks, but programs need not.
#pragma once

#include "game/concept.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

inline Mind with_depth_resolved(Mind mind, const Game& game) {
  if (mind.depth == kUsualDepth) mind.depth = game.facts().usual_depth;
  return mind;
}

/// The game's bounds on what `player` can still collect.
Range payoff_range(const Position& position, int player);

/// Whether the position can be solved to this horizon within this many nodes.
bool solves_within(const Position& position, int depth, std::uint64_t nodes,
                   const SearchOptions& options = {});

/// The furthest horizon, up to the game's usual one, at which a position solves in about a
/// millisecond. Reading a player takes many solutions of each position, so it looks this far.
int reading_depth(const Game& game);

}  // namespace satisfice::internal
