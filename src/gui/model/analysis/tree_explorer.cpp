#include "gui/model/analysis/tree_explorer.hpp"

#include <algorithm>
#include <utility>

#include "gui/model/analysis/live_analysis.hpp"

namespace satisfice::gui {
namespace {

/// The `count` likeliest moves and those `kept`, in the game's order so that they keep their
/// places.
std::vector<MoveValue> likeliest(const Analysis& analysis, std::size_t count,
                                 std::set<std::string> kept) {
  std::vector<MoveValue> moves = ranked(analysis);
  for (std::size_t i = 0; i < std::min(count, moves.size()); ++i) kept.insert(moves[i].move);
  moves = analysis.moves;
  std::erase_if(moves, [&](const MoveValue& move) { return !kept.contains(move.move); });
  return moves;
}

struct Exploration {
  Search& search;
  const Position& root;
  const OpenLines& opened;
  std::vector<ExploredNode> nodes{};
  int rows = 0;

  void add(ExploredNode node) {
    const bool listable = node.position.move_count() <= kMostShownMoves;
    const Analysis analysis = listable ? search.solve(root, node.line) : Analysis{};
    if (node.parent < 0) node.value = analysis.value;
    node.temperature = analysis.temperature;
    node.leaf = analysis.moves.empty();
    node.open = !node.leaf && opened.contains(node.line);
    node.row = node.open ? rows : rows++;
    nodes.push_back(node);
    if (node.open) add_children(node, analysis);
  }

  [[nodiscard]] std::set<std::string> open_moves(const MoveLine& from) const {
    std::set<std::string> moves;
    for (const MoveLine& line : opened) {
      if (line.size() == from.size() + 1 && std::equal(from.begin(), from.end(), line.begin()))
        moves.insert(line.back());
    }
    return moves;
  }

  void add_children(const ExploredNode& node, const Analysis& analysis) {
    const int index = static_cast<int>(nodes.size()) - 1;
    const std::size_t asked = opened.count(node.line);
    const std::vector<MoveValue> moves =
        likeliest(analysis, TreeExplorer::kMovesAtFirst * asked * asked, open_moves(node.line));
    double rest = 1;
    for (const MoveValue& move : moves) {
      MoveLine line = node.line;
      line.push_back(move.move);
      add({.line = std::move(line),
           .position = node.position.after(move.move),
           .parent = index,
           .probability = move.probability,
           .value = move.value,
           .column = node.column + 1});
      rest -= move.probability;
    }
    if (moves.size() == analysis.moves.size()) return;
    nodes.push_back({.line = node.line,
                     .position = node.position,
                     .parent = index,
                     .probability = std::max(0.0, rest),
                     .unlisted = analysis.moves.size() - moves.size(),
                     .column = node.column + 1,
                     .row = static_cast<double>(rows++)});
  }
};

std::vector<ExploredNode> explore(const Job& job,
                                  const std::pair<PositionAndMind, OpenLines>& inputs) {
  const auto& [position, mind] = inputs.first;
  Exploration exploration{job.kept<Search>(position.game(), mind, job.options()), position,
                          inputs.second};
  exploration.add({.line = {}, .position = position});
  return std::move(exploration.nodes);
}

}  // namespace

void TreeExplorer::ask(const PositionAndMind& question) {
  if (inputs() && inputs()->first == question) return;
  if (inputs() && !same_moment(inputs()->first.position, question.position)) stop();
  forget();
  follow({question, inputs() ? inputs()->second : OpenLines{MoveLine{}}}, explore);
}

void TreeExplorer::toggle(const ExploredNode& node) {
  if (!inputs() || node.leaf) return;
  OpenLines opened = inputs()->second;
  if (node.open) {
    opened.erase(node.line);
  } else {
    opened.insert(node.line);
  }
  follow({inputs()->first, opened}, explore);
}

}  // namespace satisfice::gui
