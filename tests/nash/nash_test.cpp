// Every Nash equilibrium, against answers that owe nothing to the library's method.
#include <map>
#include <numeric>
#include <set>

#include "io/numbers.hpp"
#include "satisfice/equilibrium.hpp"
#include "support/matrix_games.hpp"
#include "support/program.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

using Shares = std::vector<std::string>;
using Wholes = std::vector<std::vector<std::int64_t>>;

std::int64_t determinant(Wholes square) {
  if (square.empty()) return 1;
  const std::vector<std::int64_t> last = square.back();
  square.pop_back();
  std::int64_t sum = 0;
  for (std::size_t column = 0; column < last.size(); ++column) {
    Wholes minor = square;
    for (auto& row : minor) row.erase(row.begin() + column);
    sum += ((column + square.size()) % 2 == 0 ? 1 : -1) * last[column] * determinant(minor);
  }
  return sum;
}

struct Mixture {
  unsigned played = 0;
  unsigned best_replies = 0;
};

/// Support enumeration: every mixture that makes as many replies pay alike, and most, as it has
/// moves to use. `payoffs` are the replier's, by reply, and above 0. It solves by Cramer's rule.
std::map<Shares, Mixture> mixtures_by_support(const Wholes& payoffs) {
  const std::size_t moves = payoffs[0].size();
  const auto members = [](unsigned mask) {
    std::vector<std::size_t> list;
    for (std::size_t bit = 0; bit < 8; ++bit) {
      if ((mask >> bit & 1) != 0) list.push_back(bit);
    }
    return list;
  };
  std::map<Shares, Mixture> found;
  for (unsigned pair = 0; pair < 1U << (moves + payoffs.size()); ++pair) {
    const auto support = members(pair % (1U << moves));
    const auto replies = members(pair >> moves);
    if (support.empty() || support.size() != replies.size()) continue;
    Wholes square(replies.size());
    for (std::size_t row = 0; row < replies.size(); ++row) {
      for (const std::size_t move : support) square[row].push_back(payoffs[replies[row]][move]);
    }
    const std::int64_t whole = determinant(square);
    if (whole == 0) continue;
    std::vector<std::int64_t> weights(moves);
    for (std::size_t column = 0; column < support.size(); ++column) {
      Wholes replaced = square;
      for (auto& row : replaced) row[column] = whole > 0 ? 1 : -1;
      weights[support[column]] = determinant(replaced);
    }
    bool is_feasible = std::ranges::min(weights) >= 0;
    Mixture mixture;
    for (std::size_t reply = 0; reply < payoffs.size(); ++reply) {
      const auto pays = std::inner_product(weights.begin(), weights.end(), payoffs[reply].begin(),
                                           std::int64_t{0});
      is_feasible = is_feasible && pays <= std::abs(whole);
      mixture.best_replies |= (pays == std::abs(whole) ? 1U : 0U) << reply;
    }
    if (!is_feasible) continue;
    const auto sum = std::accumulate(weights.begin(), weights.end(), std::int64_t{0});
    Shares shares;
    for (std::size_t move = 0; move < moves; ++move) {
      mixture.played |= (weights[move] > 0 ? 1U : 0U) << move;
      const std::int64_t divisor = std::gcd(weights[move], sum);
      shares.push_back(std::to_string(weights[move] / divisor) +
                       (divisor == sum ? "" : "/" + std::to_string(sum / divisor)));
    }
    found[shares] = mixture;
  }
  return found;
}

/// Walks the game itself, and tries every way to choose a move at each of a player's sets.
class DeviationCheck {
 public:
  explicit DeviationCheck(const NashEquilibrium& found) {
    for (std::size_t set = 0; set < found.sets.size(); ++set) {
      auto& shares = play_[{found.sets[set].player, found.sets[set].name}];
      for (const std::string& text : found.exact_probabilities[set])
        shares.push_back(io::parse_number(text));
    }
  }

  [[nodiscard]] double payoff(const Position& from, const std::string& line, int player) const {
    return mean({{from, line, 1}}, player, false);
  }
  [[nodiscard]] double most_gained(const Position& from, const std::string& line = "") const {
    double most = 0;
    for (int player = 0; player < from.game().players(); ++player)
      most = std::max(most, mean({{from, line, 1}}, player, true) - payoff(from, line, player));
    return most;
  }
  /// In a game where nothing is hidden, so that every position begins a subgame.
  [[nodiscard]] double most_gained_anywhere(const Position& from, const std::string& line) const {
    if (from.over()) return 0;
    double most = most_gained(from, line);
    for (const Choice& choice : from.moves())
      most = std::max(most, most_gained_anywhere(from.after(choice.move), then(line, choice.move)));
    return most;
  }

