#include "io/folders.hpp"
#include "io/text.hpp"
#include "match/position_text.hpp"
#include "match/record_files.hpp"
#include "match/record_yaml.hpp"
#include "satisfice/fit.hpp"
#include "support/files.hpp"

namespace satisfice::test {
namespace {

Match match_of(const std::string& game, const std::vector<std::string>& moves) {
  Match match(load_game(game), {{"first"}, {"second"}}, 1);
  for (const std::string& move : moves) match.play(move);
  return match;
}

}  // namespace

TEST_CASE("a record with variations reads, and is written the same") {
  const std::string text =
      io::read_text(source_file("tests/samples/record-version-2-studied.yaml"));
  const Match match(internal::parse_record(text, "r.yaml"));
  CHECK(match.record().copied_steps == 1);
  CHECK(match.along(match.record().variations.at(0)).position().text() == "x../.o./..x");
  CHECK(internal::record_yaml(match.record()) == text);
}

TEST_CASE("a variation that is not legal is refused, and changes nothing") {
  Match match = match_of("tictactoe", {"a1", "b1"});
  CHECK_THROWS_WITH(match.set_variations({{1, {{1, "a1"}}}}), says("variation 1") && says("a1"));
  CHECK_THROWS_WITH(match.set_variations({{3, {{1, "c3"}}}}), says("variation 1"));
  CHECK(match.record().variations.empty());
}

TEST_CASE("taking moves back loses no variation") {
  Match match = match_of("tictactoe", {"a1", "b1", "b2"});
  match.set_variations({{2, {{0, "c3"}}}});
  const std::string end = match.along(match.record().variations[0]).position().text();
  match.rewind(1);
  CHECK(match.along(match.record().variations.at(0)).position().text() == end);
}

TEST_CASE("the moves that a match took over are not counted again") {
  const Match first = match_of("tictactoe", {"a1", "b1", "b2"});
  Match second = first.taken_over(2, first.record().seats, 2);
  second.play("c3");
  CHECK(observations(first, 0).size() == 2);
  CHECK(observations(second, 0).size() == 1);
}

TEST_CASE("any moment of any game is one line of text, which leads back to it") {
  for (const GameType& type : game_types()) {
    INFO(type.name);
    const Game game = load_game(type.name);
    Match match(game, std::vector<Seat>(game.players(), {"person"}), 3);
    for (Random random(1); !match.finished() && match.record().steps.size() < 12;) {
      match.play(match.position().draw(random));
      const std::string text =
          internal::PositionAndMoves::at(match, match.record().steps.size()).text();
      // Some notations are from the mover's side, so the colours may have changed places.
      const Position found = internal::PositionAndMoves::parse(game, text).reached_in(game);
      CHECK(found.text() == match.position().text());
      CHECK(found.move_count() == match.position().move_count());
      CHECK(found.estimate(found.mover()) == match.position().estimate(match.position().mover()));
    }
  }
}

TEST_CASE("a match imported twice is there once, with its games in order") {
  const Scratch scratch;
  const auto files = import_records(source_file("tests/samples/short.mat"), scratch.path("saved"));
  CHECK(import_records(source_file("tests/samples/short.mat"), scratch.path("saved")) == files);
  REQUIRE(files.size() == 1);
  CHECK(load_series(files[0]) == load_series(source_file("tests/samples/short.mat")));
  CHECK_THROWS_WITH(load_record(files[0]), says("it holds 2 games"));
}

TEST_CASE("a match that an earlier release kept as a file for each game is joined") {
  const Scratch scratch;
  const std::vector<Record> games = load_records(source_file("tests/samples/short.mat"));
  save_record(games[0], scratch.path("saved/short-1f_game-1.yaml"));
  save_record(games[1], scratch.path("saved/short-1f_game-2.yaml"));
  save_record(games[1], scratch.path("saved/alone_game-2.yaml"));
  join_split_matches(scratch.path("saved"), scratch.path("deleted"));
  CHECK(load_series(scratch.path("saved/short-1f.yaml")) == games);
  CHECK(io::entries_of(scratch.path("saved")).size() == 2);
  CHECK(load_record(scratch.path("deleted/short-1f_game-2.yaml")) == games[1]);
}

}  // namespace satisfice::test
