// A node with certainty-equivalent F keeps F and its policy when its temperature goes from a to b,
// if each move's value V becomes F + (a / b) (V - F). No node's F changes, so each can be rewritten
// alone, by adding to its moves' rewards, and shared subtrees stay shared.
#include "tree/equivalence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/numbers.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::tree {
namespace {

/// a / b, where the limits exist.
double stretch(double from, double to) {
  if (from == to) return 1;
  if (to == 0) throw InputError("at temperature 0 every policy is the prior; choose another");
  if (from == 0) return 0;
  if (std::isinf(from) && std::isinf(to)) return -1;
  if (std::isinf(from) || std::isinf(to)) {
    throw InputError(
        fmt::format("no payoffs make temperature {} act like {}: an infinite "
                    "temperature is equivalent only to inf or -inf",
                    io::number_text(to), io::number_text(from)));
  }
  return from / to;
}

double within_limit(double amount) {
  if (std::abs(amount) <= kLargestPayoff) return amount;
  throw InputError("the temperature is so small that the payoffs would overflow");
}

void rewrite_for_player(Tree& tree, int player, const std::map<int, double>& temperatures,
                        const Mind& mind) {
  std::vector<double> values;
  std::vector<theory::Prospect> prospects;
  for (Node& node : tree.nodes) {
    if (node.turn == kOver) {
      values.push_back(node.payoffs[player]);
      continue;
    }
    prospects.clear();
    for (const Move& move : node.moves) {
      prospects.push_back(
          {move.prior, (move.rewards.empty() ? 0 : move.rewards[player]) + values[move.to]});
    }
    const double temperature =
        node.temperature.value_or(internal::temperature_on(mind, node.turn, player));
    const double value = values.emplace_back(theory::certainty_equivalent(prospects, temperature));
    if (!temperatures.contains(node.turn)) continue;
    const double factor = stretch(temperature, temperatures.at(node.turn));
    for (std::size_t i = 0; i < node.moves.size(); ++i) {
      std::vector<double>& rewards = node.moves[i].rewards;
      rewards.resize(tree.players.size());
      rewards[player] = within_limit(rewards[player] + (factor - 1) * (prospects[i].value - value));
    }
  }
}

/// A reward on the last move reads better as part of the payoff, and one of 0 as none.
void tidy_rewards(Tree& tree) {
  std::vector<int> parents(tree.nodes.size());
  for (const Node& node : tree.nodes) {
    for (const Move& move : node.moves) ++parents[move.to];
  }
  for (Node& node : tree.nodes) {
    for (Move& move : node.moves) {
      Node& child = tree.nodes[move.to];
      if (child.turn == kOver && parents[move.to] == 1) {
        for (std::size_t i = 0; i < move.rewards.size(); ++i) {
          child.payoffs[i] = within_limit(child.payoffs[i] + move.rewards[i]);
        }
        move.rewards.clear();
      }
      if (std::ranges::count(move.rewards, 0.0) == std::ssize(move.rewards)) move.rewards.clear();
    }
  }
}

}  // namespace

Tree equivalent_tree(Tree tree, const std::map<int, double>& temperatures, const Mind& mind) {
  if (hides_moves(tree))
    throw InputError("nodes cannot be rewritten one by one where moves are hidden");
  for (int player = 0; player < std::ssize(tree.players); ++player) {
    rewrite_for_player(tree, player, temperatures, mind);
  }
  for (Node& node : tree.nodes) {
    if (temperatures.contains(node.turn)) node.temperature = temperatures.at(node.turn);
  }
  tidy_rewards(tree);
  return tree;
}

}  // namespace satisfice::tree
