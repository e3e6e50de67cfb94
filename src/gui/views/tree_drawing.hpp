// A game tree as textbooks draw it. Play, the editor and an exported figure all use this.
#pragma once

#include <functional>

#include "gui/kit/widgets.hpp"
#include "gui/model/analysis/profiles.hpp"
#include "gui/model/analysis/tree_diagram.hpp"
#include "gui/views/figure.hpp"

namespace satisfice::gui {

class TreeDrawing {
 public:
  /// The tree and the profile must outlive it. `profile` may be null.
  TreeDrawing(Ui& ui, const tree::Tree& tree, TreeDiagram diagram, const Profile* profile);

  /// These are called for each node, by its place in the diagram, before it is drawn. They may make
  /// a control of its branch's name or of the node itself. The first may give the branch a colour.
  std::function<std::optional<Colour>(int node, Rect name)> on_branch;
  std::function<void(int node, Rect box)> on_node;

  [[nodiscard]] const TreeDiagram& diagram() const { return diagram_; }
  /// Fits it in `area`, or failing that has it scroll.
  void show(Rect area);
  /// It holds a copy of this drawing.
  [[nodiscard]] Figure figure() const;

 private:
  [[nodiscard]] Point least_size() const;
  [[nodiscard]] double node_width(const tree::Node& node) const;
  [[nodiscard]] double column_width() const;
  [[nodiscard]] double tip_width() const;
  [[nodiscard]] Rect box_of(const DiagramNode& node) const;
  [[nodiscard]] std::optional<double> probability_of(const DiagramNode& node) const;
  [[nodiscard]] std::string csv() const;
  void draw(Rect area);
  void draw_key(Rect row) const;
  void draw_sets() const;
  void draw_branch(int index) const;
  void draw_node(int index) const;

  Ui& ui_;
  const tree::Tree& tree_;
  TreeDiagram diagram_;
  const Profile* profile_;
  bool names_nodes_ = true;  ///< Where there is less room, a node has only its player's colour.
  Point corner_;
  Point pitch_;
};

/// Each player's payoff in their own colour, from the left of `area`. Returns the width used.
double draw_payoffs(Ui& ui, Rect area, const std::vector<double>& payoffs);
/// A player's colour, dark or light enough to write in.
Colour ink_of(const Ui& ui, int player);

}  // namespace satisfice::gui
