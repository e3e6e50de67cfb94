// UCT (Kocsis and Szepesvari, 2006) with random playouts: the outside baseline for tournaments.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <vector>

#include <chrono>
#include <climits>
#include "planning_tree.hpp"

namespace satisfice::internal {

template <Rules R>
class Uct {
 public:
  Uct(const R& rules, const StateOf<R>& root, Random random)
      : rules_(rules), root_(root), random_(random), totals_(facts_of(rules).players.size()) {}

  /// The root's most visited move after this many playouts, or those that a `budget` pays for.
  MoveOf<R> choose(int playouts, Budget budget, const Progress* progress) {
    constexpr std::size_t kMostNodes = 20'000'000;
    const auto began = std::chrono::steady_clock::now();
    const bool is_timed = std::isfinite(budget.time);
    const auto is_spent = [&](int done) {
      if (!budget.is_set()) return done == playouts;
      const auto elapsed = [&] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - began);
      };
      return done == INT_MAX || nodes_.size() > kMostNodes || steps_ >= budget.nodes ||
             (is_timed && elapsed().count() >= budget.time);
    };
    nodes_.assign(1, Node{});
    expand(0, root_);
    for (int done = 0; !is_spent(done); ++done) {
      throw_if_cancelled(progress);
      if (progress != nullptr && progress->hurried) break;
      playout();
    }
    const auto first = nodes_.begin() + nodes_[0].first_child;
    return std::ranges::max_element(first, first + nodes_[0].children, {}, &Node::visits)->move;
  }

 private:
  /// Where play can loop, a playout this long is scored by the game's estimate.
  static constexpr int kLongestPlayout = 10'000;

  struct Node {
    MoveOf<R> move{};
    int chooser = kChance;
    std::uint32_t first_child = 0;
    std::uint32_t children = 0;
    std::uint32_t visits = 0;
    double total = 0;  // For the chooser, in units of the payoff range.
  };

  void playout() {
    std::ranges::fill(totals_, 0);
    StateOf<R> state = root_;
    path_.assign(1, 0);
    while (rules_.turn(state) != kOver && (path_.size() == 1 || nodes_[path_.back()].visits > 0)) {
      if (nodes_[path_.back()].children == 0) expand(path_.back(), state);
      path_.push_back(select(nodes_[path_.back()], state));
      play(state, nodes_[path_.back()].move);
    }
    for (int length = 0; rules_.turn(state) != kOver && length < kLongestPlayout; ++length) {
      play(state, draw_move(rules_, state, random_, moves_));
    }
    for (int player = 0; player < static_cast<int>(totals_.size()); ++player) {
      totals_[player] += rules_.turn(state) == kOver ? rules_.payoff(state, player)
                                                     : estimate_of(rules_, state, player);
      if (const double width = range_of(rules_, root_, player).width(); width > 0) {
        totals_[player] /= width;
      }
    }
    for (const std::uint32_t index : path_) {
      Node& node = nodes_[index];
      ++node.visits;
      if (node.chooser != kChance) node.total += totals_[node.chooser];
    }
  }

  void play(StateOf<R>& state, const MoveOf<R>& move) {
    for (int player = 0; offers::reward(rules_) && player < std::ssize(totals_); ++player)
      totals_[player] += reward_of(rules_, state, move, player);
    state = rules_.after(state, move);
    ++steps_;
  }

  /// Children are shuffled, so that untried moves and ties are taken in no fixed order.
  void expand(std::uint32_t index, const StateOf<R>& state) {
    require_listable(rules_, state);
    rules_.moves(state, moves_);
    if (moves_.empty()) refuse_dead_end();
    nodes_[index].first_child = nodes_.size();
    nodes_[index].children = moves_.size();
    while (!moves_.empty()) {
      std::swap(moves_[random_.below(moves_.size())], moves_.back());
      nodes_.push_back({moves_.back(), rules_.turn(state)});
      moves_.pop_back();
    }
  }

  std::uint32_t select(const Node& parent, const StateOf<R>& state) {
    const auto weight = [&](std::size_t i) {
      return weight_of(rules_, state, nodes_[parent.first_child + i].move);
    };
    if (rules_.turn(state) == kChance)
      return parent.first_child + draw_by_weight(parent.children, weight, random_);
    // Half of UCB1's textbook bonus, which is the usual choice for games scored from -1 to 1.
    const double curiosity = std::sqrt(std::log(std::max(parent.visits, 1U)) / 2);
    std::uint32_t best = parent.first_child;
    double best_score = -kInfinity;
    for (std::uint32_t i = parent.first_child; i < parent.first_child + parent.children; ++i) {
      const Node& child = nodes_[i];
      if (child.visits == 0) return i;
      const double score = child.total / child.visits + curiosity / std::sqrt(child.visits);
      if (score > best_score) {
        best = i;
        best_score = score;
      }
    }
    return best;
  }

  const R& rules_;
  StateOf<R> root_;
  Random random_;
  std::uint64_t steps_ = 0;
  std::vector<double> totals_;
  std::vector<Node> nodes_;
  std::vector<std::uint32_t> path_;
  std::vector<MoveOf<R>> moves_;
};

}  // namespace satisfice::internal
