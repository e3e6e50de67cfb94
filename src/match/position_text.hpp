// Any moment of any game as one line, for the clipboard: a position, moves, or a position and then
// moves, as `--position` and `--moves` take them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice::internal {

/// Where play begins, and the moves made from there.
struct PositionAndMoves {
  std::string position{};
  std::vector<std::string> moves{};
  bool operator==(const PositionAndMoves&) const = default;
};

/// The moment after the match's first `steps` steps, as briefly as the game's notation allows.
PositionAndMoves setting_at(const Match& match, std::size_t steps);

std::string setting_text(const PositionAndMoves& setting);
/// Throws InputError.
PositionAndMoves parse_setting(const Game& game, std::string_view text);

Position position_of(const Game& game, const PositionAndMoves& setting);

}  // namespace satisfice::internal
