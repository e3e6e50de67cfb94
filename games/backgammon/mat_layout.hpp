// The lines and columns of a Jellyfish match file (.mat), before any move is checked. Each game is
// a heading, a line with the two names, and numbered lines with a column for each player:
//
//    Game 1
//    white : 0                      black : 0
//     1)                             63: 24/18 18/15
//     2) 65: 24/18 18/13              Doubles => 2
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include <map>
#include <optional>
#include "games/backgammon/rules.hpp"

namespace satisfice::games {

struct MatAction {
  enum class Kind { Turn, Double, Take, Drop, Win, Loss, Unreadable };

  Kind kind = Kind::Turn;
  std::size_t line = 0;
  int player = 0;
  std::string roll{};
  std::string words{};  ///< The play, the remark, or what is wrong with the line.
};

/// A position that a game begins from, if it is not the usual one.
struct SetUp {
  std::array<Backgammon::Side, 2> sides{};
  int player = 0;
  int cube = 1;
  int owner = Cube::kCentred;
};

struct MatGame {
  std::array<std::string, 2> names{};
  std::array<int, 2> score{};
  bool has_players_line = false;
  std::vector<MatAction> actions{};
  std::optional<SetUp> set_up{};
  std::optional<bool> is_crawford_game{};  ///< If the file says.
};

struct MatMatch {
  GameSpec variation{"backgammon"};
  std::string heading{};
  int length = 0;
  bool has_cube = true;
  bool jacoby = false;
  std::string date{};  ///< 2026-01-31
  std::string time = "00:00";
  std::array<std::string, 2> names{"Player 1", "Player 2"};
  std::vector<MatGame> games{};
};

/// Files pasted together hold several matches. Throws InputError if there is no game.
std::vector<MatMatch> parse_mat_layout(std::string_view text, const std::string& name);

/// The variations that GNU Backgammon knows, by its names for them.
const std::map<std::string, GameSpec>& mat_variations();

bool looks_like_mat(std::string_view text);

/// The first whole number in `text`, or 0.
int first_number(std::string_view text);

}  // namespace satisfice::games
