#include <fmt/format.h>

#include <fstream>
#include <set>
#include <sstream>

#include "games/backgammon/notation.hpp"
#include "games/backgammon/partial_play.hpp"
#include "satisfice/search.hpp"
#include "support/every_game.hpp"

namespace satisfice::test {
namespace {

using games::Backgammon;
using games::PartialPlay;

std::set<std::string> play_names(const Position& position) {
  std::set<std::string> names;
  for (const Choice& choice : position.moves()) names.insert(choice.move);
  return names;
}

void collect_by_hops(PartialPlay& play, std::set<std::array<Backgammon::Side, 2>>& reached) {
  if (play.finished()) reached.insert(play.board().sides);
  for (const Backgammon::Hop hop : play.next_hops()) {
    REQUIRE(play.make(hop));
    collect_by_hops(play, reached);
    play.undo();
  }
}

}  // namespace

TEST_CASE("a play is shown as players write it, and reads back as itself") {
  const Game game = load_game("backgammon");
  const Backgammon& rules = *game.rules<Backgammon>();
  const auto shown = [&](const char* position, const char* roll, const char* play) {
    const Position rolled = game.position(position).after(roll);
    return games::short_play(rules, *rolled.state<Backgammon>(), rolled.spell(play));
  };
  CHECK(shown("13/16", "31", "13/10 10/9") == "13/9*");
  CHECK(shown("13/15", "31", "13/10 10/9") == "13/10*/9");
  CHECK(shown("8x2,6x2/6", "33", "8/5 8/5 6/3 6/3") == "8/5(2) 6/3(2)");

  for (Random random(1); const int game_number : {1, 2, 3}) {
    INFO(game_number);
    for (Position at = game.start(); at.turn() != kOver;) {
      const std::string move = at.draw(random);
      if (at.turn() != kChance)
        CHECK(at.spell(games::short_play(rules, *at.state<Backgammon>(), move)) == move);
      at = at.after(move);
    }
  }
}

TEST_CASE("a checker reaches a point with both dice, by the way that hits nothing") {
  const Game game = load_game("backgammon");
  const PartialPlay play(*game.rules<Backgammon>(),
                         *game.position("13/15").after("31").state<Backgammon>());
  const auto routes = play.routes(13);
  CHECK(routes.size() == 3);
  REQUIRE(routes.at(9).size() == 2);
  CHECK(routes.at(9)[0].to == 12);
}

TEST_CASE("the opening roll picks the starter fairly, and is never a double") {
  const Game game = load_game("backgammon");
  const GameType& type = *std::ranges::find(game_types(), "backgammon", &GameType::name);
  std::map<std::string, int> counts;
  Random random(1);
  for (int i = 0; i < 6000; ++i) {
    Settings settings = game.spec().parameters;
    const std::string roll = type.open(settings, random).move;
    REQUIRE(roll[0] != roll[1]);
    REQUIRE(settings.at("first") == (roll[0] > roll[1] ? "1" : "2"));
    ++counts[roll];
  }
  CHECK(counts.size() == 30);
  for (const auto& [roll, count] : counts) CHECK(std::abs(count - 200) < 55);
}

TEST_CASE("legal plays agree with GNU Backgammon") {
  const auto path = outside_data("backgammon/legal_plays.tsv");
  if (!path) return;
  const Game game = load_game("backgammon");
  const Backgammon& rules = *game.rules<Backgammon>();
  std::ifstream file(*path);
  int rows = 0;
  for (std::string line; std::getline(file, line); ++rows) {
    std::istringstream words(line);
    std::string id;
    std::string high;
    std::string low;
    words >> id >> high >> low;
    const std::multiset<std::string> wanted{std::istream_iterator<std::string>(words), {}};
    const Backgammon::State rolled = *game.position(id).after(high + low).state<Backgammon>();
    std::vector<Backgammon::Move> plays;
    rules.moves(rolled, plays);
    std::multiset<std::string> found;
    for (const Backgammon::Move& play : plays) {
      Backgammon::State reached = rules.after(rolled, play);
      reached.player = rolled.player;
      if (play[0].from != 0) found.insert(rules.position_text(reached));
    }
    CAPTURE(id, high, low);
    REQUIRE(found == wanted);
  }
  CHECK(rows == 2000);
}

TEST_CASE("one-checker hypergammon has the exact equities", "[long]") {
  const auto path = outside_data("backgammon/hypergammon1.tsv");
  if (!path) return;
  const Game game = load_game("hypergammon", {{"checkers", "1"}});
  Search search(game, {kInfinity, -kInfinity, 0, 60});
  std::ifstream file(*path);
  std::string heading;
  std::getline(file, heading);
  int rows = 0;
  int mover = 0;
  int opponent = 0;
  for (double equity = 0; file >> mover >> opponent >> equity; ++rows) {
    CAPTURE(mover, opponent);
    REQUIRE(search.value(game.position(fmt::format("{}/{}", mover, opponent))).value ==
            Approx(equity).margin(1e-4).epsilon(0));
  }
  CHECK(rows == 301);
}

TEST_CASE("backgammon starts from the standard position") {
  CHECK(load_game("backgammon").start().text() == "4HPwATDgc/ABMA");
  CHECK(load_game("backgammon-lite").start().text() == "12,7x2,3x2/12,7x2,3x2");
  CHECK(load_game("backgammon").start().after("31").move_count() == 16);
}

TEST_CASE("a position may be pasted as an XGID, or with its match ID") {
  const Game game = load_game("backgammon");
  for (const char* text : {"4HPwATDgc/ABMA:cAkAAAAAAAAA", "cAkAAAAAAAAA:4HPwATDgc/ABMA",
                           "XGID=-b----E-C---eE---c-e----B-:0:0:1:00:0:0:0:0:10",
                           "-b----E-C---eE---c-e----B-:1:-1:-1:D:2:3:0:7:10"})
    CHECK(game.position(text).picture() == game.start().picture());
  const std::string board = "XGID=a-BA--------------------cA:0:0:";
  CHECK(game.position(board + "1:00").text() == game.position("bar,3,2x2/bar,1x3").text());
  CHECK(game.position(board + "-1:25").picture() ==
        game.position("bar,1x3/bar,3,2x2").after("52").picture());
  CHECK(game.position("4HPwATDgc/ABMA:cIkFAAAAAAAA").picture() ==
        game.start().after("31").picture());
  CHECK_THROWS_WITH(game.position(board + "1:70"), says("dice"));
  CHECK_THROWS_WITH(game.position("XGID=-b:0:0:1:00"), says("26 letters"));
  CHECK_THROWS_WITH(game.position("4HPwATDgc/ABMA:cAk"), says("a match ID is 12"));
}

TEST_CASE("the dice must be played as far as they can") {
  const Game game = load_game("backgammon-lite");
  SECTION("the bar comes first") {
    CHECK(play_names(game.position("bar,5/1x2,2x2").after("21")) == std::set<std::string>{"pass"});
  }
  SECTION("if only one die can be played it is the higher") {
    CHECK(play_names(game.position("10/6x2").after("21")) == std::set<std::string>{"10/8"});
  }
  SECTION("a large die bears off the furthest checker") {
    CHECK(play_names(game.position("2,1x4/3").after("33")) ==
          std::set<std::string>{"2/off 1/off 1/off 1/off"});
  }
}

TEST_CASE("gammons and backgammons pay 2 and 3") {
  const Game game = load_game("backgammon-lite");
  const auto won = [&](const char* position) {
    return game.position(position).after("21").after("1/off").payoffs()[0];
  };
  CHECK(won("1/3x4") == 1);
  CHECK(won("1/9,3x4") == 2);
  CHECK(won("1/10,3x4") == 3);
  CHECK(won("1/bar,3x4") == 3);
}

TEST_CASE("a play can be written in any usual way") {
  const Position rolled = load_game("backgammon").start().after("13");
  CHECK(rolled.spell("6/5 8/5") == "8/5 6/5");
  CHECK(rolled.spell("24/20") == rolled.spell("24/23/20"));
  CHECK(load_game("backgammon").start().after("11").spell("8/7(2) 6/5(2)") == "8/7 8/7 6/5 6/5");
  CHECK_THROWS_AS(rolled.spell("8/5"), InputError);
  CHECK_THROWS_AS(rolled.spell("9/5"), InputError);
}

TEST_CASE("checker by checker reaches exactly the legal plays") {
  const Game game = load_game("backgammon-lite");
  const Backgammon& rules = *game.rules<Backgammon>();
  Random random(41);
  for (int checked = 0; checked < 150;) {
    const Position position = wander(game, random, 1 + 2 * random.below(20));
    if (position.turn() == kChance) continue;
    ++checked;
    PartialPlay play(rules, *position.state<Backgammon>());
    std::set<std::array<Backgammon::Side, 2>> reached;
    collect_by_hops(play, reached);
    REQUIRE(reached.size() == position.move_count());
  }
}

TEST_CASE("the backgammon estimate likes points and the race and fears blots") {
  const Game game = load_game("backgammon");
  const Position rolled = game.start().after("31");
  CHECK(Search(game, {kInfinity, -kInfinity, 0, 1}).decide(rolled, 1).move == "8/5 6/5");
  CHECK(rolled.after("8/7 8/5").estimate(0) < rolled.after("24/23 24/21").estimate(0));
  CHECK(game.position("3x5/6x5").estimate(0) > 0.8);
}

}  // namespace satisfice::test
