#include "gui/model/play/shown_match.hpp"

#include "gui/model/review/live_review.hpp"
#include "gui/support.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

Agent agent_of(const Mind& mind) { return {"tester", "", mind}; }

/// A shown match with a clock that the test moves.
struct Ring {
  Ring(const Game& game, const Seating& seating, std::uint64_t seed = 5)
      : shown(seated_match(game, seating, seed), "", folder.path()) {}
  explicit Ring(const std::string& game, const Mind& mind = {})
      : Ring(load_game(game), {std::nullopt, agent_of(mind)}) {}

  void run_until(const std::function<bool()>& done) {
    REQUIRE(test::eventually([&] {
      deliver_results();
      shown.update(now += 1);
      return done();
    }));
  }
  void run_to_person() {
    run_until([&] { return shown.persons_turn() || shown.position().over(); });
  }
  void play_first_move() {
    shown.play(shown.position().moves().front().move);
    run_to_person();
  }
  void idle() {
    int frames = 0;
    run_until([&] { return ++frames == 20; });
  }
  [[nodiscard]] const std::vector<Step>& steps() const { return shown.match().record().steps; }

  test::Scratch folder;
  ShownMatch shown;
  double now = 0;
};

TEST_CASE("the agent answers a person, and every step is on disk as soon as it is made") {
  Ring ring("tictactoe");
  ring.idle();
  CHECK(std::filesystem::is_empty(ring.folder.path()));
  ring.shown.play("b2");
  CHECK(load_record(ring.shown.file()).steps.size() == 1);
  CHECK_THROWS_WITH(ring.shown.play("a1"), says("not a person's turn"));
  ring.run_to_person();
  CHECK(ring.steps()[1].mind.has_value());
  CHECK(load_record(ring.shown.file()) == ring.shown.match().record());
  CHECK_THROWS_WITH(ring.shown.play("b2"), says("b2"));
  CHECK(ring.steps().size() == 2);
}

TEST_CASE("a match among agents in the window is the match that the library plays") {
  const Game game = load_game("backgammon-lite");
  const Agent agent = agent_of({.depth = 1});
  Ring ring(game, {agent, agent});
  ring.run_until([&] { return ring.shown.position().over(); });

  Match match = seated_match(game, {agent, agent}, 5);
  Player player(game, agent);
  while (!match.position().over()) {
    if (match.position().turn() == kChance) match.roll();
    match.play(player.choose(match));
  }
  REQUIRE(ring.steps().size() == match.record().steps.size());
  for (std::size_t i = 0; i < ring.steps().size(); ++i)
    CHECK(ring.steps()[i].move == match.record().steps[i].move);
}

TEST_CASE("a slider moved in mid-thought decides the move, and is recorded with it") {
  Ring ring("connect4", {.alpha = 8, .depth = kFullDepth});
  ring.shown.play("4");
  ring.run_until([&] { return ring.shown.thinking(); });
  ring.shown.tune({.alpha = 8, .depth = 2});
  ring.run_to_person();
  CHECK(ring.steps()[1].mind->depth == 2);
  CHECK(slider_change(ring.shown.match().record(), 1) == "depth full → 2");
}

TEST_CASE("an agent that nobody tuned is the same agent after a move in poker") {
  const Game game = load_game("kuhn");
  for (const Agent& agent : presets(game)) {
    INFO(agent.name);
    Match match(game, {{agent.name, agent}, {"person"}}, 1);
    match.roll();
    match.roll();
    match.play(Player(game, agent).choose(match));
    CHECK(slider_change(match.record(), 2).empty());
    CHECK(seating_after(match.record(), 3)[0]->name == agent.name);
  }
}

TEST_CASE("a level dragged to random or to lose drops its habits, and has them again above 0") {
  const auto [name, moves, win] = GENERATE(table<const char*, const char*, const char*>(
      {{"connect4", "1212127", "2"}, {"tictactoe", "xx./oo./..x", "c2"}}));
  const Game game = load_game(name);
  const Agent level = load_agent("level3", game);
  const test::Scratch folder;
  ShownMatch shown(seated_match(game, {std::nullopt, level}, 1, moves), "", folder.path());
  const auto chance_of_winning = [&, win = win](double alpha) {
    Mind mind = shown.sliders();
    mind.alpha = alpha;
    shown.tune(mind);
    const Analysis analysis = Search(game, shown.sliders()).solve(shown.position());
    return std::ranges::find(analysis.moves, win, &MoveValue::move)->probability;
  };
  const double even = 1.0 / shown.position().move_count();
  CHECK(chance_of_winning(0) == Approx(even));
  CHECK(chance_of_winning(-3) < even / 4);
  CHECK(chance_of_winning(0.1) > 0.99);
}

TEST_CASE("agents wait while a slider is held or play is paused, and can be stepped") {
  Ring ring(load_game("tictactoe"), {agent_of({.alpha = 1}), agent_of({.alpha = 2})});
  ring.shown.hold(true);
  ring.idle();
  CHECK_FALSE(ring.shown.thinking());
  ring.shown.hold(false);
  ring.shown.set_running(false);
  ring.idle();
  CHECK((ring.steps().empty() && !ring.shown.thinking()));

  ring.shown.step();
  ring.run_until([&] { return !ring.steps().empty(); });
  ring.idle();
  CHECK(ring.steps().size() == 1);
  CHECK(ring.shown.question().mind.alpha == 2);
}

