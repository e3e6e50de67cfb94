#include "tree/editing.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "io/numbers.hpp"
#include "io/words.hpp"
#include "tree/formats.hpp"
#include "tree/strategic_form.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::tree {
namespace {

void require_drawable(double nodes) {
  if (nodes <= kMostDrawnNodes) return;
  throw InputError(
      fmt::format("a game that is drawn has at most {} nodes", io::count_text(kMostDrawnNodes)));
}

/// Drops the nodes that nothing leads to, and puts children before parents again.
void renumber(Tree& tree, NodeId root) {
  tree.nodes.push_back(Node(tree.nodes[root]));
  tree = unshared(tree);
  require_drawable(static_cast<double>(tree.nodes.size()));
}

NodeId add_leaf(Tree& tree) {
  tree.nodes.push_back({.payoffs = std::vector<double>(tree.players.size())});
  return tree.root();
}

std::vector<NodeId> set_with(const Tree& tree, NodeId node) {
  const Node& own = tree.nodes[node];
  std::vector<NodeId> nodes;
  for (NodeId id = 0; id < tree.nodes.size(); ++id) {
    const Node& other = tree.nodes[id];
    const bool is_joined = !own.set.empty() && other.set == own.set && other.turn == own.turn;
    if (is_joined && other.moves.size() != own.moves.size())
      throw InputError("the nodes of this set have different numbers of moves; part them first");
    if (id == node || is_joined) nodes.push_back(id);
  }
  return nodes;
}

void make_uniform(Node& node) {
  for (Move& move : node.moves) move.prior = 1.0 / static_cast<double>(node.moves.size());
}

/// "NOUN 3", with the first number from `least` on that `is_taken` allows.
template <class IsTaken>
std::string fresh_name(std::string_view noun, std::size_t least, const IsTaken& is_taken) {
  while (is_taken(fmt::format("{} {}", noun, least))) ++least;
  return fmt::format("{} {}", noun, least);
}

bool has_player(const Tree& tree, const std::string& name) {
  return io::lower(name) == "chance" ||
         std::ranges::count(tree.players, io::lower(name), io::lower) > 0;
}

NodeId write_out(const Position& position, Tree& tree, std::size_t& nodes) {
  Node node{.turn = position.turn()};
  if (position.over()) node.payoffs = position.payoffs();
  if (!position.over()) require_drawable(static_cast<double>(nodes += position.move_count()));
  if (node.turn >= 0 && position.game().facts().hidden) node.set = position.seen_by(node.turn);
  for (const Choice& choice : position.over() ? std::vector<Choice>{} : position.moves())
    node.moves.push_back(
        {choice.move, choice.prior, {}, write_out(position.after(choice.move), tree, nodes)});
  tree.nodes.push_back(std::move(node));
  return tree.root();
}

std::string place_in_words(const Tree& tree, NodeId node) {
  std::vector<std::string> line;
  for (NodeId parent = node + 1; parent < tree.nodes.size(); ++parent) {
    const auto move = std::ranges::find(tree.nodes[parent].moves, node, &Move::to);
    if (move == tree.nodes[parent].moves.end()) continue;
    line.insert(line.begin(), move->name);
    node = parent;
  }
  return line.empty() ? "at the start" : fmt::format("after {}", fmt::join(line, ", "));
}

}  // namespace

NodeId node_at(const Tree& tree, const Path& path) {
  NodeId node = tree.root();
  for (const std::size_t move : path) {
    if (move >= tree.nodes[node].moves.size()) break;
    node = tree.nodes[node].moves[move].to;
  }
  return node;
}

Tree new_tree() {
  Tree tree{"My game", "", {"First", "Second"}};
  set_turn(tree, add_leaf(tree), 0);
  return tree;
}

Tree new_matrix(std::size_t rows, std::size_t columns) {
  require_drawable(1 + static_cast<double>(rows) * static_cast<double>(columns + 1));
  Tree tree{"My matrix", "", {"Row", "Column"}};
  Node root{.turn = 0, .set = "strategy"};
  for (std::size_t row = 1; row <= rows; ++row) {
    Node reply{.turn = 1, .set = "strategy"};
    for (std::size_t column = 1; column <= columns; ++column)
      reply.moves.push_back({.name = fmt::format("move {}", column), .to = add_leaf(tree)});
    make_uniform(tree.nodes.emplace_back(reply));
    root.moves.push_back({.name = fmt::format("move {}", row), .to = tree.root()});
  }
  make_uniform(tree.nodes.emplace_back(root));
  return tree;
}

