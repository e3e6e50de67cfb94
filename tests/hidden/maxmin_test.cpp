// Plans at infinite temperatures, against linear programming.
#include <map>

#include "satisfice/equilibrium.hpp"
#include "search/tree_queries.hpp"
#include "support/files.hpp"
#include "support/matrix_games.hpp"
#include "support/statistics.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

const Mind kFlawless{kInfinity, -kInfinity};

/// The strategic form of what lies below one node of a tree, for one player.
class StrategicForm {
 public:
  StrategicForm(const Position& from, int player)
      : tree_(*tree::tree_of(from.game())), root_(tree::node_of(from)), player_(player) {
    number_sets(root_);
  }

  [[nodiscard]] Matrix matrix() const {
    Matrix payoffs(strategies_[player_], std::vector<double>(strategies_[1 - player_]));
    for (std::size_t row = 0; row < payoffs.size(); ++row) {
      for (std::size_t column = 0; column < payoffs[0].size(); ++column)
        payoffs[row][column] = payoff(root_, row, column);
    }
    return payoffs;
  }

 private:
  [[nodiscard]] std::pair<int, std::string> set_of(tree::NodeId id) const {
    const tree::Node& node = tree_.nodes[id];
    return {node.turn, node.set.empty() ? std::to_string(id) : node.set};
  }

  /// A strategy is a number with a digit for each set.
  void number_sets(tree::NodeId id) {
    const tree::Node& node = tree_.nodes[id];
    if (node.turn >= 0 && digits_.try_emplace(set_of(id), strategies_[node.turn]).second)
      strategies_[node.turn] *= node.moves.size();
    for (const tree::Move& move : node.moves) number_sets(move.to);
  }

  [[nodiscard]] double payoff(tree::NodeId id, std::size_t row, std::size_t column) const {
    const tree::Node& node = tree_.nodes[id];
    if (node.turn == kOver) return node.payoffs[player_];
    if (node.turn != kChance) {
      const std::size_t move = (node.turn == player_ ? row : column) / digits_.at(set_of(id));
      return payoff(node.moves[move % node.moves.size()].to, row, column);
    }
    double mean = 0;
    for (const tree::Move& move : node.moves) mean += move.prior * payoff(move.to, row, column);
    return mean;
  }

  const tree::Tree& tree_;
  tree::NodeId root_;
  int player_;
  std::array<std::size_t, 2> strategies_{1, 1};
  std::map<std::pair<int, std::string>, std::size_t> digits_;
};

double maxmin_below(const Position& position, int player) {
  return maxmin(StrategicForm(position, player).matrix());
}

/// Each move is seen by the other player or not. Payoffs from a short list make many ties.
struct HiddenShape {
  std::vector<double> payoffs;
  double constant = 0;
  double others_scale = 1;

  std::string node(Random& random, int levels, const std::array<std::string, 2>& seen) const {
    if (levels == 0 || (levels < 3 && random.below(5) == 0))
      return fmt::format("payoff: [{}, {}]", constant + pick(random, payoffs),
                         others_scale * random.uniform());
    const int turn = random.below(5) == 0 ? kChance : levels % 2;
    std::string text = turn == kChance ? "turn: chance"
                                       : fmt::format("turn: {}, set: s{}",
                                                     turn == 0 ? "agent" : "other", seen[turn]);
    const bool is_public = random.below(3) == 0;
    text += ", moves: [";
    for (int move = 0; move < 2; ++move) {
      std::array<std::string, 2> next = seen;
      for (const int player : {0, 1}) {
        if (player == turn || is_public) next[player] += fmt::format("{}{}", "cao"[turn + 1], move);
      }
      text += fmt::format("{{name: m{}, {}}}, ", move, node(random, levels - 1, next));
    }
    return text + "]";
  }
};

