// The infinite and zero temperatures against the textbook algorithms, written out here.
#include <algorithm>

#include "support/every_game.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

enum class Opponent { Minimises, PlaysAtRandom };

/// Minimax, expectimax or expectiminimax, as the game and the opponent make it.
double textbook_value(const Position& position, int player, int depth, Opponent opponent) {
  if (position.over()) return position.payoffs()[player];
  if (depth == 0) return position.payoffs()[player] + position.estimate(player);
  const bool chance = position.turn() == kChance;
  double best = -kInfinity;
  double worst = kInfinity;
  double mean = 0;
  for (const auto& [move, prior] : position.moves()) {
    const double value =
        textbook_value(position.after(move), player, depth - (chance ? 0 : 1), opponent);
    best = std::max(best, value);
    worst = std::min(worst, value);
    mean += prior * value;
  }
  if (position.turn() == player) return best;
  return chance || opponent == Opponent::PlaysAtRandom ? mean : worst;
}

void check_limits(const Position& position, int depth) {
  for (const Opponent opponent : {Opponent::Minimises, Opponent::PlaysAtRandom}) {
    const double wanted = textbook_value(position, position.mover(), depth, opponent) -
                          position.payoffs()[position.mover()];
    const Mind mind{kInfinity, opponent == Opponent::Minimises ? -kInfinity : 0, 0, depth};
    for (const Method method : {Method::Exact, Method::Pruned}) {
      CHECK(Search(position.game(), mind, {.method = method}).value(position).value ==
            Approx(wanted).margin(1e-12).epsilon(0));
    }
  }
}

}  // namespace

TEST_CASE("infinite temperatures give minimax and expectimax") {
  Random random(1);
  for (int i = 0; i < 6; ++i) {
    check_limits(wander(load_game("tictactoe"), random, 3), kFullDepth);
    check_limits(wander(load_game("connect4"), random, 5 * i), 3);
  }
}

TEST_CASE("infinite temperatures give expectiminimax where there is chance") {
  Random random(2);
  for (int i = 0; i < 6; ++i) check_limits(wander(load_game("backgammon-lite"), random, 5 * i), 2);
  for (int i = 0; i < 20; ++i) check_limits(TreeShape{4}.grow(random).start(), kFullDepth);
}

TEST_CASE("flawless players' moves are valued by bounds, which agree with backward induction") {
  const Game game = load_game("connect4");
  const Analysis solved =
      Search(game, {kInfinity, -kInfinity, 0, kFullDepth}).solve(game.position("4453366212517743"));
  std::vector<double> values;
  for (const MoveValue& move : solved.moves) values.push_back(move.value);
  CHECK(values == std::vector<double>{-1, -1, 1, 1, 1, -1, 0});
  CHECK(solved.nodes < 1'000'000);

  Random random(3);
  for (int i = 0; i < 40; ++i) {
    const Position root =
        i % 2 == 0 ? wander(game, random, i / 2) : TreeShape{4}.grow(random).start();
    const Mind mind{i % 3 == 0 ? -kInfinity : kInfinity, i % 5 == 0 ? kInfinity : -kInfinity,
                    i % 4 / 2.0, 4, i % 7 / 20.0};
    const Analysis wanted = Search(root.game(), mind, {Method::Exact}).solve(root);
    const Analysis found = Search(root.game(), mind).solve(root);
    for (std::size_t move = 0; move < wanted.moves.size(); ++move) {
      CHECK(found.moves[move].value == Approx(wanted.moves[move].value).margin(1e-12).epsilon(0));
      CHECK(found.moves[move].probability == wanted.moves[move].probability);
    }
  }
}

TEST_CASE("haste takes a win at once and puts off a loss") {
  const Game game = load_game("tictactoe");
  const auto chance_of = [&](const char* position, const char* move, double haste) {
    const Analysis analysis =
        Search(game, {1000, -1000, 0, kFullDepth, haste}).solve(game.position(position));
    return std::ranges::find(analysis.moves, move, &MoveValue::move)->probability;
  };
  CHECK(chance_of("xx./o../o..", "c3", 0) < 0.8);
  CHECK(chance_of("xx./o../o..", "c3", 0.05) == Approx(1));
  CHECK(chance_of("xx./o../...", "c3", 0) < 0.8);
  CHECK(chance_of("xx./o../...", "c3", 0.05) == Approx(1));
}

TEST_CASE("a line is solved in the root agent's tree") {
  const Game game = load_game("connect4");
  Search search(game, {3, -2, 0, 4, 0.1});
  const Analysis root = search.solve(game.start());
  const Analysis reply = search.solve(game.start(), {"3"});
  CHECK(reply.player == 0);
  CHECK(reply.temperature == -2);
  CHECK(reply.value == root.moves[2].value);
  CHECK(search.solve(game.start(), {"3", "3", "3", "3"}).moves.empty());
  CHECK(root.value == Approx(root.expected - root.bits * std::log(2) / 3));
}

TEST_CASE("an agent of depth 0 plays its prior") {
  const Game game = load_game("connect4");
  Search search(game, {kInfinity, -kInfinity, 0, 0});
  CHECK(search.solve(game.start()).moves[0].probability == Approx(1.0 / 7));
  CHECK(search.sample(game.start(), 200, 1).moves.size() == 7);
}

TEST_CASE("a search refuses what it cannot do") {
  const Game pig = load_game("pig");
  CHECK_THROWS_WITH(Search(pig, {1, -1, 0, kFullDepth, 0.1}), says("can loop"));
  CHECK_THROWS_WITH(Search(pig, {std::nan("")}), says("NaN"));
  CHECK_THROWS_WITH(Search(pig, {1, -1, 0, 2, 1.0}), says("haste"));
  CHECK_THROWS_WITH(Search(pig, {}).solve(load_game("connect4").start()), says("another game"));
  const Game straws = load_game("straws", {{"count", "10^12"}});
  CHECK_THROWS_WITH(Search(straws, {}).solve(straws.start()), says("too many to list"));
}

}  // namespace satisfice::test
