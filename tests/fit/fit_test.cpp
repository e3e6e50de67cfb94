#include "satisfice/fit.hpp"

#include <numeric>

#include "fit/likelihood.hpp"
#include "support/every_game.hpp"
#include "support/simulated.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

std::vector<Observation> repeated(const Position& position,
                                  const std::map<std::string, int>& counts) {
  std::vector<Observation> observed;
  for (const auto& [move, count] : counts) observed.insert(observed.end(), count, {position, move});
  return observed;
}

}  // namespace

TEST_CASE("the fit of a single choice is the binomial one") {
  const Game game = tree_game("{turn: agent, moves: [{name: a, payoff: 1}, {name: b, payoff: 0}]}");
  const Fit found = fit(repeated(game.start(), {{"a", 30}, {"b", 10}}), {});
  const auto height = [](double alpha) { return 30 * alpha - 40 * std::log1p(std::exp(alpha)); };
  CHECK(*found.alpha.best == Approx(std::log(3)).margin(2e-3));
  CHECK(found.log_likelihood == Approx(height(std::log(3))));
  CHECK(found.random_log_likelihood == Approx(40 * std::log(0.5)));
  CHECK(found.log_likelihood - height(found.alpha.low) == Approx(1.92).margin(0.01));
  CHECK(found.log_likelihood - height(found.alpha.high) == Approx(1.92).margin(0.01));
}

TEST_CASE("a fit climbs each peak, and not only the one that looks highest at first") {
  const Game game = load_game(source_file("games/trees/centipede.yaml"));
  Search search(game, {2.474, -2.474, 0, kFullDepth});
  std::vector<Observation> observed;
  for (const Position& position : {game.start(), game.start().after("pass")}) {
    for (const MoveValue& move : search.solve(position).moves)
      observed.insert(observed.end(), std::lround(200 * move.probability), {position, move.move});
  }
  CHECK(*fit(observed, {.depth = kFullDepth}).alpha.best == Approx(2.474).margin(0.2));
}

TEST_CASE("a free beta finds the peak that lies at infinity") {
  const Game game = load_game(source_file("games/trees/centipede.yaml"));
  const std::vector<int> endings{0, 2, 6, 12, 8, 2, 1};
  std::vector<Observation> second;
  Position position = game.start();
  for (auto here = endings.begin(); !position.over(); ++here, position = position.after("pass")) {
    if (position.turn() != 1) continue;
    second.insert(second.end(), *here, {position, "take"});
    second.insert(second.end(), std::accumulate(here + 1, endings.end(), 0), {position, "pass"});
  }
  const double fixed = fit(second, {.beta = kInfinity}).log_likelihood;
  CHECK(fixed == Approx(-33.07).margin(0.005));
  CHECK(fit(second, {.free_beta = true}).log_likelihood >= fixed - 1e-9);
}

TEST_CASE("a free fit is never worse than one with a parameter fixed") {
  Random random(55);
  for (int i = 0; i < 8; ++i) {
    const Game game = TreeShape{3}.grow(random);
    std::vector<Observation> observed;
    for (const Position& position :
         {game.start(), wander(game, random, 1), wander(game, random, 2)}) {
      for (const Choice& choice :
           position.turn() == kChance ? std::vector<Choice>{} : position.moves())
        observed.insert(observed.end(), random.below(12) + (observed.empty() ? 1 : 0),
                        {position, choice.move});
    }
    const FitModel free{.depth = kFullDepth,
                        .free_beta = i % 4 != 1,
                        .free_gamma = i % 2 == 1,
                        .free_lapse = i % 3 == 2};
    const double found = fit(observed, free).log_likelihood;
    const auto check = [&](bool FitModel::*is_free, auto FitModel::*parameter, double value) {
      FitModel fixed = free;
      if (!std::exchange(fixed.*is_free, false)) return;
      fixed.*parameter = value;
      CAPTURE(i, value, free.free_beta, free.free_gamma, free.free_lapse);
      CHECK(found >= fit(observed, fixed).log_likelihood - 1e-4);
    };
    for (const double t : {-kInfinity, -7.0, 0.0, 1.5, 40.0, kInfinity}) {
      check(&FitModel::free_beta, &FitModel::beta, t);
      check(&FitModel::free_gamma, &FitModel::gamma, t);
    }
    for (const double lapse : {0.0, 0.3}) check(&FitModel::free_lapse, &FitModel::lapse, lapse);
  }
}

