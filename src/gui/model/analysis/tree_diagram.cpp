#include "gui/model/analysis/tree_diagram.hpp"

#include <algorithm>

namespace satisfice::gui {
namespace {

constexpr std::size_t kMostMovesBehind = 24;
constexpr std::size_t kMostBranches = 400;

void branch_out(const tree::Tree& tree, TreeDiagram& diagram, int index,
                const std::string& played) {
  const std::vector<tree::Move>& moves = tree.nodes[diagram.nodes[index].id].moves;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    if (i >= kMostBranches && moves[i].name != played) continue;
    const int child = static_cast<int>(diagram.nodes.size());
    diagram.nodes.push_back({.id = moves[i].to,
                             .move = &moves[i],
                             .parent = index,
                             .unlisted = tree.nodes[moves[i].to].moves.size(),
                             .played = moves[i].name == played,
                             .column = diagram.nodes[index].column + 1});
    diagram.nodes[index].children.push_back(child);
    --diagram.nodes[index].unlisted;
    if (moves[i].name == played) diagram.present = child;
  }
}

/// Opens whole levels below `top`, so that siblings are always shown alike.
void fill_below(const tree::Tree& tree, TreeDiagram& diagram, int top, std::size_t budget) {
  for (std::vector<int> level{top}; !level.empty();) {
    std::size_t wanted = 0;
    for (const int index : level) {
      if (diagram.nodes[index].children.empty()) wanted += diagram.nodes[index].unlisted;
    }
    if (diagram.nodes.size() + wanted > budget) return;
    std::vector<int> next;
    for (const int index : level) {
      if (diagram.nodes[index].children.empty()) branch_out(tree, diagram, index, "");
      const std::vector<int>& children = diagram.nodes[index].children;
      next.insert(next.end(), children.begin(), children.end());
    }
    level = next;
  }
}

void assign_rows(TreeDiagram& diagram, int index) {
  DiagramNode& node = diagram.nodes[index];
  diagram.columns = std::max(diagram.columns, node.column + 1);
  if (node.children.empty()) {
    node.row = diagram.rows++;
    return;
  }
  for (const int child : node.children) assign_rows(diagram, child);
  node.row =
      (diagram.nodes[node.children.front()].row + diagram.nodes[node.children.back()].row) / 2;
}

}  // namespace

TreeDiagram lay_out(const tree::Tree& tree, const std::vector<std::string>& line,
                    std::size_t budget) {
  const std::size_t skipped = line.size() - std::min(line.size(), kMostMovesBehind);
  tree::NodeId top = tree.root();
  for (std::size_t i = 0; i < skipped; ++i) {
    top = std::ranges::find(tree.nodes[top].moves, line[i], &tree::Move::name)->to;
  }
  TreeDiagram diagram{{{.id = top, .unlisted = tree.nodes[top].moves.size(), .played = true}}};
  for (std::size_t i = skipped; i < line.size(); ++i) {
    branch_out(tree, diagram, diagram.present, line[i]);
  }
  branch_out(tree, diagram, diagram.present, "");
  fill_below(tree, diagram, diagram.present, budget);
  fill_below(tree, diagram, 0, budget);
  assign_rows(diagram, 0);
  return diagram;
}

}  // namespace satisfice::gui
