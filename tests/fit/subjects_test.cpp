#include "satisfice/fit.hpp"

#include "satisfice/fit.hpp"
#include "support/every_game.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {

TEST_CASE("subjects are gathered by name or by seat") {
  const Scratch scratch;
  const std::string table =
      scratch.write("moves.csv", "player,position,move\np1,,b2\np2,.../.x./...,a1\np1,,a1\n");
  const Game game = load_game("tictactoe");
  const std::vector<Subject> people = gather_subjects({{table}, game});
  REQUIRE(people.size() == 2);
  CHECK(people[0].observed.size() == 2);
  CHECK_THROWS_WITH(gather_subjects({{table}}), says("--game"));
  CHECK_THROWS_WITH(gather_subjects({{table}, game, {}, "p3"}), says("unknown player 'p3'"));
  const std::string bad = scratch.write("bad.csv", "player,position,move\np1,.../.x./...,b2\n");
  CHECK_THROWS_WITH(gather_subjects({{bad}, game}), says("bad.csv:2: 'b2' is not legal"));

  Match match(game, {{"first"}, {"second"}}, 1);
  for (const char* move : {"b2", "a1", "c3"}) match.play(move);
  save_record(match.record(), scratch.path("game.yaml"));
  CHECK(gather_subjects({{scratch.path("game.yaml")}, {}, 1})[0].observed.size() == 1);
  CHECK_THROWS_WITH(gather_subjects({{scratch.path("game.yaml")}, {}, 2}), says("no seat 3"));
}

TEST_CASE("a player is one subject in each game but a seat is one in all") {
  const Scratch scratch;
  Random random(55);
  int files = 0;
  for (const Game& game :
       {load_game("tictactoe"), load_game("connect4"), load_game("tictactoe", {{"columns", "4"}}),
        load_game("backgammon-lite"), load_game("backgammon-lite", {{"first", "2"}}),
        tree_game("{turn: agent, moves: [{name: a, payoff: 1}, {name: b, payoff: 0}]}"),
        tree_game("{turn: agent, moves: [{name: a, payoff: 2}, {name: b, payoff: 0}]}")}) {
    Match match(game, std::vector<Seat>(game.players(), Seat{"person"}), 1);
    while (!match.position().over()) match.play(match.position().draw(random));
    save_record(match.record(), scratch.path(std::to_string(++files) + ".yaml"));
  }
  std::vector<std::string> games;
  for (const Subject& subject : gather_subjects({{scratch.path("")}})) {
    REQUIRE(subject.games.size() == 1);
    games.push_back(subject.games[0]);
  }
  CHECK(games == std::vector<std::string>{"tictactoe", "connect4", "tictactoe columns=4",
                                          "backgammon-lite", "tree", "tree 2"});
  const std::vector<Subject> seats = gather_subjects({{scratch.path("")}, {}, 0});
  REQUIRE(seats.size() == 1);
  CHECK(seats[0].games == games);
  CHECK_FALSE(nearest_level(seats[0].observed));
}

TEST_CASE("an agent answers only for the moves that it drew") {
  const Game game = load_game("tictactoe");
  const Agent agent = load_agent("alpha=3,depth=2", game);
  Match match(game, {{"agent", agent}, {"person"}}, 1);
  Player player(game, agent);
  match.play("b2");                  // An opening that it was given.
  match.play(player.choose(match));  // Before the person took over.
  match.play(player.choose(match));
  match.play(match.position().moves()[0].move);
  CHECK(holder_of(match.record(), 0) == Chooser::Sampler);
  CHECK(holder_of(match.record(), 1) == Chooser::Other);
  const std::vector<Observation> drawn = observations(match, 0, Chooser::Sampler);
  REQUIRE(drawn.size() == 1);
  CHECK(drawn[0].mind == agent.mind);
  CHECK(observations(match, 1, Chooser::Other).size() == 1);
}

TEST_CASE("a question put many times is solved once") {
  const Scratch scratch;
  int files = 0;
  for (const char* straw : {"3", "8", "3"}) {
    Match match(load_game("straws", {{"count", "10"}}), {{"person"}}, 1);
    match.play(straw);
    save_record(match.record(), scratch.path(std::to_string(++files) + ".yaml"));
  }
  const Choices choices(gather_subjects({{scratch.path("")}})[0].observed);
  REQUIRE(choices.situations().size() == 1);
  CHECK(std::ranges::equal(choices.picks(), std::vector<std::size_t>{2, 7, 2}, {},
                           &Choices::Pick::move));
  CHECK_THAT(Likelihood(choices, {}).log_probabilities({0, 0}),
             Catch::Matchers::Approx(std::vector(3, std::log(0.1))));
}

TEST_CASE("a folder's files count once each and those that are no use are skipped whole") {
  const Scratch scratch;
  const std::string good = scratch.write("good.csv", "player,position,move\np1,,4\n");
  const std::string bad = scratch.write("bad.csv", "player,position,move\np1,,4\np1,4.4E+11,4\n");
  scratch.write("book.xlsx", "PK\3\4");
  scratch.write("results.yaml", "version: 1\ngame: pig\npairs: [[1, 2]]\n");
  Match other(load_game("pig"), {{"p1"}, {"p2"}}, 1);
  other.play("roll");
  save_record(other.record(), scratch.path("other.yaml"));
  std::string skipped;
  SubjectQuery query{{scratch.path(""), good}, load_game("connect4")};
  query.on_skipped = [&](const InputError& error) { skipped += error.what(); };
  const std::vector<Subject> subjects = gather_subjects(query);
  REQUIRE(subjects.size() == 1);
  CHECK(subjects[0].observed.size() == 1);
  CHECK_THAT(skipped, says("bad.csv:3: a spreadsheet has rounded") &&
                          says("save a spreadsheet as CSV") && says("a tournament's results"));
  query.paths = {bad};
  CHECK_THROWS_WITH(gather_subjects(query), says("bad.csv:3"));
  query.paths = {scratch.path("other.yaml")};
  CHECK_THROWS_WITH(gather_subjects(query), says("no move of connect4"));
}

}  // namespace satisfice::test
