#include "gui/model/window_model.hpp"

#include <set>

#include "gui/model/play/setup.hpp"
#include "gui/model/style/wording.hpp"
#include "gui/support.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"
#include "support/tree_text.hpp"

namespace satisfice::gui {
namespace {

void run_model(WindowModel& model, const std::function<bool()>& done,
               const VisibleViews& visible = {}) {
  static double now = 0;
  REQUIRE(test::eventually([&] {
    model.update(now += 1, visible);
    return done();
  }));
}

std::string two_step_tree(const std::string& first_move) {
  return "game: tree\nplayers: [a, b]\nroot:\n  turn: a\n  moves:\n    - name: " + first_move +
         "\n      turn: b\n      moves: [{name: x, payoff: 1}, {name: y, payoff: 0}]\n"
         "    - {name: stop, payoff: 0}\n";
}

TEST_CASE("a bad launch is refused with its cause") {
  const test::Home home;
  const Game game = load_game("tictactoe");
  CHECK_THROWS_WITH(WindowModel({.game = game, .moves = {"a1", "a1"}}), says("move 2"));
  CHECK_THROWS_WITH(WindowModel({.game = game, .players = {"nobody"}}), says("nobody"));
  CHECK_THROWS_WITH(WindowModel({.game = game, .players = {"person", "person", "person"}}),
                    says("2 players"));
  CHECK_THROWS_WITH(WindowModel({.record = home.write("cut.yaml", "steps: [")}), says("cut.yaml"));
}

TEST_CASE("the game, the players, their sliders and the settings are remembered") {
  const test::Home home;
  const Mind mind{kInfinity, -0.25, 3, 4, 0.01};
  {
    WindowModel model({.game = load_game("pig", {{"goal", "30"}})});
    model.swap_seats();
    model.shown.tune(mind);
    model.preferences.theme = "light";
    model.preferences.hints = true;
    model.remember();
  }
  const WindowModel model({});
  CHECK(model.game().spec().parameters.at("goal") == "30");
  CHECK(model.shown.seating()[0]->mind == mind);
  CHECK_FALSE(model.shown.seating()[1].has_value());
  CHECK(model.preferences.theme == "light");
  CHECK(model.preferences.hints);
}

TEST_CASE("damaged settings are reported and left alone") {
  const test::Home home;
  const std::string file = home.write("config/satisfice/window.yaml", "theme: light\npase: 1\n");
  WindowModel model({});
  CHECK_THAT(model.notice(), says("window.yaml:2") && says("pace"));
  model.start_again();
  CHECK(io::read_text(file) == "theme: light\npase: 1\n");
}

TEST_CASE("the first release's settings still seat the players that they name") {
  const Preferences stored =
      load_preferences(test::source_file("tests/samples/release-1/window.yaml"));
  CHECK(stored.theme == "light");
  CHECK(stored.sliders);
  const Record record = opening_match({}, stored).record();
  CHECK(record.game.name == "pig");
  CHECK(record.seats[0].agent->mind.depth == 12);
  CHECK(record.seats[1].agent->mind == Mind{7, -kInfinity, 0, 3, 0.05});
}

TEST_CASE("settings of format version 2 read, and are written the same") {
  const test::Home home;
  const std::string sample = test::source_file("tests/samples/window-version-2.yaml");
  const Preferences stored = load_preferences(sample);
  CHECK((stored.hints && !stored.sliders && stored.match == "matches/pig.yaml"));
  save_preferences(stored, home.path("window.yaml"));
  CHECK(io::read_text(home.path("window.yaml")) == io::read_text(sample));
}

TEST_CASE("a remembered game that has gone gives way to the first") {
  const test::Home home;
  home.write("config/satisfice/window.yaml", "game: /no/such/tree.yaml\n");
  CHECK(WindowModel({}).game().spec().name == game_types().front().name);
}

TEST_CASE("nothing is analysed until the live views are opened") {
  const test::Home home;
  WindowModel model({.game = load_game("tictactoe"),
                     .moves = {"a1", "b1", "a2", "b2"},
                     .players = {"person", "person"}});
  model.update(0, {true, true, true});
  CHECK_FALSE(model.live_analysis.busy());
  CHECK_FALSE(model.study.judging());
  model.shown.play("a3");
  model.open_views(true);
  run_model(model, [&] { return model.study.review().size() == 6; });
  CHECK(outcome_words(model.shown.position(), model.names()) == "X wins");
}

TEST_CASE("a win says its points unless they read as one") {
  const auto words = [](double payoff) {
    return outcome_words(test::safe_or_gamble(2 * payoff).start().after("safe"), {"You", "Bo"});
  };
  CHECK(words(2) == "You win 2 points");
  CHECK(words(1) == "You win");
  CHECK(words(0.99999) == "You win");
}

TEST_CASE("every thread at once survives a storm of new games, sliders and undos") {
  const test::Home home;
  WindowModel model(
      {.game = load_game("connect4"), .players = {"alpha=5,depth=3", "alpha=5,depth=full"}});
  model.open_views(true);
  Random random(3);
  for (int i = 0; i < 300; ++i) {
    switch (random.below(8)) {
      case 0: model.start_again(); break;
      case 1: model.shown.undo(); break;
      case 2: model.shown.tune({.alpha = 1.0 * random.below(9), .depth = 3}); break;
      case 3: model.shown.seek(random.below(3)); break;
      default: std::this_thread::sleep_for(std::chrono::microseconds(random.below(2000)));
    }
    model.update(i, {true, true, true});
  }
  model.start(load_game("tictactoe"));
  run_model(model,
            [&] { return model.live_analysis.settled() && !model.explorer.result().empty(); },
            {true, true, true});
  CHECK(model.live_analysis.result()->analysis.moves.size() == 9);
  CHECK(model.shown.trouble().empty());
}

TEST_CASE("a tree file is reloaded when it is saved, and a broken one changes nothing") {
  const test::Home home;
  const std::string file = home.write("tree.yaml", two_step_tree("go"));
  const auto save = [&](const std::string& text) {
    const auto later = std::filesystem::last_write_time(file) + std::chrono::seconds(2);
    home.write("tree.yaml", text);
    std::filesystem::last_write_time(file, later);
  };
  WindowModel model({.game = load_game(file), .players = {"person", "person"}, .game_file = file});
  model.shown.play("go");
  const std::filesystem::path record = model.shown.file();

  save("game: tree\nplayres: [a]\n");
  run_model(model, [&] { return !model.watcher.error().empty(); });
  CHECK_THAT(model.watcher.error(), says("tree.yaml:2"));
  CHECK(model.shown.length() == 1);

  save(two_step_tree("walk"));
  run_model(model, [&] { return model.shown.length() == 0; });
  CHECK(model.shown.position().moves().front().move == "walk");
  CHECK(load_record(record).steps.size() == 1);
}

TEST_CASE("the saved matches list finished, unfinished and damaged matches") {
  const test::Home home;
  WindowModel model({.game = load_game("tictactoe"), .players = {"person", "person"}});
  for (const char* move : {"a1", "b1", "a2", "b2", "a3"}) model.shown.play(move);
  model.start(load_game("connect4"));
  model.shown.play("4");
  home.write("data/satisfice/matches/broken.yaml", "steps: [");

  model.saved_matches.scan(io::matches_folder());
  test::finish(model.saved_matches);
  std::set<std::string> rows;
  for (const SavedMatch* match : model.saved_matches.matches()) {
    rows.insert(match->error.empty() ? match->game + ": " + match->outcome
                                     : match->error.substr(0, 11));
  }
  CHECK(rows ==
        std::set<std::string>{"Tic-tac-toe: X wins", "Connect Four: Unfinished", "broken.yaml"});
}

TEST_CASE("a variant that ships with the program goes by its own title") {
  CHECK(game_title(load_game("pig", {{"goal", "30"}})) == "Quick Pig");
  CHECK(game_title(load_game("pig", {{"goal", "31"}})) == "Pig");
}

TEST_CASE("a person who takes an agent's seat is judged on their own moves") {
  const test::Home home;
  WindowModel model({.game = load_game("tictactoe"), .players = {"random", "person"}, .seed = 1});
  run_model(model, [&] { return model.shown.length() == 1; });
  model.shown.seat(0, std::nullopt);
  while (!model.shown.position().over()) model.shown.play(model.shown.position().moves()[0].move);
  run_model(model, [&] { return model.player_fits.result().size() == 2; });
  const std::size_t steps = std::min<std::size_t>(model.shown.length(), 8);  // The ninth is forced.
  CHECK(model.player_fits.result()[0].moves == (steps + 1) / 2 - 1);
}

TEST_CASE("an agent's moves in your seat stay its own after a restart") {
  const test::Home home;
  const std::string agent = GENERATE("level1", "uct");
  const auto names_of = [](const Match& match) {
    std::string names;
    for (const Participant& one : participants(match)) names += one.name + ';';
    return names;
  };
  {
    WindowModel model({.game = load_game("tictactoe"), .players = {"person", "level2"}, .seed = 1});
    model.shown.play("b2");
    run_model(model, [&] { return model.shown.persons_turn(); });
    model.shown.seat(0, load_agent(agent, model.game()));
    model.update(0);
  }
  WindowModel model({});
  REQUIRE(model.shown.seating()[0]->name == agent);
  run_model(model, [&] { return !model.player_fits.result().empty(); });
  CHECK(model.player_fits.result()[0].moves == 1);
  CHECK(names_of(model.shown.played()) == "You;" + title_text(agent) + ";Level 2;");
  CHECK((model.name_at(0) == "You" && model.name_at(2) == title_text(agent)));

  model.saved_matches.scan(io::matches_folder());
  test::finish(model.saved_matches);
  const std::vector<const SavedMatch*> saved = model.saved_matches.matches();
  CHECK(saved.at(0)->players == "You, then " + title_text(agent) + " against Level 2");
  model.loss_history.ask(people_in_games(saved).at(0), saved);
  test::finish(model.loss_history);
  CHECK(model.loss_history.result().at(0).performance.moves == 1);
}

TEST_CASE("the mistakes of a match that was taken over are not yours") {
  const test::Home home;
  WindowModel model({.game = load_game("tictactoe"),
                     .moves = {"a1", "b1", "b2"},
                     .players = {"person", "person"}});
  model.take_over();
  model.open_views(true);
  run_model(model, [&] { return model.study.review().size() == 4; });
  CHECK(model.study.review()[2].grade == Grade::Blunder);
  CHECK(tally(model.shown.played(), model.study.review(), participants(model.shown.played())[1])
            .blunders == 0);
  CHECK_FALSE(model.study.next_mistake());
}

TEST_CASE("an agent whose sliders were moved is not listed under its preset's name") {
  const test::Home home;
  WindowModel model({.game = load_game("connect4")});
  const auto players_after_a_move = [&] {
    model.shown.play("4");
    run_model(model, [&] { return model.shown.persons_turn(); });
    model.saved_matches.scan(io::matches_folder());
    test::finish(model.saved_matches);
    return model.saved_matches.matches().at(0)->players;
  };
  CHECK(players_after_a_move() == "You against Level 3");
  model.shown.tune({.alpha = 50, .depth = 1});
  CHECK(players_after_a_move() == "You against Level 3, then Agent");
}

TEST_CASE("the window knows which games have chance in them") {
  for (const char* game : {"pig", "backgammon", "ellsberg", "kuhn", "games/trees/signalling.yaml"})
    CHECK(meets_chance(load_game(game)));
  for (const char* game : {"tictactoe", "connect4", "straws", "games/trees/centipede.yaml"})
    CHECK_FALSE(meets_chance(load_game(game)));
}

TEST_CASE("the views show the mind that an adaptive agent really plays with") {
  const test::Home home;
  WindowModel model(
      {.game = load_game("tictactoe"),
       .moves = {"a2", "b2", "c2"},
       .players = {"person", "alpha=5,beta=-20,learns_beta=true,matches_alpha=true"}});
  model.open_views(true);
  model.shown.set_running(false);
  run_model(model, [&] { return model.adaptation.of(1) && model.live_analysis.settled(); });
  const AdaptedMind reading = *model.adaptation.of(1);
  CHECK(reading.beta->moves == 2);
  CHECK(reading.beta->acted_on > -20);
  CHECK(model.live_analysis.result()->question.mind == reading.mind);

  model.shown.step();
  run_model(model, [&] { return model.shown.persons_turn(); });
  CHECK(model.shown.match().record().steps.back().mind == reading.mind);
  model.shown.seat(1, Agent{"fixed"});
  model.update(0);
  CHECK(model.adaptation.of(1) == nullptr);
}

TEST_CASE("a person is told their own alpha once their matches have enough moves") {
  const test::Home home;
  WindowModel model({.game = load_game("tictactoe"), .players = {"person", "random"}, .seed = 1});
  const auto fit_after_a_game = [&] {
    model.start_again();
    run_model(model, [&] {
      if (model.shown.persons_turn()) model.shown.play(model.shown.position().moves()[0].move);
      return !model.player_fits.result().empty();
    });
    return model.player_fits.result()[0];
  };
  PlayerFit fitted = fit_after_a_game();
  CHECK(fitted.too_early());
  CHECK_THAT(fitted.detail_words(), says("needs 20 choices"));
  while (fitted.too_early()) fitted = fit_after_a_game();
  CHECK(fitted.matches >= 5);
  CHECK(fitted.alpha.informative());
  CHECK_THAT(fitted.detail_words(), says("matches") && says("The nearest level is Level"));

  model.shown.undo();
  model.update(0);
  CHECK(model.player_fits.result().empty());
}

TEST_CASE("an alpha that the moves cannot bound is not given as a number") {
  CHECK(PlayerFit{.alpha = {3, 2, 5}}.alpha_words() == "about 3");
  CHECK(PlayerFit{.alpha = {kInfinity, 2, kInfinity}}.alpha_words() == "at least 2");
  CHECK(PlayerFit{}.alpha_words() == "not known");
}

TEST_CASE("every game in the catalogue loads, and has a title and rules") {
  const test::Home home;
  const std::vector<CatalogueEntry> entries = catalogue();
  CHECK(entries.size() > game_types().size());
  for (const CatalogueEntry& entry : entries) {
    INFO(entry.source);
    CHECK_FALSE(entry.title.empty());
    CHECK_FALSE(how_to_play(load_game(entry.source)).empty());
  }
}

}  // namespace
}  // namespace satisfice::gui
