// Time in the window.
#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

TEST_CASE("an agent that would think for ever thinks on your time, and moves when it is told to") {
  const Desktop desktop;
  desktop.make_plain();
  Window window(desktop,
                {"play", "connect4", "--player", "person", "--player", "alpha=5,depth=30"});
  CHECK(window.await("pondering", "yes")["thinking"] == "no");
  window.click("move:4");
  window.click("move now");
  const Step step = load_record(window.await("length", "2")["file"]).steps[1];
  CHECK((step.hurried && step.mind->depth > 0 && step.mind->depth < 30));
  window.quit();
}

TEST_CASE("a time is typed, picks the depth, and is there again after a restart") {
  const Desktop desktop;
  Window window(desktop, {"play", "connect4"});
  window.type("time value", "0.05");
  window.await_words("Looks as far as it can");
  window.click("move:4");
  const std::string file = window.await("length", "2")["file"];
  window.quit();

  Window again(desktop, {});
  again.click("move:4");
  again.await("length", "4");
  CHECK(load_record(file).steps[3].budget.time == 0.05);
  again.quit();
}

}  // namespace
}  // namespace satisfice::test
