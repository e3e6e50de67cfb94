#include "satisfice/learn.hpp"
#include "satisfice/rules.hpp"
#include "support/program.hpp"

namespace satisfice::test {
namespace {

/// Three players in turn, twice round, take a coin or toss for three. Nobody else loses by it.
struct Allowance {
  struct State {
    int taken = 0;
    int tossing = 0;
  };
  using Move = int;

  static State start() { return {}; }
  static int turn(const State& s) {
    return s.taken == 6 ? kOver : s.tossing != 0 ? kChance : s.taken % 3;
  }
  static int mover(const State& s) { return s.taken % 3; }
  static void moves(const State& /*state*/, std::vector<Move>& list) {
    list.insert(list.end(), {0, 1});
  }
  static State after(const State& s, Move move) {
    return s.tossing == 0 && move == 1 ? State{s.taken, 1} : State{s.taken + 1, 0};
  }
  static double reward(const State& s, Move move, int player) {
    return player != mover(s) ? 0 : s.tossing != 0 ? 3 * move : 1 - move;
  }
  static double payoff(const State& /*state*/, int /*player*/) { return 0; }
  static Range range(const State& /*state*/, int /*player*/) { return {0, 6}; }
  static std::string name(const State& /*state*/, Move move) { return std::to_string(move); }
  static GameFacts facts() { return {{"a", "b", "c"}, 1}; }
  static void features(const State& s, Features& list) { list.one_of(7, s.taken); }
};

}  // namespace

TEST_CASE("self-play finds the values of a small game with dice", "[long]") {
  const Scratch scratch;
  const Game game = load_game("pig", {{"goal", "12"}});
  const Learned learned = learn(game, scratch.path("pig.model"), {.games = 12'000, .threads = 2});
  Search glance(game, {.depth = 0, .estimate = learned.estimate});
  Search perfect(game, {kInfinity, -kInfinity, 0, kFullDepth});
  for (const char* text : {"0/0/0", "0/0/6", "0/0/10", "0/0/3"}) {
    INFO(text);
    CHECK(glance.value(game.position(text)).value ==
          Approx(perfect.value(game.position(text)).value).margin(0.05));
  }
  CHECK(learned.curve.front().games == 256);
}

TEST_CASE("self-play learns rewards, for each of three players") {
  const Scratch scratch;
  const Game game = make_game(Allowance{});
  Search glance(game, {.depth = 0,
                       .estimate = learn(game, scratch.path("a.model"), {.games = 8000}).estimate});
  const Position second = game.start().after("0");
  CHECK(glance.value(second, 0).value == Approx(1.5).margin(0.15));
  CHECK(glance.value(second, 1).value == Approx(3).margin(0.15));
  CHECK(glance.value(second, 2).value == Approx(3).margin(0.15));
}

TEST_CASE_METHOD(Shell,
                 "a seed and a count of games repeat a run, on any threads and across a kill",
                 "[long][shell]") {
  const std::string learn = "learn tictactoe --set rows=2 --set line=2 --seed 5 ";
  output(learn + "--games 640 --threads 1 --out whole.model");
  output(learn + "--games 200 --threads 3 --out parts.model");
  CHECK(json(learn + "--games 640 --threads 2 --out parts.model")["resumed_at"] == 224);
  CHECK(io::read_bytes(scratch.path("whole.model")) == io::read_bytes(scratch.path("parts.model")));

  const Ran killed = shell("satisfice " + learn +
                           "--minutes 5 --out killed.model >log & until [ -s killed.model ]; do "
                           "sleep 0.01; done; kill -9 $!");
  REQUIRE(killed.status == 0);
  output(learn + "--games 640 --out killed.model");
  CHECK(io::read_bytes(scratch.path("whole.model")) ==
        io::read_bytes(scratch.path("killed.model")));
}

TEST_CASE_METHOD(Shell, "learning replaces nothing unasked, and says what it cannot learn",
                 "[shell]") {
  scratch.write("mine", "notes");
  refuses("learn tictactoe --out mine", "add --force");
  CHECK(read("mine") == "notes");
  output("learn tictactoe --out t.model --games 64");
  refuses("learn tictactoe --out t.model --seed 2", "its seed is 1, not 2");
  refuses("learn tictactoe --out t.model --games 32", "it is past 32 games");
  refuses("learn pig --out t.model", "is for tictactoe, not pig");
  refuses("learn ellsberg --out e.model", "offers no features");
  refuses("learn pig --out p.model --minutes 0", "above 0");
  CHECK(json("learn tictactoe --out t.model --games 32 --force")["games"] == 32);
}

TEST_CASE_METHOD(Shell, "a record names the model that an agent used, and fit finds it again",
                 "[shell]") {
  const std::string name = json("learn tictactoe --out t.model --games 64")["estimate"];
  output(
      "match tictactoe --player depth=1,estimate=t.model --player random --record r.yaml --seed 1");
  CHECK(load_record(scratch.path("r.yaml")).seats[0].agent->mind.estimate.text() == name);
  CHECK(json("fit r.yaml --seat 1")["mind"]["estimate"] == name);
  output("learn tictactoe --out t.model --games 96");
  CHECK(json("replay r.yaml")["finished"] == true);
  refuses("fit r.yaml --seat 1", "it now holds another model");
}

TEST_CASE_METHOD(Shell, "calibration writes six rising levels, and keeps those of other games",
                 "[long][shell]") {
  const nlohmann::json levels =
      json("calibrate tictactoe --set rows=4 --set columns=4 --depth 2 --games 100 --out levels")
          ["levels"];
  REQUIRE(levels.size() == 6);
  for (int k = 0; k < 6; ++k) {
    CAPTURE(k);
    const std::string agent = "levels/level" + std::to_string(k + 1) + ".yaml";
    CHECK(json("solve tictactoe --set rows=4 --set columns=4 --agent " + agent)["mind"] ==
          levels[k]["mind"]);
    CHECK(json("solve pig --agent " + agent)["mind"] ==
          json("solve pig --agent level" + std::to_string(k + 1))["mind"]);
    CHECK((k < 2 || levels[k]["mind"]["habits"] == true));
  }
  const nlohmann::json ends = json(
      "tournament tictactoe --set rows=4 --set columns=4 --player levels/level6.yaml --player "
      "levels/level3.yaml --player levels/level1.yaml --games 200")["pairs"];
  for (const nlohmann::json& pair : ends) CHECK(pair["score"]["low"] > 0.5);
}

TEST_CASE("a game that is no contest gets levels that climb in payoff") {
  const Game game = load_game("straws", {{"count", "100"}});
  double below = 1.0 / 3;
  for (const Level& level : calibrate(game, {.games = 100})) {
    const double expected = Search(game, level.agent.mind).solve(game.start()).expected;
    CHECK_FALSE(level.score);
    CHECK(expected - below == Approx(0.11).margin(0.08));
    below = expected;
  }
}

}  // namespace satisfice::test
