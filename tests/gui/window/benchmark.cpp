// How promptly the window answers. Run: build/satisfice_window_tests "[benchmark]"
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "gui/model/analysis/live_analysis.hpp"
#include "gui/model/analysis/live_plans.hpp"
#include "gui/model/style/scales.hpp"
#include "gui/window/driver.hpp"
#include "satisfice/match.hpp"

namespace satisfice::test {
namespace {

using BenchClock = std::chrono::steady_clock;

double milliseconds_since(BenchClock::time_point start) {
  return std::chrono::duration<double, std::milli>(BenchClock::now() - start).count();
}

void print_spread(const std::string& what, std::vector<double> milliseconds) {
  REQUIRE_FALSE(milliseconds.empty());
  std::ranges::sort(milliseconds);
  fmt::print("{:<58} median {:6.2f} ms, worst {:6.2f} ms, of {}\n", what,
             milliseconds[milliseconds.size() / 2], milliseconds.back(), milliseconds.size());
}

/// From each of many slider moves until `answered`, each move coming while the last is at work.
std::vector<double> slider_delays(
    const Position& position,
    const std::function<bool(const gui::LiveAnalysis&, const Mind&)>& answered) {
  gui::LiveAnalysis live_analysis;
  std::vector<double> delays;
  for (int i = 1; i <= 50; ++i) {
    const Mind mind{0.5 * i, -4, 0, position.game().facts().deepest_depth};
    const BenchClock::time_point start = BenchClock::now();
    live_analysis.ask({position, mind});
    REQUIRE(eventually([&] { return gui::deliver_results() && answered(live_analysis, mind); },
                       std::chrono::microseconds(20)));
    delays.push_back(milliseconds_since(start));
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
  return delays;
}

TEST_CASE("from a slider to its answer", "[.][benchmark]") {
  for (const std::string name : {"tictactoe", "ellsberg"}) {
    print_spread(name + ": slider to full answer",
                 slider_delays(load_game(name).start(),
                               [](const gui::LiveAnalysis& live_analysis, const Mind& /*mind*/) {
                                 return live_analysis.settled();
                               }));
  }
  for (const std::string name : {"connect4", "backgammon-lite", "backgammon", "pig"}) {
    Position position = load_game(name).start();
    if (position.turn() == kChance) position = position.after("31");
    print_spread(
        name + ": slider to first answer",
        slider_delays(position, [](const gui::LiveAnalysis& live_analysis, const Mind& mind) {
          return live_analysis.result()->question.mind.alpha == mind.alpha;
        }));
  }
}

TEST_CASE("from sliders at random places to Leduc's plan", "[.][benchmark]") {
  const Game game = load_game("leduc");
  Random random(1501);
  const auto anywhere = [&] { return gui::TemperatureScale().at(random.uniform()); };
  for (const bool with_gamma : {false, true}) {
    gui::LivePlan live_plan;
    std::vector<double> first;
    std::vector<double> finished;
    for (int i = 0; i < 1000; ++i) {
      const Mind mind{anywhere(), anywhere(), with_gamma ? anywhere() : 0};
      const BenchClock::time_point start = BenchClock::now();
      live_plan.ask(game, mind, i % 2);  // A change of seat clears the last plan.
      REQUIRE(eventually([&] { return gui::deliver_results() && live_plan.result(); },
                         std::chrono::microseconds(200)));
      first.push_back(milliseconds_since(start));
      REQUIRE(eventually(
          [&] {
            gui::deliver_results();
            return live_plan.result()->exploitability.has_value();
          },
          std::chrono::microseconds(200)));
      finished.push_back(milliseconds_since(start));
    }
    const std::string sliders = with_gamma ? "leduc: gamma too, " : "leduc: alpha and beta, ";
    print_spread(sliders + "to a draft or the plan", first);
    print_spread(sliders + "to the plan and its exploitability", finished);
    fmt::print("{:<58} {}\n", sliders + "plans that took over 250 ms",
               std::ranges::count_if(finished, [](double delay) { return delay > 250; }));
  }
}

TEST_CASE("frames that miss a slider's effect", "[.][benchmark]") {
  const Desktop desktop(1920, 1080);
  for (const std::string name : {"tictactoe", "ellsberg"}) {
    Window window(desktop, {"play", name});
    const double before = window.await("settled", "yes").number("unsettled frames");
    constexpr int kMoves = 100;
    window.point_at("alpha", 0.5);
    window.hold_button();
    for (int i = 0; i < kMoves; ++i) {
      const std::string alpha = window.state()["alpha"];
      window.point_at("alpha", 0.6 + 0.03 * (i % 10));
      window.await([&](const WindowState& seen) { return seen["alpha"] != alpha; });
    }
    window.release_button();
    fmt::print("{:<58} {} in {} slider moves\n", name + ": frames with an outdated answer",
               window.state().number("unsettled frames") - before, kMoves);
    window.quit();
  }
}

TEST_CASE("frames during an endless search, and an idle window", "[.][benchmark]") {
  const Desktop desktop(1920, 1080, 0.8);
  Window window(desktop,
                {"play", "connect4", "--player", "person", "--player", "alpha=8,depth=full"});
  window.click("move:4");
  window.await("thinking", "yes");
  std::vector<double> frames;
  for (int i = 0; i < 200; ++i) {
    const std::string frame = window.state()["frame"];
    window.point_at("timeline", 0.1 + 0.004 * i);
    frames.push_back(1000 *
                     window.await([&](const WindowState& seen) { return seen["frame"] != frame; })
                         .number("layout seconds"));
  }
  print_spread("connect4: a frame's own work, during endless searches", frames);
  window.quit();

  Window idle(desktop, {"play", "tictactoe"});
  idle.await("settled", "yes");
  std::this_thread::sleep_for(std::chrono::seconds(2));
  const double used = idle.program.processor_seconds();
  const BenchClock::time_point start = BenchClock::now();
  std::this_thread::sleep_for(std::chrono::seconds(10));
  fmt::print("{:<58} {:.2f}% of one core\n", "an idle window",
             1e5 * (idle.program.processor_seconds() - used) / milliseconds_since(start));
  idle.quit();
}

TEST_CASE("the slowest frame, with a thousand matches and with a huge tree", "[.][benchmark]") {
  const Desktop desktop(1920, 1080);
  const auto report = [](const char* what, Window& window) {
    fmt::print("{:<58} {:.1f} ms\n", what, 1000 * window.state().number("slowest layout seconds"));
    window.quit();
  };
  const Game game = load_game("connect4");
  std::filesystem::create_directories(desktop.path("data/satisfice/matches"));
  for (int i = 0; i < 1000; ++i) {
    Match match(game, {{"person"}, {"guest"}}, i);
    for (Random random(i); !match.finished();) {
      const std::vector<Choice> moves = match.position().moves();
      match.play(moves[random.below(moves.size())].move);
    }
    save_record(match.record(), desktop.path(fmt::format("data/satisfice/matches/{}.yaml", i)));
  }
  Window browser(desktop, {"play", "tictactoe"});
  browser.press("m");
  browser.await("matches", "1000");
  browser.type("filter", "guest wins");
  browser.click("delete:1");
  browser.click("review:1");
  browser.await("live", "no");
  report("a thousand matches: listed, filtered, deleted, opened", browser);

  std::string node = "payoff: 1";
  for (int level = 0; level < 6; ++level) {
    std::vector<std::string> moves;
    moves.reserve(10);
    for (int i = 0; i < 10; ++i) moves.push_back(fmt::format("{{name: m{}, {}}}", i, node));
    node = fmt::format("turn: {}, moves: [{}]", level % 2 == 0 ? 'b' : 'a', fmt::join(moves, ","));
  }
  const std::string tree =
      desktop.write("huge.yaml", "game: tree\nplayers: [a, b]\nroot: {" + node + "}\n");
  Window window(desktop, {"play", "tictactoe"});
  window.press("o");
  window.enter(tree);
  window.await("game", "tree");
  window.play_out();
  window.press("n");
  report("a tree of 1.1 million nodes: opened, played, saved", window);
}

}  // namespace
}  // namespace satisfice::test
