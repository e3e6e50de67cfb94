// The deepest tree that the limits allow, on the 512 KB of stack that macOS gives a thread.
#include <fmt/format.h>

#include "io/system.hpp"
#include "satisfice/equilibrium.hpp"
#include "satisfice/review.hpp"
#include "satisfice/rules.hpp"
#include "support/program.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {
namespace {

constexpr std::size_t kSmallStack = 512 << 10;

/// `opening`, and then one line of moves. Only every 200th is a choice, and stopping there pays 0.
/// The end pays both players 1.
std::string long_line_efg(int moves, const std::string& opening = "") {
  std::string text = "EFG 2 R \"\" { \"a\" \"b\" }\n" + opening;
  for (int move = 0; move < moves; ++move) {
    text += fmt::format(R"(p "" {} {} "" {})", move % 2 + 1, move + 2,
                        move % 200 == 0 ? R"({ "stop" "on" } 0 t "" 0 )" : R"({ "on" } 0 )");
  }
  return text + R"(t "" 1 "" { 1 1 })";
}

Game efg_tree_game(const std::string& text) {
  return tree::make_tree_game(tree::read_efg(text, "long.efg"));
}

/// It goes on for ever, and does not say that it loops.
struct Treadmill {
  using State = std::uint64_t;
  using Move = int;
  static State start() { return 0; }
  static int turn(State /*state*/) { return 0; }
  static void moves(State /*state*/, std::vector<Move>& list) { list.push_back(0); }
  static State after(State s, Move /*move*/) { return s + 1; }
  static double payoff(State /*state*/, int /*player*/) { return 0; }
  static std::string name(State /*state*/, Move /*move*/) { return "on"; }
};

}  // namespace

TEST_CASE("the deepest tree is read, written, solved and judged on a small stack") {
  io::run_on_stack(
      [] {
        const Game game = efg_tree_game(long_line_efg(tree::kMostLevels));
        std::vector<std::string> warnings;
        const std::string efg = tree::write_efg(*tree::tree_of(game), warnings);
        CHECK(tree::read_efg(efg, "again.efg") == *tree::tree_of(restore_game(game.spec())));

        for (const Method method : {Method::Exact, Method::Pruned}) {
          Search search(game, {2, 1}, {method, 2});
          CHECK(search.value(game.start()).value == Approx(std::log1p(std::expm1(2.0) / 1024) / 2));
          CHECK(Search(game, {kInfinity, 0}, {method}).decide(game.start(), 1).move == "on");
        }
        const Sample flipped =
            Search(game, {0.1, 0.1}, {Method::Coin, 2}).sample(game.start(), 9000, 1);
        CHECK(flipped.effort.nodes > 9000 * 10);
        CHECK(equilibrium(game, {kInfinity}).payoffs[0] == Approx(1));
        const std::vector<Observation> went_on(5, {game.start(), "on"});
        CHECK(fit(went_on, {.depth = kFullDepth}).log_likelihood == Approx(0).margin(1e-6));
        CHECK(Reviewer(game).judge(game.start(), "stop").loss == 1);
      },
      kSmallStack);
}

TEST_CASE("the deepest game with hidden moves is planned on a small stack") {
  io::run_on_stack(
      [] {
        const Game game = efg_tree_game(long_line_efg(
            tree::kMostLevels - 2,
            R"(c "" 1 "" { "h" 1/2 "t" 1/2 } 0 p "" 1 1 "" { "l" "r" } 0 t "" 0 t "" 0 p "" 1 1 0 t "" 0 )"));
        CHECK(plan(game, {kInfinity, -kInfinity}, 0).value == Approx(0.5));

        std::string players;
        std::string ones;
        for (std::size_t player = 0; player < tree::kMostPlayers; ++player) {
          players += fmt::format("\"p{}\" ", player);
          ones += "1 ";
        }
        const std::string crowd =
            fmt::format(R"(NFG 1 R "" {{ {} }} {{ {} }} {})", players, ones, ones);
        CHECK(tree::read_nfg(crowd, "crowd.nfg").nodes.size() == tree::kMostPlayers + 1);
      },
      kSmallStack);
}

TEST_CASE_METHOD(Shell, "the program takes the deepest tree under a small limit on its stack",
                 "[shell]") {
  scratch.write("long.efg", long_line_efg(tree::kMostLevels));
  const Ran ran = shell(
      "ulimit -s 512 && satisfice convert long.efg long.yaml && satisfice solve long.yaml --alpha "
      "inf --method exact");
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out, says("Value 1 "));
}

TEST_CASE("a line of play with no end is refused before it overflows the stack") {
  const Game game = make_game(Treadmill{});
  CHECK_THROWS_WITH(Search(game, {1, -1, 0, kFullDepth}).solve(game.start()), says("too long"));
}

}  // namespace satisfice::test
