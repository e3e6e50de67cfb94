// At the table: matches of several games, resigning, the tutor and the score of a sitting.

#include <fmt/format.h>
#include "gui/model/window_model.hpp"
#include "gui/support.hpp"
#include "io/folders.hpp"

namespace satisfice::test {
namespace {

void run_until(gui::WindowModel& model, const std::function<bool()>& holds) {
  static double now = 0;
  REQUIRE(eventually([&] {
    model.update(++now);
    return holds();
  }));
}

void resign_in(gui::WindowModel& model, std::size_t way) {
  run_until(model, [&] { return model.shown.persons_turn(); });
  model.resign(model.concessions().at(way));
}

TEST_CASE_METHOD(Home, "a match goes from game to game in one record, and is taken up again") {
  {
    gui::WindowModel model({.game = load_game("backgammon", {{"match", "5"}}), .seed = 1});
    resign_in(model, 1);
    CHECK(model.shown.awaits_next_game());
    model.start_again();
    resign_in(model, 1);
    model.remember();
  }
  gui::WindowModel model({});
  REQUIRE((model.shown.game_count() == 2 && model.shown.awaits_next_game()));
  model.shown.show_game(0);
  model.shown.seek(1);
  model.shown.comment("A poor start.");
  model.resume();
  model.start_again();
  CHECK_THAT(model.shown.position().picture(), says("0-4, to 5, in the Crawford game"));
  resign_in(model, 0);
  CHECK_FALSE(model.shown.awaits_next_game());
  REQUIRE(io::entries_of(io::matches_folder()).size() == 1);
  const std::vector<Record> games = load_series(model.shown.file());
  CHECK((games.size() == 3 && games[0].steps[0].note == "A poor start."));

  model.start_again();
  CHECK(model.shown.played().record().series->score == std::vector{0, 0});
  CHECK(model.sitting().words({"You", "It"}, false) == "Score after 1 match\nYou: 0    It: 1");
}

TEST_CASE_METHOD(Home, "an agent declines a resignation that is too small") {
  gui::WindowModel model({.game = load_game("backgammon", {{"cube", "true"}}),
                          .position = "12x15/1x2",
                          .moves = {"roll", "21"}});
  CHECK_THROWS_WITH(resign_in(model, 0), says("expects more than a single game"));
  resign_in(model, 1);
  CHECK(model.shown.played().payoffs() == std::vector<double>{-2, 2});
}

TEST_CASE_METHOD(Home, "the tutor stops a blunder, and lets a good move through") {
  gui::WindowModel model(
      {.game = load_game("tictactoe"), .moves = {"b2"}, .players = {"random", "person"}});
  model.preferences.tutor = true;
  model.play("b1");
  run_until(model, [&] { return model.tutor.objects(); });
  CHECK(model.shown.length() == 1);
  model.tutor.stop();
  model.play("a1");
  run_until(model, [&] { return model.shown.length() > 1; });
  CHECK(model.shown.played().record().steps[1].move == "a1");
}

TEST_CASE_METHOD(Home, "a sitting keeps each player's score as they swap sides") {
  gui::WindowModel model({.game = load_game("kuhn"), .players = {"person", "random"}});
  double chips = 0;
  for (int hand = 0; hand < 3; ++hand) {
    CHECK_FALSE(model.shown.seating()[hand % 2]);
    run_until(model, [&] {
      if (model.shown.persons_turn()) model.play(model.shown.position().moves().back().move);
      return model.shown.played().finished();
    });
    chips += model.shown.played().payoffs()[hand % 2];
    model.start_again();
  }
  CHECK_THAT(model.sitting().words({"It", "You"}, true),
             says("Chips after 3 hands") && says(fmt::format("You: {}{}",
                                                             chips > 0   ? "+"
                                                             : chips < 0 ? "−"
                                                                         : "",
                                                             std::abs(chips))));
}

}  // namespace
}  // namespace satisfice::test
