// A lecturer's first minutes, in the real window.
#include "gui/window/driver.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"

namespace satisfice::test {
namespace {

TEST_CASE("a matrix is typed in, undone, solved, played and reviewed") {
  const Desktop desktop(1280, 720);
  Window window(desktop, {});
  window.press("d");
  window.click("new matrix");
  window.click("cell:1,1");
  for (const char* cell : {"4, 4", "0, 3", "3, 0", "three"}) window.enter(cell);
  window.await_words("three");
  window.enter("3, 3");
  window.await_words("3 Nash equilibria");
  window.click("undo");
  window.await_words("2 Nash equilibria");
  window.click("redo");
  window.type("row:1", "stag");
  window.await_words("3/4 stag");

  window.click("export");
  window.click("export:Gambit's .nfg");
  window.await_words("my-matrix.nfg");
  window.click("play draft");
  window.click("move:stag");
  window.await("length", "2");
  window.click("lens:Review");
  CHECK(window.await_words("any equilibrium will do").shows("stag"));
  window.quit();
  REQUIRE(io::entries_of(io::games_folder()).size() == 1);
  CHECK_THAT(io::read_text(io::entries_of(io::games_folder())[0]), says("payoff: [3, 3]"));
}

}  // namespace
}  // namespace satisfice::test
