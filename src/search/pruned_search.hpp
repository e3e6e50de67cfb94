// `pruned`: bounds on a node's value, no tighter than its window needs. At infinite
// temperatures this is alpha-beta, and at neutral chance nodes it is Star2 (Ballard, 1983).
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "move_order.hpp"
#include "node_addresses.hpp"
#include "search_threads.hpp"
#include "search_window.hpp"

namespace satisfice::internal {

template <Rules R>
class PrunedSearch {
 public:
  using Node = typename PlanningTree<R>::Node;
  using Move = MoveOf<R>;

  PrunedSearch(const PlanningTree<R>& tree, TableOf<R>& table, SearchWorker& worker)
      : tree_(tree), table_(table), worker_(worker), moves_(tree_, worker) {}

  /// Bounds on the node's value that answer `wanted`.
  Range bound(const Node& node, SearchWindow wanted) {
    worker_.visit();
    if (!tree_.is_leaf(node)) return bound_inner(node, wanted);
    const double value = tree_.leaf_value(node);
    return {value, value};
  }

  /// Bounds on a move's value: its reward, and the node it leads to.
  Range bound(const Node& node, Move move, SearchWindow wanted) {
    const double reward = tree_.reward(node, move);
    wanted.window = wanted.window - reward;
    return bound(tree_.child(node, move), wanted) + reward;
  }

 private:
  using Option = typename MoveOrder<R>::Option;

  /// Nearer the horizon, threads lose more by making way than by repeating each other.
  static constexpr int kLeastSharedDepth = 3;
  /// Bounds found in this few nodes are quicker to find again than to keep.
  static constexpr std::uint64_t kCheaperThanAnEntry = 2;

  Range bound_inner(const Node& node, SearchWindow wanted) {
    const Range known = tree_.bounds(node);
    if (wanted.is_satisfied_by(known)) return known;
    return tree_.can_recur(node) ? recall_or_search(tree_.canonical(node), known, wanted)
                                 : search(node, known, wanted);
  }

  Range recall_or_search(const Node& node, Range known, SearchWindow wanted) {
    const auto address = address_of(tree_, node);
    if (const auto stored = table_.find(address)) {
      known = overlap(known, *stored);
      if (wanted.is_satisfied_by(known)) return known;
    }
    const std::uint64_t nodes_before = worker_.nodes();
    const bool shared = is_shared(node);
    if (shared)
      worker_.threads().busy_marker(address.hash).store(address.hash, std::memory_order_relaxed);
    known = search(node, known, wanted);
    const std::uint64_t cost = worker_.nodes() - nodes_before;
    if (cost > kCheaperThanAnEntry) table_.store(address, known, cost, worker_.new_entries);
    if (shared) worker_.threads().busy_marker(address.hash).store(0, std::memory_order_relaxed);
    return known;
  }

  Range search(const Node& node, Range known, SearchWindow wanted) {
    if (worker_.is_stack_low())
      return worker_.on_large_stack([=, this] { return search(node, known, wanted); });
    const double t = tree_.temperature(node);
    const bool flipped = t < 0;
    const bool sees_every_leaf = node.moves_left == 1 && oriented(wanted.window, flipped).high >=
                                                             oriented(known, flipped).high;
    const std::size_t first = moves_.size();
    moves_.list(node, t, sees_every_leaf ? 0 : SIZE_MAX);
    prefetch_children(tree_, table_, node, moves_.from(first), &Option::move);
    known = oriented(known, flipped);
    wanted.window = oriented(wanted.window, flipped);
    known = std::isinf(t) ? search_extreme(node, first, flipped, known, wanted)
            : t == 0      ? overlap(known, search_mean(node, first, wanted))
                          : search_soft(node, first, t, known, wanted);
    moves_.cut_to(first);
    return oriented(known, flipped);
  }

  /// Everything here is oriented so that the node maximises.
  Range search_extreme(const Node& node, std::size_t first, bool flipped, Range known,
                       SearchWindow wanted) {
    const double ceiling = std::min(wanted.window.high, known.high);
    const double floor = std::max(wanted.window.low, known.low);
    const std::size_t listed = moves_.size();
    Range best{-kInfinity, -kInfinity};
    for (std::size_t i = first; i < moves_.size(); ++i) {
      if (i > first && i < listed && put_off(node, i)) continue;
      const Range window = oriented({std::max(floor, best.low), ceiling}, flipped);
      const Range found =
          oriented(bound(node, moves_[i].move, {window, wanted.tolerance}), flipped);
      best = {std::max(best.low, found.low), std::max(best.high, found.high)};
      if (best.low >= ceiling - wanted.tolerance) {
        return {std::max(best.low, known.low), std::max(best.low, known.high)};
      }
    }
    return overlap(known, best);
  }

