#include "games/backgammon/view_model.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "games/backgammon/notation.hpp"
#include "io/words.hpp"

namespace satisfice::gui {

std::vector<HopChance> hop_chances(const Backgammon& rules, const Analysis& analysis) {
  std::map<std::string, double> by_name;
  for (const MoveValue& play : analysis.moves) {
    const std::vector<std::string> words = io::split(play.move, ' ');
    for (const std::string& hop : std::set(words.begin(), words.end()))
      by_name[hop] += play.probability;
  }
  std::vector<HopChance> chances;
  for (const auto& [name, probability] : by_name) {
    for (const Backgammon::Hop hop : games::hops_of(rules, name))
      chances.push_back({hop, probability});
  }
  std::ranges::stable_sort(chances, std::greater{}, &HopChance::probability);
  return chances;
}

double chances_from_equity(const Position& position, double equity) {
  // While gammons are in the air, equity grows faster than chances do. docs/review.md has the fit.
  constexpr double kSlope = 1.8;
  const Backgammon& rules = *position.game().rules<Backgammon>();
  const auto& sides = position.state<Backgammon>()->sides;
  const bool contact = rules.in_contact(*position.state<Backgammon>());
  const bool gammonless = sides[0][Backgammon::kOff] > 0 && sides[1][Backgammon::kOff] > 0;
  return contact && !gammonless ? 1 / (1 + std::exp(-kSlope * equity))
                                : std::clamp((1 + equity) / 2, 0.0, 1.0);
}

}  // namespace satisfice::gui
