#include <fmt/format.h>

#include "game/registry.hpp"
#include "games/tictactoe/rules.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::games {
namespace {

Game make_tictactoe(const Settings& settings) {
  const auto number = [&](const char* name) { return internal::whole(settings, name); };
  const Grid grid{number("rows"), number("columns"), number("line")};
  if (grid.line > std::max(grid.rows, grid.columns)) {
    throw InputError(fmt::format("a line of {} does not fit on a board of {} by {}", grid.line,
                                 grid.rows, grid.columns));
  }
  return grid.cells() < 64 ? make_game(SmallMnk(grid)) : make_game(LargeMnk(grid));
}

}  // namespace

void add_tictactoe(std::vector<GameType>& types) {
  types.push_back({
      "tictactoe",
      "Tic-tac-toe",
      "X and O take turns to mark an empty square, X first. The first to complete a line, across, "
      "down or diagonally, wins. A full board is a draw.",
      {{"rows", "3", "rows on the board", 1, Grid::kLongestSide},
       {"columns", "3", "columns on the board", 1, Grid::kLongestSide},
       {"line", "3", "marks in a row that win", 1, Grid::kLongestSide}},
      make_tictactoe,
      {"medium-board", "large-board"},
  });
}

}  // namespace satisfice::games
