#include "game/registry.hpp"
#include "games/pig/rules.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::games {

void add_pig(std::vector<GameType>& types) {
  types.push_back({
      "pig",
      "Pig",
      "On your turn, roll the die as often as you dare, adding each face to the pot. A 1 loses "
      "the pot and ends your turn. Hold, and the pot joins your score. The first to reach the goal "
      "wins.",
      {{"goal", "100", "the score that wins", 1, 10'000}},
      [](const Settings& settings) { return make_game(Pig{internal::whole(settings, "goal")}); },
      {"short-pig", "long-pig"},
  });
}

}  // namespace satisfice::games
