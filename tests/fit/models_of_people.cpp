// Depth, haste and lapses; pooling; and comparing models.
#include <numeric>

#include "fit/likelihood.hpp"
#include "support/simulated.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

bool has_within(const Estimate& found, double truth) {
  return found.low <= truth && truth <= found.high;
}

}  // namespace

TEST_CASE("an unrolled tree gives what the solver gives, whatever is free") {
  Random random(61);
  for (const Game& game : every_game()) {
    const int depth = game.start().move_count() > 15 ? 2 : 3;
    const std::vector<Observation> observed = simulated_choices(game, {0, 0, 0, 0}, 2, random);
    const Choices choices(observed);
    const Mind base{1, -2, 0.5, depth, 0.1, {}, true};
    const Mind other{3, 1, -1, depth, 0.3, {}, true};
    Mind only_alpha = base;
    only_alpha.alpha = 7;
    const Likelihood solved(choices, {});
    CAPTURE(game.spec().name);
    CHECK_THAT(Likelihood(choices, base, {true, true, true}, {}).log_probabilities(other),
               Catch::Matchers::Approx(solved.log_probabilities(other)).margin(1e-10).epsilon(0));
    CHECK_THAT(
        Likelihood(choices, base, {}, {}).log_probabilities(only_alpha),
        Catch::Matchers::Approx(solved.log_probabilities(only_alpha)).margin(1e-10).epsilon(0));
  }
}

TEST_CASE("every parameter is recovered, in intervals that cover it", "[long]") {
  const Game tictactoe = load_game("tictactoe");
  const Game pig = load_game("pig", {{"goal", "20"}});
  struct Case {
    const char* name;
    Game game;
    Mind mind;
    FitModel model;
    std::optional<Estimate> Fit::*member;
    double truth;
  };
  const std::vector<Case> cases{
      {"beta", tictactoe, {4, -1, 0, 2}, {.depth = 2, .free_beta = true}, &Fit::beta, -1},
      {"gamma", pig, {15, -15, -3, 1}, {.depth = 1, .free_gamma = true}, &Fit::gamma, -3},
      {"depth", tictactoe, {5, -5, 0, 2}, {.depth = 4, .free_depth = true}, &Fit::depth, 2},
      {"haste", tictactoe, {6, -6, 0, 3, 0.3}, {.depth = 3, .free_haste = true}, &Fit::haste, 0.3},
      {"lapse", tictactoe, {12, -12, 0, 2}, {.depth = 2, .free_lapse = true}, &Fit::lapse, 0.2}};
  constexpr int kRuns = 20;
  Random random(62);
  for (const auto& [name, game, mind, model, member, truth] : cases) {
    int covered = 0;
    int alphas_covered = 0;
    double mean = 0;
    for (int run = 0; run < kRuns; ++run) {
      const Fit found = fit(
          simulated_choices(game, mind, 300, random, 3, model.free_lapse ? truth : 0, 60), model);
      covered += has_within((found.*member).value(), truth) ? 1 : 0;
      alphas_covered += has_within(found.alpha, mind.alpha) ? 1 : 0;
      mean += (found.*member)->best.value() / kRuns;
    }
    WARN(name << ": mean " << mean << ", covered " << covered << " and alpha " << alphas_covered
              << " of " << kRuns);
    CHECK(covered >= 16);  // Fewer has a chance of 0.3%.
    CHECK(alphas_covered >= 16);
    CHECK(mean == Approx(truth).epsilon(0.25));
  }
}

TEST_CASE("pooling draws those with few moves towards the group, and nearer the truth") {
  const Game game = load_game("tictactoe");
  Random random(63);
  std::vector<Subject> people;
  std::vector<double> alphas;
  for (int i = 0; i < 12; ++i) {
    alphas.push_back(2 + 2 * random.uniform());
    people.push_back(
        {"p",
         {"tictactoe"},
         simulated_choices(game, {alphas[i], -alphas[i], 0, 2}, i == 0 ? 1000 : 12, random, 3)});
  }
  const FitModel alone{.depth = 2};
  const std::vector<FitModel> pooled = pool(people, std::vector(people.size(), alone));
  double error_alone = 0;
  double error_pooled = 0;
  for (std::size_t i = 1; i < people.size(); ++i) {
    error_alone +=
        std::abs(std::asinh(fit(people[i].observed, alone).mind.alpha) - std::asinh(alphas[i]));
    error_pooled +=
        std::abs(std::asinh(fit(people[i].observed, pooled[i]).mind.alpha) - std::asinh(alphas[i]));
  }
  CHECK(error_pooled < 0.7 * error_alone);
  CHECK(fit(people[0].observed, pooled[0]).mind.alpha ==
        Approx(fit(people[0].observed, alone).mind.alpha).epsilon(0.05));
  CHECK_THROWS_WITH(pool(std::span(people).first(2), {alone, alone}), says("at least 3"));
}

TEST_CASE("a difference has the standard error of its moves, or of its people") {
  const Difference of_moves = compare({{1, 2, 3, 6}}, {{0, 0, 0, 0}});
  CHECK(of_moves.mean == 3);
  CHECK(of_moves.standard_error == Approx(std::sqrt(14.0 / 3 / 4)));
  const Difference of_people =
      compare({{1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}}, std::vector(5, std::vector{0.0, 0.0}));
  CHECK(of_people.by_people);
  CHECK(of_people.standard_error == Approx(std::sqrt(2.5 / 5)));
}

TEST_CASE("keeping to the known urn is not read as skill") {
  const std::vector<Observation> cautious(
      12, {load_game("ellsberg", {{"rounds", "1"}}).start(), "known"});
  CHECK_FALSE(fit(cautious, {}).alpha.informative());
  CHECK_FALSE(nearest_level(cautious));
  CHECK(fit(cautious, {.beta = -5}).alpha.low > 0);
}

TEST_CASE("a higher alpha never has a lower nearest level") {
  const Game game = load_game("tictactoe");
  Random random(64);
  const std::vector<Observation> observed = simulated_choices(game, {2, -2}, 40, random, 2);
  Fit fitted = fit(observed, {});
  NearestLevel last{{""}, -kInfinity};
  for (const double alpha : {0.1, 1.0, 3.0, 10.0, 1e4}) {
    fitted.mind.alpha = alpha;
    const NearestLevel nearest = nearest_level(observed, {}, fitted).value();
    CHECK(nearest.alpha >= last.alpha);
    last = nearest;
  }
  CHECK(last.level.name == "level6");
}

}  // namespace satisfice::test
