#include "fit/choices_csv.hpp"
#include "io/csv.hpp"
#include "io/text.hpp"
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
  const std::vector<ChoiceRow> rows = load_choices_csv(*file);
  CHECK(rows.size() == 2673);
  for (const ChoiceRow& row : rows)
    REQUIRE(game.position(row.position).spell(row.move) == row.move);
}

TEST_CASE("a table's columns may have other names") {
  const Settings columns{{"player", "Subject"}, {"move", "choice"}};
  CHECK(parse_choices_csv("choice,subject,position,move\nb2,ann,,7", "m.csv", columns) ==
        std::vector<ChoiceRow>{{2, "ann", "", "b2"}});
  CHECK_THROWS_WITH(parse_choices_csv("a,b", "m.csv", {{"moev", "a"}}),
                    says("did you mean 'move'"));
}

}  // namespace satisfice::test
