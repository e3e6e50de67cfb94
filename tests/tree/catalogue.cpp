// Each game that ships as a file shows what its description says it does.
#include <algorithm>

#include "satisfice/search.hpp"
#include "support/files.hpp"

namespace satisfice::test {
namespace {

std::string favourite_move(const std::string& name, const Mind& mind = {},
                           const std::string& after = "") {
  const Game game = load_game(source_file("games/trees/" + name + ".yaml"));
  const Analysis analysis =
      Search(game, mind).solve(after.empty() ? game.start() : game.start().after(after));
  return std::ranges::max(analysis.moves, {}, &MoveValue::probability).move;
}

}  // namespace

TEST_CASE("every game file that ships loads") {
  for (const char* folder : {"games/trees", "configs/games"}) {
    for (const auto& entry : std::filesystem::directory_iterator(source_file(folder))) {
      INFO(entry.path());
      CHECK(load_game(entry.path().string()).start().move_count() > 1);
    }
  }
}

TEST_CASE("the four decision rules favour what their descriptions say") {
  CHECK(favourite_move("rule-expected-utility") == "sound");
  CHECK(favourite_move("rule-minimax") == "safe");
  CHECK(favourite_move("rule-bounded-control") == "sound");
  CHECK(favourite_move("rule-risk-seeking") == "wild");
}

TEST_CASE("in the paper's Ellsberg tree, distrust makes the known urn the likelier bet") {
  const Game game = load_game(source_file("games/trees/ellsberg-paper.yaml"));
  Search search(game, {});
  double known = 0;
  for (const MoveValue& filling : search.solve(game.start()).moves) {
    known += filling.probability * search.solve(game.start(), {filling.move}).moves[0].probability;
  }
  CHECK(known > 0.7);
}

TEST_CASE("a negative beta gives the three-colour paradox") {
  CHECK(favourite_move("three-colour-urn", {20, -3}, "one colour") == "red");
  CHECK(favourite_move("three-colour-urn", {20, -3}, "two colours") == "black or yellow");
}

TEST_CASE("beta decides the centipede and the trust game") {
  CHECK(favourite_move("centipede", {2, -5}) == "take");
  CHECK(favourite_move("centipede", {2, 0}) == "pass");
  CHECK(favourite_move("trust", {2, -1}) == "keep");
  CHECK(favourite_move("trust", {2, 1}) == "send all");
}

}  // namespace satisfice::test
