// `exact`: backward induction that remembers.
#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "../game/any_rules.hpp"
#include "../theory/certainty_equivalent.hpp"
#include "node_addresses.hpp"
#include "search_threads.hpp"

namespace satisfice::internal {

/// One thread's solver. Threads take a node's moves in different orders, so they meet in the
/// middle; they always sum them in the game's order, so they agree to the last bit.
template <Rules R>
class BackwardInduction {
 public:
  using Node = typename PlanningTree<R>::Node;

  /// `credited` counts each remembered node's work once, whichever threads did it.
  BackwardInduction(const PlanningTree<R>& tree, TableOf<R>& table, SearchWorker& worker,
                    std::atomic<std::uint64_t>& credited)
      : tree_(tree), table_(table), worker_(worker), all_credited_(credited) {}
  BackwardInduction(const BackwardInduction&) = delete;
  BackwardInduction& operator=(const BackwardInduction&) = delete;
  ~BackwardInduction() { all_credited_ += credited_; }

  /// The prior and value of each move at `root`.
  std::vector<theory::Prospect> prospects(const Node& root) {
    expand(root, worker_.index());
    return std::move(prospects_);
  }

  /// Nodes visited on behalf of no remembered node.
  [[nodiscard]] std::uint64_t uncredited() const { return uncredited_; }

 private:
  double value(const Node& node) {
    worker_.visit();
    ++uncredited_;
    if (tree_.is_leaf(node)) return tree_.leaf_value(node);

    return tree_.can_recur(node) ? recall_or_back_up(tree_.canonical(node))
                                 : back_up(node, worker_.nodes());
  }

  double recall_or_back_up(const Node& node) {
    const auto address = address_of(tree_, node);
    if (const auto known = table_.find(address); known && known->low == known->high) {
      return known->low;
    }
    const std::uint64_t nodes_before = worker_.nodes();
    const std::uint64_t outer = std::exchange(uncredited_, 0);
    const double found = back_up(node, address.hash);
    const std::uint64_t own = std::exchange(uncredited_, outer);
    const std::uint64_t cost = worker_.nodes() - nodes_before;
    if (table_.store(address, {found, found}, cost, worker_.new_entries)) credited_ += own;
    return found;
  }

  double back_up(const Node& node, std::uint64_t salt) {
    if (worker_.is_stack_low())
      return worker_.on_large_stack([this, &node, salt] { return back_up(node, salt); });
    const std::size_t first = prospects_.size();
    expand(node, salt);
    const double found =
        theory::certainty_equivalent(std::span(prospects_).subspan(first), tree_.temperature(node));
    prospects_.resize(first);
    return found;
  }

  /// Appends the node's prospects. `salt` varies where the third and later threads start.
  void expand(const Node& node, std::uint64_t salt) {
    const std::size_t first_move = moves_.size();
    if (const std::size_t looked_at = tree_.list(node, moves_); looked_at > 0) {
      uncredited_ += looked_at;
      worker_.visit(looked_at);
    }

    const std::size_t first = prospects_.size();
    prospects_.resize(first + moves_.size() - first_move);
    if (!tree_.is_last_move(node) || !value_leaves(node, first_move, first))
      value_children(node, first_move, first, salt);
    moves_.resize(first_move);
  }

  /// Most nodes are leaves, so they get a loop with no call in it. It gives up, and returns false,
  /// if chance has yet to follow some move.
  [[gnu::flatten]] bool value_leaves(const Node node, std::size_t first_move, std::size_t first) {
    constexpr std::size_t kMostAtOnce = 512;  // More would keep a deadline waiting.
    const std::span moves = std::span(moves_).subspan(first_move);
    if (moves.size() > kMostAtOnce) return false;
    theory::Prospect* prospect = &prospects_[first];
    for (const MoveOf<R>& move : moves) {
      const Node child = tree_.child(node, move);
      if (!tree_.is_leaf(child)) return false;
      *prospect++ = {tree_.prior(node, move), tree_.reward(node, move) + tree_.leaf_value(child)};
    }
    uncredited_ += moves.size();
    worker_.visit(moves.size());
    return true;
  }

  void value_children(const Node& node, std::size_t first_move, std::size_t first,
                      std::uint64_t salt) {
    const std::size_t count = moves_.size() - first_move;
    prefetch_children(tree_, table_, node, std::span(moves_).subspan(first_move));
    const int thread = worker_.index();
    const std::size_t offset = thread < 2 ? 0 : Random::scramble(salt + thread / 2) % count;
    for (std::size_t k = 0; k < count; ++k) {
      std::size_t i = k + offset < count ? k + offset : k + offset - count;
      if (thread % 2 == 1) i = count - 1 - i;
      const MoveOf<R> move = moves_[first_move + i];
      const double worth = tree_.reward(node, move) + value(tree_.child(node, move));
      prospects_[first + i] = {tree_.prior(node, move), worth};
    }
  }

  const PlanningTree<R> tree_;
  TableOf<R>& table_;
  SearchWorker& worker_;
  std::atomic<std::uint64_t>& all_credited_;
  std::uint64_t credited_ = 0;
  std::uint64_t uncredited_ = 0;
  // Stacks: each node on the path owns the top of them while it is being expanded.
  std::vector<MoveOf<R>> moves_;
  std::vector<theory::Prospect> prospects_;
};

}  // namespace satisfice::internal
