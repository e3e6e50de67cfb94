// Solves the opening of Nim, then lets two agents play it.
#include <iostream>
#include <satisfice/match.hpp>

#include "nim.hpp"

int main() try {
  register_nim();
  const satisfice::Game game = satisfice::load_game("nim");

  satisfice::Search search(game, {.alpha = 20, .beta = -20});
  for (const satisfice::MoveValue& move : search.solve(game.start()).moves) {
    if (move.probability > 0.5) std::cout << "The opening to play is " << move.move << '\n';
  }

  const satisfice::Agent sharp = satisfice::load_agent("alpha=inf", game);
  const satisfice::Agent random = satisfice::load_agent("random", game);
  satisfice::Match match(game, {{"sharp", sharp}, {"random", random}}, /*seed=*/1);
  satisfice::Player first(game, sharp);
  satisfice::Player second(game, random);
  while (!match.position().over()) {
    match.play((match.position().turn() == 0 ? first : second).choose(match));
    std::cout << match.record().steps.back().move << ' ';
  }
  std::cout << "\nThe sharp agent's payoff is " << match.position().payoffs()[0] << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
