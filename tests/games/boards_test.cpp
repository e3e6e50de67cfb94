// Tic-tac-toe and Connect Four against published counts and solved positions.
#include <fstream>

#include "game/any_walk.hpp"
#include "satisfice/search.hpp"
#include "support/files.hpp"

namespace satisfice::test {
namespace {

/// The number of lines that are exactly `depth` moves long.
std::uint64_t perft(internal::AnyWalk& walk, int depth) {
  if (walk.turn() == kOver) return 0;
  const std::size_t moves = walk.list_moves();
  if (depth == 1) return moves;
  std::uint64_t lines = 0;
  for (std::size_t move = 0; move < moves; ++move) {
    walk.enter(move);
    lines += perft(walk, depth - 1);
    walk.leave();
  }
  return lines;
}

/// X's wins, draws and O's wins among all games from here.
std::array<int, 3> endings(const Position& position,
                           std::map<std::string, std::array<int, 3>>& known) {
  std::array<int, 3>& counts = known[position.text()];
  if (counts != std::array<int, 3>{}) return counts;
  if (position.over()) counts[1 - static_cast<int>(position.payoffs()[0])] = 1;
  for (const Choice& choice : position.moves()) {
    const auto onward = endings(position.after(choice.move), known);
    for (int i = 0; i < 3; ++i) counts[i] += onward[i];
  }
  return counts;
}

}  // namespace

TEST_CASE("tic-tac-toe has 255168 games") {
  std::map<std::string, std::array<int, 3>> known;
  const auto [x_wins, draws, o_wins] = endings(load_game("tictactoe").start(), known);
  CHECK(x_wins == 131'184);
  CHECK(draws == 46'080);
  CHECK(o_wins == 77'904);
  CHECK(x_wins + draws + o_wins == 255'168);
}

TEST_CASE("tic-tac-toe reads positions from the top and refuses impossible ones") {
  const Game game = load_game("tictactoe");
  CHECK(game.start().after("a3").after("B2").text() == "x../.o./...");
  CHECK_THROWS_WITH(game.position("xx./.../..."), says("X has 2 marks and O has 0"));
  CHECK_THROWS_WITH(game.position("xxx/oo./o.."), says("play went on"));
  CHECK_THROWS_WITH(game.position("x../.o."), says("2 rows"));
  CHECK_THROWS_WITH(game.start().after("b2").after("b2"), says("not legal"));
}

TEST_CASE("a line wins on the largest board") {
  Position position =
      load_game("tictactoe", {{"rows", "19"}, {"columns", "19"}, {"line", "3"}}).start();
  for (const char* move : {"s19", "a1", "r18", "a2"}) position = position.after(move);
  CHECK(position.estimate(0) > 0.8);
  CHECK(position.after("q17").payoffs()[0] == 1);
}

TEST_CASE("Connect Four's perft is right to ply 9") {
  const Position start = load_game("connect4").start();
  const std::vector<std::uint64_t> published{7,       49,      343,       2401,      16'807,
                                             117'649, 823'536, 5'673'234, 39'394'572};
  const auto walk = internal::walk_from(start);
  for (int ply = 1; ply <= 9; ++ply) CHECK(perft(*walk, ply) == published[ply - 1]);
}

TEST_CASE("Connect Four refuses impossible positions") {
  const Game game = load_game("connect4");
  CHECK_THROWS_WITH(game.position("1111111"), says("move 7 is in column 1, which is full"));
  CHECK_THROWS_WITH(game.position("12121212"), says("move 8 comes after the game is over"));
  CHECK_THROWS_WITH(game.position("18"), says("move 2 is not a column"));
}

TEST_CASE("Connect Four positions get the sign of perfect play", "[long]") {
  const auto path =
      outside_data(std::string("connect4/") + GENERATE("L3_R1", "L2_R1", "L2_R2") + ".txt");
  if (!path) return;
  const Game game = load_game("connect4");
  Search search(game, {kInfinity, -kInfinity, 0, kFullDepth});
  std::ifstream file(*path);
  int solved = 0;
  std::string moves;
  for (int score = 0; file >> moves >> score; ++solved) {
    CAPTURE(moves);
    REQUIRE(search.value(game.position(moves)).value == std::clamp(score, -1, 1));
  }
  CHECK(solved == 500);
}

TEST_CASE("a large board's running estimate is the one worked out afresh") {
  const std::string line = GENERATE("2", "5", "12");
  const Game game = load_game("tictactoe", {{"rows", "9"}, {"columns", "12"}, {"line", line}});
  Random random(7);
  for (int games = 0; games < 10; ++games) {
    for (Position position = game.start(); !position.over();
         position = position.after(position.draw(random))) {
      REQUIRE(position.estimate(0) == game.position(position.text()).estimate(0));
    }
  }
}

}  // namespace satisfice::test
