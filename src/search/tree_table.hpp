// Where a tree's nodes live in the table.
#pragma once

#include <span>
#include <utility>

#include "table.hpp"
#include "tree.hpp"

namespace satisfice::internal {

template <Rules R>
using TableOf = Table<KeyOf<R>>;

template <Rules R>
auto address_of(const Tree<R>& tree, const typename Tree<R>::Node& node) {
  return TableOf<R>::address(key_of(tree.rules(), node.state), tree.context(node));
}

/// A probe of a large table waits on memory for longer than a move takes to make twice. Asking
/// for all the children's slots at once overlaps the waits.
template <Rules R>
void prefetch_children(const Tree<R>& tree, const TableOf<R>& table,
                       const typename Tree<R>::Node& node, std::span<MoveOf<R>> moves) {
  const bool children_are_stored =
      node.turn == kChance ? !TurnsOpenWithRoll<R> : node.moves_left > 1;
  if (!children_are_stored || !table.outgrew_cache()) return;
  for (const MoveOf<R>& move : moves) table.prefetch(address_of(tree, tree.child(node, move)));
}

}  // namespace satisfice::internal
