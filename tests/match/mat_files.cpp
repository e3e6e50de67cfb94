#include <fmt/format.h>

#include "io/text.hpp"
#include "match/record_yaml.hpp"
#include "support/files.hpp"
#include "support/warnings.hpp"

namespace satisfice::test {

TEST_CASE("a .mat file gives a record for each game, with the cube noted and skipped") {
  const std::vector<Record> records = load_records(source_file("tests/samples/short.mat"));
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
  const std::string text = io::read_text(source_file("tests/samples/short.mat"));
  CHECK(load_records(scratch.write("match.txt", text)).size() == 2);
  const auto read_changed = [&](const std::string& from, const std::string& to) {
    std::string changed = text;
    changed.replace(changed.find(from), from.size(), to);
    return load_records(scratch.write("m.mat", changed));
  };
  const std::vector<Record> sound = read_changed("13/9", "13/9");
  CHECK(read_changed("black : 0", "black\u00a0:\u00a00") == sound);
  const auto warns = [&](const std::string& from, const std::string& to, const std::string& message,
                         std::size_t steps) {
    const Warnings warnings;
    const std::vector<Record> records = read_changed(from, to);
    CHECK_THAT(warnings.text, says(message));
    CHECK(records.at(0).steps.size() == steps);
    CHECK(Match(records[0]).winner() == 1);
    CHECK(records.at(1) == sound[1]);
  };
  warns("13/9", "13/8", "m.mat:8: '24/18 13/8' is not legal", 2);
  warns("64: 24/18 13/9", "              ", "m.mat:8: it is not the turn of black", 2);
  warns("64: 24/18 13/9", "64: Illegal play (1;2)", "m.mat:8: positions that were set up", 2);
  warns("Takes", "Ponders", "m.mat:10: expected a roll", 8);
  warns("black : 0", "black", "m.mat:6: expected the players", sound[0].steps.size());
  CHECK_THROWS_WITH(read_changed("Site", "Variation"), says("m.mat:1: unknown variation"));
}

TEST_CASE("a player in a .mat file may be called anything") {
  const Scratch scratch;
  for (const std::string name :
       {"#1fan", ";semi", "a:b", "x : 1 y", "12)", "Game 1", "3 point match", "[tag]", ""}) {
    const std::string text = fmt::format(
        "1 point match\nGame 1\n {0} : 0          {0} : 3\n  1) 31: 8/5 6/5              42: 8/4 "
        "6/4\n",
        name);
    const Record record = load_records(scratch.write("m.mat", text)).at(0);
    CHECK(record.seats[0].name == (name.empty() ? "Player 1" : name));
    CHECK(record.seats[1].name == (name.empty() ? "Player 2" : name));
    CHECK(record.series->score == std::vector{0, 3});
    CHECK(record.steps.size() == 4);
  }
}

TEST_CASE("a game in a .mat file has its winner, however it ended") {
  const Scratch scratch;
  const auto result_after = [&](const std::string& ending) {
    const std::string text =
        "Game 1\n ann : 0           bob : 0\n  1) 31: 8/5 6/5                42: 8/4 6/4\n" +
        ending;
    const Warnings warnings;
    std::optional<Record::Result> result = load_records(scratch.write("m.mat", text)).at(0).result;
    CHECK(warnings.text.empty());
    return result;
  };
  using Result = Record::Result;
  CHECK(result_after("") == std::nullopt);
  CHECK(result_after("  2)  Doubles => 2              Drops\n") == Result{0, 1, 1, "dropped cube"});
  CHECK(result_after("  2)  Doubles => 2              Takes\n  3)  Losses 4 point            Wins "
                     "4 point\n") == Result{1, 2, 4, "resignation"});
  CHECK(result_after(
            "  2) 61: 13/7 8/7       2)  Losses 1 point       Wins 1 point and the match\n") ==
        Result{1, 1, 1, "resignation"});
  CHECK(result_after("  2) 61: 13/7 8/7               00: ????\n  3)  Wins 1 point\n") ==
        Result{0, 1, 1, "resignation"});
  CHECK(result_after("Game 2\n ann : 0           bob : 2\n") == Result{1, 2, 2, "resignation"});
}

TEST_CASE("matches pasted together each keep their date, score and order") {
  const Scratch scratch;
  const std::string text = io::read_text(source_file("tests/cases/illegal-play.mat"));
  const Warnings warnings;
  const std::vector<Record> records = load_records(
      scratch.write("m.mat", "; [EventDate \"2024.08.04\"]\n; [EventTime \"08.37\"]\n" + text +
                                 "; [EventDate \"2024.02.30\"]\n" + text));
  REQUIRE(records.size() == 4);
  CHECK(records[1].started == "2024-08-04T08:37:00Z");
  CHECK(records[2].started.empty());
  CHECK_THAT(warnings.text, says("'2024.02.30' is no date"));
  CHECK(records[2].series == Record::Series{1, 2, 3, {0, 0}});
  CHECK(records[3].series == Record::Series{2, 2, 3, {1, 0}});
}

static std::vector<std::string> moves_in(const std::vector<Record>& games) {
  std::vector<std::string> moves;
  for (const Record& game : games) {
    for (const Step& step : game.steps) moves.push_back(step.move);
    moves.push_back(fmt::format("{} wins {}", game.result->winner, game.result->points));
  }
  return moves;
}

TEST_CASE("with its cube, a .mat file gives the cube's moves and the score") {
  const std::vector<Record> games = load_series(source_file("tests/samples/short.mat"));
  CHECK(games.at(1).game.parameters.at("score") == "0-2");
  CHECK(games[0].steps[2] == Step{0, "roll"});
  CHECK(games[0].steps[11] == Step{1, "double"});
  CHECK(games[0].steps[12] == Step{0, "take"});
  // Black redoubles there though White owns the cube, which can only be a note.
  CHECK_THAT(games[0].note, says("Doubles => 4"));
  CHECK(Match(games[0]).payoffs() == std::vector<double>{-2, 2});
}

TEST_CASE("a match reads back from one record and from .mat") {
  const Scratch scratch;
  const Game game = load_game("backgammon", {{"match", "7"}});
  const Agent agent = load_agent("level2", game);
  std::vector<Record> games;
  for (std::optional<Match> match = open_game(game, {{"a: 1", agent}, {"b", agent}}, 3); match;
       match = next_game(*match)) {
    Player player(match->game(), agent);
    Recorder recorder(scratch.path("match.yaml"), games, games.size());
    while (!match->finished()) {
      match->position().turn() == kChance ? match->roll() : match->play(player.choose(*match));
      recorder.add(*match);
      if (match->record().steps.size() == 3)
        CHECK(load_series(scratch.path("match.yaml")).back() == match->record());
    }
    games.push_back(match->record());
  }
  REQUIRE(std::ranges::count(moves_in(games), "take") > 0);
  CHECK(load_series(scratch.path("match.yaml")) == games);
  save_series(games, scratch.path("match.mat"));
  const Warnings warnings;
  const std::vector<Record> read = load_series(scratch.path("match.mat"));
  CHECK(moves_in(read) == moves_in(games));
  CHECK(read.back().game == games.back().game);
  CHECK(warnings.text.empty());
}

TEST_CASE("an .sgf file gives the same match as its .mat, and its faults have lines") {
  const Scratch scratch;
  const std::string text = io::read_text(source_file("tests/samples/short.sgf"));
  CHECK(moves_in(load_series(scratch.write("m.txt", text))) ==
        moves_in(load_series(source_file("tests/samples/short.mat"))));
  const auto read = [&](const std::string& sgf) {
    return load_series(scratch.write("m.sgf", sgf));
  };
  CHECK_THROWS_WITH(read(text.substr(0, text.size() - 3)), says("never closed"));
  CHECK_THROWS_WITH(read(text.substr(0, text.size() - 2)), says("cut short"));
  CHECK_THROWS_WITH(read("(;GM[1];B[dd])"), says("another game than backgammon"));
  CHECK_THROWS_WITH(read("(;GM[6]\n;W[31hE])"), says("m.sgf:2"));

  const Match set_up(
      read("(;GM[6]MI[length:7][game:0][ws:3][bs:1];PL[B]AE[a:y]AW[f][r]AB[s][y]"
           ";CV[2];CP[b];PL[B]DI[52])")[0]);
  CHECK_THAT(set_up.position().picture(), says("White: 18,6") && says("Black: bar,6") &&
                                              says("Dice: 52") && says("2, Black's") &&
                                              says("3-1"));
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
