// Drafts, lessons, figures and named players.

#include "gui/model/analysis/payoff_table.hpp"
#include "gui/model/style/svg.hpp"
#include "gui/model/window_model.hpp"
#include "gui/support.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {
namespace {

void open_in(gui::WindowModel& model, const std::filesystem::path& file) {
  model.open_file(file);
  REQUIRE(eventually([&] {
    model.update(0);
    return !model.loading();
  }));
}

void retitle(gui::Draft& draft, const std::string& title) {
  draft.change([&](tree::Tree& tree) { tree.title = title; });
}

double first_probability(const Game& game, const Mind& mind, const Position& position) {
  return Search(game, mind).solve(position).moves[0].probability;
}

TEST_CASE_METHOD(Home, "a draft is saved with each change, even while it cannot be solved") {
  gui::Draft draft(tree::new_tree());
  CHECK(io::entries_of(io::games_folder()).empty());
  draft.change([](tree::Tree& tree) { tree::add_move(tree, tree.root()); });
  draft.change([](tree::Tree& tree) { tree::set_prior(tree, tree.root(), 2, 0.9); });
  CHECK_FALSE(draft.game());
  CHECK_THAT(draft.problem(), says("at the start"));
  REQUIRE(io::entries_of(io::games_folder()).size() == 1);
  const std::filesystem::path file = io::entries_of(io::games_folder())[0];
  CHECK(gui::Draft::open(file).tree() == draft.tree());

  CHECK_THROWS(draft.change([](tree::Tree& tree) {
    tree.title = "Half done";
    tree::rename_player(tree, 0, "");
  }));
  CHECK(draft.tree().title == "My game");
  draft.step(-1);
  CHECK(load_game(file).start().move_count() == 3);
  draft.step(-1);
  CHECK_FALSE(draft.can_step(-1));
  draft.step(1);
  CHECK(draft.game()->start().move_count() == 3);
}

TEST_CASE_METHOD(Home, "an edit keeps a file's comments, and what someone else wrote there") {
  const std::filesystem::path file = io::games_folder() / "mine.yaml";
  io::write_atomically(file,
                       "# For week 3.\ngame: tree\nplayers: [a]\nroot:\n  turn: a\n  moves:\n"
                       "    - {name: x, payoff: 1}  # Was 2.\n");
  gui::Draft draft = gui::Draft::open(file);
  retitle(draft, "Week 3");
  CHECK_THAT(io::read_text(file), says("# For week 3.\n# Was 2.\n") && says("Week 3"));

  io::write_atomically(file, "# Rewritten by hand.\n");
  retitle(draft, "Week 4");
  CHECK(io::read_text(file) == "# Rewritten by hand.\n");
  CHECK_THAT(io::read_text(draft.save()), says("Week 4") && says("# Was 2."));
}

TEST_CASE("a slider's first steps follow the game's payoffs") {
  const gui::TemperatureScale scale(load_game("games/trees/insurance.yaml"));
  double first_step = 0;
  for (double share = 0.5; first_step == 0; share -= 0.004) first_step = scale.at(share);
  CHECK((first_step < 0 && first_step > -0.000036 / 4));
  CHECK(gui::TemperatureScale(load_game("tictactoe")).unit() == 1);
}

TEST_CASE("best responses soften as alpha falls, and cross at the logit equilibrium") {
  const Game game = load_game("games/trees/penalty-kick.yaml");
  const tree::Tree& tree = *tree::tree_of(game);
  const gui::PayoffTable table = gui::PayoffTable::of(tree).value();
  CHECK(table.response(0, 0.1, kInfinity, tree) == 1);
  CHECK(table.response(0, 0.1, 0, tree) == 0.5);
  const Equilibrium logit = equilibrium(game, {6});
  for (const int player : {0, 1}) {
    CHECK(table.response(player, logit.sets[1 - player].moves[0].probability, 6, tree) ==
          Approx(logit.sets[player].moves[0].probability));
  }
}

TEST_CASE("a name stays text in a figure and in a table") {
  gui::Svg svg({10, 10}, "</title><script>");
  svg.text({1, 1}, "<b>&\"\x01", {}, 10, false, 0);
  const std::string text = svg.finish();
  CHECK_THAT(text, says("&lt;b&gt;&amp;") && !says("<script") && !says("\x01"));

  tree::Tree matrix = tree::new_matrix(1, 1);
  tree::rename_move(matrix, matrix.root(), 0, "=1+1");
  const Game game = tree::finished_game(matrix);
  CHECK_THAT(gui::equilibria_csv(game, all_equilibria(game)), says("'=1+1"));
}

TEST_CASE_METHOD(Home, "every step of every shipped lesson opens, and survives being saved") {
  gui::WindowModel model({});
  const std::vector<gui::LessonFile> files = model.lessons();
  CHECK(files.size() == 4);
  for (const gui::LessonFile& file : files) {
    open_in(model, file.path);
    const gui::Lesson lesson = model.lesson().value().lesson;
    CHECK(gui::parse_lesson(gui::lesson_yaml(lesson), "copy") == lesson);
    for (std::size_t step = 0; step < lesson.steps.size(); ++step) {
      model.go_to_step(step);
      CHECK(model.game().spec() == lesson.steps[step].load().spec());
      CHECK(model.preferences.tab == lesson.steps[step].view);
    }
  }
  model.end_lesson();
  CHECK(model.game().spec().name == "tictactoe");
}

TEST_CASE("what the lessons say of their games is so") {
  const Game kick = load_game("games/trees/penalty-kick.yaml");
  const MoveValue left = all_equilibria(kick).equilibria.at(0).sets[0].moves[0];
  CHECK((left.move == "left" && left.probability < 0.5));

  const Game insurance = load_game("games/trees/insurance.yaml");
  const auto insures = [&](double gamma) {
    return first_probability(insurance, {.alpha = 0.05, .gamma = gamma}, insurance.start()) > 0.5;
  };
  CHECK((!insures(0) && insures(-0.0001)));

  const Game centipede = load_game("games/trees/centipede.yaml");
  const auto takes = [&](double alpha) {
    return first_probability(centipede, {.alpha = alpha, .beta = alpha, .self_interested = true},
                             centipede.start());
  };
  CHECK((takes(kInfinity) == 1 && takes(1) < 0.5));
  CHECK(equilibrium(load_game("games/trees/stag-hunt.yaml"), {1}).sets[0].moves[0].probability <
        0.5);
}

TEST_CASE_METHOD(Home, "a lesson is made from what is on show, and goes through a link") {
  gui::Lesson made;
  {
    gui::WindowModel model({.game = tree::finished_game(tree::new_matrix(3, 2))});
    model.shown.tune({.alpha = 0.25, .beta = 7, .self_interested = true});
    model.open_views(true);
    model.preferences.tab = "Nash";
    CHECK(model.add_step("Week: 1", model.step_on_show("<b>", "Two\nlines")) == 1);
    model.start(load_game("pig", {{"goal", "30"}}));
    CHECK(model.add_step("Week: 1", model.step_on_show("Pig", "")) == 2);
    open_in(model, model.lessons().back().path);
    made = model.lesson().value().lesson;
  }
  const Home another;
  gui::WindowModel student({});
  student.open_link(gui::link_text(made, "https://example.org/"));
  REQUIRE(eventually([&] {
    student.update(0);
    return student.lesson().has_value();
  }));
  CHECK(student.lesson()->lesson == made);
  CHECK(student.game().start().move_count() == 3);
  CHECK(student.preferences.tab == "Nash");
  CHECK((student.shown.sliders().beta == 7 && student.shown.sliders().self_interested));
}

TEST_CASE("a lesson of format version 1 opens, and a bad one is refused with its line") {
  const std::string text = io::read_text(source_file("tests/samples/lesson-version-1.yaml"));
  const gui::Lesson lesson = gui::parse_lesson(text, "lesson.yaml");
  CHECK(lesson.steps.at(0).begin(1).position().text() == "..o/.x./...");
  CHECK(lesson.steps.at(1).plot == gui::PlotChoice{"owner", "start", gui::Axis::Gamma, true});

  const auto with_step = [](const std::string& step) {
    return gui::parse_lesson("lesson: x\nsteps:\n  - {" + step + "}\n", "lesson.yaml");
  };
  CHECK_THROWS_WITH(with_step("game: pig, view: Mves"), says("lesson.yaml:3") && says("'Moves'"));
  CHECK_THROWS_WITH(with_step("game: pig, moves: [jump]"), says("lesson.yaml:3"));
  CHECK_THROWS_WITH(with_step("game: ../own.yaml"), says("one that ships"));
  CHECK_THROWS_WITH(with_step("game: pig, players: [person, own.yaml]"), says("cannot use a file"));
}

TEST_CASE_METHOD(Home, "a named person's matches are gathered under that name") {
  gui::WindowModel model({.game = load_game("games/trees/entry.yaml")});
  model.preferences.alternates = false;
  model.name_person(0, "Zoë");
  for (int match = 1; match <= 2; ++match) {
    model.shown.play("stay out");
    model.update(0);
    model.start_again();
  }
  model.update(0);
  const auto subjects = gather_subjects({.paths = {io::matches_folder()}, .name = "Zoë"});
  REQUIRE(subjects.size() == 1);
  CHECK(subjects[0].observed.size() == 2);
}

}  // namespace
}  // namespace satisfice::test
