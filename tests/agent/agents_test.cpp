// The presets keep their word, and the adaptive agents adapt.
#include "agent/adapt.hpp"
#include "games/ellsberg/attitude.hpp"
#include "satisfice/tournament.hpp"
#include "support/every_game.hpp"

namespace satisfice::test {
namespace {

Match play_out(const Game& game, std::array<Player, 2>& players, std::uint64_t seed) {
  Match match(game, {{"first"}, {"second"}}, seed);
  while (!match.position().over()) {
    const int turn = match.position().turn();
    turn == kChance ? match.roll() : match.play(players[turn].choose(match));
  }
  return match;
}

std::array<Player, 2> pair_of(const Game& game, const std::string& first,
                              const std::string& second) {
  return {Player(game, load_agent(first, game)), Player(game, load_agent(second, game))};
}

/// The mean, over a few games, of one temperature of the first player's mind at the end.
double adapted(const std::string& agent, const std::string& opponent, double Mind::*temperature) {
  const Game game = load_game("connect4");
  auto players = pair_of(game, agent, opponent);
  double total = 0;
  for (int seed = 0; seed < 4; ++seed)
    total += players[0].mind(play_out(game, players, seed), 0).*temperature;
  return total / 4;
}

Game board(const char* rows, const char* columns, const char* line) {
  return load_game("tictactoe", {{"rows", rows}, {"columns", columns}, {"line", line}});
}

Analysis level_view(int level, const Position& position) {
  const Game& game = position.game();
  return Search(game, load_agent("level" + std::to_string(level), game).mind).solve(position);
}

}  // namespace

TEST_CASE("from level3 up a win in one move is taken 99% of the time", "[long]") {
  const Game game = GENERATE(load_game("tictactoe"), board("4", "9", "4"), board("12", "12", "5"),
                             load_game("connect4"), load_game("backgammon-lite"),
                             load_game("hypergammon"), load_game("pig"));
  Random random(61);
  std::vector<Position> chances;
  const auto wins = [](const Position& position, const std::string& move) {
    const Position next = position.after(move);
    return next.over() && next.payoffs()[position.turn()] > 0;
  };
  while (chances.size() < 30) {
    for (Position position = game.start(); !position.over();
         position = position.after(position.draw(random))) {
      const auto wins_here = [&](const Choice& choice) { return wins(position, choice.move); };
      if (position.turn() == kChance || position.move_count() < 2) continue;
      if (std::ranges::none_of(position.moves(), wins_here)) continue;
      chances.push_back(position);
      break;
    }
  }
  for (const char* level : {"level3", "level4", "level5", "level6"}) {
    Search search(game, load_agent(level, game).mind);
    for (const Position& position : chances) {
      std::uint64_t taken = 0;
      for (const auto& [move, count] : search.sample(position, 2000, 1).moves)
        taken += wins(position, move) ? count : 0;
      CAPTURE(game.spec().name, level, position.picture());
      REQUIRE(taken >= 1980);
    }
  }
}

TEST_CASE("the levels climb in even steps in the urns and the straws") {
  const Position position =
      GENERATE(load_game("ellsberg", {{"rounds", "1"}}).start().after("unknown"),
               load_game("straws", {{"count", "1000"}}).start());
  const double mean_step =
      (level_view(6, position).expected - level_view(1, position).expected) / 5;
  CHECK(mean_step > 0.08);
  for (int level = 2; level <= 6; ++level) {
    CHECK(level_view(level, position).expected - level_view(level - 1, position).expected ==
          Approx(mean_step).epsilon(0.25));
  }
}

TEST_CASE("no level throws its turn away in Pig") {
  const Position start = load_game("pig").start();
  for (int level = 1; level <= 6; ++level) {
    const MoveValue hold = level_view(level, start).moves[1];
    CHECK(hold.move == "hold");
    CHECK(hold.probability < 0.01);
  }
}

TEST_CASE("every preset can move in every game", "[long]") {
  Random random(62);
  for (const Game& game : every_game()) {
    for (const Agent& agent : presets(game)) {
      CAPTURE(game.spec().name, agent.name);
      CHECK_FALSE(agent.description.empty());
      Match match(game, std::vector<Seat>(game.players(), Seat{"anyone"}), random.bits());
      while (match.position().turn() == kChance) match.roll();
      Agent brief = agent;
      brief.playouts = std::min(agent.playouts, 50);
      brief.mind.depth = std::min(Search(game, agent.mind).mind().depth, 2);
      CHECK_NOTHROW(match.play(Player(game, brief).choose(match)));
    }
  }
}

TEST_CASE("the trapper beats random more often than minimax does and never loses to it") {
  const Game game = load_game("tictactoe");
  const auto wins_as_o = [&](const char* agent) {
    auto players = pair_of(game, "random", agent);
    int wins = 0;
    for (int seed = 0; seed < 1000; ++seed)
      wins += play_out(game, players, seed).position().payoffs()[1] > 0 ? 1 : 0;
    return wins;
  };
  CHECK(wins_as_o("trapper") >= wins_as_o("alpha=inf") + 50);
  for (const bool trapper_first : {true, false}) {
    auto players = trapper_first ? pair_of(game, "trapper", "alpha=inf")
                                 : pair_of(game, "alpha=inf", "trapper");
    for (int seed = 0; seed < 200; ++seed)
      REQUIRE(play_out(game, players, seed).position().payoffs()[0] == 0);
  }
}

TEST_CASE("the learner tells a careless opponent from a sharp one") {
  const std::string learner = "alpha=20,beta=-5,depth=3,learns_beta=true";
  CHECK(adapted(learner, "random", &Mind::beta) > -3);
  CHECK(adapted(learner, "alpha=inf,depth=3", &Mind::beta) < -15);
}

TEST_CASE("the mirror follows its opponent's alpha") {
  const std::string mirror = "alpha=8,depth=3,matches_alpha=true";
  CHECK(adapted(mirror, "alpha=1,depth=3", &Mind::alpha) < 4);
  CHECK(adapted(mirror, "alpha=40,depth=3", &Mind::alpha) > 16);
}

TEST_CASE("the mirror eases off when it is ahead") {
  const Game game = load_game("connect4");
  const auto alpha_after = [&](const char* move) {
    Match match(game, {{"mirror"}, {"other"}}, 1);
    for (const char* opening : {"4", "4", "5", "5"}) match.play(opening);
    match.play(move);  // Its own move, which says nothing of the other's skill.
    return OpponentModel(game, {8, -8}, OpponentModel::Subject::Alpha).belief(match, 0).acted_on;
  };
  CHECK(alpha_after("3") * 2 < alpha_after("1"));
}

TEST_CASE("a belief forgets moves that are taken back") {
  const Game game = load_game("tictactoe");
  Match match(game, {{"first"}, {"second"}}, 1);
  OpponentModel reader(game, {50, -10}, OpponentModel::Subject::Beta);
  match.play("b2");
  match.play("a2");
  const Belief after_blunder = reader.belief(match, 0);
  match.rewind(1);
  match.play("a1");
  const Belief after_good_move = reader.belief(match, 0);
  CHECK(after_good_move.moves == 1);
  CHECK(after_good_move.acted_on < after_blunder.acted_on);
  CHECK(
      after_good_move.probabilities ==
      OpponentModel(game, {50, -10}, OpponentModel::Subject::Beta).belief(match, 0).probabilities);
}

TEST_CASE("an agent that remembers begins the next match where it left off") {
  const Game game = load_game("connect4");
  const auto alpha_in_the_next_match = [&](const std::string& keys) {
    auto players = pair_of(game, "mirror," + keys, "random");
    for (int seed = 0; seed < 3; ++seed) players[0].mind(play_out(game, players, seed), 0);
    return players[0].mind(Match(game, {{"a"}, {"b"}}, 99), 0).alpha;
  };
  CHECK(alpha_in_the_next_match("remembers=true") < 1.5);
  CHECK(alpha_in_the_next_match("remembers=false") > 8);
}

TEST_CASE("a tournament with an agent that remembers is the same in shards") {
  const Game game = load_game("tictactoe");
  const Tournament tournament =
      round_robin(game, {load_agent("mirror,depth=2", game), load_agent("level2", game)}, 24, 1);
  std::map<int, double> whole;
  std::map<int, double> pieced;
  for (const GameResult& result : play_tournament(tournament, {.threads = 2}))
    whole[result.number] = result.a.payoff + 10 * result.a.moves;
  for (const int index : {1, 2}) {
    for (const GameResult& result : play_tournament(tournament, {.shard = {index, 2}}))
      pieced[result.number] = result.a.payoff + 10 * result.a.moves;
  }
  CHECK(whole.size() == 24);
  CHECK(pieced == whole);
}

TEST_CASE("UCT beats random play") {
  const Game game = load_game(GENERATE("connect4", "backgammon-lite"));
  auto players = pair_of(game, "playouts=200", "random");
  int wins = 0;
  for (int seed = 0; seed < 12; ++seed)
    wins += play_out(game, players, seed).position().payoffs()[0] > 0 ? 1 : 0;
  CHECK(wins >= 9);
}

TEST_CASE("hosts fill the urn as their names say") {
  const Game game = load_game("ellsberg", {{"rounds", "1"}, {"colour", "black"}});
  const auto mean_black = [&](const char* host) {
    double mean = 0;
    for (const MoveValue& move :
         Search(game, load_agent(host, game).mind).solve(game.start().after("unknown")).moves) {
      mean += move.probability * std::stoi(move.move);
    }
    return mean;
  };
  CHECK(mean_black("hostile") < 25);
  CHECK(mean_black("honest") == Approx(50));
  CHECK(mean_black("helpful") > 75);
}

TEST_CASE("a bettor who keeps to one urn under both colours shows the paradox") {
  const auto attitude = [](const std::vector<std::string>& bets) {
    Match match(load_game("ellsberg"), {{"bettor"}, {"host"}}, 1);
    for (const std::string& bet : bets) {
      match.play(bet);
      if (bet == "unknown") match.play("50");
      match.roll();
    }
    return games::attitude_of(match);
  };
  const games::Attitude averse = attitude(std::vector<std::string>(6, "known"));
  CHECK(averse.paradox);
  CHECK(averse.leaning == games::Attitude::Leaning::Averse);
  CHECK(averse.by_chance == Approx(2.0 / 64));
  const games::Attitude consistent = attitude({"known", "unknown", "known", "unknown"});
  CHECK_FALSE(consistent.paradox);
  CHECK(consistent.leaning == games::Attitude::Leaning::Unclear);
  CHECK_THAT(attitude({"known"}).text(), says("needs a bet on each colour"));
}

}  // namespace satisfice::test