void check_against_maxmin(const Game& game, int player) {
  const double wanted = maxmin_below(game.start(), player);
  const Approx near =
      Approx(0).margin(1e-6 * internal::payoff_range(game.start(), player).width() + 1e-9);
  const Plan found = plan(game, kFlawless, player);
  CHECK(found.value - wanted == near);
  CHECK(*found.guarantee - wanted == near);
  // Reached or not, a set is played as well as it can be.
  for (const SetPolicy& set : found.sets) {
    const auto [worst, best] = std::ranges::minmax(set.moves, {}, &MoveValue::value);
    double regret = 0;
    for (const MoveValue& move : set.moves)
      regret += move.probability * (move.value - (set.player == player ? best : worst).value);
    CHECK(regret == near);
  }
  if (game.start().mover() != player) return;
  const Analysis root = Search(game, kFlawless).solve(game.start());
  CHECK(root.value - wanted == near);
  CHECK(root.expected - wanted == near);
  if (game.start().turn() == player)
    CHECK(std::ranges::max(root.moves, {}, &MoveValue::value).value - wanted == near);
}

}  // namespace

TEST_CASE("a flawless plan is worth the maxmin value, in random and degenerate games") {
  Random random(85);
  const std::vector<std::vector<double>> payoffs{
      {0, 1}, {-1, 0, 1}, {0, 0, 0, 1, 100, -100}, {0.13, 0.2, 0.47, 0.5, 0.81, 0.99}};
  for (int i = 0; i < 60; ++i) {
    CAPTURE(i);
    const HiddenShape shape{payoffs[i % 4], i % 3 == 0 ? 1e6 : 0, i % 5 == 0 ? 1e9 : 1};
    check_against_maxmin(tree_game("{" + shape.node(random, 4, {}) + "}"), 0);
    check_against_maxmin(bimatrix_game(2 + i % 7, 2 + i % 5,
                                       [&](int /*row*/, int /*column*/) {
                                         return std::pair(pick(random, shape.payoffs),
                                                          pick(random, shape.payoffs));
                                       }),
                         i % 2);
  }
}

TEST_CASE("a flawless plan is worth the maxmin value in Gambit's strategic games") {
  const auto folder = outside_data("nfg");
  if (!folder) return;
  int games = 0;
  for (const auto& file : std::filesystem::directory_iterator(*folder)) {
    const Game game = load_game(file.path().string());
    if (game.players() != 2) continue;
    CAPTURE(file.path());
    for (const int player : {0, 1}) check_against_maxmin(game, player);
    ++games;
  }
  CHECK(games >= 15);
}

TEST_CASE("information costs nothing at infinite temperatures") {
  const Game walk_away = load_game(source_file("tests/cases/walk-away.efg"));
  Search search(walk_away, kFlawless);
  CHECK(search.solve(walk_away.start()).value == 0);
  CHECK(search.solve(walk_away.start().after("heads")).moves[1].value == Approx(-50));
  const Game saddle = load_game(source_file("tests/cases/saddle.nfg"));
  CHECK(Search(saddle, kFlawless).solve(saddle.start()).value == 3);
  CHECK(plan(saddle, {kInfinity, 0}, 0).value == 3);
  CHECK(plan(saddle, {kInfinity, -2}, 0).value == Approx(3).margin(1e-7).epsilon(0));
}

TEST_CASE("a move that is never played is worth the maxmin value of the game it leads to") {
  Random random(86);
  for (int i = 0; i < 20; ++i) {
    const Game game = tree_game(
        fmt::format("{{turn: agent, moves: [{{name: out, payoff: 9}}, {{name: in, {}}}]}}",
                    HiddenShape{{-1, 0, 0.3, 1}}.node(random, 4, {})));
    CHECK(Search(game, kFlawless).solve(game.start()).moves[1].value ==
          Approx(maxmin_below(game.start().after("in"), 0)).margin(1e-5).epsilon(0));
  }
}

TEST_CASE("a constant added to the payoffs changes no plan and no draw") {
  const auto pennies = [](double constant) {
    return bimatrix_game(2, 2, [&](int row, int column) {
      return std::pair(constant + (row != column ? 0 : row == 1 ? 3 : 1), 0.0);
    });
  };
  const Game plain = pennies(0);
  const Game raised = pennies(GENERATE(1e6, -1e12));
  ChiSquare agreement;
  for (const Mind& mind : {Mind{2, -2}, Mind{3, 1}, kFlawless}) {
    Search search(raised, mind);
    const Analysis wanted = Search(plain, mind).solve(plain.start());
    CHECK(search.solve(raised.start()).moves[0].probability == wanted.moves[0].probability);
    agreement.add(wanted, search.sample(raised.start(), 2000, 1));
  }
  CHECK(agreement.sigmas() < 3.5);
}

}  // namespace satisfice::test
