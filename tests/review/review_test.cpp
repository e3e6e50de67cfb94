#include "satisfice/review.hpp"
#include "support/program.hpp"

namespace satisfice::test {

TEST_CASE_METHOD(Shell, "review gives each player's loss on an unforced move, and the better move",
                 "[shell]") {
  output(
      "match tictactoe --player random --player random --moves a1,b1,b2,c3,a2,a3,c2 --record "
      "r.yaml");
  const nlohmann::json players = json("review r.yaml")["players"];
  REQUIRE(players.size() == 2);
  CHECK(players[0]["player"] == "random (X)");
  CHECK(players[0]["moves"] == 4);
  CHECK(players[0]["loss"] == 0);
  CHECK(players[1]["moves"] == 3);
  CHECK(players[1]["loss"].get<double>() == Approx(1.0 / 3));
  const nlohmann::json worst = players[1]["worst"].at(0);
  CHECK(worst["step"] == 2);
  CHECK(worst["move"] == "b1");
  CHECK(worst["best"] == "b2");
  CHECK(worst["grade"] == "blunder");
  CHECK_THAT(output("review r.yaml"),
             says("The costliest moves of random (O)") && says("perfect play"));
  refuses("review r.yaml --player nobody", "unknown player");
}

TEST_CASE_METHOD(Shell, "in a game judged to its end, luck and loss add up to the result",
                 "[shell]") {
  output(
      "match pig --set goal=15 --player alpha=3 --player alpha=8 --games 4 --seed 1 --record "
      "games");
  const std::vector<PlayerReview> players =
      review({scratch.path("games")}, 5, {.search = {.threads = 3}});
  double paid = 0;
  for (const auto& entry : std::filesystem::directory_iterator(scratch.path("games")))
    paid += Match(load_record(entry)).payoffs()[0];
  const Game game = load_game("pig", {{"goal", "15"}});
  const Performance& first = players.at(0).performance;
  CHECK(first.total_loss > 0);
  CHECK(4 * Reviewer(game).values(game.start())[0] + first.luck - first.total_loss +
            players[1].performance.total_loss ==
        Approx(paid).margin(1e-6));
  CHECK(output("review games --threads 1") == output("review games --threads 4"));
}

TEST_CASE("the judge says who wins, how soon, and by what line") {
  const Game game = load_game("tictactoe");
  Reviewer reviewer(game);
  CHECK(reviewer.outlook(game.start()).drawn);
  Position position = game.start().after("a1").after("c2");
  const Outlook outlook = reviewer.outlook(position);
  CHECK((outlook.winner == 0 && outlook.wins_in == 3));
  const std::vector<Outlook> moves = reviewer.outlooks(position);
  CHECK(moves.front().wins_in == 3);
  CHECK(std::ranges::find(moves, "b1", &Outlook::move)->winner == 1);
  for (const std::string& move : outlook.line) position = position.after(move);
  CHECK((position.over() && position.payoffs()[0] == 1));
}

TEST_CASE("in a game that is decided, a move is judged by how soon the end comes") {
  const Game game = load_game("connect4");
  Reviewer reviewer(game);
  const Position lost = game.position("454434215373");
  const Judgement careless = reviewer.judge(lost, "7");
  CHECK((careless.loss == 0 && careless.winner == 1 && careless.wins_in == 1));
  CHECK((careless.best_wins_in > 1 && careless.best == "2"));
  const Judgement block = reviewer.judge(lost, "2");
  CHECK((block.wins_in == careless.best_wins_in && block.best.empty()));

  const Game small = load_game("tictactoe");
  const Position won = small.start().after("a1").after("b1").after("a2").after("c1");
  const Judgement slow = Reviewer(small).judge(won, "b2");
  CHECK((slow.loss == 0 && slow.winner == 0 && slow.wins_in == 2));
  CHECK((slow.best_wins_in == 1 && slow.best == "a3"));
  CHECK_FALSE(Reviewer(small).judge(small.start(), "a1").winner);
}

TEST_CASE("a learned guess is never passed off as a forced win") {
  const Game game = load_game("connect4");
  const Outlook outlook = Reviewer(game).outlook(game.start());
  CHECK_FALSE((outlook.winner || outlook.drawn));
}

TEST_CASE("the standard opening plays are no mistakes, and a wild one is") {
  const Game game = load_game("backgammon");
  Reviewer reviewer(game);
  const auto judge = [&](const char* roll, const char* play) {
    return reviewer.judge(game.start().after(roll), play);
  };
  for (const auto& [roll, play] : {std::pair{"64", "24/14"},
                                   {"65", "24/13"},
                                   {"31", "8/5 6/5"},
                                   {"61", "13/7 8/7"},
                                   {"42", "8/4 6/4"},
                                   {"53", "8/3 6/3"},
                                   {"62", "24/18 13/11"},
                                   {"21", "24/23 13/11"}}) {
    INFO(roll);
    CHECK(judge(roll, play).loss < 0.02);
  }
  CHECK(judge("31", "6/2").grade != Grade::Fine);
  CHECK(judge("31", "6/2").best == "8/5 6/5");
  CHECK(reviewer.judge(game.start(), "31").luck[0] >
        reviewer.judge(game.start(), "21").luck[0] + 0.1);
}

}  // namespace satisfice::test
