#include <fmt/format.h>

#include <numeric>

#include "game/registry.hpp"
#include "games/backgammon/notation.hpp"
#include "games/backgammon/scoring.hpp"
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

Cube starting_cube(const Settings& settings) {
  Cube cube{.jacoby = settings.at("jacoby") == "true"};
  if (settings.at("match") == "none") return cube;
  if (cube.jacoby) throw InputError("jacoby: the rule is for money play, and not for a match");
  cube.length = internal::whole(settings, "match");
  io::at_place("score", [&] {
    const std::vector<std::string> score = io::split(settings.at("score"), '-');
    if (score.size() != 2) throw InputError("write White's points and Black's, like 2-1");
    for (const int side : {0, 1})
      cube.away[side] = cube.length - io::parse_whole(score[side], 0, cube.length - 1);
  });
  cube.is_crawford_game =
      settings.at("crawford") == "true" && std::min(cube.away[0], cube.away[1]) == 1;
  return cube;
}

/// A game with no cube has none of the cube's parameters, so earlier releases can read its records.
void settle_cube(Settings& settings) {
  if (settings["match"] == "none" && settings["score"] != "0-0")
    throw InputError("score: only a match has one; set match too");
  if (settings["match"] != "none" || settings["jacoby"] == "true") settings["cube"] = "true";
  if (settings["cube"] == "true") return;
  for (const char* name : {"match", "cube", "jacoby", "score", "crawford"}) settings.erase(name);
}

std::vector<std::string> match_lengths() {
  std::vector<std::string> lengths{"none"};
  for (int length = 1; length <= Cube::kLongestMatch; ++length)
    lengths.push_back(std::to_string(length));
  return lengths;
}

Game make_backgammon(const Settings& settings) {
  const auto number = [&](const char* name) { return internal::whole(settings, name); };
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
  if (settings.contains("cube")) setup.cube = starting_cube(settings);
  io::at_place("layout", [&] {
    setup.layout = chosen_layout(setup, settings.at("layout"), number("checkers"));
    require_apart(setup.layout, setup.layout, setup.points);
  });
  return make_game(Backgammon(setup));
}

/// Each throws one die until they differ. The higher starts, and plays both.
Opening opening_roll(Settings& settings, Random& random) {
  const auto faces = internal::whole(settings, "faces");
  const int white = static_cast<int>(random.below(faces));
  const int black = (white + 1 + static_cast<int>(random.below(faces - 1))) % faces;
  settings["first"] = white > black ? "1" : "2";
  return {fmt::format("{}{}", white + 1, black + 1),
          fmt::format("The opening roll: White {}, Black {}.", white + 1, black + 1)};
}

GameType backgammon_type(const char* name, const char* title, int points, int faces, int checkers,
                         const char* layout) {
  const std::vector<std::string> yes_or_no{"false", "true"};
  return {
      name,
      title,
      "Race your checkers round the board and bear them off. Move one checker by each die, or four "
      "times on a double. You must play both dice if you can, or else the higher. Two checkers "
      "block a point. A lone one can be hit to the bar, and must enter again before any other "
      "moves. Once all of yours are home, bear them off. The first to finish wins 1 point; 2 if "
      "the other has borne off none, and 3 if one of those is still on the bar or in the winner's "
      "home. With the cube, you may double the stakes before you roll. The other player then drops "
      "and pays the old stakes, or takes, and alone may double next.",
      {{.name = "match",
        .usual = "none",
        .help = "points that win a match, which has the cube",
        .choices = match_lengths(),
        .incidental = true,
        .is_asked = true},
       {.name = "cube",
        .usual = "false",
        .help = "the doubling cube",
        .choices = yes_or_no,
        .sets_start = true},
       {.name = "jacoby",
        .usual = "false",
        .help = "gammons count only after a double, for money",
        .choices = yes_or_no,
        .sets_start = true},
       {.name = "score",
        .usual = "0-0",
        .help = "White's points and Black's, as the game begins",
        .incidental = true},
       {.name = "crawford",
        .usual = "true",
        .help = "if a side needs one point, this is the Crawford game",
        .choices = yes_or_no,
        .incidental = true},
       {"points", std::to_string(points), "points on the board, a quarter of them home", 8,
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
      {"with-cube"},
      opening_roll,
      settle_cube,
      std::make_shared<BackgammonScoring>(),
  };
}

}  // namespace

void add_backgammon(std::vector<GameType>& types) {
  types.push_back(backgammon_type("backgammon-lite", "Backgammon-lite", 12, 3, 5, "standard"));
  types.push_back(backgammon_type("hypergammon", "Hypergammon", 24, 6, 3, "rear"));
  types.push_back(backgammon_type("backgammon", "Backgammon", 24, 6, 15, "standard"));
}

}  // namespace satisfice::games
