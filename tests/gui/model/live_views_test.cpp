// What the live views show.
#include <numeric>

#include "gui/model/analysis/live_analysis.hpp"
#include "gui/model/analysis/sampler_demo.hpp"
#include "gui/model/analysis/sweep.hpp"
#include "gui/model/analysis/tree_explorer.hpp"
#include "gui/model/review/live_review.hpp"
#include "gui/support.hpp"

namespace satisfice::gui {
namespace {

PositionAndMind corner_opening(double alpha = 4) {
  return {load_game("tictactoe").start().after("a1"), {alpha, -4, 0, kFullDepth}};
}

Analysis solved(const PositionAndMind& question, const MoveLine& line = {}) {
  return Search(question.position.game(), question.mind).solve(question.position, line);
}

Match match_of(const Game& game, std::initializer_list<const char*> moves) {
  Match match(game, {{"one"}, {"other"}}, 1);
  for (const char* move : moves) match.play(move);
  return match;
}

TEST_CASE("the live analysis follows the sliders to the exact answer") {
  PositionAndMind question = corner_opening();
  LiveAnalysis live_analysis;
  for (const double alpha : {4.0, 0.0, -kInfinity, 9.0}) {
    question.mind.alpha = alpha;
    live_analysis.ask(question);
    CHECK_FALSE(live_analysis.settled());
    test::finish(live_analysis);
    REQUIRE(live_analysis.settled());
    CHECK(live_analysis.result()->analysis.value == solved(question).value);
  }
  live_analysis.ask({question.position.after("b2"), question.mind});
  CHECK_FALSE(live_analysis.result());
}

TEST_CASE("in a game too large to solve, the live analysis answers shallowly and deepens") {
  LiveAnalysis live_analysis;
  live_analysis.ask({load_game("connect4").start(), {.depth = kFullDepth}});
  int depth = 0;
  REQUIRE(test::eventually([&] {
    if (!deliver_results()) return false;
    CHECK(live_analysis.result()->question.mind.depth > depth);
    depth = live_analysis.result()->question.mind.depth;
    return depth >= 5;
  }));
  CHECK(live_analysis.result()->analysis.moves.size() == 7);
  CHECK_FALSE(live_analysis.settled());
}

TEST_CASE("the live analysis does not list a trillion straws") {
  LiveAnalysis live_analysis;
  live_analysis.ask({load_game("straws", {{"count", "1e12"}}).start(), {.depth = 1}});
  test::finish(live_analysis);
  CHECK_THAT(live_analysis.error(), says("1,000,000,000,000 moves are too many"));
}

TEST_CASE("the information cost is the nats spent over alpha") {
  for (const double alpha : {0.5, 4.0, -3.0}) {
    const Analysis analysis = solved(corner_opening(alpha));
    CHECK(information_cost(analysis) == Approx(analysis.bits * std::log(2) / alpha));
  }
}

TEST_CASE("the certainty curve rises from the worst move, through the mean, to the best") {
  const Analysis analysis = solved(corner_opening());
  const std::vector<MoveValue> moves = ranked(analysis);
  const std::vector<double> curve = certainty_curve(analysis, {}, 21);
  double mean = 0;
  for (const MoveValue& move : moves) mean += move.prior * move.value;
  CHECK(moves.front().move == "b2");
  CHECK(curve.front() == Approx(moves.back().value));
  CHECK(curve[10] == Approx(mean));
  CHECK(curve.back() == Approx(moves.front().value));
  CHECK(std::ranges::is_sorted(curve));
}

TEST_CASE("stepping the sampler shows its real proposals, one at a time") {
  const PositionAndMind question = corner_opening(8);
  SearchOptions options;
  options.method = Method::Exact;
  Search search(question.position.game(), question.mind, options);
  std::vector<Trial> expected;
  for (std::uint64_t seed = 0; expected.size() < 20; ++seed) {
    const Decision decision = search.decide(question.position, seed);
    for (const std::string& move : decision.rejected) expected.push_back({move, false});
    expected.push_back({decision.move, true});
  }

  SamplerDemo demo;
  demo.ask(question, Method::Exact);
  double now = 0;
  for (std::size_t shown = 0; shown < 20; ++shown) {
    demo.update(now += 1);
    REQUIRE(demo.tally().trials.size() == shown);
    demo.step();
    REQUIRE(test::eventually([&] {
      deliver_results();
      return demo.update(now += 1);
    }));
    CHECK(demo.tally().trials.back().move == expected[shown].move);
    CHECK(demo.tally().trials.back().accepted == expected[shown].accepted);
    CHECK(demo.tally().effort.proposals == shown + 1);
  }
}

TEST_CASE("the sampler's histogram converges on the exact policy, and then rests") {
  PositionAndMind question = corner_opening();
  question.position = test::played(question.position, {"b1", "c3"});
  SamplerDemo demo;
  demo.ask(question, Method::Auto);
  demo.set_speed(1e6);
  double now = 0;
  REQUIRE(test::eventually([&] {
    deliver_results();
    demo.update(now += 1);
    return demo.tally().draws == SamplerDemo::kMostDraws;
  }));
  CHECK(demo.tally().distance(solved(question)) < 0.03);
  CHECK(demo.tally().effort.proposals == demo.tally().effort.rejections + demo.tally().draws);
  CHECK_FALSE(demo.update(now + 1));

  question.mind.alpha = 0;
  demo.ask(question, Method::Auto);
  CHECK(demo.tally().draws == 0);
}

TEST_CASE("the tree opens node by node, and stays open as the sliders move") {
  PositionAndMind question = corner_opening();
  TreeExplorer explorer;
  explorer.ask(question);
  test::finish(explorer);
  REQUIRE(explorer.result().size() == 1 + 8);
  explorer.toggle(explorer.result()[1]);
  question.mind.beta = 2;
  explorer.ask(question);
  test::finish(explorer);

  const std::vector<ExploredNode> nodes = explorer.result();
  REQUIRE(nodes.size() == 1 + 8 + 7);
  CHECK(nodes[0].temperature == 4);
  CHECK(nodes[1].temperature == 2);
  const Analysis reply = solved(question, {"b1"});
  std::set<double> rows;
  for (const ExploredNode& node : nodes) {
    if (!node.open) CHECK(rows.insert(node.row).second);
    if (node.parent != 1) continue;
    CHECK(node.probability == Approx(find_move(reply, node.line.back())->probability));
    CHECK(node.value == Approx(find_move(reply, node.line.back())->value));
  }
  explorer.toggle(nodes[1]);
  test::finish(explorer);
  CHECK(explorer.result().size() == 1 + 8);
}

TEST_CASE("a wide node lists its likeliest moves, and more on request") {
  TreeExplorer explorer;
  explorer.ask(
      {load_game("ellsberg", {{"rounds", "1"}}).start().after("unknown"), {4, -4, 0, kFullDepth}});
  test::finish(explorer);
  const std::vector<ExploredNode> nodes = explorer.result();
  CHECK(nodes[1].line == MoveLine{"0"});
  CHECK(nodes.back().unlisted == 101 - TreeExplorer::kMovesAtFirst);
  double total = 0;
  for (std::size_t i = 1; i < nodes.size(); ++i) total += nodes[i].probability;
  CHECK(total == Approx(1));
  explorer.toggle(nodes.back());
  test::finish(explorer);
  CHECK(explorer.result().size() > nodes.size());

  explorer.toggle(nodes[1]);
  explorer.ask({nodes[0].position, {-4, -4, 0, kFullDepth}});
  test::finish(explorer);
  CHECK(explorer.result()[1].line == MoveLine{"0"});  // Now the least likely move, but it is open.
  CHECK(explorer.result()[1].open);
}

TEST_CASE("the review finds the blunder, and the move that was best") {
  Match match = match_of(load_game("tictactoe"), {"a1", "b1", "b2"});
  ReviewCache cache;
  LiveReview review(cache);
  review.ask(match);
  test::finish(review);
  REQUIRE(review.result().size() == 4);
  CHECK(review.result()[1].loss == 0);
  CHECK(review.result()[2].grade == Grade::Blunder);
  CHECK(review.result()[2].loss == 1);
  CHECK(review.result()[2].best == "b2");
  CHECK(review.result()[3].values == std::vector{1.0, -1.0});
  CHECK(tally(match, review.result(), participants(match)[0]).blunders == 0);
  CHECK(tally(match, review.result(), participants(match)[1]).blunders == 1);

  match.rewind(1);
  match.play("b2");
  review.ask(match);
  CHECK(review.result().size() == 2);
  test::finish(review);
  CHECK(tally(match, review.result(), participants(match)[1]).total_loss == 0);
}

TEST_CASE("a review is worked out once, whichever copy of the match asks, and for its game only") {
  ReviewCache cache;
  LiveReview first(cache);
  first.ask(match_of(load_game("tictactoe"), {"a1", "b1", "b2"}));
  test::finish(first);
  const Review shared = cache.known(match_of(load_game("tictactoe"), {"a1", "b1", "c3"}));
  REQUIRE(shared.size() == 3);
  CHECK(shared[2].grade == Grade::Blunder);
  CHECK(cache.known(match_of(load_game("tictactoe", {{"columns", "4"}}), {"a1"})).empty());
  CHECK(cache.known(Match(load_game("tictactoe"), {{"one"}, {"other"}}, 1, ".../.x./...")).empty());
}

TEST_CASE("luck and skill add up to the result") {
  const Game game = load_game("ellsberg", {{"rounds", "2"}, {"colour", "black"}});
  ReviewCache cache;
  LiveReview review(cache);
  const Match match = match_of(game, {"known", "black", "unknown", "30", "white"});
  review.ask(match);
  test::finish(review);
  const Performance bettor = tally(match, review.result(), participants(match)[0]);
  const Performance host = tally(match, review.result(), participants(match)[1]);
  CHECK(bettor.luck == Approx(0.5 - 0.3));
  CHECK(host.luck == Approx(-bettor.luck));
  CHECK(bettor.total_loss == Approx(0.5));
  CHECK(host.total_loss == Approx(0.3));
  CHECK(review.result().front().values[0] + bettor.luck - bettor.total_loss + host.total_loss ==
        Approx(1));
}

TEST_CASE("a sweep fills every cell, and skill shows in it") {
  const Game game = load_game("tictactoe");
  Sweep sweep;
  sweep.play(game, {.depth = 2}, {"random", "", {.alpha = 0, .depth = 0}}, 10, 1);
  CHECK(sweep.cell(0, 0) == nullptr);
  test::finish(sweep);
  REQUIRE(sweep.played() == 10 * Sweep::kAlphas.size() * Sweep::kBetas.size());
  CHECK(sweep.cell(Sweep::kAlphas.size() - 1, 0)->outcomes.score() >
        sweep.cell(0, 0)->outcomes.score());

  sweep.play(load_game("connect4"), {.depth = kFullDepth}, {"other"}, 10, 1);
  sweep.cancel();
  CHECK_FALSE(sweep.busy());
}

}  // namespace
}  // namespace satisfice::gui
