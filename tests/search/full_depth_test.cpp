// Value iteration, against ever deeper horizons and against published answers.
#include <fmt/format.h>

#include "satisfice/match.hpp"
#include "support/files.hpp"
#include "support/statistics.hpp"

namespace satisfice::test {

TEST_CASE("a full depth in a game that loops is the limit of deep horizons") {
  const Game game =
      GENERATE(load_game("pig", {{"goal", "9"}}),
               load_game("backgammon", {{"points", "8"}, {"faces", "2"}, {"checkers", "1"}}));
  Mind mind = GENERATE(Mind{kInfinity, -kInfinity}, Mind{3, -3}, Mind{5, 1, -1}, Mind{0, 0, 0},
                       Mind{-2, -kInfinity, 0.5}, Mind{kInfinity, 0, 0, 0, 0.05},
                       Mind{.alpha = 2, .beta = -6, .habits = true});
  CAPTURE(game.spec().name, mind.alpha, mind.beta);
  mind.depth = kFullDepth;
  Search full(game, mind);
  mind.depth = 400;
  Search deep(game, mind);
  Random random(5);
  for (Position position = game.start(); !position.over();
       position = position.after(position.draw(random))) {
    const std::vector<std::string> line{position.draw(random)};
    CHECK(full.value(position, 1).value == Approx(deep.value(position, 1).value).margin(1e-8));
    CHECK(full.solve(position).value == Approx(deep.solve(position).value).margin(1e-8));
    CHECK(full.solve(position, line).value ==
          Approx(deep.solve(position, line).value).margin(1e-8));
  }
}

TEST_CASE("every method draws the exact policy at a full depth that loops") {
  const Game game = load_game("pig", {{"goal", "20"}});
  const Mind mind{3, -2, 0.5, kFullDepth};
  ChiSquare fit;
  for (const Method method : {Method::Coin, Method::Exact, Method::Pruned, Method::Auto}) {
    for (const char* text : {"0/0/0", "3/15/9", "12/2/7", "19/19/25"}) {
      const Position position = game.position(text);
      fit.add(Search(game, mind).solve(position),
              Search(game, mind, {method}).sample(position, 3000, fit.freedom()));
    }
  }
  CHECK(fit.freedom() == 16);
  CHECK(fit.sigmas() < 3.5);
}

TEST_CASE("perfect Pig to 100 gives the first player Neller and Presser's 0.5306", "[long]") {
  const Game game = load_game("pig");
  const Agent perfect = load_agent("perfect", game);
  CHECK(perfect.name == "perfect");
  CHECK((1 + Search(game, perfect.mind).value(game.start()).value) / 2 ==
        Approx(0.5306).margin(5e-5));
}

TEST_CASE("one-checker hypergammon at a full depth matches makehyper") {
  const auto path = outside_data("backgammon/hypergammon1.tsv");
  if (!path) return;
  const Game game = load_game("hypergammon", {{"checkers", "1"}});
  Search search(game, {kInfinity, -kInfinity, 0, kFullDepth});
  std::ifstream file(*path);
  file.ignore(1000, '\n');
  int rows = 0;
  for (double mover = 0, other = 0, equity = 0; file >> mover >> other >> equity; ++rows)
    REQUIRE(search.value(game.position(fmt::format("{}/{}", mover, other))).value ==
            Approx(equity).margin(1e-4).epsilon(0));
  CHECK(rows == 301);
}

TEST_CASE("a full depth is refused, with the reason, where it cannot be had", "[long]") {
  const Game large = load_game("hypergammon");
  Search search(large, {kInfinity, -kInfinity, 0, kFullDepth});
  CHECK_THROWS_WITH(search.solve(large.start()), says("too large"));
  CHECK(search.value(large.position("1/1")).value == 1);

  // A friend who never scores, and a die that always shows 1.
  const Game pig = load_game("pig", {{"goal", "10"}});
  CHECK_THROWS_WITH(Search(pig, {kInfinity, kInfinity, -kInfinity, kFullDepth}).solve(pig.start()),
                    says("do not settle"));
}

}  // namespace satisfice::test