 private:
  struct Reached {
    Position position;
    std::string line;
    double weight;
  };

  static std::string then(const std::string& line, const std::string& move) {
    return line.empty() ? move : line + ", " + move;
  }

  [[nodiscard]] double mean(std::vector<Reached> open, int player, bool deviates) const {
    double sum = 0;
    std::map<std::string, std::vector<Reached>> own;
    while (!open.empty()) {
      const Reached at = open.back();
      open.pop_back();
      const int turn = at.position.turn();
      if (turn == kOver) {
        sum += at.weight * at.position.payoffs()[player];
        continue;
      }
      std::string set = turn == kChance ? "" : at.position.seen_by(turn);
      if (set.empty()) set = at.line.empty() ? "start" : at.line;
      if (turn == player && deviates) {
        own[set].push_back(at);
        continue;
      }
      std::size_t number = 0;
      for (const auto& [move, prior] : at.position.moves()) {
        const double share = turn == kChance ? prior : play_.at({turn, set})[number++];
        if (share > 0)
          open.push_back({at.position.after(move), then(at.line, move), at.weight * share});
      }
    }
    for (const auto& [name, nodes] : own) {
      double best = -kInfinity;
      for (const Choice& choice : nodes[0].position.moves()) {
        std::vector<Reached> next;
        next.reserve(nodes.size());
        for (const Reached& at : nodes)
          next.push_back({at.position.after(choice.move), then(at.line, choice.move), at.weight});
        best = std::max(best, mean(next, player, true));
      }
      sum += best;
    }
    return sum;
  }

  std::map<std::pair<int, std::string>, std::vector<double>> play_;
};

NashEquilibria checked_equilibria(const Game& game) {
  NashEquilibria found = all_equilibria(game);
  for (const auto* list : {&found.equilibria, &found.perfect_inside}) {
    for (const NashEquilibrium& one : *list) {
      const DeviationCheck check(one);
      REQUIRE(check.most_gained(game.start()) < 1e-9);
      for (int player = 0; player < game.players(); ++player)
        REQUIRE(std::abs(check.payoff(game.start(), "", player) - one.payoffs[player]) < 1e-9);
      if (!game.facts().hidden)
        REQUIRE((check.most_gained_anywhere(game.start(), "") < 1e-9) == one.subgame_perfect);
    }
  }
  return found;
}

std::string random_subtree(Random& random, int levels) {
  if (levels == 0 || random.below(5) == 0)
    return fmt::format("payoff: [{}, {}]", random.below(3), random.below(3));
  const char* turn = pick<const char*>(random, {"agent", "agent", "other", "other", "chance"});
  const std::string left = random_subtree(random, levels - 1);
  return fmt::format("turn: {}, moves: [{{name: l, {}}}, {{name: r, {}}}]", turn, left,
                     random_subtree(random, levels - 1));
}

/// The agent takes `outside`, or both choose at once for these four pairs of payoffs.
Game with_outside_option(double outside, const std::vector<std::string>& cells) {
  return tree_game(fmt::format(
      "{{turn: agent, moves: [{{name: out, payoff: [{}, 0]}}, {{name: in, turn: agent, moves: ["
      "{{name: a, turn: other, set: s, moves: [{{name: a, payoff: [{}]}}, {{name: b, payoff: "
      "[{}]}}]}}, {{name: b, turn: other, set: s, moves: [{{name: a, payoff: [{}]}}, {{name: b, "
      "payoff: [{}]}}]}}]}}]}}",
      outside, cells[0], cells[1], cells[2], cells[3]));
}

}  // namespace