Tree editable_copy(const Tree& tree) {
  require_drawable(expanded_size(tree));
  return unshared(tree);
}

Tree editable_copy(const Game& game) {
  if (const Tree* tree = tree_of(game)) return editable_copy(*tree);
  if (game.facts().rewards || game.facts().loops)
    throw InputError("only a tree, or a short game that pays at its end, can be copied");
  Tree tree{game.spec().name, "", game.facts().players};
  std::size_t nodes = 1;
  write_out(game.start(), tree, nodes);
  return tree;
}

void add_player(Tree& tree) {
  require_player_count(tree.players.size() + 1);
  tree.players.push_back(
      fresh_name("Player", tree.players.size() + 1,
                 [&](const std::string& name) { return has_player(tree, name); }));
  for (Node& node : tree.nodes) {
    if (node.turn == kOver) node.payoffs.push_back(0);
    for (Move& move : node.moves)
      move.rewards.resize(move.rewards.empty() ? 0 : tree.players.size());
  }
}

void rename_player(Tree& tree, int player, std::string_view name) {
  const std::string checked = parse_name(name);
  if (has_player(tree, checked) && io::lower(checked) != io::lower(tree.players[player]))
    throw InputError(fmt::format("the name '{:.80}' is taken", checked));
  tree.players[player] = checked;
}

void remove_player(Tree& tree, int player) {
  require_player_count(tree.players.size() - 1);
  if (const auto own = std::ranges::find(tree.nodes, player, &Node::turn);
      own != tree.nodes.end()) {
    throw InputError(fmt::format("{} still moves {}; give that node to someone else first",
                                 tree.players[player],
                                 place_in_words(tree, own - tree.nodes.begin())));
  }
  const auto drop = [&](auto& by_player) {
    if (!by_player.empty()) by_player.erase(by_player.begin() + player);
  };
  drop(tree.players);
  for (Node& node : tree.nodes) {
    node.turn -= node.turn > player ? 1 : 0;
    drop(node.payoffs);
    for (Move& move : node.moves) drop(move.rewards);
  }
}

void set_turn(Tree& tree, NodeId node, int turn) {
  const NodeId root = tree.root();
  const int before = tree.nodes[node].turn;
  if (turn == before) return;
  if (turn == kOver) {
    tree.nodes[node] = {.payoffs = std::vector<double>(tree.players.size())};
    return renumber(tree, root);
  }
  Node changed{turn, {}, tree.nodes[node].moves, {}, tree.nodes[node].label};
  // What a leaf paid, its two new leaves pay.
  for (std::size_t i = 1; before == kOver && i <= 2; ++i) {
    tree.nodes.push_back({.payoffs = tree.nodes[node].payoffs});
    changed.moves.push_back({.name = fmt::format("move {}", i), .to = tree.root()});
  }
  make_uniform(changed);
  tree.nodes[node] = changed;
  renumber(tree, root);
}

void add_move(Tree& tree, NodeId node) {
  const NodeId root = tree.root();
  const bool adds_row = node == root && is_matrix(tree);
  const Node before = tree.nodes[node];
  const std::string name =
      fresh_name("move", before.moves.size() + 1, [&](const std::string& wish) {
        return std::ranges::count(before.moves, wish, &Move::name) > 0;
      });
  for (const NodeId id : set_with(tree, node)) {
    NodeId next = add_leaf(tree);
    if (adds_row) {  // The leaf is copied for each cell when the nodes are renumbered.
      Node reply = tree.nodes[before.moves[0].to];
      for (Move& move : reply.moves) move.to = next;
      tree.nodes.push_back(reply);
      next = tree.root();
    }
    tree.nodes[id].moves.push_back({.name = name, .to = next});
    if (has_uniform_prior(before)) make_uniform(tree.nodes[id]);
  }
  renumber(tree, root);
}

