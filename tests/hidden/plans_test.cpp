// One agent's plan, where moves are hidden.
#include <fstream>
#include <nlohmann/json.hpp>

#include "satisfice/equilibrium.hpp"
#include "satisfice/review.hpp"
#include "satisfice/rules.hpp"
#include "support/every_game.hpp"
#include "support/matrix_games.hpp"
#include "support/statistics.hpp"
#include "support/tree_text.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::test {
namespace {

Position dealt(const Game& game, std::initializer_list<std::string> moves) {
  Position position = game.start();
  for (const std::string& move : moves) position = position.after(move);
  return position;
}

/// A coin is tossed `length` times out of sight, and then the player guesses.
struct Tosses {
  using State = std::uint64_t;
  using Move = int;
  int length;
  static State start() { return 1; }
  [[nodiscard]] int turn(State s) const {
    return s >> length > 1 ? kOver : s >> length == 1 ? 0 : kChance;
  }
  static void moves(State /*state*/, std::vector<Move>& list) { list.insert(list.end(), {0, 1}); }
  static State after(State s, Move move) { return 2 * s + move; }
  static double payoff(State s, int player) {
    return ((s & 1) == (s >> 1 & 1)) == (player == 0) ? 1 : -1;
  }
  static std::string name(State /*state*/, Move move) { return std::to_string(move); }
  static std::string sees(State /*state*/, int /*player*/) { return "nothing"; }
};

}  // namespace

TEST_CASE("plans agree with the reference") {
  for (const auto& row :
       nlohmann::json::parse(std::ifstream(source_file("tests/reference/hidden.json")))) {
    const std::string name = row["game"];
    const auto file =
        name == "kuhn" ? std::optional<std::filesystem::path>(name) : outside_data(name);
    if (!file) continue;
    const Game game = load_game(file->string());
    Search search(game, {row["alpha"], row["beta"]});
    CAPTURE(name, row["alpha"]);
    CHECK(search.solve(game.start()).value ==
          Approx(row["value"].get<double>()).margin(1e-9).epsilon(0));
    if (!row.contains("bet")) continue;
    for (const auto& [seen, probability] : row["bet"].items()) {
      Position position = dealt(game, {seen.substr(0, 1), seen[0] == 'K' ? "J" : "K"});
      if (seen.size() > 1) position = position.after("check").after("bet");
      CHECK(search.solve(position).moves[1].probability ==
            Approx(probability.get<double>()).margin(1e-9).epsilon(0));
    }
  }
}

TEST_CASE(
    "Kuhn and Leduc poker have their published values, and a flawless plan cannot be exploited") {
  const Plan kuhn = plan(load_game("kuhn"), {kInfinity, -kInfinity}, 0);
  CHECK(kuhn.value == Approx(-1.0 / 18).margin(1e-6).epsilon(0));
  CHECK(*kuhn.guarantee == Approx(-1.0 / 18).margin(1e-6).epsilon(0));
  CHECK(exploitability(load_game("kuhn"), {0, 0}, 0) == Approx(5.0 / 12 - 1.0 / 18).margin(1e-6));
  const Plan leduc = plan(load_game("leduc"), {kInfinity, -kInfinity}, 1);
  CHECK(leduc.sets.size() == 288);
  CHECK(*leduc.guarantee == Approx(0.0856).margin(5e-5).epsilon(0));
}

TEST_CASE("a flawless agent that fears the cards expects to lose its ante") {
  CHECK(plan(load_game("leduc"), {kInfinity, -kInfinity, -0.3}, 1).value ==
        Approx(-1).margin(1e-4));
}

TEST_CASE("where nothing is hidden, the equations give the solver's values") {
  Random random(81);
  const std::vector<double> temperatures{-6, -0.5, 0, 1, 9};
  for (int i = 0; i < 40; ++i) {
    const Game game = TreeShape{3, i % 2 == 0 ? temperatures : std::vector<double>{}}.grow(random);
    const Mind mind{pick(random, temperatures), pick(random, temperatures),
                    pick(random, temperatures)};
    CHECK(plan(game, mind, 0).value ==
          Approx(Search(game, mind).value(game.start(), 0).value).margin(1e-9));
  }
}

TEST_CASE("no agent's choice depends on a card that it cannot see") {
  const Game game = load_game(GENERATE("kuhn", "leduc"));
  for (Agent agent : presets(game)) {
    agent.mind.habits = true;
    agent.mind.depth = 2;
    Player player(game, agent);
    for (int seed = 0; seed < 20; ++seed) {
      const auto reply_with = [&](const char* unseen) {
        Match match(game, {{"a"}, {"b"}}, seed);
        for (const char* move : {unseen, "Q", seed % 2 == 0 ? "bet" : "check"}) match.play(move);
        return player.choose(match);
      };
      CAPTURE(agent.name, seed);
      REQUIRE(reply_with("J") == reply_with("K"));
    }
  }
  for (const char* peeker : {"uct", "mirror", "learner"})
    CHECK_THROWS_WITH(Player(game, load_agent(peeker, game)), says("hidden moves"));
}

