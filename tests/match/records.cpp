#include "io/text.hpp"
#include "match/record_yaml.hpp"
#include "satisfice/match.hpp"
#include "support/awkward.hpp"
#include "support/files.hpp"
#include "support/warnings.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {
namespace {

Mind awkward_mind(Random& random) {
  const std::array depths{kUsualDepth, kFullDepth, 0, 7};
  return {awkward_temperature(random), awkward_temperature(random), awkward_temperature(random),
          depths[random.below(depths.size())], random.uniform()};
}

Record awkward_record(const Game& game, Random& random) {
  std::vector<Seat> seats(game.players());
  for (Seat& seat : seats) {
    seat.name = awkward_text(random);
    if (random.below(2) == 0) continue;
    seat.agent = Agent{awkward_text(random),
                       awkward_text(random),
                       awkward_mind(random),
                       static_cast<Method>(random.below(4)),
                       random.below(2) == 0,
                       random.below(2) == 0,
                       static_cast<int>(random.below(3))};
  }
  Match match(game, seats, random.bits());
  for (auto left = random.below(30); left > 0 && !match.position().over(); --left) {
    Step step{.move = match.position().draw(random), .note = awkward_text(random)};
    if (random.below(2) == 0) step.mind = awkward_mind(random);
    if (random.below(2) == 0) step.effort = Effort{Method::Coin, random.bits(), 1, random.bits()};
    match.play(step);
  }
  Record record = match.record();
  record.note = awkward_text(random);
  return record;
}

std::string sample_record_text() {
  return io::read_text(source_file("tests/samples/record-version-1.yaml"));
}

void play_some_steps(Match& match, std::size_t until) {
  Player player(match.game(), {.name = "quick", .mind = {.depth = 1}});
  while (match.record().steps.size() < until) {
    match.position().turn() == kChance ? match.roll() : match.play(player.choose(match));
  }
}

}  // namespace

TEST_CASE("a record of any game reads back exactly") {
  Random random(3);
  std::vector<Game> games;
  for (const GameType& type : game_types()) games.push_back(load_game(type.name));
  for (int seed = 0; seed < 10; ++seed)
    games.push_back(tree::make_tree_game(TreeGrower(seed).grow(3)));
  for (const Game& game : games) {
    for (int i = 0; i < 4; ++i) {
      const Record record = awkward_record(game, random);
      const std::string text = internal::record_yaml(record);
      INFO(text);
      REQUIRE(internal::parse_record(io::decode_text(text), "r.yaml") == record);
    }
  }
}

TEST_CASE("a record of format version 1 still reads, and survives being written again") {
  const Record record = internal::parse_record(sample_record_text(), "r.yaml");
  CHECK(Match(record).position().payoffs() == std::vector{1.0, -1.0});
  CHECK(record.seats[1].agent->mind == Mind{1.5, -kInfinity, 0, kUsualDepth, 0.01});
  CHECK(record.steps[1].effort == Effort{Method::Exact, 3, 2, 5000});
  CHECK(internal::parse_record(internal::record_yaml(record), "r.yaml") == record);
}

TEST_CASE("a record of format version 2 reads, and is written the same") {
  const std::string text = io::read_text(source_file("tests/samples/record-version-2.yaml"));
  const Record record = internal::parse_record(text, "r.yaml");
  CHECK(record.result == Record::Result{1, 1, 2, "dropped cube"});
  CHECK(record.series == Record::Series{2, 3, 5, {1, 0}});
  CHECK(Match(record).payoffs() == std::vector{-1.0, 1.0});
  CHECK(internal::record_yaml(record) == text);

  // Its model is long gone, which matters only to a search with it.
  const Mind mind = *record.steps[3].mind;
  CHECK(mind.habits);
  CHECK_THROWS_WITH(Search(restore_game(record.game), mind),
                    says("does not ship the model 0123456789abcdef"));
}

