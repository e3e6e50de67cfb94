#pragma once

#include <string>

#include "satisfice/game.hpp"

namespace satisfice::internal {

/// Throws InputError unless `player` is one of the game's, counted from 0.
inline void require_player(const Game& game, int player) {
  if (player < 0 || player >= game.players())
    throw InputError("there is no player " + std::to_string(player) + " in this game");
}

}  // namespace satisfice::internal
