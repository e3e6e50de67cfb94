#include "game/any_rules.hpp"
#include "game/any_walk.hpp"
#include "io/text.hpp"
#include "learn/trainer.hpp"
#include "satisfice/match.hpp"
#include "support/every_game.hpp"
#include "support/statistics.hpp"

namespace satisfice::test {
namespace {

namespace network = internal::network;

std::vector<Game> games_with_models() {
  return {load_game("backgammon"), load_game("backgammon-lite"), load_game("hypergammon"),
          load_game("connect4"), load_game(source_file("configs/games/four-in-a-row.yaml"))};
}

Features features_at(const Position& position) {
  Features features;
  internal::Access::rules(position.game())
      .walk(internal::Access::state(position))
      ->features(features);
  return features;
}

/// The same sums in double precision, with the true logistic function.
std::vector<double> plain_outputs(const internal::Weights& weights, const Features& features) {
  const auto layer = [&](std::size_t first, std::size_t width, const std::vector<double>& inputs) {
    std::vector<double> sums(width);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      for (std::size_t j = 0; j < width; ++j) sums[j] += inputs[i] * weights[first + i * width + j];
    }
    return sums;
  };
  const auto rectified = [](std::vector<double> sums) {
    for (double& sum : sums) sum = std::max(sum, 0.0);
    sums.insert(sums.begin(), 1);
    return sums;
  };
  std::vector<double> inputs(features.count());
  for (const auto [index, amount] : features.terms()) inputs[index] += amount;
  std::vector<double> outputs =
      layer(0, network::kOutputs,
            rectified(layer(network::kSecondLayer, network::kNarrow,
                            rectified(layer(network::kFirstLayer, network::kWide, inputs)))));
  for (double& output : outputs) output = 1 / (1 + std::exp(-output));
  return outputs;
}

}  // namespace

TEST_CASE("every instruction set gives the same bits, in play and in learning") {
  const Game game = load_game("backgammon");
  const internal::Model& model = *internal::Models::find(Estimator::learned(game), game);
  Random random(1);
  const Features features = features_at(wander(game, random, 30));
  std::vector<std::pair<network::Outputs, std::string>> results;
  for (const std::string& instructions : network::instruction_sets()) {
    network::use_instruction_set(instructions);
    internal::Trainer trainer(load_game("backgammon-lite"), 1);
    for (int round = 0; round < 3; ++round) trainer.play_round(1);
    results.emplace_back(model.evaluate(features), trainer.checkpoint_bytes());
    INFO(instructions);
    CHECK((results.back() == results.front()));
  }
  network::use_instruction_set("");
  const std::vector<double> plain = plain_outputs(model.weights, features);
  for (std::size_t k = 0; k < plain.size(); ++k)
    CHECK(results[0].first[k] == Approx(plain[k]).margin(0.005));
}

TEST_CASE("a game with a horizon has the same features in every position, at any size") {
  std::vector<Game> games = every_game();
  games.push_back(load_game("tictactoe", {{"rows", "19"}, {"columns", "19"}, {"line", "19"}}));
  games.push_back(
      load_game("backgammon", {{"points", "8"}, {"checkers", "15"}, {"layout", "8x15"}}));
  games.push_back(load_game("backgammon", {{"points", "20"}, {"faces", "2"}, {"checkers", "3"}}));
  Random random(2);
  for (const Game& game : games) {
    if (game.facts().usual_depth == kFullDepth) continue;
    INFO(game.spec().name);
    const std::size_t count = features_at(game.start()).count();
    for (Position position = game.start(); !position.over();
         position = position.after(position.draw(random)))
      REQUIRE(features_at(position).count() == count);
  }
  CHECK_THROWS_WITH(Features().one_of(3, 3), says("no number 3 in a group of 3"));
}

