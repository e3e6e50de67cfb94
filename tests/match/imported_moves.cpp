#include "io/csv.hpp"
#include "io/text.hpp"
#include "match/choices_csv.hpp"
#include "match/record_files.hpp"
#include "match/record_yaml.hpp"
#include "support/awkward.hpp"
#include "support/files.hpp"

namespace satisfice::test {

TEST_CASE("a table of moves reads the same however a spreadsheet saved it") {
  const auto reads = [](const std::string& text, std::size_t line) {
    CHECK(parse_choices_csv(text, "m.csv") ==
          std::vector<ChoiceRow>{{line, "p 1", "x../.../...", "b2"}});
  };
  reads("player,position,move\np 1,x../.../...,b2", 2);
  reads("sep=;\nMove;Player;Position\nb2; p 1 ;x../.../...\n", 3);
  reads("Moves, by \"player\n\nplayer\tposition\tmove\t\n\t\t\t\np 1\tx../.../...\tb2\t\n\n", 5);
  reads("\"player\",\"time\",\"position\",\"move\"\n\"p 1\",\"1,5\",=\"x../.../...\",\"b2\"\n", 2);
  reads(",player,position,move\n,player,position,move\n0,p 1,x../.../...,b2\n", 3);
  const auto rows = parse_choices_csv("player,position,move\n\"a\n\"\"b\"\"\",,a1\nc,,a2", "m.csv");
  CHECK(rows == std::vector<ChoiceRow>{{2, "a\n\"b\"", "", "a1"}, {4, "c", "", "a2"}});
}

TEST_CASE("a mistake in a table of moves is named with its line") {
  const auto refuses = [](const std::string& text, const std::string& message) {
    CHECK_THROWS_WITH(parse_choices_csv(text, "m.csv"), says(message));
  };
  refuses("p1,,a1", "m.csv:1: expected the header row");
  refuses("title\nplayer,postion,move\n",
          "m.csv:2: the header has no column 'position'; is 'postion'");
  refuses("player,position,move,move\n", "repeated");
  refuses("player,position,move\n", "no moves");
  refuses("player,position,move\n\np1,x", "m.csv:3: the move is missing");
  refuses("player,position,move\nlast, first,x,a1", "m.csv:2: the row has 4 cells");
  refuses("player,position,move\n\"p1,x,a1\n", "m.csv:2: a quote opens here");
}

TEST_CASE("a name stays one cell of text in CSV") {
  Random random(4);
  for (int i = 0; i < 500; ++i) {
    const std::string name = awkward_name(random);
    const std::string row = io::csv_text(name) + ",end";
    const std::string guard = name.find_first_of("=+-@") == 0 ? "'" : "";
    REQUIRE(io::CsvReader(row, ',').next_row() == std::vector<std::string>{guard + name, "end"});
  }
}

TEST_CASE("the four-in-a-row study's moves are all legal") {
  const auto file = outside_data("human/four_in_a_row.csv");
  if (!file) return;
  const Game game = load_game(source_file("configs/games/four-in-a-row.yaml"));
  const std::vector<ChoiceRow> rows = load_choices_csv(*file);
  CHECK(rows.size() == 2673);
  for (const ChoiceRow& row : rows)
    REQUIRE(game.position(row.position).spell(row.move) == row.move);
}

TEST_CASE("a .mat file gives a record for each game, with the cube noted and skipped") {
  const std::vector<Record> records = load_records(source_file("tests/match/samples/short.mat"));
  REQUIRE(records.size() == 2);
  const Record& first = records[0];
  CHECK(first.seats == std::vector<Seat>{{"white side"}, {"black"}});
  CHECK(first.steps[1] == Step{1, "8/5 6/5"});
  CHECK(first.steps[7] == Step{0, "pass"});
  CHECK(first.steps[8].note == "black: Doubles => 2. white side: Takes.");
  CHECK_THAT(first.note,
             says("Game 1 of 2, 5 point match") && says("white side: Drops. black: Wins 2"));
  CHECK(internal::parse_record(internal::record_yaml(first), "r.yaml") == first);
  CHECK(records[1].steps[1].player == 0);
  CHECK(records[1].steps.back().move == "21");
}

TEST_CASE("a .mat file is known by its text too, and its mistakes by their lines") {
  const Scratch scratch;
  const std::string text = io::read_text(source_file("tests/match/samples/short.mat"));
  CHECK(load_records(scratch.write("match.txt", text)).size() == 2);
  const auto refuses = [&](const std::string& from, const std::string& to,
                           const std::string& message) {
    std::string changed = text;
    changed.replace(changed.find(from), from.size(), to);
    CHECK_THROWS_WITH(load_records(scratch.write("m.mat", changed)), says(message));
  };
  refuses("13/9", "13/8", "m.mat:8: '24/18 13/8' is not legal");
  refuses("64: 24/18 13/9", "              ", "m.mat:8: it is not the turn of black");
  refuses("Takes", "Ponders", "m.mat:10: expected a roll");
  refuses("black : 0", "black", "m.mat:6: expected the players");
  refuses("Site", "Variation", "m.mat:1: unknown variation");
}

TEST_CASE("GNU Backgammon's own export replays") {
  const auto file = outside_data("backgammon/sample.mat");
  if (!file) return;
  const std::vector<Record> records = load_records(*file);
  REQUIRE(records.size() == 3);
  CHECK(records[0].steps.size() == 86);
  CHECK_THAT(records[0].note, says("Wins 2 points"));
  CHECK_THAT(records[2].steps[2].note, says("Doubles => 2") && says("Takes"));
}

}  // namespace satisfice::test