TEST_CASE("the extreme equilibria of a matrix are those that support enumeration finds") {
  Random random(25);
  for (int trial = 0; trial < 240; ++trial) {
    const int rows = 1 + static_cast<int>(random.below(5));
    const int columns = 2 + static_cast<int>(random.below(4));
    const std::uint64_t levels = pick<std::uint64_t>(random, {2, 3, 5, 100});  // Few give ties.
    Wholes by_row(rows, std::vector<std::int64_t>(columns));
    Wholes by_column(columns, std::vector<std::int64_t>(rows));
    const auto draw_cell = [&](int row, int column) {
      by_row[row][column] = 1 + static_cast<int>(random.below(levels));
      by_column[column][row] = 1 + static_cast<int>(random.below(levels));
      return std::pair((by_row[row][column] - 2) / 10.0, by_column[column][row] / 3.0);
    };
    const Game game = bimatrix_game(rows, columns, draw_cell, 0);
    INFO(game.spec().source);
    const NashEquilibria found = checked_equilibria(game);
    std::multiset<std::vector<Shares>> expected;
    const auto of_columns = mixtures_by_support(by_row);
    for (const auto& [x, row] : mixtures_by_support(by_column)) {
      for (const auto& [y, column] : of_columns) {
        if ((row.played & ~column.best_replies) == 0 && (column.played & ~row.best_replies) == 0)
          expected.insert({x, y});
      }
    }
    std::multiset<std::vector<Shares>> listed;
    for (const NashEquilibrium& one : found.equilibria) listed.insert(one.exact_probabilities);
    REQUIRE(listed == expected);
    REQUIRE((found.logit && found.logit_component.has_value() != found.logit->left_branch));
  }
}

TEST_CASE("a tree's equilibria are subgame perfect just where nobody gains at any node") {
  Random random(26);
  for (int trial = 0; trial < 80; ++trial) {
    const Game game = tree_game("{" + random_subtree(random, 3) + "}");
    INFO(game.spec().source);
    const NashEquilibria found = checked_equilibria(game);
    REQUIRE((std::ranges::any_of(found.equilibria, &NashEquilibrium::subgame_perfect)));
  }
}

TEST_CASE("a coordination game of n moves has 2^n - 1 equilibria, each by itself") {
  const NashEquilibria found = checked_equilibria(bimatrix_game(6, 6, [](int row, int column) {
    return row == column ? std::pair(1.0 * row, 7.0 - row) : std::pair(0.0, 0.0);
  }));
  CHECK(found.equilibria.size() == 63);
  CHECK(found.components == 63);
}

TEST_CASE("the entry game has a perfect equilibrium, and a component of empty threats") {
  const NashEquilibria found = checked_equilibria(load_game(source_file("tests/cases/entry.efg")));
  REQUIRE(found.equilibria.size() == 3);
  CHECK(found.components == 2);
  CHECK(found.equilibria[1].exact_probabilities == std::vector<Shares>{{"1", "0"}, {"1/2", "1/2"}});
  CHECK(found.equilibria[1].component == found.equilibria[0].component);
  CHECK(found.equilibria[2].exact_payoffs == Shares{"1", "1"});
  for (const std::size_t i : {0, 1, 2}) {
    CHECK(found.equilibria[i].subgame_perfect == (i == 2));
    CHECK(found.equilibria[i].logit_limit == (i == 2));
  }
}

TEST_CASE("a perfect equilibrium and the logit path's end may lie inside a component") {
  const NashEquilibria found =
      checked_equilibria(with_outside_option(5, {"2, 0", "0, 1", "0, 1", "1, 0"}));
  REQUIRE(found.equilibria.size() == 2);
  CHECK(std::ranges::none_of(found.equilibria, &NashEquilibrium::subgame_perfect));
  CHECK(std::ranges::none_of(found.equilibria, &NashEquilibrium::logit_limit));
  CHECK(found.logit_component == 0);
  REQUIRE(found.perfect_inside.size() == 1);
  CHECK(found.perfect_inside[0].exact_probabilities ==
        std::vector<Shares>{{"1", "0"}, {"1/2", "1/2"}, {"1/3", "2/3"}});
  CHECK(found.perfect_inside[0].reachable == std::vector<bool>{true, false, true});
}

TEST_CASE("play that a player's own move rules out is filled in to be subgame perfect") {
  // After "in" and "b" the other is indifferent, and may mix until the agent is as glad to be out.
  const NashEquilibria found =
      checked_equilibria(with_outside_option(2, {"0, 1", "0, 0", "1, 0", "4, 0"}));
  const auto mixed = std::ranges::find(found.equilibria, Shares{"1", "0"}, [](const auto& one) {
    return one.exact_probabilities[2][0] == "2/3" ? one.exact_probabilities[0] : Shares{};
  });
  REQUIRE(mixed != found.equilibria.end());
  CHECK(mixed->subgame_perfect);
  CHECK(mixed->exact_probabilities[1] == Shares{"0", "1"});
}

