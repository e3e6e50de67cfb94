// The samplers against the solver.
#include "game/any_rules.hpp"
#include "model/model.hpp"
#include "search/method_choice.hpp"
#include "support/every_game.hpp"
#include "support/files.hpp"
#include "support/statistics.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

void add_sample(ChiSquare& fit, const Position& position, const Mind& mind, Method method,
                std::uint64_t draws, std::uint64_t seed) {
  fit.add(Search(position.game(), mind).solve(position),
          Search(position.game(), mind, {.method = method}).sample(position, draws, seed));
}

double share_of(const std::string& move, const Sample& sample) {
  double total = 0;
  double found = 0;
  for (const MoveCount& entry : sample.moves) {
    total += static_cast<double>(entry.count);
    if (entry.move == move) found = static_cast<double>(entry.count);
  }
  return found / total;
}

}  // namespace

TEST_CASE("every method draws the exact policy on random trees of mixed signs") {
  const Method method = GENERATE(Method::Coin, Method::Auto, Method::Exact, Method::Pruned);
  const std::vector<double> temperatures{-3, -1.7, -0.4, 0, 1e-12, 0.6, 1, 2, 2.9};
  Random random(11);
  ChiSquare fit;
  for (int i = 0; i < 60; ++i) {
    const Game game = TreeShape{3, i % 2 == 0 ? temperatures : std::vector<double>{}}.grow(random);
    const Mind mind{pick(random, temperatures), pick(random, temperatures),
                    pick(random, temperatures)};
    add_sample(fit, game.start(), mind, method, 3000, i);
  }
  CHECK(fit.freedom() > 100);
  CHECK(fit.sigmas() < 3.5);
}

TEST_CASE("auto draws the exact policy at sharp and infinite temperatures") {
  const std::vector<double> temperatures{-kInfinity, -1e6, -20, 0, 7, 40, 1e6, kInfinity};
  Random random(12);
  ChiSquare fit;
  for (int i = 0; i < 150; ++i) {
    const Mind mind{pick(random, temperatures), pick(random, temperatures),
                    pick(random, temperatures)};
    add_sample(fit, TreeShape{3}.grow(random).start(), mind, Method::Auto, 1000, i);
  }
  CHECK(fit.freedom() > 50);
  CHECK(fit.sigmas() < 3.5);
}

TEST_CASE("coins draw the exact policy in every game") {
  Random random(13);
  ChiSquare fit;
  for (const Game& game : every_game()) {
    // Coins scale payoffs by their range, which a cube for money makes vast.
    const double unit =
        game.spec().name == "backgammon-lite" && game.facts().has_cube ? 1.0 / 4096 : 1;
    const Mind mind{0.7 * unit, -0.3 * unit, 0.2 * unit, 2, 0.1};
    add_sample(fit, wander(game, random, 5), mind, Method::Coin, 3000, random.bits());
  }
  CHECK(fit.sigmas() < 3.5);
}

TEST_CASE("single decisions follow the policy whichever method auto picks") {
  const Game game = load_game("tictactoe");
  const Position position = game.position("x../.o./..x");
  for (const auto& [alpha, method] :
       {std::pair(0.3, Method::Coin), std::pair(5.0, Method::Exact)}) {
    Search search(game, {alpha, -alpha});
    std::map<std::string, std::uint64_t> counts;
    for (int seed = 0; seed < 4000; ++seed) ++counts[search.decide(position, seed).move];
    Sample sample;
    for (const auto& [move, count] : counts) sample.moves.push_back({move, count});
    ChiSquare fit;
    fit.add(search.solve(position), sample);
    CHECK(fit.sigmas() < 3.5);
    CHECK(search.decide(position, 0).effort.method == method);
  }
}

