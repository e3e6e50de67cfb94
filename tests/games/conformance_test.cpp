// What every game must do, checked along random play.
#include <set>

#include "search/tree_queries.hpp"
#include "support/every_game.hpp"
#include "support/statistics.hpp"

namespace satisfice::test {
namespace {

void check_moves(const Position& position) {
  const std::vector<Choice> moves = position.moves();
  REQUIRE(moves.size() == position.move_count());
  std::set<std::string> names;
  double total = 0;
  for (const auto& [move, prior] : moves) {
    names.insert(move);
    total += prior;
  }
  REQUIRE(names.size() == moves.size());
  REQUIRE(total == Approx(1));
  REQUIRE(position.spell(moves.back().move) == moves.back().move);
  REQUIRE_THROWS_AS(position.after("no such move"), InputError);
}

void check_one_game(const Game& game, Random& random) {
  Position position = game.start();
  Range reachable{-kInfinity, kInfinity};  // The first player's total, by every promise so far.
  for (int length = 0; !position.over(); ++length) {
    REQUIRE(length < 5000);
    REQUIRE((position.turn() >= kChance && position.turn() < game.players()));
    if (length < 60 || length % 10 == 0) check_moves(position);
    const Range range = internal::payoff_range(position, 0) + position.payoffs()[0];
    reachable = {std::max(reachable.low, range.low - 1e-12),
                 std::min(reachable.high, range.high + 1e-12)};
    const double guess = position.payoffs()[0] + position.estimate(0);
    REQUIRE((guess >= reachable.low && guess <= reachable.high));
    if (const std::string text = position.text(); !text.empty()) {
      REQUIRE(game.position(text).text() == text);
    }
    position = position.after(position.draw(random));
  }
  REQUIRE((position.payoffs()[0] >= reachable.low && position.payoffs()[0] <= reachable.high));
  if (game.players() == 2) REQUIRE(position.payoffs()[0] == Approx(-position.payoffs()[1]));
  REQUIRE(position.moves().empty());
}

}  // namespace

TEST_CASE("every game conforms") {
  Random random(31);
  for (const Game& game : every_game(true)) {
    CAPTURE(game.spec().name, game.spec().parameters);
    CHECK(restore_game(game.spec()).spec() == game.spec());
    CHECK((!game.facts().loops || game.facts().usual_depth < kFullDepth));
    for (int i = 0; i < 8; ++i) check_one_game(game, random);
  }
}

TEST_CASE("every game draws moves from its prior") {
  Random random(32);
  ChiSquare fit;
  for (const Game& game : every_game(true)) {
    for (const int length : {0, 3, 30}) {
      const Position position = wander(game, random, length);
      Search search(game, {0, 0, 0, 0}, {.method = Method::Coin});
      fit.add(search.solve(position), search.sample(position, 1500, random.bits()));
    }
  }
  CHECK(fit.sigmas() < 3.5);
}

TEST_CASE("bad games and parameters are named") {
  CHECK_THROWS_WITH(load_game("tictactoo"), says("did you mean 'tictactoe'"));
  CHECK_THROWS_WITH(load_game("pig", {{"gaol", "9"}}), says("did you mean 'goal'"));
  CHECK_THROWS_WITH(load_game("pig", {{"goal", "0"}}),
                    says("pig: goal: '0' is not a whole number"));
  CHECK_THROWS_WITH(load_game("tictactoe", {{"line", "4"}}), says("does not fit"));
  CHECK_THROWS_WITH(load_game("ellsberg", {{"known", "101"}}), says("from 0 to 100"));
  CHECK_THROWS_WITH(load_game("backgammon", {{"layout", "24x14,1"}}), says("both sides stand"));
}

}  // namespace satisfice::test
