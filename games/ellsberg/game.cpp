#include <fmt/format.h>

#include "game/registry.hpp"
#include "games/ellsberg/rules.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::games {
namespace {

/// In the order of Ellsberg::Announce.
std::vector<std::string> announcements() { return {"black", "white", "alternate", "random"}; }

Game make_ellsberg(const Settings& settings) {
  Ellsberg rules;
  rules.rounds = internal::whole(settings, "rounds");
  rules.balls = internal::whole(settings, "balls");
  const std::string& known = settings.at("known");
  rules.known = io::lower(known) == "half"
                    ? rules.balls / 2
                    : io::at_place("known", [&] { return io::parse_whole(known, 0, rules.balls); });
  const std::vector<std::string> choices = announcements();
  rules.announce = static_cast<Ellsberg::Announce>(
      std::ranges::find(choices, settings.at("colour")) - choices.begin());
  return make_game(rules);
}

}  // namespace

void add_ellsberg(std::vector<GameType>& types) {
  types.push_back({
      "ellsberg",
      "Ellsberg urns",
      "Each round a winning colour is announced, and the bettor picks an urn. One holds a known "
      "mix of black and white balls. The other is filled in secret by the host, after the bet. "
      "One ball is drawn, and the winning colour earns the bettor a point. The host may be honest, "
      "hostile or helpful; the bettor sees the filling only after the draw.",
      {{"rounds", "6", "rounds in a match", 1, 100},
       {"balls", "100", "balls in each urn", 1, 10'000},
       {"known", "half", "black balls in the known urn: a number, or half"},
       {"colour", "alternate", "the winning colour", 0, 0, announcements()}},
      make_ellsberg,
  });
}

}  // namespace satisfice::games
