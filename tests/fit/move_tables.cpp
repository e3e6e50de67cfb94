#include "fit/choices_csv.hpp"
#include "io/csv.hpp"
#include "io/text.hpp"
#include "support/awkward.hpp"
#include "support/files.hpp"
#include "support/warnings.hpp"

namespace satisfice::test {
namespace {

/// Each row as "line player position move".
std::vector<std::string> rows_in(const std::string& text, SubjectQuery query = {}) {
  if (!query.game) query.game = load_game("tictactoe");
  std::vector<std::string> rows;
  for (const auto& [player, seen] : parse_choices_csv(text, "m.csv", query))
    rows.push_back(std::to_string(seen.step) + ' ' + player + ' ' + seen.setting + ' ' + seen.move);
  return rows;
}

using Rows = std::vector<std::string>;

}  // namespace

TEST_CASE("a table of moves reads the same however a spreadsheet saved it") {
  const Warnings of_titles;
  const auto reads = [](const std::string& text, std::size_t line) {
    CHECK(rows_in(text) == Rows{std::to_string(line) + " p 1 x../.../... b2"});
  };
  reads("player,position,move\np 1,x../.../...,b2", 2);
  reads("sep=;\nMove;Player;Position\nb2; p 1 ;x../.../...\n", 3);
  reads("Moves, by \"player\n\nplayer\tposition\tmove\t\n\t\t\t\np 1\tx../.../...\tb2\t\n\n", 5);
  reads("\"player\",\"time\",\"position\",\"move\"\n\"p 1\",\"1,5\",=\"x../.../...\",\"b2\"\n", 2);
  reads(",player,position,move\n,player,position,move\n0,p 1,x../.../...,b2\n", 3);
  CHECK(rows_in("player,position,move\n\"a\n\"\"b\"\"\",,a1\nc,,a2") ==
        Rows{"2 a\n\"b\"  a1", "4 c  a2"});
}

TEST_CASE("a mistake in a table of moves is named with its line") {
  const auto refuses = [](const std::string& text, const std::string& message) {
    CHECK_THROWS_WITH(rows_in(text), says(message));
  };
  refuses("p1,,a1", "m.csv:1: expected the header row");
  refuses("title\nplayer,postion,move\n",
          "m.csv:2: the header has no column 'position'; is 'postion'");
  refuses("player,set,move,count\n1,start,take,3", "m.csv: this is a table of counts");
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
  CHECK(rows_in(io::read_text(*file), {{}, game}).size() == 2673);
}

TEST_CASE("a table's columns may have other names") {
  const Settings columns{{"player", "Subject"}, {"move", "choice"}};
  CHECK(rows_in("choice,subject,position,move\nb2,ann,,7", {.paths = {}, .columns = columns}) ==
        Rows{"2 ann  b2"});
  CHECK_THROWS_WITH(rows_in("a,b", {.paths = {}, .columns = {{"moev", "a"}}}),
                    says("did you mean 'move'"));
}

TEST_CASE("no row of a table is dropped or merged without a word") {
  const Warnings warnings;
  const std::string header = "player,position,move,note\n";
  std::string sorted;
  for (int i = 0; i < 60; ++i) sorted += "ann,,a1\n";
  CHECK(rows_in(sorted + header + "tom,,b2\n").size() == 61);
  CHECK(rows_in(header + "ann,,a1,\"slow,\nthen quick\"\nmove,position,player\nb2,,tom\n") ==
        Rows{"2 ann  a1", "5 tom  b2"});
  CHECK(rows_in("note,player,position,move\n\"slow\nquick\",ann,,a1\n").size() == 1);
  CHECK(warnings.text.empty());

  CHECK(rows_in("ann,,z9\n" + header + "tom,,b2\n").size() == 1);
  CHECK_THAT(warnings.text, says("m.csv:1: this line is above the header"));
  CHECK(rows_in(header + "ann,,a1,\"\ntom,,z9,\"\n").size() == 1);
  CHECK_THAT(warnings.text, says("m.csv:2: a quote opens here and closes on line 3"));
  CHECK(rows_in("player,position,move,count\nann,,a1,7\n").size() == 1);
  CHECK_THAT(warnings.text, says("the column 'count' is not read"));
  CHECK_THROWS_WITH(rows_in(header + "ann,,a1\n\",,a2\n\",,a3\n"), says("m.csv:3: a quote opens"));
  CHECK_THROWS_WITH(rows_in(header + "ann,,a1\n\"\"\"\",,a2\n"), says("player is a ditto mark"));
}

TEST_CASE("a board's cells may be numbered from 0 or from 1") {
  const std::string header = "player,position,move\n";
  CHECK(rows_in(header + "p,----x----,0\np,'----x----,5") ==
        Rows{"2 p ----x---- a3", "3 p '----x---- c2"});
  CHECK(rows_in(header + "p,x________,9") == Rows{"2 p x________ c1"});
  CHECK(rows_in(header + "p,----x----,4") == Rows{"2 p ----x---- a2"});
  CHECK_THROWS_WITH(rows_in(header + "p,----x----,2"), says("--cells-from 0 or --cells-from 1"));
  CHECK(rows_in(header + "p,----x----,2", {.paths = {}, .cells_from = 1}) ==
        Rows{"2 p ----x---- b3"});
  CHECK_THROWS_WITH(rows_in(header + "p,,0\np,,9"), says("m.csv:3: '9' is not a whole number"));
}

TEST_CASE("two spellings of a name are one person, and two names that look alike are told") {
  const Scratch scratch;
  const Warnings warnings;
  SubjectQuery query{
      {scratch.write("m.csv",
                     "player,position,move\nZo\u00eb B,,a1\nZoe\u0308\u00a0B,,a2\n"
                     "\u200bZo\u00eb  B,,a3\nzo\u00eb b,,b2\nzo\u00eb b,xox/xoo/ox.,c1\n")},
      load_game("tictactoe")};
  const std::vector<Subject> subjects = gather_subjects(query);
  REQUIRE(subjects.size() == 2);
  CHECK(subjects[0].observed.size() == 3);
  CHECK_THAT(warnings.text, says("are taken for two players") && says("m.csv:6: a forced move"));
  query.name = "Zoe\u0308 B";
  CHECK(gather_subjects(query).at(0).observed.size() == 3);
}

}  // namespace satisfice::test
