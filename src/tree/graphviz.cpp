#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <utility>
#include "tree/formats.hpp"

namespace satisfice::tree {
namespace {

/// Graphviz reads backslashes and HTML entities in labels, so both are escaped.
std::string graphviz_label(const std::vector<std::string>& lines) {
  std::string label;
  for (const std::string& line : lines) {
    if (!label.empty() && !line.empty()) label += "\\n";
    for (const char letter : line) {
      if (letter == '"' || letter == '\\') label += '\\';
      label += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
      if (letter == '&') label += "amp;";
    }
  }
  return "label=\"" + label + '"';
}

std::string node_attributes(const Tree& tree, const Node& node) {
  if (node.turn == kOver) {
    return "shape=plaintext, " +
           graphviz_label({node.label, fmt::format("{:.4g}", fmt::join(node.payoffs, ", "))});
  }
  const double temperature = node.temperature.value_or(0);
  const char* fill = temperature > 0 ? "#f9d9a8" : temperature < 0 ? "#b9dcf5" : "#eeeeee";
  return fmt::format(
      "shape={}, style=filled, fillcolor=\"{}\", {}", node.turn == kChance ? "ellipse" : "box",
      fill,
      graphviz_label({node.label, turn_name(tree, node.turn),
                      node.temperature ? fmt::format("t = {:.4g}", temperature) : ""}));
}

std::string move_label(const Move& move, bool with_prior) {
  return graphviz_label(
      {move.name, with_prior ? fmt::format("prior {:.3g}", move.prior) : "",
       move.rewards.empty() ? "" : fmt::format("reward {:.4g}", fmt::join(move.rewards, ", "))});
}

}  // namespace

std::string write_graphviz(const Tree& tree) {
  std::string text = fmt::format("digraph game {{\n  graph [ordering=out, labelloc=t, {}];\n",
                                 graphviz_label({tree.title}));
  std::map<std::pair<int, std::string>, NodeId> last_in_set;
  for (NodeId id = tree.nodes.size(); id-- > 0;) {
    const Node& node = tree.nodes[id];
    text += fmt::format("  n{} [{}];\n", id, node_attributes(tree, node));
    if (!node.set.empty()) {
      const auto [last, is_first] = last_in_set.try_emplace({node.turn, node.set}, id);
      if (!is_first)
        text += fmt::format("  n{} -> n{} [style=dashed, dir=none, constraint=false, {}];\n",
                            std::exchange(last->second, id), id, graphviz_label({node.set}));
    }
    const bool with_prior = node.turn == kChance || !has_uniform_prior(node);
    for (const Move& move : node.moves) {
      text += fmt::format("  n{} -> n{} [{}];\n", id, move.to, move_label(move, with_prior));
    }
  }
  return text + "}\n";
}

}  // namespace satisfice::tree
