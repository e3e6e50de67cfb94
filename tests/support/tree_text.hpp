// Tree games written out in tests, by hand or at random.
#pragma once

#include <fmt/format.h>

#include <string>
#include <vector>

#include "satisfice/search.hpp"

namespace satisfice::test {

inline Game tree_game(const std::string& root) {
  return restore_game({"tree", {}, "game: tree\nplayers: [agent, other]\nroot: " + root + "\n"});
}

/// The agent takes a safe half, or lets the other player choose between 1 and 0.
inline Game safe_or_gamble(double scale = 1) {
  return tree_game(fmt::format(
      "{{turn: agent, moves: [{{name: safe, payoff: {}}}, {{name: gamble, turn: other, moves: "
      "[{{name: yield, payoff: {}}}, {{name: fight, payoff: 0}}]}}]}}",
      scale / 2, scale));
}

template <class T>
T pick(Random& random, const std::vector<T>& choices) {
  return choices[random.below(choices.size())];
}

/// Uneven trees of all three kinds of node, with priors, rewards and tied payoffs.
struct TreeShape {
  int depth = 3;
  std::vector<double> own_temperatures{};  ///< If any, half of the nodes take one.

  [[nodiscard]] Game grow(Random& random) const {
    return tree_game("{" + node(random, depth, true) + "}");
  }

 private:
  std::string node(Random& random, int levels, bool is_root) const {
    if (levels == 0 || (!is_root && random.below(6) == 0)) {
      return fmt::format("payoff: {}",
                         random.below(2) == 0 ? random.below(3) / 2.0 : random.uniform());
    }
    std::string text = fmt::format(
        "turn: {}",
        is_root ? "agent" : pick<const char*>(random, {"agent", "other", "other", "chance"}));
    if (!own_temperatures.empty() && random.below(2) == 0) {
      text += fmt::format(", temperature: {}", pick(random, own_temperatures));
    }
    std::vector<std::uint64_t> weights(2 + random.below(3));
    std::uint64_t total = 0;
    for (std::uint64_t& weight : weights) total += weight = 1 + random.below(5);
    text += ", moves: [";
    for (std::size_t i = 0; i < weights.size(); ++i) {
      const double reward = random.below(3) == 0 ? (random.uniform() - 0.5) / 5 : 0;
      text += fmt::format("{{name: m{}, prior: {}/{}, reward: {}, {}}}, ", i, weights[i], total,
                          reward, node(random, levels - 1, false));
    }
    return text + "]";
  }
};

}  // namespace satisfice::test