TEST_CASE("a free depth is never worse than the whole game, however long that is") {
  std::string line = "payoff: 1";
  for (int move = 0; move < 14; ++move)
    line = fmt::format("turn: agent, moves: [{{payoff: 0}}, {{{}}}]", line);
  const Game game =
      tree_game("{turn: agent, moves: [{name: out, payoff: 0.9}, {name: in, " + line + "}]}");
  std::vector<Observation> observed = repeated(game.start(), {{"in", 20}});
  Position last = game.start().after("in");
  for (int move = 1; move < 14; ++move) last = last.after("2");
  observed.insert(observed.end(), 20, {last, "2"});
  const Fit found = fit(observed, {.free_depth = true});
  CHECK(found.log_likelihood == Approx(0).margin(1e-6));
  CHECK(found.depth->low == 13);
}

TEST_CASE("the 95% intervals cover the true alpha about 95% of the time", "[long]") {
  const Game game = load_game("tictactoe");
  Random random(51);
  constexpr int kRuns = 300;
  int covered = 0;
  for (int run = 0; run < kRuns; ++run) {
    const double alpha = pick<double>(random, {0.5, 2, 4});
    const Estimate found =
        fit(simulated_choices(game, {alpha, -alpha, 0, 2}, 60, random, 3), {.depth = 2}).alpha;
    covered += found.low <= alpha && alpha <= found.high ? 1 : 0;
  }
  WARN("covered " << covered << " of " << kRuns);
  CHECK(covered >= 274);  // Three standard deviations either side of 285.
  CHECK(covered <= 296);
}

TEST_CASE("beta and gamma are recovered along with alpha") {
  Random random(52);
  const auto covers = [](const Estimate& found, double truth) {
    return found.bounded() && found.low < truth && truth < found.high;
  };
  const Fit with_beta =
      fit(simulated_choices(load_game("tictactoe"), {4, -1, 0, 2}, 400, random, 3),
          {.depth = 2, .free_beta = true});
  CHECK(covers(with_beta.alpha, 4));
  CHECK(covers(*with_beta.beta, -1));
  const Fit with_gamma =
      fit(simulated_choices(load_game("pig", {{"goal", "20"}}), {15, -15, -3, 1}, 300, random, 4),
          {.depth = 1, .free_gamma = true});
  CHECK(covers(with_gamma.alpha, 15));
  CHECK(covers(*with_gamma.gamma, -3));
}

TEST_CASE("a fit says when the moves cannot bound alpha") {
  const Game game = tree_game("{turn: agent, moves: [{name: a, payoff: 1}, {name: b, payoff: 0}]}");
  const Estimate flawless = fit(repeated(game.start(), {{"a", 12}}), {}).alpha;
  CHECK(flawless.best == kInfinity);
  CHECK(flawless.high == kInfinity);
  CHECK(flawless.low > 1);
  CHECK_THAT(flawless.text(), says("no upper bound"));

  const Game level =
      tree_game("{turn: agent, moves: [{name: a, payoff: 1}, {name: b, payoff: 1}]}");
  const Estimate unknown = fit(repeated(level.start(), {{"a", 5}, {"b", 2}}), {}).alpha;
  CHECK_FALSE(unknown.best);
  CHECK_THAT(unknown.text(), says("cannot bound"));
  CHECK_THROWS_WITH(fit({}, {}), says("no choice to fit"));
}

