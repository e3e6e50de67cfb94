#include "games/ellsberg/attitude.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "games/ellsberg/rules.hpp"

namespace satisfice::games {
namespace {

/// The two-sided sign test.
double chance_of_a_split_like(int heads, int tosses) {
  double tail = 0;
  double term = std::pow(0.5, tosses);
  for (int k = 0; k <= std::min(heads, tosses - heads); ++k) {
    tail += term;
    term *= static_cast<double>(tosses - k) / (k + 1);
  }
  return std::min(1.0, 2 * tail);
}

}  // namespace

Attitude attitude_of(const Match& match) {
  Attitude attitude;
  const std::vector<Step>& steps = match.record().steps;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].player != Ellsberg::kBettor) continue;
    const Ellsberg::Colour colour = match.positions()[i].state<Ellsberg>()->winning;
    ++attitude.bets[colour];
    if (steps[i].move == "known") ++attitude.on_known[colour];
  }
  const auto lead = [&](int colour) {
    return 2 * attitude.on_known[colour] - attitude.bets[colour];
  };
  attitude.paradox = lead(Ellsberg::Black) * lead(Ellsberg::White) > 0;
  const int overall = lead(Ellsberg::Black) + lead(Ellsberg::White);
  // With a lopsided known urn, favouring it for one colour is plain good sense.
  const Ellsberg& rules = *match.game().rules<Ellsberg>();
  if (attitude.paradox || (2 * rules.known == rules.balls && overall != 0)) {
    attitude.leaning = overall > 0 ? Attitude::Leaning::Averse : Attitude::Leaning::Seeking;
  }
  attitude.by_chance = chance_of_a_split_like(attitude.on_known[0] + attitude.on_known[1],
                                              attitude.bets[0] + attitude.bets[1]);
  return attitude;
}

std::string Attitude::headline() const {
  if (leaning == Leaning::Unclear) return "You are even-handed";
  return leaning == Leaning::Averse ? "You lean to the known" : "You lean to the unknown";
}

std::string Attitude::text() const {
  std::string words = fmt::format("You chose the known urn in {} of {} rounds",
                                  on_known[0] + on_known[1], bets[0] + bets[1]);
  if (leaning == Leaning::Unclear) {
    words += ", which shows no liking or dislike for ambiguity.";
  } else {
    words += fmt::format(": you {} ambiguity{}.", leaning == Leaning::Averse ? "avoid" : "seek",
                         by_chance > 0.05 ? ", though so few rounds could be chance" : "");
  }
  if (bets[0] == 0 || bets[1] == 0) return words + " The paradox needs a bet on each colour.";
  if (!paradox)
    return words +
           " You did not show the paradox: one belief about the unknown urn can explain your bets.";
  return words +
         " You showed the paradox: you preferred the same urn whichever colour won, and no one "
         "filling makes it the better bet on both.";
}

}  // namespace satisfice::games
