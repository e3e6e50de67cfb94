// Backgammon as it is played at a real board.
#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

TEST_CASE("a checker is dragged with both dice, and the reply stays in view") {
  const Desktop desktop;
  Window window(desktop, {"play", "backgammon", "--moves", "65", "--seed", "1"});
  window.click("from:24");
  const gui::Point target = window.state().place("to:13").centre();
  window.click("from:24");
  CHECK(window.state().controls("to:").empty());
  window.drag("from:24", target);
  window.click("move:confirm");
  const WindowState seen = window.await("length", "5");

  const Record record = load_record(seen["file"]);
  CHECK(record.steps[1].move == "24/18 18/13");
  const std::string roll = record.steps[2].move;
  window.await_words(std::string{roll[0], '-', roll[1], ':'});
  window.click("lens:Review");
  CHECK(window.state().shows("24/13"));

  window.press("Home");
  for (int step = 0; step < 4; ++step) {
    CHECK(window.state()["near seat"] == "1");
    window.press("Right");
  }
  window.quit();
}

TEST_CASE("a double is dropped, and the match goes on at the new score") {
  const Desktop desktop(1280, 720);
  Window window(desktop, {"play", "backgammon", "--set", "match=5", "--player", "person",
                          "--player", "person", "--moves", "31,8/5 6/5"});
  window.click("lens:Cube");
  window.await_words("No double, take");
  window.click("move:double");
  window.click("move:drop");
  window.click("next game of match");
  window.await("game number", "2");
  window.await_words("Score 0–1, playing to 5");
  window.quit();
}

TEST_CASE("a hit is shown with a star") {
  const Desktop desktop;
  Window window(desktop, {"play", "backgammon", "--player", "person", "--player", "person",
                          "--moves", "21,24/23 13/11,64,24/18 18/14,31"});
  window.await_words("6-4: 24/14*, by Black's numbers");
  window.quit();
}

TEST_CASE("no label covers the dice") {
  const Desktop desktop;
  const char* roll = GENERATE("65", "44", "21");
  Window window(desktop, {"play", "backgammon", "--moves", roll});
  const WindowState seen = window.await([](const WindowState& now) { return now.has("hop:1"); });
  const gui::Rect dice = seen.place("dice:1");
  REQUIRE(dice.height > 0);
  for (const std::string& hop : seen.controls("hop:")) {
    const gui::Rect label = seen.place(hop);
    CHECK((label.y >= dice.y + dice.height || label.y + label.height <= dice.y));
  }
  window.quit();
}

TEST_CASE("a new game begins with the opening roll") {
  const Desktop desktop;
  Window window(desktop, {"play", "backgammon", "--player", "person", "--player", "person"});
  for (int game = 0; game < 6; ++game) {
    CHECK_THAT(window.await_person()["detail"], says("The opening roll: White"));
    CHECK(window.state()["length"] == "1");
    window.press("n");
  }
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