TEST_CASE("held-out moves are explained better than by chance but worse than by the fit") {
  Random random(53);
  const auto observed = simulated_choices(load_game("tictactoe"), {3, -3, 0, 2}, 100, random, 3);
  const Fit found = fit(observed, {.depth = 2});
  const double held_out = held_out_log_likelihood(observed, {.depth = 2}, 4);
  CHECK(held_out > found.random_log_likelihood);
  CHECK(held_out < found.log_likelihood);
}

TEST_CASE("a level's own play is nearest to that level") {
  const Game game = load_game("tictactoe");
  const std::string name = GENERATE("level1", "level3", "level6");
  Random random(54);
  const auto observed = simulated_choices(game, load_agent(name, game).mind, 300, random, 1, 0, 60);
  CHECK(nearest_level(observed)->name == name);
}

TEST_CASE("moves from several games are read at a depth that suits them all") {
  const std::vector<Observation> small{{load_game("tictactoe").start(), "b2"}};
  const std::vector<Observation> large{{load_game("connect4").start(), "4"}};
  CHECK(Choices(small).reading_depth() == kFullDepth);
  CHECK(fit(std::vector{small[0], large[0]}, {}).mind.depth == Choices(large).reading_depth());
  CHECK(can_fit_at(small, kFullDepth));
  CHECK(can_fit_at(large, 7));
  CHECK_FALSE(can_fit_at(large, kFullDepth));
}

TEST_CASE("whatever stayed the same in the records is held fixed") {
  const Position start = load_game("tictactoe").start();
  const auto model_of = [&](const Mind& first, const std::optional<Mind>& second) {
    return recorded_model(std::vector<Observation>{{start, "a1", first}, {start, "a1", second}});
  };
  const FitModel adapting = model_of({3, -3, 1, 4, 0.2}, Mind{5, -5, 2, 4, 0.2});
  CHECK(adapting.beta_mirrors_alpha);
  CHECK(adapting.gamma == 0);
  CHECK(adapting.depth == 4);
  CHECK(adapting.haste == 0.2);
  CHECK(model_of({3, -3}, Mind{5, -3}).beta == -3);
  CHECK_FALSE(model_of({3, -3, 0, 4}, std::nullopt).depth);
}

TEST_CASE("an interval spans every peak that explains the moves") {
  // An agent that wants to lose, and expects the host's help, avoids the unknown urn too.
  const Position bet = load_game("ellsberg", {{"rounds", "1"}}).start();
  const FitModel agent{.beta_mirrors_alpha = true};
  CHECK_FALSE(fit(repeated(bet, {{"known", 30}}), agent).alpha.informative());
  const Estimate both = fit(repeated(bet, {{"known", 300}, {"unknown", 100}}), agent).alpha;
  CHECK(both.high > 1);
  CHECK(both.low == Approx(-both.high).epsilon(0.01));
}

TEST_CASE("a person who always opens in the centre is not taken to be playing to lose") {
  CHECK(fit(repeated(load_game("tictactoe").start(), {{"b2", 10}}), {}).alpha.best > 0);
}

TEST_CASE("the end of the scale is not passed off as a bound") {
  const Position can_win = load_game("tictactoe").position("xx./oo./...");
  const Fit found = fit(repeated(can_win, {{"c3", 3}}), {.free_beta = true});
  CHECK(found.beta->high == kInfinity);
}

TEST_CASE("a person's backgammon is fitted two moves ahead, by values that are found once") {
  const Game game = load_game("backgammon");
  std::vector<Observation> observed;
  for (const auto& [roll, play] :
       {std::pair{"31", "8/5 6/5"}, {"42", "13/9 13/11"}, {"64", "24/14"}}) {
    const Position position = game.start().after(roll);
    observed.push_back({position, position.spell(play)});
  }
  const Fit fitted = fit(observed, {});
  CHECK(fitted.mind.depth == 2);
  CHECK(fitted.mind.beta == -kInfinity);
  const Choices choices(observed);
  const std::vector<double> solved = Likelihood(choices, {}).log_probabilities(fitted.mind);
  CHECK_THAT(fitted.log_probabilities, Catch::Matchers::Approx(solved).epsilon(1e-10));
}

}  // namespace satisfice::test
