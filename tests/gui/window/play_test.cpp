// Every game, played to its end by clicks.
#include <csignal>

#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

/// Plays the game out, and returns the match that the window saved.
Match played_out(Window& window) {
  window.play_out();
  Match match(load_record(window.state()["file"]));
  CHECK(match.position().over());
  window.quit();
  return match;
}

TEST_CASE("tic-tac-toe by clicks, with a slider dragged in mid-game, and then its replay") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe", "--player", "person", "--player", "alpha=2"});
  window.click("move:a1");
  window.await("length", "2");

  window.point_at("alpha", 0.5);
  window.hold_button();
  window.await(
      [](const WindowState& seen) { return seen["alpha"] == "0" && seen["settled"] == "yes"; });
  CHECK(window.state().number("bits") < 1e-12);
  window.point_at("alpha", 0);
  window.await("alpha", "-inf");
  window.point_at("alpha", 1.1);
  window.await("alpha", "inf");
  window.release_button();
  CHECK(window.await("settled", "yes").number("bits") > 0.1);

  const std::string file = window.state()["file"];
  const Record record = played_out(window).record();
  CHECK(record.steps[0].move == "a1");
  CHECK(record.steps[1].mind->alpha == 2);
  CHECK(record.steps[3].mind->alpha == kInfinity);

  Window replay(desktop, {"replay", file});
  const std::string end = std::to_string(record.steps.size());
  CHECK(replay.state()["cursor"] == "0");
  replay.click("forward");
  replay.press("Right");
  CHECK(replay.state()["cursor"] == "2");
  replay.click("back");
  CHECK(replay.state()["cursor"] == "1");
  CHECK(replay.state()["alpha"] == "2");
  replay.click("timeline", 0.99);
  CHECK(replay.state()["cursor"] == end);
  replay.click("first");
  replay.click("run");
  CHECK(replay.await("cursor", end)["turn"] == "over");
  replay.quit();
  CHECK(load_record(file) == record);
}

TEST_CASE("Ellsberg by clicks, as the bettor and as the host") {
  const Desktop desktop;
  Window bettor(desktop, {"play", "ellsberg", "--set", "rounds=2"});
  bettor.click("lens:Belief");
  bettor.click("move:unknown");
  const Record bets = played_out(bettor).record();
  CHECK(bets.steps[0].move == "unknown");
  CHECK(bets.steps[3].move == "known");

  Window host(desktop, {"play", "ellsberg", "--set", "rounds=1", "--player", "alpha=inf,beta=inf"});
  host.click("filling", 0.99);
  const Match match = played_out(host);
  CHECK(match.record().steps[1].move == "100");
  CHECK(match.position().payoffs()[0] == 1);
}

TEST_CASE("backgammon-lite checker by checker, with a hop taken back before confirming") {
  const Desktop desktop(1024, 700, 0.05);
  Window window(desktop, {"play", "backgammon-lite", "--moves", "31", "--seed", "4", "--player",
                          "person", "--player", "alpha=inf,depth=1"});
  window.click("from:12");
  CHECK(window.state().controls("to:") == std::vector<std::string>{"to:11", "to:8", "to:9"});
  window.click("to:9");
  CHECK_FALSE(window.state().has("move:confirm"));
  window.click("take back");
  for (const char* control : {"from:7", "to:4", "from:4", "to:3"}) window.click(control);
  CHECK(window.state()["length"] == "1");
  window.click("move:confirm");
  CHECK(played_out(window).record().steps[1].move == "7/4 4/3");
}

TEST_CASE("Connect Four, Pig, straws and a tree by clicks") {
  const Desktop desktop(1024, 700, 0.05);
  const auto arguments = GENERATE(values<std::vector<std::string>>({
      {"play", "connect4", "--player", "person", "--player", "alpha=inf,depth=4"},
      {"play", "pig", "--set", "goal=10", "--seed", "1", "--player", "person", "--player",
       "alpha=inf"},
      {"play", "straws", "--set", "count=1e12"},
      {"play", "games/trees/centipede.yaml"},
  }));
  INFO(arguments[1]);
  Window window(desktop, arguments);
  CHECK_FALSE(played_out(window).record().steps.front().mind.has_value());
}

TEST_CASE("a game with no view of its own plays as text and a list of moves") {
  const Desktop desktop;
  Window window(desktop, {}, SATISFICE_PLAIN_GAME);
  CHECK(window.state().controls("move:") == std::vector<std::string>{"move:take 1", "move:take 2"});
  window.play_out();
  CHECK(window.state().number("length") >= 4);
  window.quit();
}

TEST_CASE("a killed window loses no move, and its match is there again, and in the browser") {
  const Desktop desktop;
  Window killed(desktop, {"play", "connect4", "--player", "person", "--player", "alpha=3,depth=2"});
  killed.click("move:4");
  const std::string file = killed.await("length", "2")["file"];
  killed.program.signal(SIGKILL);
  killed.program.wait();

  Window window(desktop, {});
  CHECK(window.state()["length"] == "2");
  window.click("page:Matches");
  window.click("resume:1");
  window.click("move:1");
  CHECK(window.await("length", "4")["file"] == file);
  CHECK(load_record(file).steps[3].mind->alpha == 3);
  window.quit();
}

TEST_CASE("new games, undo, a slider and quitting each interrupt an endless thought") {
  const Desktop desktop;
  Window window(desktop,
                {"play", "connect4", "--player", "person", "--player", "alpha=8,depth=full"});
  const auto provoke = [&] {
    window.click("move:4");
    window.await("thinking", "yes");
  };
  for (int i = 0; i < 8; ++i) {
    provoke();
    window.click(i % 4 == 3 ? "undo" : "new");
    CHECK(window.state()["length"] == "0");
  }
  provoke();
  window.click("depth", 0.2);
  window.await("length", "2");
  window.click("depth", 0.99);
  provoke();
  window.quit();
}

TEST_CASE("with no display the program says so, and names the commands that need none") {
  const Home home;
  const std::string log = home.path("log");
  CHECK(Child({"env", "-u", "DISPLAY", "sh", "-c", R"("$0" 2>"$1")", SATISFICE_PROGRAM, log})
            .wait() == 1);
  std::string message;
  std::getline(std::ifstream(log), message);
  CHECK_THAT(message, says("no display") && says("solve") && says("replay --check"));
}

}  // namespace
}  // namespace satisfice::test
