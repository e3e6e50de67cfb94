#include "games/ellsberg/view_model.hpp"

#include <array>

#include "theory/certainty_equivalent.hpp"

namespace satisfice::gui {

std::vector<UrnRound> urn_rounds(const std::vector<Position>& positions,
                                 const std::vector<std::string>& moves) {
  std::vector<UrnRound> rounds;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    const Ellsberg::State& state = *positions[i].state<Ellsberg>();
    if (state.phase == Ellsberg::Phase::Bet) rounds.push_back({state.winning});
    if (i == moves.size()) break;
    if (state.phase == Ellsberg::Phase::Bet) {
      rounds.back().urn = moves[i] == "known" ? Ellsberg::Known : Ellsberg::Unknown;
    } else if (state.phase == Ellsberg::Phase::Draw) {
      rounds.back().drawn = moves[i] == "black" ? Ellsberg::Black : Ellsberg::White;
      rounds.back().black = state.black;
    }
  }
  return rounds;
}

UrnBelief urn_belief(const Ellsberg& rules, const Mind& mind, Ellsberg::Colour winning) {
  const auto draw_value = [&](int black) {
    const double lucky = winning == Ellsberg::Black ? black : rules.balls - black;
    const std::array<theory::Prospect, 2> draw{{{lucky, 1}, {rules.balls - lucky, 0}}};
    return theory::certainty_equivalent(draw, mind.gamma);
  };
  std::vector<theory::Prospect> fillings;
  for (int black = 0; black <= rules.balls; ++black) fillings.push_back({1, draw_value(black)});

  const double tie = theory::tie_margin(1, 1);
  UrnBelief belief{theory::policy(fillings, mind.beta, tie)};
  for (int black = 0; black <= rules.balls; ++black)
    belief.expected_black += black * belief.fillings[black];
  belief.known_value = draw_value(rules.known);
  belief.unknown_value = theory::certainty_equivalent(fillings, mind.beta);
  const std::array<theory::Prospect, 2> urns{{{1, belief.known_value}, {1, belief.unknown_value}}};
  belief.picks_known = theory::policy(urns, mind.alpha, tie)[0];
  return belief;
}

std::string preference_words(const UrnBelief& black_wins, const UrnBelief& white_wins) {
  const auto leaning = [](const UrnBelief& belief) {
    return belief.picks_known > 0.505 ? 1 : belief.picks_known < 0.495 ? -1 : 0;
  };
  const int both = leaning(black_wins) + leaning(white_wins);
  if (both == 2 || both == -2) {
    return std::string("It prefers the ") + (both > 0 ? "known" : "unknown") +
           " urn whichever colour wins. No single guess about the unknown urn could explain that: "
           "this is Ellsberg's paradox.";
  }
  if (leaning(black_wins) == 0 && both == 0) {
    return "It has no preference, so there is no paradox. That takes some skill, and a β that "
           "differs from γ.";
  }
  return "Its choice turns with the winning colour, as one fixed guess about the unknown urn would "
         "have it.";
}

}  // namespace satisfice::gui
