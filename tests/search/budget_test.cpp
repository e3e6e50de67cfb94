// A budget picks the depth, and biases nothing. How well a time is kept is for the benchmarks.
#include "match/record_yaml.hpp"
#include "satisfice/rules.hpp"
#include "support/every_game.hpp"
#include "support/statistics.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

/// `safe` is judged in one node, and `maze` takes many. The maze looks worse the further one sees.
struct Maze {
  using State = std::uint64_t;  // The path so far, in base 3, after a leading 1.
  using Move = int;
  static State start() { return 1; }
  static int length(State s) { return s == 1 ? 0 : 1 + length(s / 3); }
  static int turn(State s) { return s == 3 || length(s) == 30 ? kOver : length(s) % 2; }
  static void moves(State s, std::vector<Move>& list) {
    for (int move = 0; move < (s == 1 ? 2 : 3); ++move) list.push_back(move);
  }
  static State after(State s, Move move) { return s * 3 + move; }
  static double estimate(State s, int player) {
    const double noise = static_cast<double>(Random::scramble(s) % 100) / 200;
    return (player == 0 ? 1 : -1) * (noise - 0.025 * length(s));
  }
  static double payoff(State s, int player) { return s == 3 ? 0 : estimate(s, player); }
  static std::string name(State s, Move move) {
    return s != 1 ? std::to_string(move) : move == 0 ? "safe" : "maze";
  }
};

Mind at_depth(Mind mind, int depth) {
  mind.depth = depth;
  return mind;
}

}  // namespace

TEST_CASE("a draw within a budget is exact, on a tree where dropping long draws is not") {
  const Game game = make_game(Maze{});
  const Mind mind{1, -1};
  const SearchOptions coins{.method = Method::Coin};
  constexpr int kDraws = 1500;
  // Each draw is held to the policy at the depth that it reports.
  const auto sigmas = [&](const auto& depth_and_move) {
    std::map<int, std::array<std::uint64_t, 2>> counts;
    for (int seed = 0; seed < kDraws; ++seed) {
      const auto [depth, move] = depth_and_move(seed);
      ++counts[depth][move == "safe" ? 0 : 1];
    }
    ChiSquare fit;
    for (const auto& [depth, count] : counts) {
      if (count[0] + count[1] < 50) continue;
      fit.add(Search(game, at_depth(mind, depth)).solve(game.start()),
              Sample{{{"safe", count[0]}, {"maze", count[1]}}, {}});
    }
    return fit.sigmas();
  };

  Search budgeted(game, mind, coins, {.nodes = 4000});
  CHECK(sigmas([&](int seed) {
          const std::string move = budgeted.decide(game.start(), seed).move;
          return std::pair(budgeted.mind().depth, move);
        }) < 3.5);
  CHECK(budgeted.mind().depth >= 3);

  CHECK(sigmas([&](int seed) {
          std::pair<int, std::string> last;
          for (int depth = 1; depth <= 5; ++depth) {
            const Decision drawn =
                Search(game, at_depth(mind, depth), coins).decide(game.start(), seed);
            if (drawn.effort.nodes > 20 && depth > 1) break;
            last = {depth, drawn.move};
          }
          return last;
        }) > 6);
}

TEST_CASE("a budget draws what the depth that it picked would, seed for seed") {
  Random random(41);
  for (const Game& game : every_game()) {
    for (const Budget budget : {Budget{.nodes = 3000}, Budget{.time = 0.002}}) {
      const double alpha = pick<double>(random, {0.3, 5, 300, kInfinity});
      const Mind mind{.alpha = alpha, .beta = -alpha, .haste = pick<double>(random, {0, 0.05})};
      Search search(game, mind, {}, budget);
      for (int seed = 0; seed < 3; ++seed) {
        const Position position = wander(game, random, random.below(12));
        const Decision drawn = search.decide(position, seed);
        CAPTURE(game.spec().name, alpha, search.mind().depth);
        CHECK(Search(game, search.mind()).decide(position, seed).move == drawn.move);
      }
    }
  }
}

TEST_CASE("nodes are kept to, buy depth, and repeat at any thread count") {
  const Game game = load_game("connect4");
  const Mind mind{.alpha = 100, .beta = -100, .haste = 0.02};
  int depth = 0;
  for (const std::uint64_t nodes : {100, 5000, 200'000}) {
    Search alone(game, mind, {}, {.nodes = nodes});
    Search shared(game, mind, {.threads = 3}, {.nodes = nodes});
    shared.decide(game.position("445"), 9);
    const Decision drawn = alone.decide(game.position("44"), 1);
    CHECK(shared.decide(game.position("44"), 1).effort == drawn.effort);
    CHECK(shared.mind() == alone.mind());
    CHECK((drawn.effort.nodes <= nodes && drawn.effort.nodes > nodes * 0.8));
    CHECK(alone.mind().depth > std::exchange(depth, alone.mind().depth));

    const Analysis analysis = alone.solve(game.start());
    CHECK(analysis.value == Search(game, alone.mind()).solve(game.start()).value);
  }
}

TEST_CASE("too small a budget gives the prior, and a large one stops at the cap or the end") {
  const Game game = load_game("tictactoe");
  for (const Budget budget : {Budget{.time = 0}, Budget{.nodes = 3}}) {
    Search search(game, {kInfinity, -kInfinity}, {}, budget);
    CHECK(search.sample(game.position("xx./oo./..."), 200, 1).moves.size() == 5);
    CHECK(search.mind().depth == 0);
  }
  for (const auto& [cap, reached] : {std::pair(3, 3), std::pair(kUsualDepth, kFullDepth)}) {
    Search search(game, {.depth = cap}, {}, {.time = 1e6});
    search.decide(game.start(), 1);
    CHECK(search.mind().depth == reached);
  }
  CHECK_THROWS_WITH(load_agent("time=-1", game), says("time") && says("0 or more seconds"));
}

TEST_CASE("a hurried search answers, and a pondering one has less left to do") {
  const Game game = load_game("connect4");
  Progress progress;
  progress.hurried = true;
  Search hurried(game, {.depth = 30}, {.progress = &progress, .may_be_hurried = true});
  hurried.decide(game.start(), 1);
  CHECK(hurried.mind().depth == 0);

  const Agent agent = load_agent("alpha=100,depth=6", game);
  Match match(game, {{"person"}, {"agent", agent}}, 1);
  Player fresh(game, agent, {.may_be_hurried = true});
  Player ahead(game, agent, {.may_be_hurried = true});
  ahead.ponder(match, 1);
  match.play("3");
  const Step slow = fresh.choose(match);
  const Step quick = ahead.choose(match);
  CHECK(quick.move == slow.move);
  CHECK(quick.effort->nodes * 5 < slow.effort->nodes);
}

TEST_CASE("a record keeps the budget and the depth that it bought") {
  const Game game = load_game("pig");
  const Agent agent = load_agent("level6,nodes=2000,time=1000", game);
  Match match(game, {{"first", agent}, {"second", agent}}, 1);
  match.play(Player(game, agent).choose(match));
  const Step& step = match.record().steps[0];
  CHECK((step.mind->depth > 1 && step.mind->depth < 50));
  CHECK(step.budget == Budget{1000, 2000});
  CHECK(internal::parse_record(internal::record_yaml(match.record()), "r") == match.record());
}

}  // namespace satisfice::test
