#include "match/fit.hpp"

#include "match/subjects.hpp"
#include "support/every_game.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

/// A mind's choices in positions met along random play.
std::vector<Observation> simulated_choices(const Game& game, const Mind& mind, int count,
                                           Random& random, int earliest = 0) {
  Search search(game, mind, {.method = Method::Exact});
  std::vector<Observation> observed;
  while (std::ssize(observed) < count) {
    const Position position = wander(game, random, earliest + random.below(4));
    if (position.turn() == kChance || position.move_count() < 2) continue;
    observed.push_back({position, search.decide(position, random.bits()).move});
  }
  return observed;
}

std::vector<Observation> repeated(const Position& position,
                                  const std::map<std::string, int>& counts) {
  std::vector<Observation> observed;
  for (const auto& [move, count] : counts) observed.insert(observed.end(), count, {position, move});
  return observed;
}

}  // namespace

TEST_CASE("the fit of a single choice is the binomial one") {
  const Game game = tree_game("{turn: agent, moves: [{name: a, payoff: 1}, {name: b, payoff: 0}]}");
  const Fit found = fit(repeated(game.start(), {{"a", 30}, {"b", 10}}), {});
  const auto height = [](double alpha) { return 30 * alpha - 40 * std::log1p(std::exp(alpha)); };
  CHECK(*found.alpha.best == Approx(std::log(3)).margin(2e-3));
  CHECK(found.log_likelihood == Approx(height(std::log(3))));
  CHECK(found.random_log_likelihood == Approx(40 * std::log(0.5)));
  CHECK(found.log_likelihood - height(found.alpha.low) == Approx(1.92).margin(0.01));
  CHECK(found.log_likelihood - height(found.alpha.high) == Approx(1.92).margin(0.01));
}

TEST_CASE("the 95% intervals cover the true alpha about 95% of the time", "[long]") {
  const Game game = load_game("tictactoe");
  Random random(51);
  constexpr int kRuns = 300;
  int covered = 0;
  for (int run = 0; run < kRuns; ++run) {
    const double alpha = pick<double>(random, {0.5, 2, 4});
    const Estimate found =
        fit(simulated_choices(game, {alpha, -alpha, 0, 2}, 60, random, 3), {.depth = 2}).alpha;
    covered += found.low <= alpha && alpha <= found.high ? 1 : 0;
  }
  WARN("covered " << covered << " of " << kRuns);
  CHECK(covered >= 274);  // Three standard deviations either side of 285.
  CHECK(covered <= 296);
}

TEST_CASE("beta and gamma are recovered along with alpha") {
  Random random(52);
  const auto covers = [](const Estimate& found, double truth) {
    return found.bounded() && found.low < truth && truth < found.high;
  };
  const Fit with_beta =
      fit(simulated_choices(load_game("tictactoe"), {4, -1, 0, 2}, 400, random, 3),
          {.depth = 2, .free_beta = true});
  CHECK(covers(with_beta.alpha, 4));
  CHECK(covers(*with_beta.beta, -1));
  const Fit with_gamma =
      fit(simulated_choices(load_game("pig", {{"goal", "20"}}), {15, -15, -3, 1}, 300, random, 4),
          {.depth = 1, .free_gamma = true});
  CHECK(covers(with_gamma.alpha, 15));
  CHECK(covers(*with_gamma.gamma, -3));
}

TEST_CASE("a fit says when the moves cannot bound alpha") {
  const Game game = tree_game("{turn: agent, moves: [{name: a, payoff: 1}, {name: b, payoff: 0}]}");
  const Estimate flawless = fit(repeated(game.start(), {{"a", 12}}), {}).alpha;
  CHECK(flawless.best == kInfinity);
  CHECK(flawless.high == kInfinity);
  CHECK(flawless.low > 1);
  CHECK_THAT(flawless.text(), says("no upper bound"));

  const Game level =
      tree_game("{turn: agent, moves: [{name: a, payoff: 1}, {name: b, payoff: 1}]}");
  const Estimate unknown = fit(repeated(level.start(), {{"a", 5}, {"b", 2}}), {}).alpha;
  CHECK_FALSE(unknown.best);
  CHECK_THAT(unknown.text(), says("cannot bound"));
  CHECK_THROWS_WITH(fit({}, {}), says("no choice to fit"));
}

TEST_CASE("held-out moves are explained better than by chance but worse than by the fit") {
  Random random(53);
  const auto observed = simulated_choices(load_game("tictactoe"), {3, -3, 0, 2}, 100, random, 3);
  const Fit found = fit(observed, {.depth = 2});
  const double held_out = held_out_log_likelihood(observed, {.depth = 2}, 4);
  CHECK(held_out > found.random_log_likelihood);
  CHECK(held_out < found.log_likelihood);
}

TEST_CASE("a level's own play is nearest to that level") {
  const Game game = load_game("tictactoe");
  const std::string name = GENERATE("level1", "level3", "level6");
  Random random(54);
  const auto observed = simulated_choices(game, load_agent(name, game).mind, 300, random, 1);
  CHECK(nearest_level(observed)->name == name);
}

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

TEST_CASE("moves from several games are read at a depth that suits them all") {
  const std::vector<Observation> small{{load_game("tictactoe").start(), "b2"}};
  const std::vector<Observation> large{{load_game("connect4").start(), "4"}};
  CHECK(Choices(small).reading_depth() == kFullDepth);
  CHECK(fit(std::vector{small[0], large[0]}, {}).mind.depth == Choices(large).reading_depth());
  CHECK(can_fit_at(small, kFullDepth));
  CHECK(can_fit_at(large, 7));
  CHECK_FALSE(can_fit_at(large, kFullDepth));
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
  const Subject first{.name = "agent", .observed = observations(match, 0)};
  CHECK(first.observed.size() == 1);
  CHECK(first.recorded_mind() == agent.mind);
  const Subject second{.name = "person", .observed = observations(match, 1)};
  CHECK(second.observed.size() == 1);
  CHECK_FALSE(second.recorded_mind());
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
  CHECK(choices.situations()[0].played == std::vector<std::size_t>{2, 7, 2});
  CHECK(choices.log_likelihood({0, 0}) == Approx(3 * std::log(0.1)));
}

TEST_CASE("a likelihood is the same on any number of threads") {
  Random random(56);
  const Mind mind{5, -2, 0, 3};
  const Choices choices(simulated_choices(load_game("connect4"), mind, 40, random, 4));
  CHECK(choices.log_likelihood(mind, {.threads = 3}) == choices.log_likelihood(mind));
}

}  // namespace satisfice::test
