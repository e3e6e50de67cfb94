#include "games/connect4/rules.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::games {

void add_connect4(std::vector<GameType>& types) {
  types.push_back({
      "connect4",
      "Connect Four",
      "Take turns to drop a disc into a column. The first with four in a line, across, down or "
      "diagonally, wins. A full board is a draw.",
      {},
      [](const Settings& /*settings*/) { return make_game(Connect4{}); },
  });
}

}  // namespace satisfice::games
