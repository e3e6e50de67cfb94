// `pruned`: bounds on a node's value, no tighter than the question needs. At infinite
// temperatures this is alpha-beta, and at neutral chance nodes it is Star1.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "question.hpp"
#include "search_threads.hpp"
#include "tree_table.hpp"

namespace satisfice::internal {

template <Rules R>
class Pruner {
 public:
  using Node = typename Tree<R>::Node;
  using Move = MoveOf<R>;

  Pruner(const Tree<R>& tree, TableOf<R>& table, Worker& worker)
      : tree_(tree),
        table_(table),
        worker_(worker),
        perfect_opponents_(tree.mind().alpha == kInfinity && tree.mind().beta == -kInfinity &&
                           !tree.mind().habits) {}

  /// Bounds on the node's value that answer `question`.
  Range bound(const Node& node, Question question) {
    worker_.visit();
    if (!tree_.is_leaf(node)) return bound_inner(node, question);
    const double value = tree_.leaf_value(node);
    return {value, value};
  }

  /// Bounds on a move's value: its reward, and the node it leads to.
  Range bound(const Node& node, const Move& move, Question question) {
    const double reward = tree_.reward(node, move);
    question.window = question.window - reward;
    return bound(tree_.child(node, move), question) + reward;
  }

  /// Higher for a move that looks better to the planning player.
  double appeal(const Node& node, const Move& move) {
    if constexpr (HasPromise<R>) {
      if (node.turn != kChance) {
        return tree_.rules().promise(node.state, move) * (node.turn == tree_.player() ? 1 : -1);
      }
    }
    worker_.visit();
    return tree_.reward(node, move) + tree_.leaf_value(tree_.child(node, move));
  }

 private:
  /// Nearer the horizon, threads lose more by making way than by repeating each other.
  static constexpr int kLeastSharedDepth = 3;
  /// Bounds found in this few nodes are quicker to find again than to keep.
  static constexpr std::uint64_t kCheaperThanAnEntry = 2;

  struct Ranked {
    double appeal;
    std::size_t index;
    Move move;
  };

  Range bound_inner(const Node& node, Question question) {
    Range known = tree_.range(node);
    if (question.answered_by(known)) return known;
    if (!tree_.can_recur(node)) return search(node, known, question);

    const auto address = address_of(tree_, node);
    if (const auto stored = table_.find(address)) {
      known = overlap(known, *stored);
      if (question.answered_by(known)) return known;
    }
    const std::uint64_t nodes_before = worker_.nodes();
    const bool shared = is_shared(node);
    if (shared)
      worker_.threads().sign_for(address.hash).store(address.hash, std::memory_order_relaxed);
    known = search(node, known, question);
    const std::uint64_t cost = worker_.nodes() - nodes_before;
    if (cost > kCheaperThanAnEntry) table_.store(address, known, cost, worker_.new_entries);
    if (shared) worker_.threads().sign_for(address.hash).store(0, std::memory_order_relaxed);
    return known;
  }

  Range search(const Node& node, Range known, Question question) {
    const double t = tree_.temperature(node);
    const bool flipped = t < 0;
    const std::size_t first = moves_.size();
    list_best_first(node, t);
    prefetch_children(tree_, table_, node, std::span(moves_).subspan(first));
    known = oriented(known, flipped);
    question.window = oriented(question.window, flipped);
    known = std::isinf(t) ? search_extreme(node, first, flipped, known, question)
                          : search_soft(node, first, t, known, question);
    moves_.resize(first);
    return oriented(known, flipped);
  }

  /// Everything here is oriented so that the node maximises.
  Range search_extreme(const Node& node, std::size_t first, bool flipped, Range known,
                       Question question) {
    const double ceiling = std::min(question.window.high, known.high);
    const double floor = std::max(question.window.low, known.low);
    const std::size_t listed = moves_.size();
    Range best{-kInfinity, -kInfinity};
    for (std::size_t i = first; i < moves_.size(); ++i) {
      if (i > first && i < listed && put_off(node, i)) continue;
      const Range window = oriented({std::max(floor, best.low), ceiling}, flipped);
      const Range found =
          oriented(bound(node, Move(moves_[i]), {window, question.tolerance}), flipped);
      best = {std::max(best.low, found.low), std::max(best.high, found.high)};
      if (best.low >= ceiling - question.tolerance) {
        return {std::max(best.low, known.low), std::max(best.low, known.high)};
      }
    }
    return overlap(known, best);
  }

