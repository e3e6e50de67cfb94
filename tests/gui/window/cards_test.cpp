// Hidden moves in the window.
#include "gui/window/driver.hpp"

namespace satisfice::test {
namespace {

/// Everything that is written or can be clicked.
std::map<std::string, std::string> on_screen(Window& window) {
  auto facts = window
                   .await([](const WindowState& seen) {
                     return seen["settled"] == "yes" && !seen["judge"].empty();
                   })
                   .facts;
  std::erase_if(facts,
                [](const auto& fact) { return fact.first[0] != '\'' && fact.first[0] != '@'; });
  return facts;
}

TEST_CASE("during play the window looks the same, whatever the hidden move was") {
  const auto [game, one, other] = GENERATE(table<const char*, const char*, const char*>(
      {{"kuhn", "J,Q,bet", "K,Q,bet"}, {"games/trees/rock-paper-scissors.yaml", "rock", "paper"}}));
  const auto screens = [&, game = game](const char* moves) {
    const Desktop desktop;
    Window window(desktop,
                  {"play", game, "--moves", moves, "--player", "level3", "--player", "person"});
    std::vector<std::map<std::string, std::string>> all;
    for (const char* tab : {"lens:Review", "lens:Plan", "lens:Moves"}) {
      window.click(tab);
      if (tab == std::string("lens:Plan"))
        window.await([](const WindowState& seen) { return !seen["exploitability"].empty(); });
      if (tab == std::string("lens:Moves")) window.await("verdicts", "all");
      window.point_at("board picture", -1);
      window.press("y");
      all.push_back(on_screen(window));
    }
    window.press("ctrl+c");
    window.await_words("would give a secret away");
    window.press("Left");
    window.press("Left");
    window.await_words("A secret, for now");
    window.quit();
    return all;
  };
  const auto first = screens(one);
  const auto second = screens(other);
  CHECK(first.back().size() > 40);
  CHECK(first == second);
}

TEST_CASE("the replay of an unfinished hand keeps its secret, since it can be resumed") {
  const Desktop desktop;
  const Scratch scratch;
  const Game game = load_game("kuhn");
  Match match(game, {{"person"}, {"level3", load_agent("level3", game)}}, 1);
  for (const char* move : {"Q", "J", "check"}) match.play(move);
  save_record(match.record(), scratch.path("hand.yaml"));
  Window window(desktop, {"replay", scratch.path("hand.yaml")});
  window.press("Right");
  window.press("Right");
  const WindowState dealt = window.await("cursor", "2");
  CHECK(dealt["detail"] == "A secret");
  CHECK_FALSE((dealt.shows("card: J") || dealt.has("take over")));
  window.quit();
}

TEST_CASE("the plan follows the sliders, the path is plotted, and the end of a hand shows all") {
  const Desktop desktop;
  Window window(desktop, {"play", "kuhn", "--moves", "Q,J"});
  window.click("lens:Plan");
  const auto exploitability = [&](const char* alpha) {
    const std::string before = window.state()["exploitability"];
    window.type("alpha value", alpha);
    return window
        .await([&](const WindowState& seen) {
          return !seen["exploitability"].empty() && seen["exploitability"] != before;
        })
        .number("exploitability");
  };
  window.type("beta value", "-inf");
  CHECK(exploitability("0") > 0.4);
  CHECK(exploitability("inf") < 1e-5);
  CHECK((window.state().has("plan:J check") && window.state().has("belief:K bet") &&
         window.state().shows("bet 33%")));
  window.click("lens:Plot");
  window.await_words("First: J");
  window.play_out();
  window.click("lens:Review");
  window.await_words("second card: J");
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
