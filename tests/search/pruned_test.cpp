// `pruned` against `exact`, seed for seed.
#include <cmath>
#include <functional>

#include "support/every_game.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

std::vector<double> all_signs() {
  return {-kInfinity, -1e6, -200, -25, -3, -1e-12, 0, 0.5, 8, 30, 1000, kInfinity};
}

Mind any_mind(Random& random, int depth) {
  Mind mind{pick(random, all_signs()), pick(random, all_signs()), pick(random, all_signs()), depth,
            pick<double>(random, {0, 0.1})};
  if (random.below(2) == 0) mind = {mind.alpha, -mind.alpha, 0, depth, mind.haste};
  return mind;
}

void check_same_draws(const Position& position, const Mind& mind) {
  CAPTURE(position.game().spec().name, position.text(), mind.alpha, mind.beta, mind.gamma,
          mind.haste);
  Search exact(position.game(), mind, {.method = Method::Exact});
  Search remembering(position.game(), mind, {.method = Method::Pruned});
  for (int seed = 0; seed < 3; ++seed) {
    const Decision wanted = exact.decide(position, seed);
    const Decision fresh =
        Search(position.game(), mind, {.method = Method::Pruned}).decide(position, seed);
    REQUIRE(fresh.move == wanted.move);
    REQUIRE(fresh.rejected == wanted.rejected);
    REQUIRE(remembering.decide(position, seed).move == wanted.move);
  }
  REQUIRE(remembering.value(position).value ==
          Approx(exact.value(position).value).margin(1e-12).epsilon(0));
}

}  // namespace

TEST_CASE("pruned draws what exact draws on random trees") {
  Random random(21);
  for (int i = 0; i < 60; ++i) {
    const Game game = TreeShape{4, i % 2 == 0 ? all_signs() : std::vector<double>{}}.grow(random);
    for (int j = 0; j < 12; ++j)
      check_same_draws(game.start(), any_mind(random, j % 4 == 0 ? 2 : kFullDepth));
  }
}

TEST_CASE("pruned draws what exact draws in every game") {
  Random random(22);
  for (const Game& game : every_game()) {
    const int depth = std::min(game.facts().usual_depth, game.start().move_count() > 15 ? 2 : 5);
    for (int i = 0; i < 24; ++i) {
      check_same_draws(wander(game, random, random.below(30)), any_mind(random, depth));
    }
  }
}

TEST_CASE("pruned visits far fewer nodes than exact for a sharp agent") {
  const Game game = load_game("connect4");
  const auto nodes = [&](Method method) {
    return Search(game, {100, -100, 0, 7}, {.method = method}).decide(game.start(), 1).effort.nodes;
  };
  CHECK(nodes(Method::Pruned) * 10 < nodes(Method::Exact));
}

TEST_CASE("auto probes the dice, and draws what exact draws in a fraction of the nodes") {
  const Game game = load_game("backgammon-lite");
  const Mind mind{1000, -1000, 0, 4, 0.02, Estimator::learned(game), true};
  const Position root = game.start().after("31");
  const Decision exact = Search(game, mind, {.method = Method::Exact}).decide(root, 1);
  const Decision drawn = Search(game, mind).decide(root, 1);
  CHECK(drawn.effort.method == Method::Pruned);
  CHECK(drawn.move == exact.move);
  CHECK(drawn.effort.nodes * 2 < exact.effort.nodes);
}

TEST_CASE("Connect Four's proofs and mirror images change no value") {
  const Game game = load_game("connect4");
  Random random(23);
  for (int i = 0; i < 300; ++i) {
    // Habits keep a random game going until few cells are left.
    Position position = game.start();
    Search careful(game, {.depth = 0, .habits = true});
    for (int discs = 0; discs < 31 + i % 2 && !position.over(); ++discs)
      position = position.after(careful.decide(position, random.bits()).move);
    const Mind perfect{kInfinity, -kInfinity, 0, kFullDepth};
    REQUIRE(Search(game, perfect).value(position).value ==
            Search(game, perfect, {.method = Method::Exact}).value(position).value);
  }
  // The solver folds mirror images together. This sum, made move by move, does not.
  const std::function<double(const Position&, int)> unfolded = [&](const Position& at, int depth) {
    if (depth == 0) return at.estimate(0);
    const double t = at.turn() == 0 ? 5 : -5;
    double mean = 0;
    for (const auto& [move, prior] : at.moves())
      mean += prior * std::exp(t * unfolded(at.after(move), depth - 1));
    return std::log(mean) / t;
  };
  for (const char* text : {"12", "76", "44"}) {
    CHECK(Search(game, {5, -5, 0, 3}).solve(game.position(text)).value ==
          Approx(unfolded(game.position(text), 3)).margin(1e-12).epsilon(0));
  }
}

}  // namespace satisfice::test
