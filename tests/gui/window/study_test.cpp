// Variations, mistakes and positions.
#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

/// X wins, since O's first move loses.
std::string saved_lesson(const Desktop& desktop) {
  Match match(load_game("tictactoe"), {{"first"}, {"second"}}, 1);
  for (const char* move : {"a1", "b1", "b2", "c3", "a2", "a3", "c2"}) match.play(move);
  save_record(match.record(), desktop.path("lesson.yaml"));
  return desktop.path("lesson.yaml");
}

TEST_CASE("a move in the past is a variation: stepped through, commented, kept and deleted") {
  const Desktop desktop;
  const std::string file = saved_lesson(desktop);
  const Record played = load_record(file);
  Window window(desktop, {"replay", file});
  window.press("Right");
  window.click("move:b2");
  CHECK(window.state()["variation"] == "1");
  window.click("lens:Moves");
  window.click("row:c3");
  window.click("comment");
  window.enter("The far corner");
  window.await_words("The far corner");
  window.press("Left");
  CHECK(window.state()["position"] == ".../.o./x..");
  window.click("keep");
  CHECK(window.state()["length"] == "7");
  window.quit();

  const Record kept = load_record(file);
  CHECK(kept.steps == played.steps);
  CHECK(kept.variations ==
        std::vector<Variation>{
            {1, {{1, "b2"}, {.player = 0, .move = "c3", .note = "The far corner"}}}});

  Window again(desktop, {"replay", file});
  again.await("judged", "8");
  again.click("variation:1");
  again.click("delete variation");
  again.press("ctrl+z");
  CHECK(load_record(file) == kept);
  again.click("delete variation");
  again.quit();
  CHECK(load_record(file) == played);
}

TEST_CASE("the next mistake is tried again before its answer is seen") {
  const Desktop desktop;
  const std::string file = saved_lesson(desktop);
  Window window(desktop, {"replay", file});
  window.await("judged", "8");
  window.await_words("lost 1.00 (chances 50% → 0%)");
  window.click("next mistake");
  const WindowState asked = window.await("headline", "Find a better move");
  CHECK(asked["cursor"] == "1");
  CHECK((asked["judge"].empty() && asked["bits"].empty() && !asked.shows("b2")));

  CHECK(asked.shows("lost 1.00"));

  window.click("move:c1");
  window.await("retry", "That is no better: it lost 1.00 (chances 50% → 0%).");
  window.click("try again");
  window.click("move:b2");
  window.await("retry", "Yes, that is the best move.");
  window.click("answer");
  window.await("retry", "The best move is b2.");
  window.click("end retry");
  window.quit();
  CHECK(load_record(file).variations.empty());
}

TEST_CASE("a move that ignores three in a row in a lost game is not ticked") {
  const Desktop desktop(1280, 1000);
  Window window(desktop, {"play", "connect4", "--position", "454434215373", "--moves", "7,2",
                          "--player", "person", "--player", "person"});
  window.click("lens:Review");
  CHECK(window.await_words("loses sooner").shows("loses in 1 instead of"));
  window.quit();
}

TEST_CASE("a position is copied, pasted, refused with its cause, and set up on the board") {
  Desktop desktop;
  Window window(desktop, {"play", "tictactoe", "--moves", "a1,b2"});
  window.press("ctrl+c");
  CHECK(desktop.clipboard() == ".../.o./x..");

  desktop.set_clipboard("xxx/xxx/...");
  window.press("ctrl+v");
  CHECK_FALSE(window.await("typed", "xxx/xxx/...")["typed error"].empty());
  desktop.set_clipboard("xo./.../...");
  window.click("paste");
  window.await("typed", "xo./.../...");
  window.click("move:c3");
  window.click("accept");
  CHECK(window.await_person()["position"] == "xox/.../...");
  window.quit();
}

TEST_CASE("an imported game is shown as it was, and taking it over gives an opponent") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe"});
  window.press("o");
  window.enter(source_file("tests/samples/short.mat"));
  CHECK(window.await("game", "backgammon")["sliders"] == "An adviser's mind");
  window.press("End");
  CHECK(window.state()["headline"] == "black wins 2 points: the double was dropped");

  window.press("Home");
  window.press("Right");
  window.click("take over");
  const std::string first = window.state()["near seat"];
  window.press("k");
  window.enter("8/5 6/5");
  const WindowState seen = window.await(
      [](const WindowState& now) { return now["turn"] == "person" && now["length"] == "5"; });
  const Record record = load_record(seen["file"]);
  CHECK(record.steps[4].mind.has_value());
  CHECK(record.copied_steps == 1);
  CHECK(seen["near seat"] == first);
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
