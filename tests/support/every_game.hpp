#pragma once

#include <vector>

#include "satisfice/game.hpp"
#include "support/files.hpp"

namespace satisfice::test {

/// Each built-in game, small enough to list, and a few variants that reach other code.
inline std::vector<Game> every_game(bool hidden_too = false) {
  std::vector<Game> games;
  for (const GameType& type : game_types()) {
    games.push_back(
        load_game(type.name, type.name == "straws" ? Settings{{"count", "50"}} : Settings{}));
    if (games.back().facts().hidden && !hidden_too) games.pop_back();
  }
  games.push_back(load_game("tictactoe", {{"rows", "4"}, {"columns", "5"}, {"line", "4"}}));
  games.push_back(load_game("tictactoe", {{"rows", "4"}, {"columns", "16"}, {"line", "3"}}));
  games.push_back(load_game("ellsberg", {{"balls", "5"}, {"known", "0"}, {"colour", "random"}}));
  games.push_back(load_game("backgammon-lite", {{"cube", "true"}}));
  games.push_back(load_game("hypergammon", {{"match", "5"}, {"score", "1-2"}}));
  games.push_back(load_game("backgammon", {{"points", "8"}, {"faces", "4"}, {"checkers", "7"}}));
  games.push_back(load_game("pig", {{"goal", "8"}}));
  games.push_back(load_game(source_file("tests/reference/tree3.yaml")));
  return games;
}

/// Up to `moves` random moves on, stopping short of the end.
inline Position wander(const Game& game, Random& random, std::uint64_t moves) {
  Position position = game.start();
  for (; moves > 0; --moves) {
    const Position next = position.after(position.draw(random));
    if (next.over()) break;
    position = next;
  }
  return position;
}

}  // namespace satisfice::test
