// A tree file laid out for play: as much of it round the line played as a screen can use.
#pragma once

#include <string>
#include <vector>

#include "tree/tree.hpp"

namespace satisfice::gui {

struct DiagramNode {
  tree::NodeId id = 0;
  const tree::Move* move = nullptr;  ///< The one that leads here; null at the root.
  int parent = -1;
  std::vector<int> children{};
  std::size_t unlisted = 0;  ///< How many of its moves there was no room for.
  bool played = false;       ///< On the line of play.
  int column = 0;
  double row = 0;  ///< Tips take whole rows in order, and a parent is midway among its children.
};

struct TreeDiagram {
  std::vector<DiagramNode> nodes;  ///< Parents before children. They point into the tree.
  int present = 0;                 ///< The node that play has reached.
  int columns = 1;
  int rows = 0;
};

/// Always has the last moves of `line` and the choices at its end. Beyond those, nearer nodes come
/// first, until there are about `budget`.
TreeDiagram lay_out(const tree::Tree& tree, const std::vector<std::string>& line,
                    std::size_t budget = 160);

}  // namespace satisfice::gui
