// What a newcomer meets, and whether the window's words are true.
#include <csignal>

#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

TEST_CASE("the window opens on a plain game, and remembers what has been opened") {
  const Desktop desktop;
  desktop.make_plain();
  Window window(desktop, {});
  const WindowState plain = window.await_person();
  CHECK((plain.has("alpha") && plain.has("seat2") && plain.has("move:b2")));
  CHECK_FALSE((plain.has("beta") || plain.has("lens:Moves") || plain.has("bits")));
  for (const char* jargon : {"info cost", "bits", "believes", "%"})
    CHECK_FALSE(plain.shows(jargon));

  window.click("more sliders");
  window.click("hints");
  window.await_words("Judge");
  window.program.signal(SIGKILL);
  window.program.wait();
  Window again(desktop, {});
  CHECK((again.state().has("beta") && again.state().has("lens:Moves")));
  again.quit();
}

TEST_CASE("a lesson runs, and gives way to the game that it interrupted") {
  const Desktop desktop;
  desktop.make_plain();
  Window window(desktop, {});
  window.click("move:b2");
  const std::string position = window.await("length", "2")["position"];

  window.click("lesson:1");
  window.await_words("1 of 3");
  window.click("alpha", 0.5);
  CHECK(window.await("settled", "yes").number("bits") < 1e-12);
  window.click("next step");
  CHECK(window.await("settled", "yes").number("bits") < 1e-12);
  window.click("beta", 0.5);
  CHECK(window.await("settled", "yes").number("bits") > 1);
  window.click("next step");
  CHECK((window.state()["game"] == "pig" && window.state().has("gamma")));
  window.click("end lesson");
  CHECK(window.state()["position"] == position);
  CHECK_FALSE(window.state().has("lens:Moves"));
  window.quit();

  Window again(desktop, {});
  CHECK(again.await_person()["position"] == position);
  again.quit();
}

TEST_CASE("the agent's belief and the judge's verdict are told apart") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe", "--moves", "a1,c2", "--player", "person", "--player",
                          "alpha=inf,beta=-1"});
  window.await("judge", "You win in 3");
  const WindowState seen = window.await("settled", "yes");
  for (const char* words : {"believes", "judge", "Best line", "wins in 3", "loses in"}) {
    INFO(words);
    CHECK(seen.shows(words));
  }
  window.press("Left");
  CHECK_THAT(window.state()["headline"], says("Looking back"));
  window.quit();
}

TEST_CASE("endings, Ellsberg's rounds and the rules are in plain words") {
  const Desktop desktop;
  Window urns(desktop, {"play", "ellsberg", "--set", "rounds=2"});
  urns.click("move:known");
  CHECK(urns.await_words("Round 2: the bet is on").shows("Round 1 was"));
  urns.press("r");
  CHECK((urns.state().shows(": 2.") && !urns.state().shows("rounds=")));
  urns.quit();

  Window board(desktop, {"play", "backgammon", "--position", "1/6x15", "--player", "person",
                         "--player", "level1"});
  board.play_out();
  board.await("headline", "You win a gammon");
  board.quit();

  Window grid(desktop, {"play", "tictactoe"});
  grid.play_out();
  grid.await("detail", "It is too early to rate your skill");
  grid.quit();
}

TEST_CASE("luck is offered only where there is chance, and chance is called what it is") {
  const Desktop desktop;
  Window grid(desktop, {"play", "connect4"});
  grid.click("lens:Review");
  CHECK_FALSE((grid.state().has("gamma") || grid.state().shows("luck") || grid.state().shows("γ")));
  grid.quit();

  Window urns(desktop, {"play", "ellsberg", "--moves", "known,black"});
  urns.press("Left");
  const WindowState seen = urns.await("headline", "Looking back: A ball is drawn");
  CHECK((seen.has("gamma") && seen.has("luck")));
  CHECK_FALSE(seen.has("haste value"));  // It has no effect where there are rewards on the way.
  urns.quit();
}

TEST_CASE("a long name that reads from right to left keeps its beginning") {
  const Desktop desktop;
  std::string name = "שלום";
  for (int i = 0; i < 40; ++i) name += " אבג";
  Match match(load_game("tictactoe"), {{name}, {"other"}}, 1);
  save_record(match.record(), desktop.path("long.yaml"));
  Window window(desktop, {"replay", desktop.path("long.yaml")});
  // The window reports letters as they stand from left to right.
  window.await([](const WindowState& seen) {
    return std::ranges::any_of(seen.facts, [](const auto& fact) {
      return fact.first.starts_with("'…") && fact.first.ends_with("םולש");
    });
  });
  window.quit();
}

TEST_CASE("names in any script are drawn") {
  const Desktop desktop;
  Window window(desktop, {"play", source_file("tests/cases/glyphs.yaml")});
  window.await_words("左");
  CHECK(window.await("letters missing", "0").shows("Nguyễn"));
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
