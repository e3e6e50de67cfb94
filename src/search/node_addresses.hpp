// Where a tree's nodes live in the table.
#pragma once

#include <span>
#include <utility>

#include <functional>
#include "planning_tree.hpp"
#include "transposition_table.hpp"

namespace satisfice::internal {

template <Rules R>
using TableOf = TranspositionTable<KeyOf<R>>;

template <Rules R>
[[gnu::always_inline]] inline auto address_of(const PlanningTree<R>& tree,
                                              const typename PlanningTree<R>::Node& node) {
  return TableOf<R>::address(key_of(tree.rules(), node.state), tree.context(node));
}

/// A probe of a large table waits on memory for longer than a move takes to make twice. Asking
/// for all the children's slots at once overlaps the waits.
template <Rules R, class Item, class MoveIn = std::identity>
[[gnu::always_inline]] inline void prefetch_children(const PlanningTree<R>& tree,
                                                     const TableOf<R>& table,
                                                     const typename PlanningTree<R>::Node& node,
                                                     std::span<Item> items, MoveIn move_in = {}) {
  if (!table.outgrew_cache() || tree.is_last_move(node)) return;
  for (const Item& item : items) {
    const auto child = tree.child(node, std::invoke(move_in, item));
    if (!tree.can_recur(child)) return;
    table.prefetch(address_of(tree, tree.canonical(child)));
  }
}

}  // namespace satisfice::internal