TEST_CASE("every method draws from the plan, which mixes even when it is flawless") {
  const Game game = load_game("kuhn");
  const Position bluff = dealt(game, {"Q", "J", "check"});
  ChiSquare agreement;
  for (const Method method : {Method::Auto, Method::Coin, Method::Pruned}) {
    Search search(game, {2, -1, 0.5}, {method});
    agreement.add(search.solve(bluff), search.sample(bluff, 3000, static_cast<int>(method)));
  }
  Search flawless(game, {kInfinity, -kInfinity});
  CHECK(flawless.solve(bluff).moves[1].probability == Approx(1.0 / 3).margin(1e-5));
  agreement.add(flawless.solve(bluff), flawless.sample(bluff, 3000, 9));
  CHECK(agreement.sigmas() < 3.5);
}

TEST_CASE("a move is judged by what its player could know, and fitted likewise") {
  const Game game = load_game("kuhn");
  Reviewer reviewer(game);
  CHECK(reviewer.judge(dealt(game, {"J", "K", "bet"}), "fold").loss == Approx(3));
  CHECK(reviewer.judge(dealt(game, {"K", "Q", "bet"}), "call").loss ==
        reviewer.judge(dealt(game, {"J", "Q", "bet"}), "call").loss);
  CHECK(reviewer.judge(game.start(), "K").luck[0] > 1);

  Random random(82);
  Search search(game, {3, -3});
  std::vector<Observation> observed;
  while (observed.size() < 600) {
    const Position position = wander(game, random, 2 + random.below(3));
    observed.push_back({position, search.decide(position, random.bits()).move});
  }
  const Estimate alpha = fit(observed, {}).alpha;
  CHECK((alpha.low < 3 && 3 < alpha.high && alpha.high < 5));
}

TEST_CASE("a game says what is seen with one hook, and one too large is refused") {
  const Game small = make_game(Tosses{3});
  CHECK(small.facts().hidden);
  CHECK(Search(small, {kInfinity}).solve(small.start()).value == Approx(0).margin(1e-9));
  CHECK_THROWS_WITH(Search(make_game(Tosses{60}), {}), says("limit of 200000 positions"));
}

TEST_CASE("a game that is too large to plan is still played at random") {
  std::string doubling = "&n0 {turn: agent, set: last, moves: [{payoff: 0}, {payoff: 1}]}";
  for (int level = 1; level <= 20; ++level)
    doubling = fmt::format("&n{} {{turn: chance, moves: [{}, *n{}]}}", level, doubling, level - 1);
  const auto payoffs = [](int row, int /*column*/) { return std::pair(row * 1.0, 0.0); };
  for (const Game& game :
       {make_game(Tosses{60}), tree_game(doubling), bimatrix_game(5002, 2, payoffs)}) {
    Player player(game, load_agent("random", game));
    Match match(game, {{"a"}, {"b"}}, 1);
    while (!match.finished())
      match.position().turn() == kChance ? void(match.roll())
                                         : void(match.play(player.choose(match)));
    CHECK_THROWS_WITH(plan(game, {1, -1}, 0), says("passes the limit"));
  }
}

TEST_CASE("with the urn filled first, distrust still favours the known one") {
  const Game game = load_game(source_file("games/trees/ellsberg-filled-first.yaml"));
  const auto known = [&](double beta) {
    return Search(game, {4, beta}).solve(game.start().after("2 black")).moves[0].probability;
  };
  CHECK(known(-4) > 0.7);
  CHECK(known(0) == Approx(0.5));
}

TEST_CASE("a plan solves its equations at any temperatures, also past a fold in its branch") {
  const Game game = load_game("leduc");
  const Mind mind =
      GENERATE(Mind{4, 4}, Mind{kInfinity, 1}, Mind{-30, -30}, Mind{-7, 400}, Mind{4, -4, 1},
               Mind{30, 3, -3}, Mind{-63, 120, 2}, Mind{710, -kInfinity});
  const Plan found = plan(game, mind, 0);
  CAPTURE(mind.alpha, mind.beta, mind.gamma);
  CHECK(found.is_unique == (mind.alpha * mind.beta < 0 && mind.gamma == 0));
  double widest = 0;
  for (const SetPolicy& set : found.sets) {
    const double t = set.player == 0 ? mind.alpha : mind.beta;
    if (std::isinf(t)) continue;
    std::vector<theory::Prospect> prospects;
    for (const MoveValue& move : set.moves) prospects.push_back({move.prior, move.value});
    const std::vector<double> given = theory::policy(prospects, t);
    for (std::size_t move = 0; move < given.size(); ++move)
      widest = std::max(widest, std::abs(given[move] - set.moves[move].probability));
  }
  CHECK(widest < 1e-6);
}

}  // namespace satisfice::test
