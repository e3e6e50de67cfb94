#include <fmt/format.h>

#include "satisfice/search.hpp"
#include "support/catch.hpp"

namespace satisfice::test {
namespace {

constexpr int kPigGoal = 10;
using WinChances = std::array<std::array<std::array<double, kPigGoal>, kPigGoal>, kPigGoal>;

/// The mover's chance of winning by own score, the other's score and the pot.
WinChances pig_value_iteration() {
  WinChances win{};
  const auto chance = [&](int own, int other, int pot) {
    return own + pot >= kPigGoal ? 1 : win[own][other][pot];
  };
  for (int sweep = 0; sweep < 100; ++sweep) {
    for (int own = 0; own < kPigGoal; ++own) {
      for (int other = 0; other < kPigGoal; ++other) {
        for (int pot = 0; own + pot < kPigGoal; ++pot) {
          double roll = (1 - chance(other, own, 0)) / 6;
          for (int face = 2; face <= 6; ++face) roll += chance(own, other, pot + face) / 6;
          win[own][other][pot] = std::max(roll, 1 - chance(other, own + pot, 0));
        }
      }
    }
  }
  return win;
}

}  // namespace

TEST_CASE("Pig to a small goal matches value iteration") {
  const WinChances win = pig_value_iteration();
  const Game game = load_game("pig", {{"goal", std::to_string(kPigGoal)}});
  Search search(game, {kInfinity, -kInfinity, 0, 80});
  for (int own = 0; own < kPigGoal; own += 2) {
    for (int other = 0; other < kPigGoal; other += 3) {
      for (int pot = 0; own + pot < kPigGoal; pot += 2) {
        CHECK(search.value(game.position(fmt::format("{}/{}/{}", own, other, pot))).value ==
              Approx(2 * win[own][other][pot] - 1).margin(1e-9).epsilon(0));
      }
    }
  }
}

TEST_CASE("in Pig gamma shows as nerve") {
  const Game game = load_game("pig");
  const auto holds_at = [&](double gamma) {
    Search search(game, {kInfinity, -kInfinity, gamma, 4});
    int pot = 2;
    while (search.decide(game.position(fmt::format("0/0/{}", pot)), 1).move == "roll") ++pot;
    return pot;
  };
  CHECK(holds_at(-4) < holds_at(0) - 3);
  CHECK(holds_at(4) > holds_at(0) + 3);
  CHECK(holds_at(0) == Approx(21).margin(3));
}

}  // namespace satisfice::test
