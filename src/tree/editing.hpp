// Changes to a tree that is being drawn. Such a tree shares no subtrees, and need not be playable
// yet. Each change throws InputError if it makes no sense, and may renumber the nodes.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "tree/tree.hpp"

namespace satisfice::tree {

inline constexpr std::size_t kMostDrawnNodes = 2000;

/// The numbers of the moves that lead to a node, which stay the same when nodes are renumbered.
using Path = std::vector<std::size_t>;

/// As far along the path as the tree goes.
NodeId node_at(const Tree& tree, const Path& path);

Tree new_tree();
Tree new_matrix(std::size_t rows = 2, std::size_t columns = 2);
/// A tree, or any other game that is small enough to write out.
Tree editable_copy(const Game& game);
/// The same for a tree that may be a draft.
Tree editable_copy(const Tree& tree);

void add_player(Tree& tree);
void rename_player(Tree& tree, int player, std::string_view name);
void remove_player(Tree& tree, int player);

/// A player, kChance, or kOver, which cuts off all that follows. A leaf gets two moves.
void set_turn(Tree& tree, NodeId node, int turn);

// These change every node of the node's set alike.
void add_move(Tree& tree, NodeId node);
void rename_move(Tree& tree, NodeId node, std::size_t move, std::string_view name);
void remove_move(Tree& tree, NodeId node, std::size_t move);
/// The later moves share what is left, if any is. So the chances can be typed from the top down.
void set_prior(Tree& tree, NodeId node, std::size_t move, double prior);
void set_temperature(Tree& tree, NodeId node, std::optional<double> temperature);

/// `other` joins the set of `node`, and takes its player, moves' names, priors and temperature.
void join_set(Tree& tree, NodeId node, NodeId other);
void leave_set(Tree& tree, NodeId node);

/// "3, 0", "(3, 0)" or "3 0". With two players, a lone number is the first's, and the second gets
/// its negative.
std::vector<double> parse_payoffs(std::string_view text, std::size_t players);

/// Makes a matrix the size of a block of cells from a spreadsheet, and fills it in. A first row or
/// column of words names the strategies. For one `player`, each cell is that player's payoff alone.
void paste_cells(Tree& matrix, std::string_view block, std::optional<int> player = {});

/// The game that it has become. Throws InputError with what is still wrong, and where.
Game finished_game(Tree tree, const std::string& comments = "");

}  // namespace satisfice::tree
