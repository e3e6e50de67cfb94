// Damped continuation to a plan, beside following its branch step by step.
#include "hidden/damped_continuation.hpp"

#include "game/any_rules.hpp"
#include "hidden/solution.hpp"
#include "satisfice/equilibrium.hpp"
#include "search/plan_cache.hpp"
#include "support/catch.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

const hidden::ExtensiveForm& whole(const Game& game) {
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

/// Returns how many levels did not settle.
int damped_beside_branch(const Game& game, const Mind& mind, double growth = 0.5) {
  CAPTURE(mind.alpha, mind.beta, mind.gamma);
  hidden::Problem problem = hidden::planning_problem(whole(game), mind, 0);
  hidden::Equations equations(whole(game), problem);
  hidden::DampedContinuation continuation(equations, equations.start(), growth, nullptr);
  int restless = 0;
  while (!continuation.has_arrived()) restless += continuation.advance() ? 0 : 1;
  REQUIRE(continuation.solve());

  problem.has_one_answer = false;
  problem.most_sets_followed = 1000;
  const std::vector<double> followed =
      hidden::solve(whole(game), problem, nullptr).assessment.policy;
  CHECK_THAT(equations.assessment().policy, Catch::Approx(followed).epsilon(0).margin(1e-8));
  return restless;
}

}  // namespace

TEST_CASE("damped continuation reaches the branch's plan in poker") {
  for (const Mind& mind : {Mind{3, -40}, Mind{-8, 1}, Mind{0.5, 0.2}, Mind{2, -2, 0.3}})
    CHECK(damped_beside_branch(load_game("leduc"), mind) == 0);
}

TEST_CASE("damped continuation settles on every level where sets have many moves, or priors of 0") {
  Random random(84);
  const Game game = matrix_game(GENERATE(4, 12, 60), GENERATE(false, true),
                                [&](int /*row*/, int /*column*/) { return random.uniform(); });
  CHECK(damped_beside_branch(game, {9000, -7000}) == 0);
}

TEST_CASE("damped continuation to the only plan steps back from a level that is too high") {
  CHECK(damped_beside_branch(load_game("leduc"), {60, -60}, 200) > 0);
}

TEST_CASE("damped continuation goes straight on at a fork, as the branch does") {
  const Game game =
      matrix_game(2, false, [](int row, int column) { return row == column ? 1 : 0; });
  CHECK(damped_beside_branch(game, {300, 200}) == 0);
}

TEST_CASE("the points on the way to a plan are softer minds' plans, and do not change it") {
  const auto [name, mind] =
      GENERATE(table<std::string, Mind>({{"kuhn", {8, -4, 2}}, {"leduc", {2, -1, 0.5}}}));
  const Game game = load_game(name);
  hidden::Problem problem = hidden::planning_problem(whole(game), mind, 0);
  const hidden::Solution unwatched = hidden::solve(whole(game), problem, nullptr);
  int points = 0;
  problem.on_point = [&](const hidden::Solution& point) {
    const double gamma = point.assessment.temperatures[0];
    CHECK(point.assessment.values[0] ==
          Approx(plan(game, {4 * gamma, -2 * gamma, gamma}, 0).value).margin(1e-8));
    ++points;
  };
  CHECK(hidden::solve(whole(game), problem, nullptr).assessment.policy ==
        unwatched.assessment.policy);
  CHECK(points > 3);
}

}  // namespace satisfice::test
