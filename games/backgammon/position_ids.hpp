// Other programs' names for a position on 24 points.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "games/backgammon/rules.hpp"

namespace satisfice::games {

/// The mover's checkers first. Those borne off are not counted.
using Sides = std::array<Backgammon::Side, 2>;

struct IdentifiedPosition {
  Sides sides{};
  std::array<int, 2> dice{};   ///< 0 before the roll.
  std::optional<Cube> cube{};  ///< The player on roll is its player 0.
};

/// From GNU Backgammon's position ID, alone or with its match ID, or from an XGID. Nothing if it
/// has the shape of none of these. The cube and the score are read only `with_cube`. Throws
/// InputError.
std::optional<IdentifiedPosition> read_position_id(std::string_view text, bool with_cube);
/// Sets the dice, and `with_cube` the cube.
void read_match_id(std::string_view id, bool with_cube, IdentifiedPosition& position);

std::string write_position_id(const Sides& sides);
/// These two show the position from the side of the player on roll.
std::string write_match_id(const Backgammon::State& state);
std::string write_xgid(const Backgammon::State& state);

}  // namespace satisfice::games
