#include "io/text.hpp"
#include "io/words.hpp"
#include "satisfice/equilibrium.hpp"
#include "support/experiments.hpp"
#include "support/warnings.hpp"

namespace satisfice::test {
namespace {

void check_alike(const Estimate& found, const Estimate& expected) {
  const double margin = 0.005 * (expected.high - expected.low);
  CHECK(found.best.value() == Approx(expected.best.value()).margin(margin));
  CHECK(found.low == Approx(expected.low).margin(margin));
  CHECK(found.high == Approx(expected.high).margin(margin));
}

bool holds(const Estimate& estimate, double truth) {
  return estimate.low <= truth && truth <= estimate.high;
}

double per_choice(const Score& score) { return score.log_likelihood / score.moves; }

}  // namespace

TEST_CASE("in one game an experiment's fit is that of the equilibrium, or of the one player") {
  const std::string counts = source_file("tests/cases/entry.csv");
  const Game entry = load_game(source_file("tests/cases/entry.efg"));
  const EquilibriumFit expected = fit_equilibrium(entry, load_tallies(counts));
  const ModelFit found = fit_model(load_experiment({{counts}, entry}), {"equilibrium"});
  check_alike(estimate_of(found, "alpha"), expected.alpha);
  CHECK(found.in_sample.score.log_likelihood == Approx(expected.log_likelihood));
  CHECK(found.aic == Approx(2 - 2 * expected.log_likelihood));
  CHECK(found.bic == Approx(std::log(70) - 2 * expected.log_likelihood));

  const std::string moves = source_file("tests/cases/flat-board.csv");
  const Game board = load_game("tictactoe");
  std::vector<Observation> observed;
  for (const Subject& subject : gather_subjects({{moves}, board}))
    observed.insert(observed.end(), subject.observed.begin(), subject.observed.end());
  check_alike(estimate_of(fit_model(load_experiment({{moves}, board}), {.depth = 3}), "alpha"),
              fit(observed, {.depth = 3}).alpha);
}

TEST_CASE("an experiment's intervals cover the parameters that it was simulated with") {
  struct Case {
    Experiment design;
    int people;
    ChoiceModel truth;
  };
  const Experiment games = design_of(random_matrix_games(6, 2));
  const Experiment gambles = random_gambles(30, 40, 3);
  const std::vector<Case> cases{
      {games, 60, {.name = "equilibrium", .fixed = {{"alpha", 0.5}}}},
      {games, 150, {.name = "hierarchy", .fixed = {{"alpha", 1}, {"tau", 1.5}}}},
      {gambles,
       0,
       {.fixed = {{"alpha", 6}, {"gamma", -1}, {"lapse", 0.15}, {"sure_thing", 0.5}},
        .relative = true}},
      {gambles,
       0,
       {.name = "prospect",
        .fixed = {{"alpha", 1}, {"power", 0.8}, {"loss_aversion", 2}, {"curvature", 0.7}}}}};
  constexpr int kRuns = 60;
  for (const auto& [design, people, truth] : cases) {
    ChoiceModel asked{.name = truth.name, .relative = truth.relative};
    for (const auto& entry : truth.fixed) asked.fit.push_back(entry.first);
    std::map<std::string, int> covered;
    std::map<std::string, double> means;
    for (int run = 0; run < kRuns; ++run) {
      for (const ParameterEstimate& found :
           fit_model(simulate(design, truth, run, people), asked).parameters) {
        covered[found.name] += holds(found.estimate, truth.fixed.at(found.name)) ? 1 : 0;
        means[found.name] += found.estimate.best.value() / kRuns;
      }
    }
    for (const auto& [name, value] : truth.fixed) {
      fmt::print("{} {}: covered in {} of {}; the mean is {:.3g} for {}\n", truth.name, name,
                 covered[name], kRuns, means[name], value);
      CHECK(covered[name] >= 51);  // A true 95% falls below once in 1,400 times.
      CHECK(means[name] == Approx(value).epsilon(0.1));
    }
  }
}

TEST_CASE("a parameter may be free by subject, group or game, and its intervals cover") {
  const Experiment gambles = random_gambles(60, 20, 4);
  ChoiceModel truth{.fixed = {{"alpha", 1}, {"gamma[treated]", -0.3}},
                    .by = {{"alpha", "subject"}, {"gamma", "group"}}};
  for (int i = 1; i <= 100; ++i) truth.fixed[fmt::format("alpha[s{}]", i)] = 0.2 + i / 100.0;
  const Experiment people = simulate(gambles, truth, 1, 50);
  const ModelFit fit = fit_model(people, {.by = truth.by});
  CHECK(fit.free_parameters == 102);
  CHECK(estimate_of(fit, "gamma", "treated").best.value() == Approx(-0.3).margin(0.06));
  CHECK(estimate_of(fit, "gamma", "control").best.value() == Approx(0).margin(0.06));
  int covered = 0;
  for (const std::string& subject : people.subjects())
    covered +=
        holds(estimate_of(fit, "alpha", subject), truth.fixed.at("alpha[" + subject + "]")) ? 1 : 0;
  fmt::print("alpha by subject: covered in {} of 100\n", covered);
  CHECK(covered >= 88);
  CHECK(predict(people, fit.fitted).score.log_likelihood ==
        Approx(fit.in_sample.score.log_likelihood));

  // With nothing shared, each game is a fit by itself.
  const std::string header = "game,player,move,count\n";
  const std::string entry =
      "entry,1,enter,30\nentry,1,stay out,20\nentry,2,share,25\nentry,2,fight,5\n";
  const std::string trust = "trust,1,keep,9\ntrust,1,send all,4\n";
  const ModelFit both = fit_model(experiment_of(header + entry + trust),
                                  {.name = "equilibrium", .by = {{"alpha", "game"}}});
  check_alike(estimate_of(both, "alpha", "entry"),
              estimate_of(fit_model(experiment_of(header + entry), {"equilibrium"}), "alpha"));
}

TEST_CASE("a fit says what the choices cannot determine") {
  const ModelFit flawless =
      fit_model(experiment_of("choice,count,A_x1,B_x1\nA,20,2,1"), {.fit = {"gamma"}});
  const Estimate alpha = estimate_of(flawless, "alpha");
  CHECK(alpha.best == kInfinity);
  CHECK(-20 * std::log1p(std::exp(-alpha.low)) == Approx(-1.92).margin(0.01));
  CHECK_FALSE(estimate_of(flawless, "gamma").best);
  CHECK_FALSE(estimate_of(flawless, "gamma").informative());
  CHECK(flawless.free_parameters == 1);
}

TEST_CASE("of two explanations that are equally good, a fit gives the one with alpha above 0") {
  const Experiment allais =
      experiment_of("choice,count,A_x1,B_x1,B_p1,B_x2\nA,80,3,4,0.8,0\nB,20,3,4,0.8,0");
  const ModelFit fit = fit_model(allais, {.fit = {"gamma"}});
  CHECK(fit.fitted.fixed.at("alpha") > 0);
  CHECK(fit.fitted.fixed.at("gamma") < 0);
}

TEST_CASE("beta is fitted where a gamble is ambiguous") {
  const Experiment urns = experiment_of(
      "count,A_x1,A_p1,A_x2,B_x1,B_x2\n4000,1,0.5,0,1,0\n4000,1,0.3,0,1,0\n4000,1,0.1,0,1,0",
      {.paths = {}, .is_design = true});
  const ModelFit fit = fit_model(simulate(urns, {.fixed = {{"alpha", 5}, {"beta", -1.5}}}, 1), {});
  CHECK(estimate_of(fit, "beta").best.value() == Approx(-1.5).margin(0.2));
}

TEST_CASE("relative temperatures do not depend on the stakes") {
  const auto alpha_at = [](double stake, bool relative) {
    const std::string table =
        fmt::format("choice,count,A_x1,B_x1\nA,30,{0},0\nB,10,{0},0\n", stake);
    return estimate_of(fit_model(experiment_of(table), {.relative = relative}), "alpha")
        .best.value();
  };
  for (const double stake : {1e-6, 1.0, 1e9}) {
    CHECK(alpha_at(stake, true) == Approx(std::log(3)).epsilon(1e-3));
    CHECK(alpha_at(stake, false) * stake == Approx(std::log(3)).epsilon(1e-3));
  }
}

TEST_CASE("a comparison puts the true model first, the same with any number of threads") {
  const ChoiceModel truth{.name = "hierarchy", .fixed = {{"alpha", 1.5}, {"tau", 1}}};
  const Experiment experiment = simulate(design_of(random_matrix_games(40, 6)), truth, 1, 60);
  const std::vector<ChoiceModel> models{{"prospect"}, {"hierarchy"}, {"tree"}};
  const Comparison found = compare_models(experiment, models);
  CHECK(found.folds == 5);
  CHECK(found.fits[1].rank == 1);
  CHECK(found.benchmarks.chance.log_likelihood == Approx(-4800 * std::log(3)));
  CHECK(found.benchmarks.best.log_likelihood > found.fits[1].in_sample.score.log_likelihood);
  for (const ModelFit& fit : {found.fits[0], found.fits[2]}) {
    CHECK(fit.difference->best.value() ==
          Approx(per_choice(fit.held_out->score) - per_choice(found.fits[1].held_out->score)));
    CHECK(fit.difference->high < 0);
  }
  CHECK(compare_models(experiment, models, {}, {.threads = 3}).csv() == found.csv());
}

TEST_CASE("a game that is held out is predicted by a fit to the others alone") {
  const Warnings warnings;
  const std::string header = "choice,count,A_x1,B_x1\n";
  const std::string first = "A,30,1,0\nB,10,1,0\n";
  const std::string second = "A,20,2,0\nB,20,2,0\n";
  // The first alone gives alpha log 3, and the second 0.
  const double of_first = 40 * std::log(0.5);
  const double of_second = 20 * std::log(0.9) + 20 * std::log(0.1);
  const Comparison folded =
      compare_models(experiment_of(header + first + second), {{}}, {.folds = 9});
  CHECK(folded.fits[0].held_out->score.log_likelihood == Approx(of_first + of_second).margin(0.02));
  CHECK_THAT(warnings.text, says("only 2 games to hold out"));
  const Comparison tested =
      compare_models(experiment_of(header + first), {{}, {.fixed = {{"alpha", 0}}}},
                     {.test = experiment_of(header + first + second)});
  CHECK(tested.fits[0].test->score.squared_error == Approx(0.4 * 0.4 / 2).margin(1e-4));
  // Two games, whose gaps per choice are a and b: the mean, and Student's 12.706 times |a - b| / 2.
  const double a = 0.75 * std::log(0.75) + 0.25 * std::log(0.25) - std::log(0.5);
  const double b = of_second / 40 - std::log(0.5);
  CHECK(tested.fits[0].difference->high ==
        Approx((a + b) / 2 + 12.706 * (a - b) / 2).margin(0.005));
}

TEST_CASE("a model is refused for what it does not have") {
  const Experiment experiment = experiment_of("game,player,move\nentry,1,enter");
  const auto refuses = [&](const ChoiceModel& model, const std::string& message) {
    CHECK_THROWS_WITH(fit_model(experiment, model), says(message));
  };
  refuses({"hierachy"}, "did you mean 'hierarchy'");
  refuses({"equilibrium", {"tau"}}, "the equilibrium model: unknown parameter 'tau'");
  refuses({"tree", {"lapse"}, {{"lapse", 0.1}}}, "lapse cannot be both fitted and fixed");
  refuses({.fixed = {{"lapse", 2}}}, "lapse is 2, but must be from 0 to 1");
  refuses({.by = {{"alpha", "group"}}}, "some rows have nothing in a column 'group'");
  refuses({.fit = {"sure_thing"}}, "'sure_thing' tells no moves apart");
  CHECK_THROWS_WITH(simulate(experiment, {"hierarchy", {}, {{"alpha", 1}}}, 1),
                    says("needs a value for tau"));
  CHECK_THROWS_WITH(compare_models(experiment, {{}}, {.folds = 2}),
                    says("nothing can be held out"));
}

TEST_CASE("people's first plays are better explained by a hierarchy than by an equilibrium") {
  const auto counts = outside_data("human/first_plays/counts.csv");
  if (!counts) return;
  const Experiment experiment = load_experiment({{counts->string()}});
  CHECK(experiment.games().size() == 72);
  CHECK(per_choice(fit_model(experiment, {"equilibrium"}).in_sample.score) ==
        Approx(-0.9158).margin(1e-4));
  CHECK(per_choice(fit_model(experiment, {"hierarchy"}).in_sample.score) ==
        Approx(-0.8469).margin(1e-4));
}

TEST_CASE("a fitted prior predicts people's gambles better than prospect theory does") {
  const auto file = outside_data("human/gambles.csv");
  if (!file) return;
  // Parts of it, so that this is quick under a sanitizer too.
  const std::string text = io::read_text(*file);
  const std::vector<std::string_view> lines = io::lines_of(text);
  std::array<std::string, 2> parts{std::string(lines[0]), std::string(lines[0])};
  for (const std::string_view line : std::span(lines).subspan(1)) {
    const int remainder = line.empty() ? 0 : std::stoi(std::string(line)) % 6;
    if (remainder == 1 || remainder == 2) parts[remainder - 1] += fmt::format("\n{}", line);
  }
  const Comparison found = compare_models(experiment_of(parts[0]),
                                          {{.fit = {"gamma", "lapse", "prior"}, .relative = true},
                                           {.name = "prospect", .relative = true}},
                                          {.test = experiment_of(parts[1])});
  CHECK(found.fits[0].test->score.squared_error < 0.012);
  CHECK(found.fits[1].test->score.squared_error < 0.018);
  CHECK(found.fits[1].difference->high < 0);
}

}  // namespace satisfice::test
