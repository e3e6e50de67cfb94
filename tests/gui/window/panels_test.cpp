// The panels round the board, worked by clicks.
#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

bool overlap(const gui::Rect& one, const gui::Rect& other) {
  return one.x < other.right() && other.x < one.right() && one.y < other.bottom() &&
         other.y < one.bottom();
}

TEST_CASE("a saved match is reviewed, questioned and taken over") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe", "--player", "person", "--player",
                          "alpha=inf,learns_beta=true"});
  window.await_words("after reading");  // The switches move down when its belief comes.
  window.click("learns beta");
  window.play_out();
  window.point_at("portrait:1");
  const std::string file = window.state()["file"];
  const Record record = load_record(file);

  CHECK_FALSE(record.seats[1].agent->learns_beta);

  window.press("m");
  window.click("review:1");
  CHECK(window.state()["live"] == "no");
  window.await("judged", std::to_string(record.steps.size() + 1));
  window.point_at("portrait:1");  // The list of steps moves down when this card comes.
  window.click("step:2");
  CHECK(window.state()["cursor"] == "2");

  window.click("alpha", 0.5);
  CHECK(window.await("settled", "yes").number("bits") < 1e-12);
  window.click("as played");
  CHECK(window.state()["alpha"] == "inf");

  window.click("take over");
  window.click("move:c3");
  const Record branch = load_record(window.await("length", "4")["file"]);
  CHECK(branch.steps[1] == record.steps[1]);
  CHECK(branch.steps[2].move == "c3");
  CHECK(load_record(file) == record);
  window.quit();
}

TEST_CASE("the sampler steps, the tree opens and the map sets both temperatures") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe"});
  window.type("alpha value", "1/4");
  window.await("alpha", "0.25");

  window.click("lens:Sampler");
  window.click("sampler run");
  window.click("sampler clear");
  CHECK(window.state()["draws"] == "0");
  while (window.state()["draws"] == "0") window.click("sampler step");
  window.click("speed:Fast");
  window.await([](const WindowState& seen) { return seen.number("draws") > 200; });

  window.press("3");
  window.click("branch:a1");
  window.press("e");
  window.point_at("branch:a1,b2");

  window.click("lens:Map");
  window.click("pad", 0.99, 0.99);
  CHECK(window.state()["alpha"] == "inf");
  CHECK(window.state()["beta"] == "-inf");
  window.quit();
}

TEST_CASE("a game and its players are picked in the window, and remembered with the theme") {
  const Desktop desktop;
  Window window(desktop, {});
  window.click("games");
  window.click("game:pig");
  window.type("parameter goal", "0");
  window.click("start");
  CHECK(window.state().has("start"));
  window.type("parameter goal", "12");
  window.click("start");
  window.click("seat1");
  window.click("seat1:Level 2");
  const Record record = load_record(window.await("turn", "over")["file"]);
  CHECK(record.game.parameters.at("goal") == "12");
  CHECK(record.seats[0].name == "level2");
  window.click("theme");
  window.quit();

  Window again(desktop, {});
  CHECK(again.state()["game"] == "pig");
  CHECK(again.await("turn", "over")["theme"] == "light");
  again.quit();
}

TEST_CASE("hints hide, the rules open, and a picture of the board is saved") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe"});
  CHECK(window.await("settled", "yes").controls("row:").size() == 9);
  window.click("hints");
  CHECK(window.state()["bits"].empty());
  CHECK(window.state().controls("row:").empty());

  window.click("rules");
  CHECK(window.state().controls("") == std::vector<std::string>{"close"});
  window.press("Escape");
  window.click("board picture");
  const std::string notice =
      window.await([](const WindowState& seen) { return !seen["notice"].empty(); })["notice"];
  REQUIRE(notice.starts_with("Saved "));
  std::string signature(4, ' ');
  std::ifstream(notice.substr(6)).read(signature.data(), 4);
  CHECK(signature == "\x89PNG");
  window.quit();
}

TEST_CASE("when the window is resized, every control stays inside it and clear of the others") {
  const Desktop desktop(1920, 1080);
  Window window(desktop, {"play", "ellsberg"});
  window.await("settled", "yes");
  for (const auto& [width, height] : {std::pair(1024, 700), {1366, 660}, {1920, 1080}}) {
    window.resize(width, height);
    for (const char* tab : {"1", "2", "3", "4", "5", "6"}) {
      window.press(tab);
      const WindowState seen = window.state();
      for (const std::string& name : seen.controls("")) {
        INFO(name << " at " << width << " by " << height);
        const gui::Rect box = seen.place(name).inset(1);
        CHECK((box.x >= 0 && box.y >= 0 && box.right() <= width && box.bottom() <= height));
        CHECK(std::ranges::count_if(seen.controls(""), [&](const std::string& other) {
                return overlap(box, seen.place(other));
              }) == 1);
      }
    }
  }
  window.quit();
}

TEST_CASE("a tree's node takes a temperature, and its file is reloaded") {
  const Desktop desktop;
  const auto tree = [](const std::string& move) {
    return "game: tree\nplayers: [a, b]\nroot:\n  turn: a\n  moves: [{name: '" + move +
           "', payoff: 1}, {name: other, payoff: 0}]\n";
  };
  const std::string file = desktop.write("tree.yaml", tree("100%s ###x"));
  Window window(desktop, {"play", file});
  CHECK(window.state().has("move:100%s ###x"));
  window.click("node:0");
  window.click("node temperature", 0.99);
  window.await("bits", "1");

  desktop.write("tree.yaml", tree("renamed"));
  window.click("move:renamed");
  CHECK(window.state()["turn"] == "over");
  window.quit();
}

TEST_CASE("a sweep runs in the background, and a cell of its map sets the sliders") {
  const Desktop desktop;
  Window window(desktop, {"play", "tictactoe", "--player", "person", "--player", "depth=2"});
  window.click("page:Sweep");
  window.click("run sweep");
  window.click("cell:3,4");
  CHECK(window.state()["alpha"] == "4");
  CHECK(window.state()["beta"] == "0");
  window.quit();
}

}  // namespace
}  // namespace satisfice::test