  Range search_soft(const Node& node, std::size_t first, double t, Range known, Question question) {
    const bool sharp = std::abs(t) * tree_.range(node).width() > 4;
    if (sharp) known = overlap(known, soft_pass(node, first, t, question, true));
    if (!sharp || !question.answered_by(known)) {
      known = overlap(known, soft_pass(node, first, t, question, false));
    }
    // Rounding can leave a bound a hair short, and then only the exact value will do.
    return question.answered_by(known) ? known : soft_pass(node, first, t, Question{}, false);
  }

  Range soft_pass(const Node& node, std::size_t first, double t, Question question, bool hopeful) {
    const bool flipped = t < 0;
    const std::size_t listed = moves_.size();
    double later = prior_from(node, first);
    SoftBounds bounds(std::abs(t), later, oriented(tree_.range(node), flipped), question,
                      node.moves_left, hopeful);
    for (std::size_t i = first; i < moves_.size(); ++i) {
      // An exact value must not depend on the order, and so on the other threads.
      if (i > first && i < listed && question.tolerance > 0 && put_off(node, i)) continue;
      const Move move = moves_[i];
      const double prior = tree_.prior(node, move);
      const double reward = tree_.reward(node, move);
      later = tree_.has_prior() ? prior_after(node, i, later, prior) : later - 1;
      const Node child = tree_.child(node, move);
      Question asked;
      if (!tree_.is_leaf(child)) {
        asked = bounds.ask(prior, later);
        asked.window = oriented(asked.window, flipped) - reward;
      }
      if (bounds.take(prior, later, oriented(bound(child, asked) + reward, flipped))) break;
    }
    moves_.resize(listed);
    return bounds.bounds();
  }

  double prior_from(const Node& node, std::size_t first) const {
    double total = 0;
    for (std::size_t i = first; i < moves_.size(); ++i) total += tree_.prior(node, moves_[i]);
    return total;
  }

  /// The prior left after move `i`. It is summed afresh where subtracting would lose its digits.
  double prior_after(const Node& node, std::size_t i, double before, double prior) const {
    if (i + 1 == moves_.size()) return 0;
    return prior < before * 0.99 ? before - prior : prior_from(node, i + 1);
  }

  void list_best_first(const Node& node, double t) {
    if constexpr (HasContenders<R>) {
      if (perfect_opponents_ && node.moves_left >= 2) {
        return tree_.rules().contenders(node.state, moves_);
      }
    }
    const std::size_t first = moves_.size();
    tree_.rules().moves(node.state, moves_);
    if (tree_.has_prior()) {
      const auto ruled_out = [&](const Move& move) { return tree_.prior(node, move) <= 0; };
      moves_.erase(std::remove_if(moves_.begin() + first, moves_.end(), ruled_out), moves_.end());
    }
    // Without a cheap hint, ranking the last level would cost as much as searching it.
    const bool pays = HasPromise<R> || node.moves_left > 1;
    if (t == 0 || !pays || moves_.size() - first < 2) return;
    ranked_.clear();
    for (std::size_t i = first; i < moves_.size(); ++i) {
      const double score = appeal(node, moves_[i]);
      ranked_.push_back({t < 0 ? -score : score, i, moves_[i]});
    }
    std::sort(ranked_.begin(), ranked_.end(), [](const Ranked& a, const Ranked& b) {
      return a.appeal > b.appeal || (a.appeal == b.appeal && a.index < b.index);
    });
    for (std::size_t i = first; i < moves_.size(); ++i) moves_[i] = ranked_[i - first].move;
  }

  [[nodiscard]] bool is_shared(const Node& node) const {
    return node.moves_left >= kLeastSharedDepth && worker_.threads().has_company();
  }

  /// Sends move `i` to the back of the list if another thread is searching it.
  bool put_off(const Node& node, std::size_t i) {
    if (!is_shared(node)) return false;
    const Move move = moves_[i];
    const std::uint64_t hash = address_of(tree_, tree_.child(node, move)).hash;
    if (worker_.threads().sign_for(hash).load(std::memory_order_relaxed) != hash) return false;
    moves_.push_back(move);
    return true;
  }

  const Tree<R> tree_;
  TableOf<R>& table_;
  Worker& worker_;
  bool perfect_opponents_;
  std::vector<Move> moves_;  // A stack: each node on the path owns the top while it is searched.
  std::vector<Ranked> ranked_;
};

}  // namespace satisfice::internal