TEST_CASE("a recorder adds each step to the end, and its file reads at every moment") {
  const Scratch scratch;
  const std::string file = scratch.path("r.yaml");
  Match match(load_game("pig", {{"goal", "10000"}}), {{"a"}, {"b"}}, 1);
  Recorder recorder(file);
  recorder.add(match);
  CHECK(load_record(file) == match.record());
  std::filesystem::create_hard_link(file, scratch.path("same.yaml"));  // A rewrite would part them.
  Random random(1);
  for (int step = 0; step < 50; ++step) {
    match.play(match.position().draw(random));
    recorder.add(match);
    REQUIRE(load_record(scratch.path("same.yaml")) == match.record());
  }

  const std::string text = io::read_text(file);
  for (std::size_t size = text.rfind('\n', text.size() - 2) + 2; size + 1 < text.size(); ++size) {
    const Warnings warnings;
    REQUIRE(internal::parse_record(text.substr(0, size), "r.yaml").steps.size() == 49);
    CHECK_THAT(warnings.text, says("the last step is cut short"));
  }
  recorder.finish(match);
  CHECK(io::read_text(file) == internal::record_yaml(match.record()));
}

TEST_CASE("a record outlives its tree's file, and keeps where it began") {
  const Scratch scratch;
  const std::string file =
      scratch.write("t.yaml", io::read_text(source_file("games/trees/trust.yaml")));
  Match match(load_game(file), {{"a"}, {"b"}}, 1);
  match.play("keep");
  save_record(match.record(), scratch.path("r.yaml"));
  std::filesystem::remove(file);
  CHECK(Match(load_record(scratch.path("r.yaml"))).position().payoffs() == std::vector{10.0, 0.0});
  CHECK_THROWS_WITH(load_game(scratch.path("r.yaml")), says("this is a match record; replay"));

  save_record(Match(load_game("tictactoe"), {{"a"}, {"b"}}, 1, "x../.../...").record(),
              scratch.path("r.yaml"));
  CHECK(Match(load_record(scratch.path("r.yaml"))).position().turn() == 1);
}

TEST_CASE("damage to a record is named with its line") {
  const auto refuses = [](const std::string& from, const std::string& to,
                          const std::string& message) {
    std::string text = sample_record_text();
    text.replace(text.find(from), from.size(), to);
    CHECK_THROWS_WITH(internal::parse_record(text, "r.yaml"), says(message));
  };
  refuses("move: b1", "move: a1", "r.yaml:18: move: 'a1'");
  refuses("player: 1, move: b1", "player: 2, move: b1",
          "r.yaml:18: player: it is the turn of player 1");
  refuses("c1}", "c1}\n  - {player: 2, move: c3}",
          "r.yaml:21: move: 'c3' comes after the game is over");
  refuses("  - {player: 1, move: c1}\n", "", "r.yaml:14: step_count: the file has 4 steps, not 5");
  refuses("version: 1", "version: 4", "r.yaml:2: version: format version 4 is newer");
  refuses("tictactoe", "chess", "r.yaml:3: game: unknown game 'chess'");
  refuses("  - name: You\n", "", "the game needs 2, but there are 1");
  refuses("seed: 7", "seed: 7\nposition: xxx", "r.yaml:9: position");
  refuses("alpha: 0,", "alpha: nan,", "r.yaml:19: alpha");
}

TEST_CASE("a record cut short anywhere is refused") {
  const std::string text = sample_record_text();
  for (std::size_t size = 0; size + 1 < text.size(); ++size) {
    INFO(size);
    REQUIRE_THROWS_AS(internal::parse_record(text.substr(0, size), "r.yaml"), InputError);
  }
}

TEST_CASE("a match that is resumed or rewound goes on as it would have") {
  Match whole(load_game("backgammon-lite"), {{"a"}, {"b"}}, 11);
  play_some_steps(whole, 12);
  Match rewound = whole;
  rewound.rewind(5);
  CHECK(rewound.positions().size() == 6);
  Match resumed(rewound.record());
  play_some_steps(resumed, 12);
  for (std::size_t i = 0; i < 12; ++i)
    CHECK(resumed.record().steps[i].move == whole.record().steps[i].move);
}

TEST_CASE("a match refuses what the rules do, and stays as it was") {
  CHECK_THROWS_WITH(Match(load_game("tictactoe"), {{"a"}}, 1), says("2 players, not 1"));
  Match match(load_game("tictactoe"), {{"a"}, {"b"}}, 1);
  CHECK_THROWS_AS(match.play("z9"), InputError);
  CHECK_THROWS_AS(match.roll(), InputError);
  CHECK(match.record().steps.empty());
  Record record = match.record();
  record.steps.push_back({1, "a1"});
  CHECK_THROWS_WITH(Match(record), says("step 1: it is the turn of player 1"));
}

}  // namespace satisfice::test
