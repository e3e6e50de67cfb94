// Repeats the fit behind `Backgammon::kCubeEfficiencies`. It runs only when it is asked for.
#include "games/backgammon/cube.hpp"
#include "games/backgammon/rules.hpp"
#include "model/model.hpp"
#include "satisfice/search.hpp"
#include "support/catch.hpp"

namespace satisfice::test {
namespace {

using games::Backgammon;
using games::Cube;

/// For each kind of position, finds the efficiency at which the estimate agrees on average with
/// the best of its own values a turn later, in positions from self-play.
TEST_CASE("fitting the cube's efficiencies", "[.][fit-cube]") {
  const Game game = load_game("backgammon");
  const Backgammon& rules = *game.rules<Backgammon>();
  const internal::Model& model = *internal::Models::find(Estimator::learned(game), game);
  struct Seen {
    int kind;
    games::Chances chances;
    bool is_over = false;
  };
  const auto see = [&](const Backgammon::State& state) {
    Features features;
    rules.features(state, features);
    return Seen{rules.kind_for_cube(state), rules.chances(state, model.evaluate(features))};
  };
  struct Turn {
    Seen before;
    std::vector<std::pair<double, Seen>> after{};  // With each roll's chance.
  };
  std::vector<Turn> turns;
  Search player(game, {kInfinity, -kInfinity, 0, 1, 0, Estimator::learned(game)});
  Random random(26);
  for (int games = 0; games < 600; ++games) {
    for (Position position = game.start(); !position.over();) {
      Turn& turn = turns.emplace_back(Turn{see(*position.state<Backgammon>())});
      for (const Choice& roll : position.moves()) {
        const Position thrown = position.after(roll.move);
        const Position next = thrown.after(player.decide(thrown, 0).move);
        turn.after.emplace_back(roll.prior,
                                next.over() ? Seen{0, {}, true} : see(*next.state<Backgammon>()));
      }
      position = position.after(position.draw(random));
      position = position.after(player.decide(position, 0).move);
    }
  }
  auto fitted = Backgammon::kCubeEfficiencies;
  for (int round = 0; round < 80; ++round) {
    decltype(fitted) pulls{};
    decltype(fitted) weights{};
    for (const auto& [before, after] : turns) {
      for (const std::uint8_t owner : {std::uint8_t{0}, std::uint8_t{1}, Cube::kCentred}) {
        const Cube cube{.owner = owner};
        const Cube next{.owner = owner,
                        .phase = cube.may_double(1) ? Cube::Phase::Deciding : Cube::Phase::Settled};
        const double dead = games::cubeful_payoff(cube, 0, before.chances, 0);
        const double gain = games::cubeful_payoff(cube, 0, before.chances, 1) - dead;
        // The model's own error without the cube is no fault of the efficiency's.
        double error = -fitted[before.kind] * gain;
        for (const auto& [chance, seen] : after) {
          if (seen.is_over) continue;
          error -= chance * (games::cubeful_payoff(next, 1, seen.chances, fitted[seen.kind]) -
                             games::cubeful_payoff(cube, 1, seen.chances, 0));
        }
        pulls[before.kind] += error * gain;
        weights[before.kind] += gain * gain;
      }
    }
    for (std::size_t kind = 0; kind < fitted.size(); ++kind)
      fitted[kind] += pulls[kind] / weights[kind];
  }
  for (std::size_t kind = 0; kind < fitted.size(); ++kind)
    CHECK(fitted[kind] == Approx(Backgammon::kCubeEfficiencies[kind]).margin(0.005));
}

}  // namespace
}  // namespace satisfice::test
