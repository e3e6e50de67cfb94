#include "gui/model/studio.hpp"

#include <set>

#include "gui/model/setup.hpp"
#include "gui/support.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"

namespace satisfice::gui {
namespace {

void run_studio(Studio& studio, const std::function<bool()>& done,
                const Attention& attention = {}) {
  static double now = 0;
  REQUIRE(test::eventually([&] {
    studio.update(now += 1, attention);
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
  CHECK_THROWS_WITH(Studio({.game = game, .moves = {"a1", "a1"}}), says("move 2"));
  CHECK_THROWS_WITH(Studio({.game = game, .players = {"nobody"}}), says("nobody"));
  CHECK_THROWS_WITH(Studio({.game = game, .players = {"person", "person", "person"}}),
                    says("2 players"));
  CHECK_THROWS_WITH(Studio({.record = home.write("cut.yaml", "steps: [")}), says("cut.yaml"));
}

TEST_CASE("the game, the players, their sliders and the settings are remembered") {
  const test::Home home;
  const Mind mind{kInfinity, -0.25, 3, 4, 0.01};
  {
    Studio studio({.game = load_game("pig", {{"goal", "30"}})});
    studio.swap_seats();
    studio.arena.tune(mind);
    studio.preferences.theme = "light";
    studio.preferences.hints = false;
    studio.remember();
  }
  const Studio studio({});
  CHECK(studio.game().spec().parameters.at("goal") == "30");
  CHECK(studio.arena.seating()[0]->mind == mind);
  CHECK_FALSE(studio.arena.seating()[1].has_value());
  CHECK(studio.preferences.theme == "light");
  CHECK_FALSE(studio.preferences.hints);
}

TEST_CASE("damaged settings are reported and left alone") {
  const test::Home home;
  const std::string file = home.write("config/satisfice/window.yaml", "theme: light\npase: 1\n");
  Studio studio({});
  CHECK_THAT(studio.notice(), says("window.yaml:2") && says("pace"));
  studio.start_again();
  CHECK(io::read_text(file) == "theme: light\npase: 1\n");
}

TEST_CASE("a remembered game that has gone gives way to the first") {
  const test::Home home;
  home.write("config/satisfice/window.yaml", "game: /no/such/tree.yaml\n");
  CHECK(Studio({}).game().spec().name == game_types().front().name);
}

TEST_CASE("with the hints hidden nothing is analysed until the game is over") {
  const test::Home home;
  Studio studio({.game = load_game("tictactoe"),
                 .moves = {"a1", "b1", "a2", "b2"},
                 .players = {"person", "person"}});
  studio.preferences.hints = false;
  studio.update(0, {true, true, true});
  CHECK_FALSE(studio.analyst.busy());
  CHECK_FALSE(studio.review.busy());
  studio.arena.play("a3");
  run_studio(studio, [&] { return studio.review.judgements().size() == 6; });
  CHECK(outcome_words(studio.arena.position(), studio.names()) == "X wins");
}

TEST_CASE("every thread at once survives a storm of new games, sliders and undos") {
  const test::Home home;
  Studio studio(
      {.game = load_game("connect4"), .players = {"alpha=5,depth=3", "alpha=5,depth=full"}});
  Random random(3);
  for (int i = 0; i < 300; ++i) {
    switch (random.below(8)) {
      case 0: studio.start_again(); break;
      case 1: studio.arena.undo(); break;
      case 2: studio.arena.tune({.alpha = 1.0 * random.below(9), .depth = 3}); break;
      case 3: studio.arena.seek(random.below(3)); break;
      default: std::this_thread::sleep_for(std::chrono::microseconds(random.below(2000)));
    }
    studio.update(i, {true, true, true});
  }
  studio.start(load_game("tictactoe"));
  run_studio(studio, [&] { return studio.analyst.settled() && !studio.explorer.nodes().empty(); },
             {true, true, true});
  CHECK(studio.analyst.answer()->analysis.moves.size() == 9);
  CHECK(studio.arena.trouble().empty());
}

TEST_CASE("a tree file is reloaded when it is saved, and a broken one changes nothing") {
  const test::Home home;
  const std::string file = home.write("tree.yaml", two_step_tree("go"));
  const auto save = [&](const std::string& text) {
    const auto later = std::filesystem::last_write_time(file) + std::chrono::seconds(2);
    home.write("tree.yaml", text);
    std::filesystem::last_write_time(file, later);
  };
  Studio studio({.game = load_game(file), .players = {"person", "person"}, .game_file = file});
  studio.arena.play("go");
  const std::filesystem::path record = studio.arena.file();

  save("game: tree\nplayres: [a]\n");
  run_studio(studio, [&] { return !studio.watcher.error().empty(); });
  CHECK_THAT(studio.watcher.error(), says("tree.yaml:2"));
  CHECK(studio.arena.length() == 1);

  save(two_step_tree("walk"));
  run_studio(studio, [&] { return studio.arena.length() == 0; });
  CHECK(studio.arena.position().moves().front().move == "walk");
  CHECK(load_record(record).steps.size() == 1);
}

TEST_CASE("the library lists finished, unfinished and damaged matches") {
  const test::Home home;
  Studio studio({.game = load_game("tictactoe"), .players = {"person", "person"}});
  for (const char* move : {"a1", "b1", "a2", "b2", "a3"}) studio.arena.play(move);
  studio.start(load_game("connect4"));
  studio.arena.play("4");
  home.write("data/satisfice/matches/broken.yaml", "steps: [");

  studio.library.scan(io::matches_folder());
  test::finish(studio.library);
  std::set<std::string> rows;
  for (const SavedMatch& match : studio.library.matches()) {
    rows.insert(match.error.empty() ? match.game + ": " + match.outcome
                                    : match.error.substr(0, 11));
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
  Studio studio({.game = load_game("tictactoe"), .players = {"random", "person"}, .seed = 1});
  run_studio(studio, [&] { return studio.arena.length() == 1; });
  studio.arena.seat(0, std::nullopt);
  while (!studio.arena.position().over())
    studio.arena.play(studio.arena.position().moves()[0].move);
  run_studio(studio, [&] { return studio.appraisal.portraits().size() == 2; });
  const std::size_t steps =
      std::min<std::size_t>(studio.arena.length(), 8);  // The ninth is forced.
  CHECK(studio.appraisal.portraits()[0].moves == (steps + 1) / 2 - 1);
}

TEST_CASE("the views show the mind that an adaptive agent really plays with") {
  const test::Home home;
  Studio studio({.game = load_game("tictactoe"),
                 .moves = {"a2", "b2", "c2"},
                 .players = {"person", "alpha=5,beta=-20,learns_beta=true,matches_alpha=true"}});
  studio.arena.set_running(false);
  run_studio(studio, [&] { return studio.adaptation.reading(1) && studio.analyst.settled(); });
  const Reading reading = *studio.adaptation.reading(1);
  CHECK(reading.beta->moves == 2);
  CHECK(reading.beta->acted_on > -20);
  CHECK(studio.analyst.answer()->question.mind == reading.mind);

  studio.arena.step();
  run_studio(studio, [&] { return studio.arena.persons_turn(); });
  CHECK(studio.arena.match().record().steps.back().mind == reading.mind);
  studio.arena.seat(1, Agent{"fixed"});
  studio.update(0);
  CHECK(studio.adaptation.reading(1) == nullptr);
}

TEST_CASE("after a match each person is told their own alpha") {
  const test::Home home;
  Studio studio({.game = load_game("tictactoe"),
                 .moves = {"a1", "b1", "b2", "a2", "c3"},
                 .players = {"person", "person"}});
  run_studio(studio, [&] { return studio.appraisal.portraits().size() == 2; });
  const Portrait winner = studio.appraisal.portraits()[0];
  const Portrait loser = studio.appraisal.portraits()[1];
  CHECK(winner.alpha.text() == fit(observations(studio.arena.match(), 0), {}).alpha.text());
  CHECK(winner.alpha.best > loser.alpha.best);
  CHECK(winner.level > loser.level);
  CHECK_THAT(loser.detail_words(), says("2 choices") && says("The nearest level is Level"));

  studio.arena.undo();
  studio.update(0);
  CHECK(studio.appraisal.portraits().empty());
}

TEST_CASE("an alpha that the moves cannot bound is not given as a number") {
  CHECK(Portrait{.alpha = {3, 2, 5}}.alpha_words() == "about 3");
  CHECK(Portrait{.alpha = {kInfinity, 2, kInfinity}}.alpha_words() == "at least 2");
  CHECK(Portrait{}.alpha_words() == "not known");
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
