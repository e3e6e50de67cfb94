// Seats that change hands in mid-match.
#include "io/text.hpp"
#include "match/record_yaml.hpp"
#include "match/tenures.hpp"
#include "satisfice/fit.hpp"
#include "satisfice/review.hpp"
#include "support/files.hpp"

namespace satisfice::test {
namespace {

const std::string& handed_over_file() {
  static const std::string file = source_file("tests/samples/record-version-3.yaml");
  return file;
}

std::string tenures_text(const Record& record) {
  std::string text;
  for (const internal::Tenure& tenure : internal::tenures(record))
    text += tenure.holder.name + ' ' + std::to_string(tenure.first) + '-' +
            std::to_string(tenure.end) + ';';
  return text;
}

TEST_CASE("a record of format version 3 reads, and is written the same") {
  const Record record = load_record(handed_over_file());
  CHECK(tenures_text(record) == "first 0-6;person 0-2;casual 2-5;person 5-6;");
  CHECK(internal::record_yaml(record) == io::read_text(handed_over_file()));

  std::string text = io::read_text(handed_over_file());
  text.replace(text.find("after: 5"), 8, "after: 1");
  CHECK_THROWS_WITH(internal::parse_record(text, "r.yaml"), says("r.yaml:18") && says("after"));
}

TEST_CASE("a match in format version 3 reads, and is written the same") {
  const std::string file = source_file("tests/samples/record-version-3-match.yaml");
  const std::vector<Record> games = load_series(file);
  REQUIRE(games.size() == 2);
  CHECK(Match(games[0]).payoffs() == std::vector<double>{-2, 2});
  CHECK(internal::series_yaml(games) == io::read_text(file));
}

TEST_CASE("review and fit credit each move to whoever held the seat") {
  const std::vector<PlayerReview> players = review({handed_over_file()});
  REQUIRE(players.size() == 3);
  CHECK((players[1].name == "person" && players[2].name == "casual"));
  CHECK((players[1].performance.moves == 2 && players[2].performance.moves == 1));
  CHECK(players[2].worst.at(0).step == 4);
  CHECK(std::ranges::count(players[1].worst, 4, &CostlyMove::step) == 0);

  const std::vector<Subject> subjects = gather_subjects({.paths = {handed_over_file()}});
  REQUIRE(subjects.size() == 3);
  CHECK((subjects[1].is_person && subjects[1].observed.size() == 2));
  CHECK((!subjects[2].is_person && subjects[2].observed.size() == 1));
}

TEST_CASE("in a record without handovers, the steps show who made them") {
  Record record = load_record(handed_over_file());
  record.handovers.clear();
  CHECK(tenures_text(record) == "first 0-6;person 0-3;custom 3-5;person 5-6;");
  record.seats[1].name = "a program's own name";
  CHECK(tenures_text(record) == "first 0-6;a program's own name 0-6;");
}

TEST_CASE("a record that a program puts together cannot name a step or a seat that it lacks") {
  const Record sound = load_record(handed_over_file());
  Record record = sound;
  record.handovers[0].after = 7;
  CHECK_THROWS_AS(Match(record), InputError);
  record.handovers = {{3, 2, {"third"}}};
  CHECK_THROWS_AS(Match(record), InputError);
  record = sound;
  record.copied_steps = 7;
  CHECK_THROWS_AS(Match(record), InputError);
}

TEST_CASE("a holder who never moved leaves no trace, and taking moves back keeps the holder") {
  Match match(load_game("tictactoe"), {{"a"}, {"b"}}, 1);
  match.hand_over(0, {"c"});
  CHECK((match.record().seats[0].name == "c" && match.record().handovers.empty()));
  for (const char* move : {"a1", "b2", "a2"}) match.play(move);
  match.hand_over(0, {"d"});
  match.play("a3");
  match.hand_over(0, {"e"});
  CHECK(match.record().handovers == std::vector<Handover>{{4, 0, {"e"}}});
  match.rewind(2);
  match.play("c3");
  CHECK(tenures_text(match.record()) == "c 0-2;e 2-3;b 0-3;");
  CHECK_THROWS_AS(match.hand_over(2, {"f"}), InputError);
}

}  // namespace
}  // namespace satisfice::test
