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
  /// The moment after the match's first `steps` steps, as briefly as the game's notation allows.
  static PositionAndMoves at(const Match& match, std::size_t steps);
  /// Throws InputError.
  static PositionAndMoves parse(const Game& game, std::string_view text);

  [[nodiscard]] std::string text() const;
  [[nodiscard]] Position reached_in(const Game& game) const;
  bool operator==(const PositionAndMoves&) const = default;
};

}  // namespace satisfice::internal
