#include <algorithm>
#include <cmath>
#include <tuple>

#include "io/text.hpp"
#include "satisfice/tournament.hpp"
#include "support/files.hpp"
#include "tournament/results_file.hpp"
#include "tournament/schedule.hpp"

namespace satisfice::test {
namespace {

Tournament small_round_robin(const std::string& name = "backgammon-lite", int games = 5) {
  const Game game = load_game(name);
  return round_robin(game,
                     {load_agent("alpha=0,depth=1", game), load_agent("alpha=3,depth=1", game),
                      load_agent("alpha=30,depth=1", game)},
                     games, 7);
}

/// All that is not a time, in a fixed order.
auto game_facts(const std::vector<GameResult>& games) {
  std::vector<std::tuple<std::size_t, int, double, double, int, int>> facts;
  facts.reserve(games.size());
  for (const GameResult& game : games) {
    facts.emplace_back(game.pair, game.number, game.a.payoff, game.b.payoff, game.a.moves,
                       game.b.moves);
  }
  std::ranges::sort(facts);
  return facts;
}

/// Games drawn from the Elo model itself, where the first seat is worth nothing.
std::vector<GameResult> games_between(const Tournament& tournament, const std::vector<double>& elo,
                                      Random& random) {
  std::vector<GameResult> games = games_to_play(tournament, {}, {});
  for (GameResult& game : games) {
    const auto [a, b] = tournament.pairs[game.pair];
    const double score = 1 / (1 + std::pow(10.0, (elo[b] - elo[a]) / 400));
    const double luck = random.uniform();
    game.a.payoff = luck < score - 0.1 ? 1 : luck < score + 0.1 ? 0 : -1;
    game.b.payoff = -game.a.payoff;
  }
  return games;
}

}  // namespace

TEST_CASE("a tournament's games are the same on any threads and in any shards") {
  const Tournament tournament = small_round_robin();
  const std::vector<GameResult> alone = play_tournament(tournament);
  CHECK(alone.size() == 15);
  CHECK(game_facts(play_tournament(tournament, {.threads = 3})) == game_facts(alone));
  std::vector<GameResult> shared;
  for (int index = 1; index <= 4; ++index) {
    std::ranges::copy(play_tournament(tournament, {.shard = {index, 4}}),
                      std::back_inserter(shared));
  }
  CHECK(game_facts(shared) == game_facts(alone));
}

TEST_CASE("paired games share their luck and swap their seats") {
  Tournament mirror = small_round_robin("backgammon-lite", 10);
  mirror.players = {mirror.players[1], mirror.players[1]};
  mirror.pairs = {{0, 1}};
  const std::vector<GameResult> games = play_tournament(mirror);
  for (int i = 0; i < 10; i += 2) {
    CHECK(games[i].a.payoff == games[i + 1].b.payoff);
    CHECK(games[i].a.moves == games[i + 1].b.moves);
  }
  CHECK(std::ranges::count(games, games[0].a.moves,
                           [](const GameResult& game) { return game.a.moves; }) < 10);
  CHECK(standings_of(mirror, games).pairs[0].elo.estimate == 0);
}

TEST_CASE("a sweep varies one agent against another") {
  const Game game = load_game("tictactoe");
  const Agent random{.name = "random", .mind = {0, 0, 0, 1}};
  const Tournament grid =
      sweep(game, {.name = "x", .mind = {.depth = 2}}, {-20, 20}, {-1, 0, 1}, random, 20, 1);
  REQUIRE(grid.pairs.size() == 6);
  CHECK(grid.players[grid.pairs[4].a].mind == Mind{20, 0, 0, 2});
  const Standings standings = standings_of(grid, play_tournament(grid));
  CHECK(standings.pairs[1].score.high < standings.pairs[4].score.low);
  CHECK(standings.players[0].outcomes.games() == 120);
  CHECK(sweep(game, {.name = "x"}, {9}, {}, random, 2, 1).players[1].mind.beta == -9);
}

TEST_CASE("a tournament stops when cancelled, and cuts off endless games") {
  Tournament tournament = small_round_robin();
  Progress progress;
  int heard = 0;
  const auto cancel = [&](const GameResult& /*game*/) { progress.cancelled = ++heard == 2; };
  CHECK_THROWS_AS(play_tournament(tournament, {.progress = &progress, .on_result = cancel}),
                  Cancelled);
  CHECK(heard == 2);
  tournament.most_steps = 4;
  CHECK(standings_of(tournament, play_tournament(tournament)).unfinished == 15);
}

TEST_CASE("a tournament that cannot be played is refused at once") {
  const Agent agent{.name = "deep", .mind = {.depth = kFullDepth, .haste = 0.1}};
  CHECK_THROWS_WITH(round_robin(load_game("straws"), {agent, agent}, 2, 1), says("a game for two"));
  CHECK_THROWS_WITH(round_robin(load_game("tictactoe"), {agent}, 2, 1), says("2 to 200 players"));
  CHECK_THROWS_WITH(round_robin(load_game("pig"), {agent, agent}, 2, 1), says("deep: "));
}

TEST_CASE("Elo intervals cover the truth about 95% of the time") {
  const Tournament tournament = small_round_robin("tictactoe", 40);
  const std::vector<double> elo{-130, 20, 110};
  Random random(5);
  int players_covered = 0;
  int pairs_covered = 0;
  constexpr int kTrials = 500;
  for (int trial = 0; trial < kTrials; ++trial) {
    const Standings standings = standings_of(tournament, games_between(tournament, elo, random));
    for (std::size_t i = 0; i < 3; ++i) {
      const auto covers = [](const Bounded& figure, double truth) {
        return figure.low < truth && truth < figure.high;
      };
      players_covered += covers(standings.players[i].elo, elo[i]);
      pairs_covered +=
          covers(standings.pairs[i].elo, elo[tournament.pairs[i].a] - elo[tournament.pairs[i].b]);
    }
  }
  CHECK(players_covered / (3.0 * kTrials) == Approx(0.95).margin(0.02));
  CHECK(pairs_covered / (3.0 * kTrials) == Approx(0.95).margin(0.02));
}

TEST_CASE("clean sweeps and no games at all still have finite ratings") {
  const Tournament tournament = small_round_robin("tictactoe", 100);
  std::vector<GameResult> games = games_to_play(tournament, {}, {});
  for (GameResult& game : games) game.a.payoff = 1;
  const Standings swept = standings_of(tournament, games);
  CHECK(swept.pairs[0].elo.estimate == Approx(400 * std::log10(100.5 / 0.5)));
  CHECK(swept.pairs[0].score.high == 1);
  CHECK(swept.players[1].elo.estimate == Approx(0).margin(1e-6));
  CHECK(swept.players[0].elo.low > 0);
  CHECK(std::isfinite(swept.players[0].elo.high));
  CHECK(standings_of(tournament, {}).players[0].elo.low < -100);
}

TEST_CASE("a results file resumes wherever it was cut") {
  const Scratch scratch;
  const Tournament tournament = small_round_robin("tictactoe", 2);
  const std::vector<GameResult> games = play_tournament(tournament);
  ResultsFile(scratch.path("whole.yaml"), tournament).append_missing(games);
  const std::string whole = io::read_text(scratch.path("whole.yaml"));
  for (std::size_t size = whole.find("\nresults:\n") + 10; size <= whole.size(); size += 3) {
    INFO(whole.substr(0, size));
    const std::string path = scratch.write("cut.yaml", whole.substr(0, size));
    ResultsFile(path, tournament).append_missing(games);
    REQUIRE(io::read_text(path) == whole);
  }
  CHECK(game_facts(merge_results({scratch.path("whole.yaml"), scratch.path("cut.yaml")}).games) ==
        game_facts(games));
}

TEST_CASE("a results file is never mixed with anything else") {
  const Scratch scratch;
  Tournament tournament = small_round_robin();
  const std::string path = scratch.path("r.yaml");
  {
    ResultsFile file(path, tournament);
    file.append({0, 0, {1}, {-1}});
    CHECK_THROWS_WITH(ResultsFile(path, tournament), says("another run is writing"));
  }
  ResultsFile(scratch.path("clash.yaml"), tournament).append({0, 0, {-1}, {1}});
  CHECK_THROWS_WITH(merge_results({path, scratch.path("clash.yaml")}),
                    says("two different results"));
  tournament.games *= 2;
  CHECK(ResultsFile(path, tournament).earlier().size() == 1);
  tournament.seed = 8;
  CHECK_THROWS_WITH(ResultsFile(path, tournament), says("the seed is 7, not 8"));
  CHECK_THROWS_WITH(ResultsFile(scratch.write("notes", "my: notes"), tournament),
                    says("not a file of"));
  CHECK(io::read_text(scratch.path("notes")) == "my: notes");
}

TEST_CASE("a hand-made tournament may pair only its own players") {
  const Scratch scratch;
  Tournament tournament = small_round_robin();
  tournament.pairs.push_back({0, 3});
  CHECK_THROWS_WITH(play_tournament(tournament), says("names player 3"));
  CHECK_THROWS_WITH(standings_of(tournament, {}), says("names player 3"));
  CHECK_THROWS_WITH(save_results({tournament}, scratch.path("none.yaml")), says("names player 3"));
  CHECK(standings_of({tournament.game}, {}).players.empty());
}

TEST_CASE("results of format version 1 still read") {
  const Results results = merge_results({source_file("tests/samples/results-version-1.yaml")});
  const Standings standings = standings_of(results.tournament, results.games);
  CHECK(standings.pairs[0].outcomes.score() == 0.75);
  CHECK(standings.players[0].outcomes.seconds_a_move() == Approx(0.001));
}

}  // namespace satisfice::test