void rename_move(Tree& tree, NodeId node, std::size_t move, std::string_view name) {
  const std::string checked = parse_name(name);
  const std::vector<Move>& moves = tree.nodes[node].moves;
  if (checked != moves[move].name && std::ranges::count(moves, checked, &Move::name) > 0)
    throw InputError(fmt::format("there is a move called '{:.80}' here already", checked));
  for (const NodeId id : set_with(tree, node)) tree.nodes[id].moves[move].name = checked;
}

void remove_move(Tree& tree, NodeId node, std::size_t move) {
  if (tree.nodes[node].moves.size() == 1) throw InputError("a node needs at least one move");
  for (const NodeId id : set_with(tree, node)) {
    Node& one = tree.nodes[id];
    const bool was_uniform = has_uniform_prior(one);
    one.moves.erase(one.moves.begin() + static_cast<std::ptrdiff_t>(move));
    double left = 0;
    for (const Move& other : one.moves) left += other.prior;
    for (Move& other : one.moves) other.prior /= left > 0 ? left : 1;
    if (was_uniform || left == 0) make_uniform(one);
  }
  renumber(tree, tree.root());
}

void set_prior(Tree& tree, NodeId node, std::size_t move, double prior) {
  for (const NodeId id : set_with(tree, node)) {
    std::vector<Move>& moves = tree.nodes[id].moves;
    moves[move].prior = prior;
    // In 15 digits, so that 0.9 leaves 0.1 and not 0.09999999999999998.
    const auto rounded = [](double share) {
      return io::parse_number(fmt::format("{:.15f}", share));
    };
    double left = 1;
    for (std::size_t i = 0; i <= move; ++i) left -= moves[i].prior;
    for (std::size_t i = move + 1; i < moves.size() && left > -1e-15; ++i)
      moves[i].prior = rounded(std::abs(left) / static_cast<double>(moves.size() - move - 1));
    if (moves.size() == 2 && move == 1) moves[0].prior = rounded(1 - prior);
  }
}

void set_temperature(Tree& tree, NodeId node, std::optional<double> temperature) {
  for (const NodeId id : set_with(tree, node)) tree.nodes[id].temperature = temperature;
}

void join_set(Tree& tree, NodeId node, NodeId other) {
  const NodeId root = tree.root();
  if (tree.nodes[node].turn < 0) throw InputError("only a player's nodes can be in a set");
  if (node == other) throw InputError("pick another node than this one");
  const std::size_t count = tree.nodes[node].moves.size();
  if (const Node& joiner = tree.nodes[other];
      joiner.turn != kOver && joiner.moves.size() != count) {
    throw InputError(fmt::format("the nodes of a set have the same moves, but these have {} and {}",
                                 count, joiner.moves.size()));
  }
  if (tree.nodes[node].set.empty()) {
    tree.nodes[node].set = fresh_name("set", 1, [&](const std::string& name) {
      return std::ranges::count(tree.nodes, name, &Node::set) > 0;
    });
  }
  const Node before = tree.nodes[other];
  Node joined = tree.nodes[node];
  joined.label = before.label;
  for (std::size_t i = 0; i < count; ++i) {
    if (before.turn == kOver) tree.nodes.push_back({.payoffs = before.payoffs});
    joined.moves[i].to = before.turn == kOver ? tree.root() : before.moves[i].to;
    joined.moves[i].rewards =
        before.turn == kOver ? std::vector<double>{} : before.moves[i].rewards;
  }
  tree.nodes[other] = joined;
  renumber(tree, root);
}

void leave_set(Tree& tree, NodeId node) {
  const Node before = tree.nodes[node];
  tree.nodes[node].set.clear();
  const auto is_left = [&](const Node& one) {
    return one.set == before.set && one.turn == before.turn;
  };
  if (std::ranges::count_if(tree.nodes, is_left) == 1)
    std::ranges::find_if(tree.nodes, is_left)->set.clear();
}

Game finished_game(Tree tree, const std::string& comments) {
  for (NodeId id = 0; id < tree.nodes.size(); ++id) {
    try {
      if (tree.nodes[id].turn != kOver) normalise_priors(tree.nodes[id].moves);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}, {}", place_in_words(tree, id), error.what()));
    }
  }
  std::string source = comments + write_yaml(tree);
  return make_tree_game(std::move(tree), std::move(source));
}

}  // namespace satisfice::tree
