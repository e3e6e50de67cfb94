#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "satisfice/game.hpp"

namespace satisfice::internal {

/// The moves in "M,M,...", played from `start`. A comma may be part of a move's name, but it
/// separates wherever that reading is legal too. Throws InputError with the number of the move.
std::vector<std::string> split_moves(const Position& start, std::string_view text);

}  // namespace satisfice::internal
