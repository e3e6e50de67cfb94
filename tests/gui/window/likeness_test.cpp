// Opponents who play like people.
#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

TEST_CASE("the window makes an opponent like you, or says that your matches are too few") {
  const Desktop desktop(1280, 1000);
  Window window(desktop, {"play", "connect4", "--seed", "1"});
  window.click("seat2");
  window.click("seat2:Like you");
  window.await_words("too few moves");

  for (int seed = 0; seed < 40; ++seed) {
    Match match(load_game("connect4"), {{"person"}, {"other"}}, seed);
    for (Random random(seed); !match.finished();) {
      match.play(match.position().turn() == 0 ? match.position().moves().front().move
                                              : match.position().draw(random));
    }
    save_record(match.record(),
                desktop.path("data/satisfice/matches/" + std::to_string(seed) + ".yaml"));
  }
  window.click("seat2");
  window.click("seat2:Like you");
  window.await_words("It has your habits");
  window.await_words("with thought");
  window.click("move:7");
  const Step reply = load_record(window.await("length", "2")["file"]).steps[1];
  CHECK(reply.mind->prior.is_learned());
  CHECK((reply.move == "1" || reply.move == "7"));  // A habit is the same in the mirror.
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
