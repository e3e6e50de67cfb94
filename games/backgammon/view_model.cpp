#include "games/backgammon/view_model.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "games/backgammon/notation.hpp"
#include "io/words.hpp"

namespace satisfice::gui {

std::vector<Backgammon::Hop> hops_of(const Position& rolled, const std::string& play) {
  const Backgammon& rules = *rolled.game().rules<Backgammon>();
  const Backgammon::Move move = rules.parse_move(*rolled.state<Backgammon>(), play).value();
  return {move.begin(), std::ranges::find(move, Backgammon::Hop{})};
}

std::vector<HopChance> hop_chances(const Backgammon& rules, const Analysis& analysis) {
  std::map<std::string, double> by_name;
  for (const MoveValue& play : analysis.moves) {
    const std::vector<std::string> words = io::split(play.move, ' ');
    for (const std::string& hop : std::set(words.begin(), words.end()))
      by_name[hop] += play.probability;
  }
  std::vector<HopChance> chances;
  for (const auto& [name, probability] : by_name) {
    const std::vector<std::string> ends = io::split(name, '/');
    if (ends.size() != 2) continue;  // A pass, or a roll.
    const auto point = [&](int end) {
      return static_cast<std::uint8_t>(games::parse_point(ends[end], rules.setup().points));
    };
    chances.push_back({{point(0), point(1)}, probability});
  }
  std::ranges::stable_sort(chances, std::greater{}, &HopChance::probability);
  return chances;
}

}  // namespace satisfice::gui
