// Threads, the table's cap, and cancellation change no answer.
#include <thread>

#include "fit/likelihood.hpp"
#include "learn/trainer.hpp"
#include "satisfice/search.hpp"
#include "support/catch.hpp"

namespace satisfice::test {

TEST_CASE("a solution is the same to the bit at any thread count") {
  const Game game = load_game(GENERATE("connect4", "backgammon-lite"));
  const Mind mind{5, -3, 0.5, game.facts().loops ? 3 : 7};
  const Analysis alone = Search(game, mind).solve(game.start());
  for (const int threads : {2, 5}) {
    const Analysis shared = Search(game, mind, {.threads = threads}).solve(game.start());
    CHECK(shared.value == alone.value);
    CHECK(shared.nodes == alone.nodes);
  }
}

TEST_CASE("a seed draws the same move at any thread count") {
  const auto [method, alpha] =
      GENERATE(std::pair(Method::Coin, 1.1), std::pair(Method::Pruned, 20.0),
               std::pair(Method::Pruned, kInfinity), std::pair(Method::Auto, 3.0));
  const Game game = load_game("connect4");
  const Mind mind{alpha, -alpha, 0, method == Method::Auto ? 6 : 8};
  for (int seed = 0; seed < 4; ++seed) {
    const Decision alone = Search(game, mind, {method, 1}).decide(game.start(), seed);
    const Decision shared = Search(game, mind, {method, 3}).decide(game.start(), seed);
    CHECK(shared.move == alone.move);
    CHECK(shared.rejected == alone.rejected);
    if (method != Method::Pruned) CHECK(shared.effort == alone.effort);
  }
}

TEST_CASE("a sample by coins is the same at any thread count") {
  const Game game = load_game("tictactoe");
  const auto sample = [&](int threads) {
    return Search(game, {0.5, -0.5}, {Method::Coin, threads}).sample(game.start(), 2000, 9);
  };
  const Sample alone = sample(1);
  const Sample shared = sample(4);
  CHECK(shared.effort == alone.effort);
  for (std::size_t i = 0; i < 9; ++i) CHECK(shared.moves.at(i).count == alone.moves.at(i).count);
}

TEST_CASE("a full table costs nodes and changes no value") {
  const Game game = load_game("connect4");
  const Mind mind{5, -5, 0, 7};
  const Analysis roomy = Search(game, mind).solve(game.start());
  const SearchOptions small{.threads = GENERATE(1, 2), .table_bytes = 64 << 10};
  const Analysis is_held = Search(game, mind, small).solve(game.start());
  CHECK(is_held.value == roomy.value);
  CHECK(is_held.nodes > roomy.nodes);
  CHECK(is_held.nodes < 4 * roomy.nodes);
}

TEST_CASE("a search can be cancelled and then used again") {
  const Game game = load_game("connect4");
  const Method method = GENERATE(Method::Coin, Method::Exact, Method::Pruned);
  Progress progress;
  Search search(game, {0.5, -0.5, 0, kFullDepth}, {method, GENERATE(1, 2), 1 << 20, &progress});
  std::thread canceller([&] {
    while (progress.nodes < 20'000) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    progress.cancelled = true;
  });
  CHECK_THROWS_AS(search.sample(game.start(), 1000, 1), Cancelled);
  canceller.join();
  progress.cancelled = false;
  const Position endgame = game.position("2252576253462244111563365343671351441");
  CHECK(search.solve(endgame).value == Search(game, search.mind()).solve(endgame).value);
}

TEST_CASE("a likelihood is the same on any number of threads") {
  Random random(56);
  std::vector<Observation> observed;
  for (int games = 0; games < 3; ++games) {
    for (Position position = load_game("connect4").start(); !position.over();
         position = position.after(observed.back().move)) {
      observed.push_back({position, position.draw(random)});
    }
  }
  const Choices choices(observed);
  const Mind mind{5, -2, 0, 3};
  const std::vector<double> alone = Likelihood(choices, {}).log_probabilities(mind);
  CHECK(Likelihood(choices, {.threads = 3}).log_probabilities(mind) == alone);
  CHECK_THAT(Likelihood(choices, mind, {}, {.threads = 3}).log_probabilities(mind),
             Catch::Matchers::Approx(alone).epsilon(1e-12));
}

TEST_CASE("learning gives the same model on any number of threads") {
  const auto learned_on = [](int threads) {
    internal::Trainer trainer(load_game("backgammon-lite"), 3);
    for (int round = 0; round < 3; ++round) trainer.play_round(threads);
    return trainer.checkpoint_bytes();
  };
  CHECK((learned_on(3) == learned_on(1)));
}

TEST_CASE("searches on several threads share one value iteration") {
  const Game game = load_game("pig", {{"goal", "12"}});
  const auto value = [&] { return Search(game, {3, -3, 0, kFullDepth}).value(game.start()).value; };
  double theirs = 0;
  std::thread other([&] { theirs = value(); });
  const double ours = value();
  other.join();
  CHECK(ours == theirs);
}

}  // namespace satisfice::test
