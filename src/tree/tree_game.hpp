// A tree as a game, and the way back from a game to its tree.
#pragma once

#include <optional>
#include <string>

#include "satisfice/game.hpp"
#include "tree/tree.hpp"

namespace satisfice::tree {

/// `source` is the tree's YAML, which records embed. It is written afresh if it is empty.
Game make_tree_game(Tree tree, std::string source = "");

/// The tree of a tree game, which lives as long as any copy of the game; otherwise null.
const Tree* tree_of(const Game& game);

/// Where a position of a tree game is.
NodeId node_of(const Position& position);

/// Those of its YAML, as lines of YAML.
std::string comments_of(const Game& game);

/// The same tree game but for one node's temperature; with none, the node follows the agent's own.
/// Nodes keep their numbers. Throws InputError for a leaf.
Game with_temperature(const Game& game, NodeId node, std::optional<double> temperature);

}  // namespace satisfice::tree
