// Climbing to a plan, beside following its branch step by step.
#include "hidden/climb.hpp"

#include "game/any_rules.hpp"
#include "hidden/solution.hpp"
#include "satisfice/equilibrium.hpp"
#include "search/plans.hpp"
#include "support/catch.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

const hidden::Extensive& whole(const Game& game) {
  return internal::Access::rules(game).plans().game();
}

/// Both move at once, with so many moves each. A few of those may have a prior of 0.
Game matrix_game(int moves, bool rules_some_out, const std::function<double(int, int)>& payoff) {
  const auto prior = [&](int move) {
    if (!rules_some_out) return std::string();
    return fmt::format("prior: {}/{}, ", move == 0 || move == 2 ? 0 : 1, moves - 2);
  };
  std::string text = "{turn: agent, moves: [";
  for (int row = 0; row < moves; ++row) {
    text += fmt::format("{{name: r{}, {}turn: other, set: blind, moves: [", row, prior(row));
    for (int column = 0; column < moves; ++column)
      text +=
          fmt::format("{{name: c{}, {}payoff: {}}}, ", column, prior(column), payoff(row, column));
    text += "]}, ";
  }
  return tree_game(text + "]}");
}

/// Returns how many rungs did not settle.
int climb_beside_branch(const Game& game, const Mind& mind, double rise = 0.5) {
  CAPTURE(mind.alpha, mind.beta, mind.gamma);
  hidden::Problem problem = hidden::planning(whole(game), mind, 0);
  hidden::Equations equations(whole(game), problem);
  hidden::Climb climb(equations, equations.start(), rise, nullptr);
  int restless = 0;
  while (!climb.is_at_top()) restless += climb.rise() ? 0 : 1;
  REQUIRE(climb.solve());

  problem.has_one_answer = false;
  problem.most_sets_followed = 1000;
  const std::vector<double> followed = hidden::solve(whole(game), problem, nullptr).play.policy;
  CHECK_THAT(equations.play().policy, Catch::Approx(followed).epsilon(0).margin(1e-8));
  return restless;
}

}  // namespace

TEST_CASE("a climb reaches the branch's plan in poker") {
  for (const Mind& mind : {Mind{3, -40}, Mind{-8, 1}, Mind{0.5, 0.2}, Mind{2, -2, 0.3}})
    CHECK(climb_beside_branch(load_game("leduc"), mind) == 0);
}

TEST_CASE("a climb settles on every rung where sets have many moves, or priors of 0") {
  Random random(84);
  const Game game = matrix_game(GENERATE(4, 12, 60), GENERATE(false, true),
                                [&](int /*row*/, int /*column*/) { return random.uniform(); });
  CHECK(climb_beside_branch(game, {9000, -7000}) == 0);
}

TEST_CASE("a climb to the only plan steps back from a rung that is too high") {
  CHECK(climb_beside_branch(load_game("leduc"), {60, -60}, 200) > 0);
}

TEST_CASE("a climb goes straight on at a fork, as the branch does") {
  const Game game =
      matrix_game(2, false, [](int row, int column) { return row == column ? 1 : 0; });
  CHECK(climb_beside_branch(game, {300, 200}) == 0);
}

TEST_CASE("the points on the way to a plan are softer minds' plans, and do not change it") {
  const auto [name, mind] =
      GENERATE(table<std::string, Mind>({{"kuhn", {8, -4, 2}}, {"leduc", {2, -1, 0.5}}}));
  const Game game = load_game(name);
  hidden::Problem problem = hidden::planning(whole(game), mind, 0);
  const hidden::Solution unwatched = hidden::solve(whole(game), problem, nullptr);
  int points = 0;
  problem.on_point = [&](const hidden::Solution& point) {
    const double gamma = point.play.temperatures[0];
    CHECK(point.play.values[0] ==
          Approx(plan(game, {4 * gamma, -2 * gamma, gamma}, 0).value).margin(1e-8));
    ++points;
  };
  CHECK(hidden::solve(whole(game), problem, nullptr).play.policy == unwatched.play.policy);
  CHECK(points > 3);
}

}  // namespace satisfice::test
