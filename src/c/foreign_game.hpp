// The one adapter for games that are written in other languages.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "satisfice.h"
#include "satisfice/game.hpp"

namespace satisfice::internal {

struct ForeignGame {
  satisfice_rules table{};
  GameFacts facts{};
  std::string name = "custom";
  /// Games of one family can read each other's states. With none, a game reads only its own.
  const void* family = nullptr;
  /// Called when a function fails, so that the language can throw its own exception. Otherwise the
  /// failure becomes an InputError.
  std::function<void(satisfice_failure)> on_failure{};
};

/// The game owns `table.self` from now on, even if this throws InputError.
Game make_foreign_game(ForeignGame game);

/// What the game was made from, or null if it was not made here.
const ForeignGame* foreign_game_of(const Game& game);

/// The position of a state, which is copied or adopted as `state_size` says. Throws InputError.
Position foreign_position(const Game& game, satisfice_state state);
/// Null, and no moves, unless the game was made here.
satisfice_state foreign_state_of(const Position& position);
std::map<std::string, satisfice_move> foreign_move_numbers(const Position& position);

}  // namespace satisfice::internal