TEST_CASE("undo stops the agent, and goes back to the person's last choice") {
  Ring ring("connect4", {.alpha = 8, .depth = kFullDepth});
  CHECK_FALSE(ring.shown.can_undo());
  ring.shown.play("4");
  ring.run_until([&] { return ring.shown.thinking(); });
  ring.shown.undo();
  ring.idle();
  CHECK(ring.steps().empty());
  CHECK(ring.shown.persons_turn());
  CHECK(load_record(ring.shown.file()).steps.empty());
}

TEST_CASE("undoing the end of a match leaves its record whole") {
  Ring ring("tictactoe");
  while (!ring.shown.position().over()) ring.play_first_move();
  const std::filesystem::path finished = ring.shown.file();
  const Record record = ring.shown.match().record();
  ring.shown.undo();
  CHECK(ring.shown.file() != finished);
  CHECK(load_record(finished) == record);
}

TEST_CASE("new games, again and again, while the agent thinks") {
  const Game game = load_game("connect4");
  const Seating seating{agent_of({.alpha = 8, .depth = kFullDepth}), std::nullopt};
  Ring ring(game, seating);
  for (int i = 0; i < 60; ++i) {
    ring.run_until([&] { return ring.shown.thinking(); });
    if (i % 3 == 0) std::this_thread::yield();
    ring.shown.begin(seated_match(game, seating, i));
  }
  ring.shown.tune({.depth = 1});
  ring.run_to_person();
  CHECK(ring.steps().size() == 1);
  CHECK(ring.shown.trouble().empty());
}

TEST_CASE("replay steps, scrubs and autoplays without a search, and never writes") {
  Ring ring("tictactoe", {.alpha = 3});
  while (!ring.shown.position().over()) ring.play_first_move();
  const std::filesystem::path file = ring.shown.file();
  const Record record = load_record(file);

  ring.shown.replay(Match(record), file);
  CHECK(ring.shown.cursor() == 0);
  ring.shown.step();
  CHECK(ring.shown.position().text() == ".../.../x..");
  CHECK(ring.shown.sliders().alpha == 3);
  ring.shown.tune({.alpha = 50});
  CHECK(ring.shown.question().mind.alpha == 50);
  ring.shown.end_what_if();
  CHECK(ring.shown.question().mind.alpha == 3);

  ring.shown.set_running(true);
  ring.run_until([&] {
    CHECK_FALSE(ring.shown.thinking());
    return !ring.shown.running();
  });
  CHECK(ring.shown.position().over());
  CHECK_FALSE(ring.shown.can_undo());
  CHECK(load_record(file) == record);
}

TEST_CASE("taking over the agent's move starts a new record, with the agent across the table") {
  Ring ring("tictactoe");
  while (!ring.shown.position().over()) ring.play_first_move();
  const std::filesystem::path file = ring.shown.file();
  const Record record = load_record(file);

  ring.shown.replay(Match(record), file);
  ring.shown.seek(3);
  ring.shown.take_over(9);
  REQUIRE(ring.shown.persons_turn());
  CHECK(ring.shown.seating()[0].has_value());
  ring.play_first_move();
  const Record branch = load_record(ring.shown.file());
  CHECK(ring.shown.file() != file);
  CHECK(std::equal(record.steps.begin(), record.steps.begin() + 3, branch.steps.begin()));
  CHECK_FALSE(branch.steps[3].mind.has_value());
  CHECK(load_record(file) == record);
}

TEST_CASE("an unfinished match resumes in its own file, with the sliders where they were") {
  Ring ring("connect4", {.depth = 2});
  ring.shown.tune({.alpha = 17, .depth = 3});
  ring.play_first_move();
  const std::filesystem::path file = ring.shown.file();

  Ring later("tictactoe");
  later.shown.replay(Match(load_record(file)), file);
  later.shown.resume();
  later.play_first_move();
  const Record record = load_record(file);
  REQUIRE(record.steps.size() == 4);
  CHECK(record.steps[3].mind->alpha == 17);
}

TEST_CASE("a folder that cannot be written is reported, and play goes on") {
  const test::Scratch scratch;
  const Game game = load_game("tictactoe");
  ShownMatch shown(seated_match(game, {std::nullopt, std::nullopt}, 1), "",
                   scratch.write("a-file", ""));
  shown.play("a1");
  shown.play("a2");
  CHECK_THAT(shown.trouble(), says("not being saved"));
  CHECK(shown.length() == 2);
}

TEST_CASE("an agent that cannot decide says why, and tries again when its sliders move") {
  Ring ring(load_game("straws", {{"count", "1e12"}}), {agent_of({.alpha = kInfinity})});
  ring.run_until([&] { return !ring.shown.trouble().empty(); });
  CHECK_THAT(ring.shown.trouble(), says("too many"));
  ring.shown.tune({.alpha = 5});
  ring.run_until([&] { return ring.shown.position().over(); });
  CHECK(ring.shown.trouble().empty());
}

TEST_CASE("a node's temperature reaches the agent and the record") {
  const Game game = load_game("games/trees/trust.yaml");
  Ring ring(game, {std::nullopt, agent_of({.alpha = kInfinity})});
  ring.shown.play("send all");
  ring.shown.change_game(
      tree::with_temperature(game, tree::node_of(ring.shown.position()), -kInfinity));
  ring.run_to_person();
  CHECK(ring.steps().back().move == "share");
  CHECK(load_record(ring.shown.file()).game != game.spec());
}

}  // namespace
}  // namespace satisfice::gui