TEST_CASE("Kuhn poker's equilibria are a segment worth -1/18") {
  const NashEquilibria found = checked_equilibria(load_game("kuhn"));
  REQUIRE(found.equilibria.size() == 2);
  CHECK(found.components == 1);
  CHECK(found.logit_component == 0);
  for (const NashEquilibrium& one : found.equilibria)
    CHECK(one.exact_payoffs == Shares{"-1/18", "1/18"});
}

TEST_CASE("a lone player's equilibria are their best plans, with ties that rounding would break") {
  const NashEquilibria found = checked_equilibria(
      restore_game({"tree",
                    {},
                    "game: tree\nplayers: [me]\nroot: {turn: me, moves: [{name: a, reward: 0.1, "
                    "payoff: 0.2}, {name: b, payoff: 0.3}, {name: c, payoff: 0.29}]}\n"}));
  REQUIRE(found.equilibria.size() == 2);
  CHECK(found.components == 1);
  CHECK(found.equilibria[0].exact_payoffs == Shares{"3/10"});
}

TEST_CASE("with three players, the pure equilibria are listed") {
  Random random(27);
  for (int trial = 0; trial < 30; ++trial) {
    std::vector<std::uint64_t> payoffs(3 * 27);
    std::string text = R"(NFG 1 R "" { "a" "b" "c" } { 3 3 3 })";
    for (std::uint64_t& payoff : payoffs) text += fmt::format(" {}", payoff = random.below(4));
    std::size_t stable = 0;
    for (int cell = 0; cell < 27; ++cell) {
      bool is_stable = true;
      for (int player = 0, stride = 1; player < 3; ++player, stride *= 3) {
        for (int move = 0; move < 3; ++move)
          is_stable &= payoffs[3 * (cell + (move - cell / stride % 3) * stride) + player] <=
                       payoffs[3 * cell + player];
      }
      stable += is_stable ? 1 : 0;
    }
    const NashEquilibria found = checked_equilibria(nfg_game(text));
    CHECK(found.only_pure);
    REQUIRE(found.equilibria.size() == stable);
  }
}

TEST_CASE("listing equilibria can be cancelled, and refuses a large game") {
  const auto blank = [](int, int) { return std::pair(0.0, 0.0); };
  Progress progress;
  progress.cancelled = true;
  CHECK_THROWS_AS(all_equilibria(bimatrix_game(3, 3, blank), &progress), Cancelled);
  CHECK_THROWS_WITH(all_equilibria(bimatrix_game(17, 17, blank)), says("at most 15"));
  CHECK(all_equilibria(bimatrix_game(2, 40, blank)).equilibria.size() == 80);
}

TEST_CASE("Gambit's games have their known numbers of equilibria") {
  const auto folder = outside_data("nfg");
  if (!folder) return;
  const std::map<std::string, std::size_t> known{
      {"6x6_game_with_75_eq", 75}, {"coord3", 7}, {"coord4", 15}};
  for (const auto& entry : std::filesystem::directory_iterator(*folder)) {
    INFO(entry.path());
    const NashEquilibria found = checked_equilibria(load_game(entry.path().string()));
    if (const auto count = known.find(entry.path().stem().string()); count != known.end())
      CHECK(found.equilibria.size() == count->second);
  }
}

TEST_CASE_METHOD(Shell, "equilibrium --all prints fractions, and says what it leaves out",
                 "[shell]") {
  const std::string entry = source_file("tests/cases/entry.efg");
  const nlohmann::json found = json("equilibrium --all " + entry)["equilibria"];
  REQUIRE(found.size() == 3);
  CHECK(found[1]["sets"][1]["moves"][0]["probability"] == 0.5);
  CHECK(found[1]["sets"][1]["moves"][0]["exact_probability"] == "1/2");
  CHECK(found[2]["payoffs"] == nlohmann::json{1, 1});
  CHECK_THAT(output("equilibrium --all " + entry),
             says("component 2, subgame perfect, reached by the logit path"));
  CHECK_THAT(output("equilibrium kuhn --all"), says("ends inside component 1"));
  scratch.write("three.nfg", R"(NFG 1 R "" { "a" "b" "c" } { 2 1 1 } 1 0 0  0 0 0)");
  CHECK_THAT(output("equilibrium three.nfg --all"), says("mixed ones are not sought"));
  refuses("equilibrium leduc --all", "too large to list every equilibrium");
  refuses("equilibrium kuhn --all --alpha 2", "does not go with --all");
}

}  // namespace satisfice::test
