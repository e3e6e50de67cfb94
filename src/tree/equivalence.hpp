// The paper's equivalence transformation, applied to a whole tree.
#pragma once

#include <map>

#include "satisfice/search.hpp"
#include "tree/tree.hpp"

namespace satisfice::tree {

/// The tree in which each turn in `temperatures` (a player, or kChance) has that temperature at all
/// its nodes, and every node keeps its policy and its value, for every player. Only rewards and
/// payoffs change. A node with no temperature of its own has the alpha, beta or gamma of `mind`.
/// Throws InputError where no such tree exists.
Tree equivalent_tree(Tree tree, const std::map<int, double>& temperatures, const Mind& mind);

}  // namespace satisfice::tree
