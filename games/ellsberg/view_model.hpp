// What the window shows of Ellsberg's urns: the rounds so far, and the bettor's tilted belief.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "games/ellsberg/rules.hpp"
#include "satisfice/search.hpp"

namespace satisfice::gui {

using games::Ellsberg;

struct UrnRound {
  Ellsberg::Colour winning = Ellsberg::Black;
  std::optional<Ellsberg::Urn> urn{};
  /// The ball, and the black balls in the chosen urn. Both are known only after the draw.
  std::optional<Ellsberg::Colour> drawn{};
  int black = 0;

  [[nodiscard]] bool won() const { return drawn == winning; }
};

/// The rounds whose colour has been announced, as the bettor knows them.
std::vector<UrnRound> urn_rounds(const std::vector<Position>& positions,
                                 const std::vector<std::string>& moves);

/// How a bettor sees one round.
struct UrnBelief {
  std::vector<double> fillings;  ///< Its probability for each number of black balls.
  double expected_black = 0;
  double known_value = 0;
  double unknown_value = 0;
  double picks_known = 0;
};

UrnBelief urn_belief(const Ellsberg& rules, const Mind& mind, Ellsberg::Colour winning);

/// What the two beliefs add up to, in a sentence or two.
std::string preference_words(const UrnBelief& black_wins, const UrnBelief& white_wins);

}  // namespace satisfice::gui