TEST_CASE("the shipped models are small, and serve the games that they were made for") {
  for (const Game& game : games_with_models()) CHECK(Estimator::learned(game).is_learned());
  for (const std::string_view bytes : internal::builtin_models()) CHECK(bytes.size() <= 2'000'000);
  CHECK(Estimator::learned(load_game(source_file("configs/games/nackgammon.yaml"))) ==
        Estimator::learned(load_game("backgammon", {{"first", "2"}})));
  CHECK_FALSE(Estimator::learned(load_game("backgammon", {{"faces", "5"}})).is_learned());
}

TEST_CASE("the samplers draw the solver's policy with a model and with habits") {
  Random random(3);
  ChiSquare fit;
  for (const Game& game : games_with_models()) {
    for (const bool habits : {false, true}) {
      Position position = wander(game, random, 12);
      if (position.turn() == kChance) position = position.after(position.draw(random));
      const Mind soft{0.7, -0.4, 0.2, 2, 0.05, Estimator::learned(game), habits};
      const Analysis exact = Search(game, soft).solve(position);
      for (const Method method : {Method::Coin, Method::Pruned})
        fit.add(exact, Search(game, soft, {method}).sample(position, 1500, random.bits()));

      const Mind sharp{40, -40, 0, game.facts().loops ? 2 : 3, 0.05, soft.estimate, habits};
      Search solver(game, sharp, {Method::Exact});
      for (int seed = 0; seed < 3; ++seed)
        CHECK(Search(game, sharp, {Method::Pruned, 2}).decide(position, seed).move ==
              solver.decide(position, seed).move);
    }
  }
  CHECK(fit.freedom() > 100);
  CHECK(fit.sigmas() < 3.5);
}

TEST_CASE("a prior of version 1 reads, and is not taken for an estimate") {
  const Game game = load_game("tictactoe");
  const std::string file = source_file("tests/samples/prior-version-1.model");
  const Analysis habit =
      Search(game, {.depth = 0, .prior = Prior::load(file, game)}).solve(game.start());
  CHECK(std::ranges::find(habit.moves, "b2", &MoveValue::move)->probability == Approx(0.117886542));
  CHECK_THROWS_WITH(Estimator::load(file, game), says("prior"));
}

TEST_CASE("a model file of version 1 reads, and a damaged or mismatched one is refused") {
  const Scratch scratch;
  const Game game = load_game("tictactoe");
  const std::string file = source_file("tests/samples/model-version-1.model");
  const Estimator estimate = Estimator::load(file, game);
  CHECK(Search(game, {.depth = 0, .estimate = estimate}).value(game.start().after("b2")).value ==
        -0.20385472786923253);
  CHECK(Estimator::load(estimate.text(), game) == estimate);

  const std::string bytes = io::read_bytes(file);
  const auto refuses = [&](const std::string& changed, const std::string& message) {
    CHECK_THROWS_WITH(Estimator::load(scratch.write("m.model", changed), game),
                      says("m.model") && says(message));
  };
  const auto with = [&](const std::string& from, const std::string& to) {
    return std::string(bytes).replace(bytes.find(from), from.size(), to);
  };
  refuses(bytes.substr(0, bytes.size() - 1), "bytes of weights");
  refuses(bytes.substr(0, 40), "cut short");
  refuses(bytes.substr(0, bytes.size() - 1) + '!', "checksum");
  refuses(with("highest: 1", "highest: 2"), "checksum");
  refuses(with("version: 1", "version: 2"), "newer");
  refuses("", "not a model");
  CHECK_THROWS_WITH(Estimator::load(file, load_game("tictactoe", {{"rows", "4"}})),
                    says("is for tictactoe, not tictactoe rows=4"));
  CHECK_THROWS_WITH(Search(load_game("pig"), {.estimate = estimate}),
                    says("is for tictactoe, not pig"));
  CHECK_THROWS_WITH(Estimator::load("lerned", game), says("neither learned"));
}

}  // namespace satisfice::test
