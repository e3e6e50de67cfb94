// Everyone for themselves, and the files that hidden moves come in.
#include "satisfice/equilibrium.hpp"

#include <fstream>
#include <sstream>

#include "hidden/tallies.hpp"
#include "search/tree_queries.hpp"
#include "support/matrix_games.hpp"
#include "support/program.hpp"

namespace satisfice::test {
namespace {

constexpr const char* kPennies = R"(NFG 1 R "" { "row" "column" } { 2 2 } 4 0  0 1  0 1  1 0)";

/// In a game of two that each choose once, checked with none of the solver's own sums.
double worst_error(const Game& game, const Equilibrium& found) {
  double worst = 0;
  for (const int player : {0, 1}) {
    const SetPolicy& own = found.sets[player];
    std::vector<double> weights;
    double mass = 0;
    for (const MoveValue& move : own.moves) {
      double value = 0;
      for (const MoveValue& other : found.sets[1 - player].moves) {
        const Position end = player == 0 ? game.start().after(move.move).after(other.move)
                                         : game.start().after(other.move).after(move.move);
        value += other.probability * end.payoffs()[player];
      }
      mass += weights.emplace_back(move.prior * std::exp(found.alphas[player] * value));
    }
    for (std::size_t i = 0; i < weights.size(); ++i)
      worst = std::max(worst, std::abs(weights[i] / mass - own.moves[i].probability));
  }
  return worst;
}

/// Each claims from 2 up. Both get the lower claim, and 2 passes to whoever made it.
Game travellers_dilemma(int highest) {
  const auto payoff = [](int own, int other) {
    return std::min(own, other) + (own < other ? 2.0 : own > other ? -2.0 : 0.0);
  };
  return bimatrix_game(
      highest - 1, highest - 1, [&](int a, int b) { return std::pair(payoff(a, b), payoff(b, a)); },
      2);
}

std::vector<Tally> expected_tallies(const Game& game, double alpha, double visits) {
  std::vector<Tally> tallies;
  for (const SetPolicy& set : equilibrium(game, {alpha}).sets) {
    for (const MoveValue& move : set.moves)
      tallies.push_back(
          {std::to_string(set.player + 1), set.name, move.move, visits * move.probability});
  }
  return tallies;
}

}  // namespace

TEST_CASE("equilibria agree with Gambit's, but for some past a fork") {
  const auto table = outside_data("logit.tsv");
  if (!table) return;
  std::ifstream file(*table);
  int rows = 0;
  int differing = 0;
  for (std::string line; std::getline(file, line); ++rows) {
    std::istringstream words(line);
    std::string name;
    double alpha = 0;
    words >> name >> alpha;
    const Game game = load_game(outside_data(name)->string());
    const Equilibrium found = equilibrium(game, {alpha});
    bool agrees = true;
    for (int player = 0; player < game.players(); ++player) {
      double payoff = 0;
      words >> payoff;
      agrees = agrees && std::abs(payoff - found.payoffs[player]) <=
                             1e-5 * internal::payoff_range(game.start(), player).width() + 1e-9;
    }
    CAPTURE(line);
    CHECK(found.residual < 1e-9);
    CHECK((agrees || found.forks > 0));
    differing += agrees ? 0 : 1;
  }
  CHECK(rows > 200);
  CHECK(differing <= 6);
}

TEST_CASE("each player has an alpha and a prior, and the path ends at Nash's equilibrium") {
  const Game game = nfg_game(kPennies);
  const Equilibrium unequal =
      equilibrium(game, {3, 0.5}, {.prior = {{"column", "", "1", 3}, {"2", "", "2", 1}}});
  CHECK(unequal.sets[1].moves[0].prior == 0.75);
  CHECK(unequal.alphas == std::vector{3.0, 0.5});
  CHECK(worst_error(game, unequal) < 1e-12);

  const std::vector<Equilibrium> path = equilibrium_path(game, {kInfinity});
  CHECK(path.front().alphas[0] == 0);
  CHECK(path.back().sets[1].moves[0].probability == Approx(0.2).margin(1e-4));
  CHECK_THROWS_WITH(equilibrium(game, {1, 2, 3}), says("one for each of the 2 players"));
}

TEST_CASE("a fork is reported, and what lies past it is an equilibrium too") {
  const Game game = nfg_game(R"(NFG 1 R "" { "a" "b" } { 2 2 } 1 1  0 0  0 0  1 1)");
  CHECK(equilibrium(game, {1.9}).forks == 0);
  CHECK(equilibrium(game, {2.1}).forks == 1);
  CHECK(worst_error(game, equilibrium(game, {5})) < 1e-12);
}

TEST_CASE("travellers end at the lowest claim, though the branch turns too often to follow") {
  const Game game = travellers_dilemma(40);
  const Equilibrium limit = equilibrium(game, {kInfinity});
  CHECK(limit.left_branch);
  CHECK(limit.payoffs == std::vector{2.0, 2.0});
  CHECK(limit.sets[0].moves[0].probability == 1);
  CHECK_FALSE(equilibrium(game, {10}).left_branch);
  const auto counts = load_tallies(source_file("tests/cases/claims-counts.csv"));
  CHECK(*fit_equilibrium(game, counts).alpha.best == Approx(0.289).margin(5e-4));
}

TEST_CASE("a constant added to the payoffs changes no equilibrium") {
  const Equilibrium found =
      equilibrium(load_game(source_file("tests/cases/plus-a-million.nfg")), {2});
  CHECK(found.sets[0].moves[0].probability == Approx(0.5114).margin(5e-5));
  CHECK(found.sets[1].moves[0].probability == Approx(0.2557).margin(5e-5));
  CHECK(found.sets[0].moves[0].value - 1e6 == Approx(3 * 0.2557).margin(2e-4));
  CHECK(found.payoffs[0] - 1e6 == Approx(0.7560).margin(2e-4));
}

TEST_CASE("large matrices are solved, square or narrow") {
  const auto [rows, columns] = GENERATE(table<int, int>({{300, 300}, {2000, 3}, {3, 2000}}));
  Random random(87);
  Matrix table(rows, std::vector<double>(columns));
  const Game game = bimatrix_game(
      rows, columns,
      [&](int row, int column) {
        return std::pair(table[row][column] = static_cast<double>(random.below(2)),
                         1.0 * (row % 2 == column % 2));
      },
      0);
  const Equilibrium found = equilibrium(game, {0.5});
  CHECK(found.residual < 1e-12);
  double value = 0;
  for (int column = 0; column < columns; ++column)
    value += found.sets[1].moves[column].probability * table[1][column];
  CHECK(found.sets[0].moves[1].value == Approx(value));
}

TEST_CASE("alpha is recovered from how often each move was chosen") {
  const Game game = load_game(source_file("games/trees/centipede.yaml"));
  const Estimate alpha = fit_equilibrium(game, expected_tallies(game, 0.7, 500)).alpha;
  CHECK(*alpha.best == Approx(0.7).epsilon(1e-3));
  CHECK((alpha.low > 0.4 && alpha.high < 1.1));
  CHECK_THROWS_WITH(fit_equilibrium(game, hidden::parse_tallies(
                                              "player,set,move,count\n1,start,tkae,3", "c.csv")),
                    says("c.csv:2") && says("did you mean 'take'"));
}

TEST_CASE("the fit finds a narrow peak, though there is a broad one at another alpha") {
  const Game game = load_game(source_file("games/trees/centipede.yaml"));
  const double truth = GENERATE(2.0, 3.0, 3.5, 4.0, 4.5, 8.0);
  std::vector<Tally> tallies = expected_tallies(game, truth, 100);
  std::erase_if(tallies, [](const Tally& one) { return one.set != "start" && one.set != "pass"; });
  const Estimate alpha = fit_equilibrium(game, tallies).alpha;
  CHECK(*alpha.best == Approx(truth).epsilon(1e-3));
  CHECK((alpha.low < truth && truth < alpha.high));
}

TEST_CASE("both forms of a strategic game read alike, and bad ones say why") {
  const tree::Tree by_outcome = tree::read_nfg(
      R"(NFG 1 R "" { "row" "column" } { { "1" "2" } { "1" "2" } } { { "" 4, 0 } { "" 0, 1 } { "" 1 0 } } 1 2 2 3)",
      "g.nfg");
  CHECK(by_outcome == tree::read_nfg(kPennies, "g.nfg"));
  const Game lopsided = nfg_game(R"(NFG 1 D "" { "a" "b" } { 2 3 } 1 0 2 0 3 0 4 0 5 0 6 0)");
  CHECK(lopsided.start().after("2").after("1").payoffs()[0] == 2);
  CHECK_THROWS_WITH(nfg_game("NFG 1 R \"\" { \"a\" } { 2 }\n1"),
                    says("g.nfg:2") && says("the file ends"));
  CHECK_THROWS_WITH(nfg_game(R"(NFG 1 R "" { "a" "b" } { 9999 9999 })"), says("limit"));
}

TEST_CASE_METHOD(Shell, "convert keeps the sets, and a player who forgets is refused", "[shell]") {
  const auto wanted = json("equilibrium games/trees/signalling.yaml --alpha 20");
  CHECK(wanted["sets"][0]["moves"][0]["probability"].get<double>() > 0.99);
  output("convert games/trees/signalling.yaml s.efg");
  output("convert s.efg s.yaml");
  const auto kept = json("equilibrium s.yaml --alpha 20");
  CHECK(kept["sets"][3]["set"] == wanted["sets"][3]["set"]);
  CHECK(kept["payoffs"][0].get<double>() == Approx(wanted["payoffs"][0].get<double>()));
  CHECK_THAT(output("convert s.yaml --to dot"), says("style=dashed"));
  CHECK_THAT(output("equilibrium s.yaml --path"), says("point,player,alpha"));

  scratch.write("forgets.yaml",
                "game: tree\nplayers: [me]\nroot: {turn: me, moves: [{name: a, <<: &again {turn: "
                "me, set: fog, moves: [{payoff: 1}]}}, {name: b, <<: *again}]}");
  refuses("solve forgets.yaml",
          "forgets.yaml: information set 'fog' of player 'me' has imperfect recall");
  output("tournament leduc --player level1 --player level6 --games 4");
  output("match kuhn --player level2 --player level3 --games 3 --record games");
  output("review games");
}

}  // namespace satisfice::test
