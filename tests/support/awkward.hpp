// Seeded inputs for round trips, made of the things that formats get wrong.
#pragma once

#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "satisfice/search.hpp"
#include "tree/tree.hpp"

namespace satisfice::test {

/// One line, never blank at either end.
inline std::string awkward_name(Random& random) {
  static constexpr std::array kPieces{"a",   "null", "~",  "-",    "- x", ": y", "#",       " #z",
                                      "\"",  "'",    "\\", "\\n",  "{}",  "[",   ",",       "&b",
                                      "*c",  "!",    "%",  "é∞",   "<<",  "1e3", "|",       ">",
                                      "---", "?",    "@",  "=1+1", "no",  "010", "a\u00a0b"};
  std::string name = kPieces[random.below(kPieces.size())];
  if (name.starts_with(' ')) name.erase(0, 1);
  while (random.below(2) == 0) name += kPieces[random.below(kPieces.size())];
  return name;
}

/// Perhaps empty, and perhaps of several lines with blanks anywhere.
inline std::string awkward_text(Random& random) {
  static constexpr std::array kGaps{
      "\n",    "\n",     "\n\n",     " ",    "\n  ",   "\t",     "\n\t",         " \n",
      "\n \n", "\u2028", "\xC2\x85", "\x7f", "\ufeff", "\ufffd", "\xEF\xBF\xBE", "\\ufffd"};
  std::string text;
  while (random.below(5) != 0) {
    if (random.below(6) != 0) text += awkward_name(random);
    if (random.below(6) != 0) text += kGaps[random.below(kGaps.size())];
  }
  return text;
}

inline double awkward_number(Random& random) {
  return (random.uniform() - 0.5) * std::pow(10.0, static_cast<double>(random.below(41)) - 20);
}

inline double awkward_temperature(Random& random) {
  const std::array choices{0.0, kInfinity, -kInfinity, awkward_number(random)};
  return choices[random.below(choices.size())];
}

/// Grows trees of one to three players, with chance, priors, rewards and shared subtrees.
class TreeGrower {
 public:
  explicit TreeGrower(std::uint64_t seed) : random_(seed) {}

  tree::Tree grow(int levels) && {
    tree_.title = awkward_text(random_);
    tree_.description = awkward_text(random_);
    for (auto left = 1 + random_.below(3); left > 0; --left) {
      tree_.players.push_back(awkward_name(random_) + std::to_string(left));
    }
    grow_node(levels);
    return std::move(tree_);
  }

 private:
  std::vector<double> amounts() {
    std::vector<double> all(tree_.players.size());
    for (double& amount : all) amount = 2 * random_.uniform() - 1;
    if (all.size() == 2 && random_.below(2) == 0) all[1] = -all[0];
    return all;
  }

  tree::NodeId grow_child(int levels) {
    if (!tree_.nodes.empty() && random_.below(6) == 0) {
      const auto earlier = static_cast<tree::NodeId>(random_.below(tree_.nodes.size()));
      if (tree_.nodes[earlier].turn != kOver) return earlier;
    }
    return grow_node(random_.below(5) == 0 ? 0 : levels);
  }

  tree::NodeId grow_node(int levels) {
    tree::Node node;
    if (random_.below(4) == 0) node.label = awkward_name(random_);
    if (levels == 0) {
      node.payoffs = amounts();
    } else {
      node.turn = static_cast<int>(random_.below(tree_.players.size() + 1)) + kChance;
      if (random_.below(2) == 0)
        node.temperature = random_.below(5) == 0 ? 0 : 8 * random_.uniform() - 4;
      const bool uniform = random_.below(2) == 0;
      double total = 0;
      for (auto left = 1 + random_.below(3); left > 0; --left) {
        tree::Move move{awkward_name(random_) + std::to_string(left),
                        uniform ? 1 : random_.uniform()};
        if (random_.below(3) == 0) move.rewards = amounts();
        move.to = grow_child(levels - 1);
        total += move.prior;
        node.moves.push_back(std::move(move));
      }
      for (tree::Move& move : node.moves) move.prior /= total;
    }
    tree_.nodes.push_back(std::move(node));
    return tree_.root();
  }

  Random random_;
  tree::Tree tree_;
};

}  // namespace satisfice::test
