#include <fmt/format.h>

#include <algorithm>

#include "io/yaml_writer.hpp"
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

class YamlTreeWriter {
 public:
  explicit YamlTreeWriter(const Tree& tree) : tree_(tree), anchored_(anchored_nodes(tree)) {}

  std::string write() && {
    out_.open_map().pair("version", kGameFileVersion).pair("game", "tree");
    out_.pair_if_any("title", tree_.title).pair_if_any("description", tree_.description);
    out_.text("players").list(tree_.players);
    if (std::ranges::count(anchored_, true) > 0) {
      out_.text("subtrees").open_list();
      for (NodeId id = 0; id < tree_.nodes.size(); ++id) {
        if (!anchored_[id]) continue;
        out_.anchor(anchor_of(id)).open_map();
        write_node(tree_.nodes[id]);
        out_.close();
      }
      out_.close();
    }
    out_.text("root").open_map();
    write_node(tree_.nodes[tree_.root()]);
    return out_.finish();
  }

 private:
  static std::string anchor_of(NodeId id) { return fmt::format("node{}", id); }

  void write_amounts(std::string_view key, const std::vector<double>& amounts) {
    const bool one_says_all =
        amounts.size() == 1 || (amounts.size() == 2 && amounts[0] == -amounts[1]);
    one_says_all ? out_.pair(key, amounts[0]) : out_.text(key).list(amounts);
  }

  void write_node(const Node& node) {
    if (node.turn == kOver) write_amounts("payoff", node.payoffs);
    if (!node.label.empty()) out_.pair("label", node.label);
    if (node.turn == kOver) return;
    out_.pair("turn", turn_name(tree_, node.turn));
    if (!node.set.empty()) out_.pair("set", node.set);
    if (node.temperature) out_.pair("temperature", *node.temperature);
    out_.text("moves").open_list();
    const bool uniform = has_uniform_prior(node);
    for (const Move& move : node.moves) write_move(move, uniform);
    out_.close();
  }

  void write_move(const Move& move, bool uniform) {
    const Node& child = tree_.nodes[move.to];
    const bool is_short = anchored_[move.to] || child.turn == kOver;
    out_.open_map(is_short ? io::Layout::Flow : io::Layout::Block).pair("name", move.name);
    if (!uniform) out_.pair("prior", move.prior);
    if (!move.rewards.empty()) write_amounts("reward", move.rewards);
    if (anchored_[move.to]) {
      out_.plain("<<").alias(anchor_of(move.to));
    } else {
      write_node(child);
    }
    out_.close();
  }

  const Tree& tree_;
  std::vector<bool> anchored_;
  io::YamlWriter out_;
};

}  // namespace

std::string write_yaml(const Tree& tree) { return YamlTreeWriter(tree).write(); }

}  // namespace satisfice::tree
