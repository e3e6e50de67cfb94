// Each model's predictions, against the library's solvers or against sums written out here.
#include <numeric>

#include "experiment/table_likelihood.hpp"
#include "satisfice/equilibrium.hpp"
#include "support/experiments.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

using Numbers = std::vector<double>;

Numbers predicted_in(const Experiment& experiment, const ChoiceModel& model,
                     const std::string& player = "", const std::string& place = "") {
  Numbers found;
  for (const Share& share : predict(experiment, model).shares) {
    if ((player.empty() || share.player == player) && (place.empty() || share.place == place))
      found.push_back(share.predicted);
  }
  return found;
}

void check_near(const Numbers& found, const Numbers& expected) {
  REQUIRE(found.size() == expected.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    CHECK(found[i] == Approx(expected[i]).margin(1e-9).epsilon(0));
}

void check_sets(const Game& game, const ChoiceModel& model, const std::vector<SetPolicy>& sets,
                int only = -1) {
  const Experiment design = design_of({{"g", game}});
  for (const SetPolicy& set : sets) {
    if (only >= 0 && set.player != only) continue;
    Numbers expected;
    for (const MoveValue& move : set.moves) expected.push_back(move.probability);
    check_near(predicted_in(design, model, game.facts().players[set.player], set.name), expected);
  }
}

Numbers scaled_to_one(Numbers weights) {
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight /= total;
  return weights;
}

Game example_game(const std::string& name) {
  return load_game(source_file("games/trees/" + name + ".yaml"));
}

}  // namespace

TEST_CASE("the tree model is the agent, and the equilibrium model is the equilibrium") {
  const Mind mind{1.5, -0.7, 0.4};
  const ChoiceModel tree{
      .fixed = {{"alpha", mind.alpha}, {"beta", mind.beta}, {"gamma", mind.gamma}}};
  Random random(1);
  std::vector<Game> games{load_game("kuhn"), example_game("signalling"), example_game("trust")};
  for (int i = 0; i < 4; ++i) games.push_back(TreeShape{3, {-2, 0, 5}}.grow(random));
  for (const Game& game : games) {
    for (const int player : {0, 1}) check_sets(game, tree, plan(game, mind, player).sets, player);
    check_sets(game, {.name = "equilibrium", .fixed = {{"alpha", 2}}}, equilibrium(game, {2}).sets);
  }
}

TEST_CASE("the tree model searches a large game to a horizon") {
  const Game game = load_game("connect4");
  const Experiment experiment = experiment_of("game,position,move\nconnect4,4453,2");
  const Mind mind{.alpha = 3, .beta = -3, .depth = 2, .estimate = Estimator::learned(game)};
  Numbers expected;
  for (const MoveValue& move : Search(game, mind).solve(game.position("4453")).moves)
    expected.push_back(move.probability);
  check_near(predicted_in(experiment, {.fixed = {{"alpha", 3}}, .depth = 2}), expected);
  CHECK_THROWS_WITH(fit_model(experiment, {"hierarchy"}),
                    says("connect4: this game must be solved whole"));
}

TEST_CASE("in a matrix game each level of the hierarchy answers all those below") {
  const double alpha = 0.6;
  const double tau = 1.4;
  const double beta = GENERATE(0.0, -0.3);
  const std::array<Matrix, 2> payoffs{Matrix{{9, 0, 2}, {4, 5, 3}}, Matrix{{1, 6}, {7, 2}, {3, 4}}};
  // The best best case is the first player's first move and the second's second.
  const std::array<Numbers, 2> priors{scaled_to_one({std::exp(0.5), 1}),
                                      scaled_to_one({1, std::exp(0.5), 1})};
  std::array<Numbers, 2> masses = priors;
  for (int level = 1; level <= 5; ++level) {
    const std::array below{scaled_to_one(masses[0]), scaled_to_one(masses[1])};
    for (const int player : {0, 1}) {
      Numbers weights = priors[player];
      for (std::size_t own = 0; own < weights.size(); ++own) {
        double mean = 0;
        for (std::size_t other = 0; other < below[1 - player].size(); ++other) {
          const double payoff = payoffs[player][own][other];
          mean += below[1 - player][other] * (beta == 0 ? payoff : std::exp(beta * payoff));
        }
        weights[own] *= std::exp(alpha * (beta == 0 ? mean : std::log(mean) / beta));
      }
      weights = scaled_to_one(weights);
      for (std::size_t own = 0; own < weights.size(); ++own)
        masses[player][own] += std::pow(tau, level) / std::tgamma(level + 1) * weights[own];
    }
  }
  const Experiment design =
      design_of({{"g", bimatrix_game(
                           2, 3,
                           [&](int row, int column) {
                             return std::pair(payoffs[0][row][column], payoffs[1][column][row]);
                           },
                           0)}});
  const ChoiceModel model{
      .name = "hierarchy",
      .fixed = {{"alpha", alpha}, {"tau", tau}, {"beta", beta}, {"best_case", 0.5}}};
  check_near(predicted_in(design, model, "a"), scaled_to_one(masses[0]));
  check_near(predicted_in(design, model, "b"), scaled_to_one(masses[1]));
}

TEST_CASE("in a tree a player's earlier move shows something of their level") {
  // Every level above 0 is flawless, so of those who go on, half of level 0 is mixed with them all.
  const Game game = tree_game(
      "{turn: agent, moves: [{name: stop, payoff: 1}, {name: go, turn: agent, moves: [{name: win, "
      "payoff: 2}, {name: lose, payoff: 0}]}]}");
  const ChoiceModel model{.name = "hierarchy", .fixed = {{"alpha", kInfinity}, {"tau", 1}}};
  const double thinkers = 1 + 1 / 2.0 + 1 / 6.0 + 1 / 24.0 + 1 / 120.0;
  check_near(predicted_in(design_of({{"g", game}}), model, "agent", "go"),
             scaled_to_one({0.25 + thinkers, 0.25}));
}

