#include <fmt/format.h>

#include <numeric>

#include "game/registry.hpp"
#include "games/backgammon/notation.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::games {
namespace {

/// The standard start, scaled to the board. Checkers are dealt to its four stacks in an order that
/// keeps their proportions at any count.
Backgammon::Side standard_layout(const Backgammon::Setup& setup, int checkers) {
  const int back = setup.points;
  const int middle = setup.points / 2 + 1;
  const int edge = setup.home;
  const int outer = std::min(edge + std::max(1, edge / 3), middle - 2);
  const std::array<int, 15> deal{edge, middle, back,  edge, middle, outer, back,  outer,
                                 edge, middle, outer, edge, middle, edge,  middle};
  Backgammon::Side side{};
  for (int i = 0; i < checkers; ++i) ++side[deal[i]];
  return side;
}

/// Hypergammon's start: one checker on each of the furthest points.
Backgammon::Side rear_layout(const Backgammon::Setup& setup, int checkers) {
  Backgammon::Side side{};
  for (int i = 0; i < checkers; ++i) ++side[setup.points - i % setup.home];
  return side;
}

Backgammon::Side chosen_layout(const Backgammon::Setup& setup, const std::string& text,
                               int checkers) {
  if (io::lower(text) == "standard") return standard_layout(setup, checkers);
  if (io::lower(text) == "rear") return rear_layout(setup, checkers);
  const Backgammon::Side side = parse_layout(text, setup.points);
  if (const int placed = std::accumulate(side.begin(), side.end(), 0); placed != checkers) {
    throw InputError(fmt::format("it places {} checkers, but checkers is {}", placed, checkers));
  }
  return side;
}

Game make_backgammon(const Settings& settings) {
  const auto number = [&](const char* name) {
    return static_cast<int>(internal::whole(settings, name));
  };
  Backgammon::Setup setup;
  setup.points = number("points");
  if (setup.points % 4 != 0) {
    throw InputError(fmt::format("points: {} does not divide into four quarters", setup.points));
  }
  setup.home = setup.points / 4;
  setup.faces = number("faces");
  setup.first = number("first") - 1;
  if (settings.at("estimate") == "race") setup.estimate = Backgammon::Estimate::Race;
  if (settings.at("estimate") == "none") setup.estimate = Backgammon::Estimate::None;
  io::at_place("layout", [&] {
    setup.layout = chosen_layout(setup, settings.at("layout"), number("checkers"));
    require_apart(setup.layout, setup.layout, setup.points);
  });
  return make_game(Backgammon(setup));
}

/// Each throws one die until they differ. The higher starts, and plays both.
Opening opening_roll(Settings& settings, Random& random) {
  const auto faces = static_cast<int>(internal::whole(settings, "faces"));
  const int white = static_cast<int>(random.below(faces));
  const int black = (white + 1 + static_cast<int>(random.below(faces - 1))) % faces;
  settings["first"] = white > black ? "1" : "2";
  return {fmt::format("{}{}", white + 1, black + 1),
          fmt::format("The opening roll: White {}, Black {}.", white + 1, black + 1)};
}

GameType backgammon_type(const char* name, const char* title, int points, int faces, int checkers,
                         const char* layout) {
  return {
      name,
      title,
      "Race your checkers round the board and bear them off. Move one checker by each die, or four "
      "times on a double. You must play both dice if you can, or else the higher. Two checkers "
      "block a point. A lone one can be hit to the bar, and must enter again before any other "
      "moves. Once all of yours are home, bear them off. The first to finish wins 1 point; 2 if "
      "the other has borne off none, and 3 if one of those is still on the bar or in the winner's "
      "home.",
      {{"points", std::to_string(points), "points on the board, a quarter of them home", 8,
        Backgammon::kMostPoints},
       {"faces", std::to_string(faces), "faces on each die", 2, 6},
       {"checkers", std::to_string(checkers), "checkers a side", 1, 15},
       {"layout",
        layout,
        "where each side starts: standard, rear, or a list like 12,7x2,3x2",
        0,
        0,
        {},
        false,
        true},
       {"first", "1", "the player who rolls first", 1, 2, {}, true},
       {"estimate", "full", "what its rule of thumb goes by", 0, 0, {"full", "race", "none"}}},
      make_backgammon,
      {},
      opening_roll,
  };
}

}  // namespace

void add_backgammon(std::vector<GameType>& types) {
  types.push_back(backgammon_type("backgammon-lite", "Backgammon-lite", 12, 3, 5, "standard"));
  types.push_back(backgammon_type("hypergammon", "Hypergammon", 24, 6, 3, "rear"));
  types.push_back(backgammon_type("backgammon", "Backgammon", 24, 6, 15, "standard"));
}

}  // namespace satisfice::games
