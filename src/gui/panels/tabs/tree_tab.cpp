// The tree that the agent plans in, opened node by node.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr double kTreeRow = 30;
constexpr double kTreeLink = 40;

/// Each column is as wide as its longest label needs.
struct TreeGrid {
  std::vector<std::string> names;
  std::vector<double> lefts{0};
  double rows = 0;

  TreeGrid(const PanelContext& context, const std::vector<ExploredNode>& nodes) {
    std::vector<double> widths;
    for (const ExploredNode& node : nodes) {
      names.push_back(node.parent < 0 ? ""
                      : node.unlisted > 0
                          ? count_text(node.unlisted) + " more"
                          : context.view().describe(nodes[node.parent].position, node.line.back()));
      const double name = std::min(120.0, context.ui.width_of(names.back(), context.ui.note()));
      widths.resize(std::max<std::size_t>(widths.size(), node.column + 1));
      widths[node.column] = std::max(widths[node.column], name + (node.parent < 0     ? 58
                                                                  : node.unlisted > 0 ? 16
                                                                                      : 66));
      rows = std::max(rows, node.row + 1);
    }
    for (const double width : widths) lefts.push_back(lefts.back() + width + kTreeLink);
  }

  [[nodiscard]] Rect box(const ExploredNode& node, Rect sheet) const {
    return {sheet.x + lefts[node.column], sheet.y + node.row * kTreeRow + 3,
            lefts[node.column + 1] - lefts[node.column] - kTreeLink, kTreeRow - 6};
  }
};

std::string node_caption(const PanelContext& context, const ExploredNode& node) {
  std::string caption = "Worth " + value_text(node.value);
  if (node.parent >= 0) caption += ", expected " + percent_text(node.probability) + " of the time";
  const int turn = node.position.turn();
  if (turn == kOver) return caption + ". The game ends here.";
  if (node.leaf) return caption + ". The agent looks no further.";
  return fmt::format("{}.\n{} moves next, at temperature {}.", caption,
                     turn == kChance ? "Chance" : side_name(context.model.game(), turn),
                     short_text(node.temperature));
}

void draw_tree_edge(Ui& ui, Rect from, const ExploredNode& parent, Rect to,
                    const ExploredNode& child) {
  // The edge to the unlisted moves carries them all, but should not look like a favourite.
  const double strength = child.unlisted > 0 ? 0.15 : 0.35 + 0.65 * std::sqrt(child.probability);
  ui.link(from.at(1, 0.5), to.at(0, 0.5), ui.colour_of(parent.temperature).faded(strength),
          1 + 9 * child.probability);
}

/// Returns whether it was clicked.
bool draw_tree_node(PanelContext& context, Rect tab, Rect box, const ExploredNode& node,
                    const std::string& name) {
  Ui& ui = context.ui;
  const Touch touch = ui.touch(
      fmt::format("{}:{}", node.unlisted > 0 ? "more" : "branch", fmt::join(node.line, ",")), box);
  const Colour colour = ui.colour_of(node.temperature);
  const bool plain = node.leaf || node.unlisted > 0;
  const Colour ground = plain ? ui.theme.board : ui.theme.panel.towards(colour, 0.2);
  ui.fill(box, ground.towards(ui.theme.text, touch.hovered ? 0.1 : 0), 6);
  if (node.open) ui.outline(box, colour, 6);
  box = box.inset(7, 0);
  if (node.unlisted > 0) {
    ui.text(box, name, ui.note());
    return touch.clicked;
  }
  const Rect mark = box.cut_right(9, 4).band(9);
  if (!node.leaf) ui.fill(mark, colour, node.position.turn() == kChance ? 4.5 : 1.5);
  ui.text(box.cut_right(name.empty() ? box.width : 36, 2), value_text(node.value),
          ui.caption().right());
  ui.text(box, name, ui.note().in(ui.theme.text));
  if (touch.hovered) {
    if (!node.line.empty()) context.next_spotlight = node.line.front();
    context.show_preview(tab.inset(-20, 0), node.line, node_caption(context, node));
  }
  return touch.clicked;
}

}  // namespace

void draw_tree_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  if (!draw_tab_heading(context, area)) return;
  if (const std::string& error = context.model.live_analysis.error(); !error.empty()) {
    return placeholder(ui, area, "No tree to open", error);
  }
  Rect key = area.cut_bottom(16);
  legend(ui, key, ui.theme.accent, "expects the best");
  legend(ui, key, ui.theme.neutral, "averages");
  legend(ui, key, ui.theme.warning, "expects the worst");
  ui.text(area.cut_bottom(18, 6), "Click a node to open it. Thicker lines are likelier.",
          ui.caption());

  const std::vector<ExploredNode>& nodes = context.model.explorer.result();
  if (nodes.empty() || !same_moment(nodes[0].position, context.shown.position())) return;
  const TreeGrid grid(context, nodes);
  const Point size{grid.lefts.back() - kTreeLink + 2, grid.rows * kTreeRow};
  ui.pan("explorer", area, size, [&](Rect sheet) {
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const ExploredNode& node = nodes[i];
      const Rect box = grid.box(node, sheet);
      if (node.parent >= 0)
        draw_tree_edge(ui, grid.box(nodes[node.parent], sheet), nodes[node.parent], box, node);
      if (ui.shows(box) && draw_tree_node(context, area, box, node, grid.names[i])) {
        context.model.explorer.toggle(node);
      }
    }
    // A column that has just been opened is brought into sight.
    if (std::exchange(context.tree_columns, grid.lefts.size()) < grid.lefts.size()) {
      ui.reveal({sheet.right() - 1, area.centre().y, 1, 1});
    }
  });
}

}  // namespace satisfice::gui
