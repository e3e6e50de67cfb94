#include "tree/strategic_form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "io/numbers.hpp"
#include "tree/gambit_text.hpp"

namespace satisfice::tree {
namespace {

constexpr int kUnchosen = -1;

/// Walks a tree under a move for each set. A set goes by the first of its nodes.
class ChosenMoves {
 public:
  explicit ChosenMoves(const Tree& tree) : tree_(tree), chosen_(tree.nodes.size(), kUnchosen) {
    std::map<std::pair<int, std::string_view>, NodeId> named;
    for (NodeId id = 0; id < tree.nodes.size(); ++id) {
      const Node& node = tree.nodes[id];
      set_of_.push_back(
          node.set.empty() ? id : named.try_emplace({node.turn, node.set}, id).first->second);
    }
  }

  void choose(const Strategy& strategy, bool chosen) {
    for (const auto& [set, move] : strategy.moves)
      chosen_[set] = chosen ? static_cast<int>(move) : kUnchosen;
  }

  /// The first of the player's sets that play can reach, and that has no move yet.
  [[nodiscard]] std::optional<NodeId> open_set(int player) const {
    for (std::vector<NodeId> waiting{tree_.root()}; !waiting.empty();) {
      const NodeId set = set_of_[waiting.back()];
      const Node& node = tree_.nodes[waiting.back()];
      waiting.pop_back();
      if (node.turn == player && chosen_[set] == kUnchosen) return set;
      if (node.turn == player) waiting.push_back(node.moves[chosen_[set]].to);
      for (auto move = node.moves.rbegin(); node.turn != player && move != node.moves.rend();
           ++move)
        waiting.push_back(move->to);
    }
    return std::nullopt;
  }

  /// Adds each player's expected payoff to `sums`.
  void add_payoffs(double* sums) const {
    for (std::vector<std::pair<NodeId, double>> waiting{{tree_.root(), 1}}; !waiting.empty();) {
      const NodeId id = waiting.back().first;
      const double chance = waiting.back().second;
      waiting.pop_back();
      const Node& node = tree_.nodes[id];
      for (std::size_t i = 0; i < node.payoffs.size(); ++i) sums[i] += chance * node.payoffs[i];
      const auto take = [&](const Move& move, double share) {
        for (std::size_t i = 0; i < move.rewards.size(); ++i) sums[i] += share * move.rewards[i];
        waiting.emplace_back(move.to, share);
      };
      if (node.turn >= 0) take(node.moves[chosen_[set_of_[id]]], chance);
      if (node.turn != kChance) continue;
      for (const Move& move : node.moves) take(move, chance * move.prior);
    }
  }

 private:
  const Tree& tree_;
  std::vector<NodeId> set_of_;
  std::vector<int> chosen_;
};

[[noreturn]] void refuse_profiles(std::size_t most) {
  throw InputError(fmt::format("as a table of strategies it would have more than {} cells",
                               io::count_text(most)));
}

std::vector<Strategy> strategies_of(const Tree& tree, ChosenMoves& walk, int player,
                                    std::size_t most) {
  std::vector<Strategy> all;
  auto names = DistinctNames::of_actions();
  for (std::vector<Strategy> partial{{""}}; !partial.empty();) {
    Strategy strategy = std::move(partial.back());
    partial.pop_back();
    walk.choose(strategy, true);
    const std::optional<NodeId> set = walk.open_set(player);
    walk.choose(strategy, false);
    for (std::size_t move = set ? tree.nodes[*set].moves.size() : 0; move-- > 0;) {
      Strategy& longer = partial.emplace_back(strategy);
      longer.moves.emplace_back(*set, move);
      longer.name += (longer.name.empty() ? "" : ", ") + tree.nodes[*set].moves[move].name;
    }
    if (set) continue;
    const bool is_named = !strategy.name.empty() && strategy.name.size() < kLongestName - 20;
    strategy.name = names.next(is_named ? strategy.name : "");
    all.push_back(std::move(strategy));
    if (all.size() > most) break;
  }
  return all;
}

}  // namespace

StrategicForm::StrategicForm(const Tree& tree, std::size_t most) {
  const int players = static_cast<int>(tree.players.size());
  ChosenMoves walk(tree);
  std::size_t count = 1;
  for (int player = 0; player < players; ++player) {
    strides_.push_back(count);
    count *= strategies_.emplace_back(strategies_of(tree, walk, player, most / count)).size();
    if (count > most) refuse_profiles(most);
  }
  payoffs_.resize(count * players);
  roundings_.resize(players);
  for (std::size_t profile = 0; profile < count; ++profile) {
    for (int player = 0; player < players; ++player)
      walk.choose(strategies_[player][profile / strides_[player] % strategies_[player].size()],
                  true);
    walk.add_payoffs(&payoffs_[profile * players]);
    for (int player = 0; player < players; ++player)
      roundings_[player] = std::max(roundings_[player], 1e-14 * std::abs(payoff(profile, player)));
  }
}

std::size_t StrategicForm::with(std::size_t profile, int player, std::size_t strategy) const {
  const std::size_t stride = strides_[player];
  return profile - profile / stride % strategies_[player].size() * stride + strategy * stride;
}

bool StrategicForm::is_best_reply(std::size_t profile, int player) const {
  for (std::size_t other = 0; other < strategies_[player].size(); ++other) {
    if (payoff(with(profile, player, other), player) > payoff(profile, player) + roundings_[player])
      return false;
  }
  return true;
}

std::optional<Domination> StrategicForm::domination(int player, std::size_t strategy) const {
  std::optional<Domination> found;
  const std::size_t count = strategies_[player].size();
  const std::size_t stride = strides_[player];
  for (std::size_t other = 0; other < count; ++other) {
    bool ever_worse = false;
    std::size_t better = 0;
    for (std::size_t rest = 0; rest < profiles() / count && !ever_worse; ++rest) {
      const std::size_t profile = rest / stride * stride * count + rest % stride;
      const double gain =
          payoff(profile + other * stride, player) - payoff(profile + strategy * stride, player);
      ever_worse = gain < -roundings_[player];
      better += gain > roundings_[player] ? 1 : 0;
    }
    if (better == profiles() / count) return Domination{other, true};
    if (!ever_worse && better > 0 && !found) found = {other, false};
  }
  return found;
}

bool is_simultaneous(const Tree& tree) {
  std::vector<NodeId> level{tree.root()};
  for (int player = 0; player < std::ssize(tree.players); ++player) {
    const Node& first = tree.nodes[level.front()];
    if (player > 0 && first.set.empty()) return false;
    std::vector<NodeId> next;
    for (const NodeId id : level) {
      const Node& node = tree.nodes[id];
      if (node.turn != player || node.set != first.set || node.moves.size() != first.moves.size())
        return false;
      for (const Move& move : node.moves) {
        if (!move.rewards.empty() || next.size() > tree.nodes.size()) return false;
        next.push_back(move.to);
      }
    }
    level = std::move(next);
  }
  return std::ranges::all_of(level, [&](NodeId id) { return tree.nodes[id].turn == kOver; });
}

}  // namespace satisfice::tree