TEST_CASE("an adversary is not sampled as a friend") {
  const Method method = GENERATE(Method::Coin, Method::Auto, Method::Pruned);
  const Game game = safe_or_gamble();
  const auto gambles = [&](double alpha, double beta) {
    return share_of(
        "gamble", Search(game, {alpha, beta}, {.method = method}).sample(game.start(), 20'000, 5));
  };
  CHECK(gambles(4, -4) == Approx(0.210).margin(0.012));  // A friend would give 0.79.
  CHECK(gambles(2, 4) == Approx(0.660).margin(0.012));
  CHECK(gambles(4, 2) == Approx(0.704).margin(0.012));
  CHECK(gambles(4, 0) == Approx(0.500).margin(0.012));
}

TEST_CASE("draws depend only on temperature times payoff") {
  const Method method = GENERATE(Method::Coin, Method::Exact, Method::Pruned);
  const double scale = GENERATE(1e-200, 1e-6, 1e12, 1e200);
  const Game game = safe_or_gamble(scale);
  Search search(game, {4 / scale, -4 / scale}, {.method = method});
  CHECK(share_of("gamble", search.sample(game.start(), 10'000, 5)) == Approx(0.210).margin(0.016));
}

TEST_CASE("a best move with a tiny prior is found promptly and exactly") {
  const Game game = tree_game(
      "{turn: agent, moves: [{name: a, prior: 1e-12, payoff: 1}, {name: b, prior: 3e-12, payoff: "
      "1},"
      " {name: c, prior: 1, payoff: 0}, {name: d, prior: 0, payoff: 2}]}");
  const Method method = GENERATE(Method::Exact, Method::Pruned);
  ChiSquare fit;
  for (const double alpha : {26.0, 1e6, kInfinity})
    add_sample(fit, game.start(), {alpha}, method, 1000, 3);
  CHECK(fit.freedom() == 4);
  CHECK(fit.sigmas() < 3.5);
}

TEST_CASE("a decision accounts for its proposals") {
  const Game game = load_game("tictactoe");
  Search search(game, {1, -1}, {.method = GENERATE(Method::Coin, Method::Exact, Method::Pruned)});
  std::uint64_t rejections = 0;
  for (int seed = 0; seed < 30; ++seed) {
    const Decision decision = search.decide(game.position("xx./oo./..."), seed);
    CHECK(decision.effort.proposals == decision.effort.rejections + 1);
    CHECK(decision.rejected.size() == decision.effort.rejections);
    CHECK(decision.effort.nodes > 0);
    rejections += decision.effort.rejections;
  }
  CHECK(rejections > 0);
}

TEST_CASE("coins refuse temperatures they would never finish") {
  const Game game = load_game("tictactoe");
  const auto draw = [&](const Mind& mind) {
    return Search(game, mind, {.method = Method::Coin}).decide(game.start(), 1);
  };
  CHECK_THROWS_WITH(draw({1, -kInfinity}), says("finite"));
  CHECK_THROWS_WITH(draw({20, -20}), says("use auto"));
  CHECK_THROWS_WITH(draw({1e6, -1e6}), says("use auto"));
}

TEST_CASE("coins refuse a tree whose values lie far from the middle of its range") {
  const auto draw = [](const Game& game, const Mind& mind) {
    return Search(game, mind, {.method = Method::Coin}).decide(game.start(), 1).move;
  };
  CHECK_THROWS_WITH(draw(load_game(source_file("tests/cases/slow-coins.yaml")), {-7, 2, 2}),
                    says("use auto or exact"));
  // A prize that is all but out of reach raises the aspiration, and every trial falls short of it.
  const auto prize = [](const char* chance) {
    return tree_game(
        fmt::format("{{turn: agent, moves: [{{name: on, turn: chance, moves: [{{payoff: 0}}, "
                    "{{prior: {}, payoff: 1}}]}}]}}",
                    chance));
  };
  CHECK_THROWS_WITH(draw(prize("1e-20"), {30, 0, 30}), says("use auto"));
  CHECK(draw(prize("0.5"), {30, 0, 30}) == "on");
}

TEST_CASE("auto prunes a wide tree for sharp players") {
  const Game game = load_game("tictactoe", {{"rows", "7"}, {"columns", "7"}, {"line", "5"}});
  const auto method = [&](double alpha, int depth) {
    return Search(game, {alpha, -alpha, 0, depth}).decide(game.start(), 1).effort.method;
  };
  CHECK(method(100, 3) == Method::Pruned);
  CHECK(method(10, 3) == Method::Exact);
  CHECK(method(100, 2) == Method::Exact);
}

TEST_CASE("auto is not misled by a move that ends the game at once") {
  const Game game = load_game("connect4");
  const auto method = [&](const Position& position, double alpha) {
    const auto search = internal::Access::rules(game).search({alpha, -alpha, 0, 10}, {}, {});
    const auto focus = search->look_at(internal::Access::state(position), position.mover(), {});
    return internal::choose_method(*search, focus, {alpha, -alpha, 0, 10}, 1);
  };
  for (int column = 1; column <= 7; ++column) {
    const Position can_win =
        game.position(fmt::format("{0}{1}{0}{1}{0}{1}", column, column % 7 + 1));
    CHECK(method(can_win, 3) == Method::Exact);
    CHECK(method(can_win, 100) == Method::Pruned);
  }
}

TEST_CASE("coins play Connect Four to the end in few nodes") {
  const Game game = load_game("connect4");
  const Sample sample = Search(game, {0.25, -0.25, 0, kFullDepth}).sample(game.start(), 50, 1);
  CHECK(sample.effort.method == Method::Coin);
  CHECK(sample.effort.nodes / 50 < 20'000);
}

}  // namespace satisfice::test