  Range search_soft(const Node& node, std::size_t first, double t, Range known,
                    SearchWindow wanted) {
    const bool sharp = std::abs(t) * tree_.range(node).width() > 4;
    if (sharp) known = overlap(known, soft_pass(node, first, t, wanted, true));
    if (!sharp || !wanted.is_satisfied_by(known)) {
      known = overlap(known, soft_pass(node, first, t, wanted, false));
    }
    // Rounding can leave a bound a hair short, and then only the exact value will do.
    return wanted.is_satisfied_by(known) ? known : soft_pass(node, first, t, SearchWindow{}, false);
  }

  Range soft_pass(const Node& node, std::size_t first, double t, SearchWindow wanted,
                  bool hopeful) {
    const bool flipped = t < 0;
    const std::size_t listed = moves_.size();
    double later = prior_from(first);
    SoftBounds bounds(std::abs(t), later, oriented(tree_.range(node), flipped), wanted,
                      node.moves_left, hopeful);
    for (std::size_t i = first; i < moves_.size(); ++i) {
      // An exact value must not depend on the order, and so on the other threads.
      if (i > first && i < listed && wanted.tolerance > 0 && put_off(node, i)) continue;
      const Option option = moves_[i];
      const double reward = tree_.reward(node, option.move);
      later = prior_after(i, later);
      const Node child = tree_.child(node, option.move);
      SearchWindow asked;
      if (!tree_.is_leaf(child)) {
        asked = bounds.ask(option.prior, later);
        asked.window = oriented(asked.window, flipped) - reward;
      }
      if (bounds.take(option.prior, later, oriented(bound(child, asked) + reward, flipped))) break;
    }
    moves_.cut_to(listed);
    return bounds.bounds();
  }

  /// No one move settles a mean, so all are probed before any is searched.
  Range search_mean(const Node& node, std::size_t first, SearchWindow wanted) {
    MeanBounds mean(terms_, moves_.from(first), tree_.range(node));
    const auto pass = [&](SearchWindow asked, const auto& bounds_of) {
      return mean.pass(asked, [&](std::size_t k, SearchWindow share) {
        return bounds_of(node, moves_[first + k].move, share);
      });
    };
    const auto in_full = [this](const Node& from, Move move, SearchWindow share) {
      return bound(from, move, share);
    };
    Range found = pass(wanted, [&](const Node& from, Move move, SearchWindow share) {
      return probe(from, move, share, wanted.window);
    });
    if (!wanted.is_satisfied_by(found)) found = pass(wanted, in_full);
    return wanted.is_satisfied_by(found) ? found : pass(SearchWindow{}, in_full);
  }

  /// A player does at least about as well as their likeliest move. That bounds their node on one
  /// side, and is tried only if the `goal` has an end on that side.
  Range probe(const Node& node, Move move, SearchWindow wanted, Range goal) {
    const Node child = tree_.child(node, move);
    const Range range = tree_.range(node);
    if (tree_.is_leaf(child)) return range;
    const double t = tree_.temperature(child);
    const bool flipped = t < 0;
    if (t == 0 || oriented(goal, flipped).high >= oriented(range, flipped).high) return range;

    worker_.visit();
    const double reward = tree_.reward(node, move);
    const std::size_t first = moves_.size();
    moves_.list(child, t, 1);
    const Option likeliest = moves_[first];
    const double rivals = prior_from(first + 1);
    moves_.cut_to(first);
    wanted.window = wanted.window - reward;
    const Range found = bound(child, likeliest.move, wanted);
    if (rivals == 0) return found + reward;
    const double softness = std::log1p(rivals / likeliest.prior) / std::abs(t);
    const Range least{oriented(found + reward, flipped).low - softness, kInfinity};
    return overlap(oriented(least, flipped), range);
  }

  [[nodiscard]] double prior_from(std::size_t first) const {
    double total = 0;
    for (const Option& option : moves_.from(first)) total += option.prior;
    return total;
  }

  /// The prior left after move `i`. It is summed afresh where subtracting would lose its digits.
  [[nodiscard]] double prior_after(std::size_t i, double before) const {
    const double prior = moves_[i].prior;
    return i + 1 < moves_.size() && prior < before * 0.99 ? before - prior : prior_from(i + 1);
  }

  [[nodiscard]] bool is_shared(const Node& node) const {
    return node.moves_left >= kLeastSharedDepth && worker_.threads().has_helpers();
  }

  /// Sends move `i` to the back of the list if another thread is searching it.
  bool put_off(const Node& node, std::size_t i) {
    if (!is_shared(node)) return false;
    const std::uint64_t hash =
        address_of(tree_, tree_.canonical(tree_.child(node, moves_[i].move))).hash;
    if (worker_.threads().busy_marker(hash).load(std::memory_order_relaxed) != hash) return false;
    moves_.put_last(i);
    return true;
  }

  const PlanningTree<R> tree_;
  TableOf<R>& table_;
  SearchWorker& worker_;
  MoveOrder<R> moves_;
  std::vector<MeanBounds::Term> terms_;
};

}  // namespace satisfice::internal