TEST_CASE("a hierarchy's beta bears on what others did unseen, and not on chance") {
  // Level 1 answers workers who study at random. Hiring then wins 1 with chance 1/3, and else
  // loses 1.
  const ChoiceModel model{.name = "hierarchy",
                          .fixed = {{"alpha", 2}, {"tau", 1e-5}, {"beta", -5}}};
  const double hires =
      predicted_in(design_of({{"g", example_game("signalling")}}), model, "firm", "studied")[0];
  CHECK(0.5 + (hires - 0.5) / 1e-5 == Approx(1 / (1 + std::exp(2 / 3.0))).epsilon(1e-4));
}

TEST_CASE("prospect theory weighs gains and losses by their ranks") {
  const auto bent = [](double p) {
    return std::pow(p, 0.6) / std::pow(std::pow(p, 0.6) + std::pow(1 - p, 0.6), 1 / 0.6);
  };
  const bool relative = GENERATE(false, true);
  const auto worth = [&](double amount) { return std::pow(amount / (relative ? 14 : 1), 0.8); };
  const double risk =
      bent(0.2) * worth(10) + (bent(0.7) - bent(0.2)) * worth(3) - 2 * bent(0.3) * worth(4);
  const double takes = 1 / (1 + std::exp(1.5 * (worth(1) - risk)));
  const ChoiceModel model{.name = "prospect",
                          .fixed = {{"alpha", 1.5},
                                    {"power", 0.8},
                                    {"loss_aversion", 2},
                                    {"curvature", 0.6},
                                    {"lapse", 0.1}},
                          .relative = relative};
  check_near(predicted_in(experiment_of(
                              "choice,A_x1,B_x1,B_p1,B_x2,B_p2,B_x3,B_p3\nA,1,3,0.5,-4,0.3,10,0.2"),
                          model),
             {0.05 + 0.9 * (1 - takes), 0.05 + 0.9 * takes});
}

TEST_CASE("each feature of a prior marks the moves that its name says") {
  const auto measures = [](const Experiment& design, const std::string& feature) {
    Numbers logs = predicted_in(design, {.fixed = {{"alpha", 0}, {feature, 1}}});
    const double least = std::ranges::min(logs);
    for (double& share : logs) share = std::log(share / least);
    return logs;
  };
  const Matrix own{{1, 0, 9}, {8, 3, 4}, {0, 2, 5}};
  const Experiment game = experiment_of(
      "player,move,count\n1,1,1",
      {.paths = {}, .game = bimatrix_game(3, 3, [&](int row, int column) {
                      return std::pair(own[row - 1][column - 1], own[column - 1][row - 1]);
                    })});
  check_near(measures(game, "best_case"), {1, 0, 0});
  check_near(measures(game, "worst_case"), {0, 1, 0});
  check_near(measures(game, "efficiency"), {0, 0, 1});
  check_near(measures(game, "symmetry"), {0, 0, 1});
  const Experiment trust = experiment_of("game,player,move\ntrust,1,keep");
  check_near(measures(trust, "fairness"), {0, 1, 1});

  const std::string header = "choice,A_x1,B_x1,B_p1,B_x2,B_p2\n";
  const Experiment risk = experiment_of(header + "A,0,6,0.75,-2,0.25");
  check_near(measures(risk, "gain_chance"), {0, 0.5});
  check_near(measures(risk, "win_chance"), {0, 0.5});
  check_near(measures(risk, "sure_thing"), {1, 0});
  check_near(measures(risk, "can_gain"), {0, 1});
  check_near(measures(risk, "lowest"), {0.25, 0});
  check_near(measures(risk, "highest"), {0, 0.75});
  check_near(measures(risk, "outcomes"), {0, 1});
  check_near(measures(risk, "dominance"), {0, 0});
  for (const char* feature : {"never_less", "dominance"})
    check_near(measures(experiment_of(header + "A,1,6,0.75,1,0.25"), feature), {0, 1});
}

TEST_CASE("the slopes that a fit climbs by are those of the likelihood") {
  std::map<std::string, Game> games = random_matrix_games(2, 5);
  games.emplace("signalling", example_game("signalling"));
  games.emplace("trust", example_game("trust"));
  const Experiment experiment = simulate(design_of(games), {.fixed = {{"alpha", 0.3}}}, 1, 5);
  for (const ChoiceModel& model :
       std::vector<ChoiceModel>{{"tree", {"beta", "gamma", "lapse", "prior"}},
                                {"equilibrium", {"prior"}, {}, {{"alpha", "game"}}},
                                {"hierarchy", {"beta", "prior"}},
                                {"prospect", {"prior"}}}) {
    const experiment::Data& data = experiment.data();
    experiment::TableLikelihood likelihood(data, data.rows, experiment::resolve(model, data), {});
    const experiment::Block block = likelihood.everything();
    experiment::Point point(block.coordinates.size());
    for (std::size_t i = 0; i < point.size(); ++i) point[i] = 0.4 + 0.3 * std::sin(i);
    const Eigen::VectorXd gradient = likelihood.slope(point, block).gradient;
    for (int i = 0; i < gradient.size(); ++i) {
      INFO(model.name << ' ' << likelihood.term(i).parameter.name);
      point[i] += 1e-4;
      const double above = likelihood.height(point, block);
      point[i] -= 2e-4;
      CHECK(gradient[i] == Approx((above - likelihood.height(point, block)) / 2e-4).margin(1e-3));
      point[i] += 1e-4;
    }
  }
}

}  // namespace satisfice::test
