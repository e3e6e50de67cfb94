// The moves that `pruned` has yet to try, best first. Only speed depends on the order.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "planning_tree.hpp"
#include "search_threads.hpp"

namespace satisfice::internal {

/// A stack: each node on the path owns the top of it while it is searched.
template <Rules R>
class MoveOrder {
 public:
  using Node = typename PlanningTree<R>::Node;
  using Move = MoveOf<R>;

  struct Option {
    Option(const Move& its_move, double its_prior, std::uint32_t its_index)
        : move(its_move), prior(its_prior), index(its_index) {}

    Move move;
    double prior;
    float ordering_score = 0;  // To whoever chooses.
    std::uint32_t index;
  };

  /// The tree and the worker must outlive it.
  MoveOrder(const PlanningTree<R>& tree, SearchWorker& worker) : tree_(tree), worker_(worker) {}

  [[nodiscard]] std::size_t size() const { return options_.size(); }
  const Option& operator[](std::size_t i) const { return options_[i]; }
  std::span<const Option> from(std::size_t first) const {
    return std::span(options_).subspan(first);
  }
  void cut_to(std::size_t size) { options_.erase(options_.begin() + size, options_.end()); }
  void put_last(std::size_t i) { options_.push_back(Option(options_[i])); }

  /// Appends the moves that can matter. The first `ranked` of them are the best, in order.
  void list(const Node& node, double t, std::size_t ranked) {
    const std::size_t first = options_.size();
    moves_.clear();
    if (offers::contenders(tree_.rules()) && tree_.is_minimax() && node.moves_left >= 2) {
      list_contenders(tree_.rules(), node.state, moves_);
      for (const Move& move : moves_) options_.emplace_back(move, 1, 0);
      return;
    }
    if (const std::size_t looked_at = tree_.list(node, moves_); looked_at > 0)
      worker_.visit(looked_at);
    for (std::uint32_t i = 0; i < moves_.size(); ++i) {
      if (const double prior = tree_.prior(node, moves_[i]); prior > 0)
        options_.emplace_back(moves_[i], prior, i);
    }
    // Without a cheap hint, ranking the last level would cost as much as searching it.
    const bool pays = offers::promise(tree_.rules()) || node.moves_left > 1;
    if (t != 0 && pays && ranked > 0 && options_.size() - first > 1) rank(node, t, first, ranked);
  }

  /// Higher for a move that looks better to the planning player.
  double ordering_score(const Node& node, const Move& move) {
    if (offers::promise(tree_.rules()) && node.turn != kChance && !repays_estimates(node))
      return promise_of(tree_.rules(), node.state, move) * (node.turn == tree_.player() ? 1 : -1);
    worker_.visit();
    return tree_.reward(node, move) + tree_.leaf_value(tree_.child(node, move));
  }

 private:
  /// An estimate knows more than a promise and costs more, so it ranks the large subtrees.
  [[nodiscard]] bool repays_estimates(const Node& node) const {
    constexpr int kLeastDepthForAModel = 4;
    if (tree_.facts().orders_by_estimate) return node.moves_left > 1;
    return tree_.has_model() && node.moves_left >= kLeastDepthForAModel;
  }

  void rank(const Node& node, double t, std::size_t first, std::size_t ranked) {
    const auto begin = options_.begin() + first;
    for (auto option = begin; option != options_.end(); ++option) {
      constexpr double kLargest = 1e38;
      option->ordering_score =
          std::clamp(ordering_score(node, option->move), -kLargest, kLargest) * (t < 0 ? -1 : 1);
    }
    const auto better = [](const Option& a, const Option& b) {
      return a.ordering_score > b.ordering_score ||
             (a.ordering_score == b.ordering_score && a.index < b.index);
    };
    if (ranked == 1) return std::iter_swap(begin, std::min_element(begin, options_.end(), better));
    std::sort(begin, options_.end(), better);
  }

  const PlanningTree<R>& tree_;
  SearchWorker& worker_;

  std::vector<Move> moves_;
  std::vector<Option> options_;
};

}  // namespace satisfice::internal
