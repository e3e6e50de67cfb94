#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tree/formats.hpp"

namespace satisfice::tree {
namespace {

/// Parsers limit nesting, and indentation grows with it, so deeper parts move under `subtrees`.
constexpr int kMostNestedLevels = 24;

/// Which nodes are written once under an anchor: the shared ones, and enough to bound the nesting.
std::vector<bool> anchored_nodes(const Tree& tree) {
  std::vector<int> parents(tree.nodes.size());
  std::vector<int> nesting(tree.nodes.size());
  std::vector<bool> anchored(tree.nodes.size());
  for (NodeId id = tree.nodes.size(); id-- > 0;) {
    const Node& node = tree.nodes[id];
    anchored[id] = node.turn != kOver && (parents[id] > 1 || nesting[id] > kMostNestedLevels);
    for (const Move& move : node.moves) {
      ++parents[move.to];
      nesting[move.to] = anchored[id] ? 1 : nesting[id] + 1;
    }
  }
  return anchored;
}

std::string amounts_yaml(const std::vector<double>& amounts) {
  if (amounts.size() == 1 || (amounts.size() == 2 && amounts[0] == -amounts[1])) {
    return io::yaml_number(amounts[0]);
  }
  std::vector<std::string> texts(amounts.size());
  std::ranges::transform(amounts, texts.begin(), io::yaml_number);
  return fmt::format("[{}]", fmt::join(texts, ", "));
}

class YamlTreeWriter {
 public:
  explicit YamlTreeWriter(const Tree& tree) : tree_(tree), anchored_(anchored_nodes(tree)) {}

  std::string write() && {
    text_ = fmt::format("version: {}\ngame: tree\n", kGameFileVersion);
    if (!tree_.title.empty()) text_ += "title: " + io::yaml_block(tree_.title);
    if (!tree_.description.empty()) text_ += "description: " + io::yaml_block(tree_.description);
    std::vector<std::string> players(tree_.players.size());
    std::ranges::transform(tree_.players, players.begin(), io::yaml_scalar);
    text_ += fmt::format("players: [{}]\n", fmt::join(players, ", "));
    if (std::ranges::count(anchored_, true) > 0) text_ += "subtrees:\n";
    for (NodeId id = 0; id < tree_.nodes.size(); ++id) {
      if (!anchored_[id]) continue;
      line(2, fmt::format("- &node{}", id));
      write_node(tree_.nodes[id], 4);
    }
    text_ += "root:\n";
    write_node(tree_.nodes[tree_.root()], 2);
    return std::move(text_);
  }

 private:
  void line(int indent, std::string_view content) {
    text_.append(indent, ' ').append(content).push_back('\n');
  }

  static std::vector<std::string> leaf_pairs(const Node& leaf) {
    std::vector<std::string> pairs{"payoff: " + amounts_yaml(leaf.payoffs)};
    if (!leaf.label.empty()) pairs.push_back("label: " + io::yaml_scalar(leaf.label));
    return pairs;
  }

  void write_node(const Node& node, int indent) {
    if (node.turn == kOver) {
      for (const std::string& pair : leaf_pairs(node)) line(indent, pair);
      return;
    }
    if (!node.label.empty()) line(indent, "label: " + io::yaml_scalar(node.label));
    line(indent, "turn: " + io::yaml_scalar(turn_name(tree_, node.turn)));
    if (!node.set.empty()) line(indent, "set: " + io::yaml_scalar(node.set));
    if (node.temperature) line(indent, "temperature: " + io::yaml_number(*node.temperature));
    line(indent, "moves:");
    const bool uniform = has_uniform_prior(node);
    for (const Move& move : node.moves) write_move(move, uniform, indent + 2);
  }

  void write_move(const Move& move, bool uniform, int indent) {
    std::vector<std::string> pairs{"name: " + io::yaml_scalar(move.name)};
    if (!uniform) pairs.push_back("prior: " + io::yaml_number(move.prior));
    if (!move.rewards.empty()) pairs.push_back("reward: " + amounts_yaml(move.rewards));
    const Node& child = tree_.nodes[move.to];
    if (anchored_[move.to]) {
      line(indent, fmt::format("- {{{}, <<: *node{}}}", fmt::join(pairs, ", "), move.to));
    } else if (child.turn == kOver) {
      line(indent,
           fmt::format("- {{{}, {}}}", fmt::join(pairs, ", "), fmt::join(leaf_pairs(child), ", ")));
    } else {
      for (const std::string& pair : pairs)
        line(indent, (&pair == pairs.data() ? "- " : "  ") + pair);
      write_node(child, indent + 2);
    }
  }

  const Tree& tree_;
  std::vector<bool> anchored_;
  std::string text_;
};

}  // namespace

std::string write_yaml(const Tree& tree) { return YamlTreeWriter(tree).write(); }

}  // namespace satisfice::tree
