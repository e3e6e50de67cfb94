// Opening files, and the page of saved matches.
#include "gui/window/driver.hpp"

namespace satisfice::test {
namespace {

TEST_CASE("files open from the chooser or a pasted path, and a bad one says why") {
  Desktop desktop;
  Window window(desktop, {"play", "tictactoe"});
  window.press("o");
  window.enter(source_file("games/trees"));
  window.click("file:centipede.yaml");
  window.await("game", "tree");

  desktop.set_clipboard(source_file("tests/cases/illegal-play.mat"));
  window.press("ctrl+v");
  window.await_words("illegal-play.mat:");
  desktop.set_clipboard(source_file("tests/samples/short.mat"));
  window.press("ctrl+v");
  window.await("game", "backgammon");
  window.click("worst:2");
  window.await_words("black's worst move");
  window.quit();
}

TEST_CASE("a match of several games is one entry, which is filtered, deleted and brought back") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe"});
  window.play_out();
  window.press("o");
  window.enter(source_file("tests/samples/short.mat"));
  const std::string first_game = window.await("game", "backgammon")["file"];
  window.click("next game");
  CHECK(window.await("game number", "2")["file"] == first_game);

  window.press("m");
  const WindowState listed = window.await("matches", "2");
  CHECK(listed.shows("black leads 3–0"));
  CHECK(listed.controls("resume:").empty());
  window.type("filter", "backgammon");
  window.await("matches", "1");
  window.click("delete:1");
  CHECK(window.state()["matches"] == "0");
  CHECK_FALSE(std::filesystem::exists(first_game));
  window.click("undo delete");
  CHECK(window.state()["matches"] == "1");
  CHECK(std::filesystem::exists(first_game));
  window.quit();
}

TEST_CASE("one-move stubs do not pile up, and real matches make a chart of one's loss") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe"});
  window.click("options");
  window.click("alternates");
  window.click("close");
  for (int i = 0; i < 3; ++i) {
    window.click("move:a1");
    window.await("length", "2");
    window.press("n");
    window.play_out();
    window.press("n");
  }
  window.press("m");
  window.await("matches", "3");
  CHECK(window.await("losses", "3").controls("loss:").size() == 3);
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
