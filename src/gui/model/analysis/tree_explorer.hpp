// The tree an agent plans in, solved and laid out as far as it has been opened.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "gui/model/analysis/position_and_mind.hpp"

namespace satisfice::gui {

using MoveLine = std::vector<std::string>;

struct ExploredNode {
  MoveLine line;  ///< The moves from the root.
  Position position;
  int parent = -1;
  double probability = 1;  ///< Of the last move, under its parent's policy.
  double value = 0;        ///< That move's reward plus this node's certainty-equivalent.
  double temperature = 0;
  bool leaf = false;  ///< At the horizon or the end of the game.
  bool open = false;
  std::size_t unlisted = 0;  ///< Above 0, it stands for this many more of its parent's moves.
  int column = 0;
  double row = 0;  ///< Each tip has a row of its own, and a parent is level with its first child.
};

/// Each repeat of a line lists more of its moves.
using OpenLines = std::multiset<MoveLine>;

/// Parents come before their children.
class TreeExplorer : public Live<std::pair<PositionAndMind, OpenLines>, std::vector<ExploredNode>> {
 public:
  static constexpr std::size_t kMovesAtFirst = 9;

  /// What was open stays open while the position is the same.
  void ask(const PositionAndMind& question);
  /// Opens or closes a node, or lists more of the moves that it stands for.
  void toggle(const ExploredNode& node);
};

}  // namespace satisfice::gui
