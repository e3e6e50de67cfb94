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
  std::array<int, 2> dice{};  ///< 0 before the roll.
};

/// From GNU Backgammon's position ID, alone or with its match ID, or from an XGID. The cube and
/// the score play no part. Nothing if it has the shape of none of these. Throws InputError.
std::optional<IdentifiedPosition> read_position_id(std::string_view text);

std::string write_position_id(const Sides& sides);

}  // namespace satisfice::games
