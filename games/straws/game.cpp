#include "game/registry.hpp"
#include "games/straws/rules.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::games {

void add_straws(std::vector<GameType>& types) {
  types.push_back({
      "straws",
      "Straws",
      "Pick one straw from a huge, shuffled bundle, and win its length. Finding the longest would "
      "mean looking at them all. An agent looks at random straws until one is good enough.",
      {{"count", "1000000", "straws in the bundle", 2, 1'000'000'000'000'000}},
      [](const Settings& settings) {
        return make_game(Straws{internal::whole<std::uint64_t>(settings, "count")});
      },
  });
}

}  // namespace satisfice::games
