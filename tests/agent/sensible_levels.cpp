// From level3 up, an agent's mistakes are of the kind that a person makes.
#include "satisfice/match.hpp"
#include "support/catch.hpp"

namespace satisfice::test {
namespace {

template <class IsSensible>
void check_upper_levels(const Position& position, double least, const IsSensible& is_sensible) {
  for (const char* level : {"level3", "level4", "level5", "level6"}) {
    double chance = 0;
    for (const MoveValue& move :
         Search(position.game(), load_agent(level, position.game()).mind).solve(position).moves)
      chance += is_sensible(move.move) ? move.probability : 0;
    CAPTURE(level, position.picture());
    CHECK(chance >= least);
  }
}

}  // namespace

TEST_CASE("the upper levels block a plain threat even when lost") {
  check_upper_levels(load_game("connect4").position("44553"), 0.99,
                     [](const std::string& move) { return move == "2" || move == "6"; });
  check_upper_levels(load_game("tictactoe").position("x.o/.o./x.x"), 0.99,
                     [](const std::string& move) { return move == "a2" || move == "b1"; });
}

TEST_CASE("the upper levels save a gammon, and bear off rather than shuffle") {
  const Game game = load_game("backgammon");
  check_upper_levels(game.position("9,8,6x5,5x4,4x4/2x2,1x2").after("32"), 0.95,
                     [](const std::string& move) { return move == "9/6 8/6"; });
  for (const char* text : {"6x3,5x3,4x3,3x2,2x2,1x2/6x3,5x3,4x3,3x2,2x2,1x2", "6,5,3,2/6x7,5x7"})
    check_upper_levels(game.position(text).after("32"), 0.98,
                       [](const std::string& move) { return move == "3/off 2/off"; });
}

TEST_CASE("the upper levels never hold an empty pot, however hopeless") {
  for (const char* text : {"0/99/0", "99/0/0", "50/50/0"})
    check_upper_levels(load_game("pig").position(text), 1,
                       [](const std::string& move) { return move == "roll"; });
}

}  // namespace satisfice::test
