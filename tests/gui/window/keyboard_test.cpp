// The window without a mouse.
#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

TEST_CASE("every game is played to its end by keys alone") {
  const Desktop desktop;
  desktop.make_plain();
  std::vector<std::string> arguments = GENERATE(values<std::vector<std::string>>({
      {"tictactoe"},
      {"connect4"},
      {"backgammon", "--position", "4,2/6x3"},
      {"ellsberg", "--set", "rounds=2"},
      {"ellsberg", "--set", "rounds=1", "--player", "random", "--player", "person"},
      {"pig", "--set", "goal=6"},
      {"straws"},
      {"leduc"},
      {"games/trees/signalling.yaml"},
      {"games/trees/centipede.yaml"},
  }));
  INFO(arguments[0]);
  arguments.insert(arguments.begin(), "play");
  arguments.insert(arguments.end(), {"--seed", "1"});
  Window window(desktop, arguments);
  while (true) {
    const WindowState seen = window.await([](const WindowState& now) {
      return now["turn"] == "over" || !now.next_on_board().empty();
    });
    if (seen["turn"] == "over") break;
    window.tab_to(seen.next_on_board());
    window.press("Return");
  }
  CHECK(Match(load_record(window.state()["file"])).finished());
  window.quit();
}

TEST_CASE("arrows cross the board, and sliders, menus and dialogs answer to keys") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe"});
  window.tab_to("move:a1");
  window.press("Right");
  window.press("Up");
  window.press("Return");
  CHECK(window.await("length", "2")["position"][5] == 'x');

  window.tab_to("alpha");
  const double alpha = window.state().number("alpha");
  window.press("Left");
  CHECK(window.state().number("alpha") < alpha);
  window.tab_to("seat2");
  window.press("Return");
  window.tab_to("seat2:Level 1");
  window.press("Return");
  window.await([](const WindowState& seen) { return !seen.has("seat2:Level 1"); });
  CHECK((window.state().shows("Level 1") && !window.state().shows("Level 3")));

  for (const char* key : {"r", "F1", "b"}) {
    window.press(key);
    window.tab_to("close");
    window.press("Return");
    CHECK_FALSE(window.state().has("close"));
  }
  window.press("g");
  window.await("focus", "game:tictactoe");
  window.press("Down");
  window.press("Return");
  CHECK(window.state()["game"] == "connect4");
  window.press("4");
  CHECK(window.await("length", "2")["position"].starts_with("4"));
  window.quit();
}

TEST_CASE("letters outside ASCII are typed: by their own keys and by dead keys") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe", "--moves", "a1,b2"});
  window.press("c");
  window.await("typing", "yes");
  Desktop::set_keyboard("cz");
  Window::strike({"12", "50+21", "54"});  // The key for š, and then a háček and c.
  window.await("typed", "šč");
  Desktop::set_keyboard("ru");
  Window::strike({"47"});
  window.await("typed", "ščж");
  window.await("letters missing", "0");
  Desktop::set_keyboard("us");
  window.quit();
}

TEST_CASE("Alt+N is not N") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe", "--moves", "a1,b2"});
  window.press("alt+n");
  window.press("t");
  CHECK(window.await("theme", "light")["length"] == "2");
  window.press("n");
  CHECK(window.state()["length"] == "0");
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
