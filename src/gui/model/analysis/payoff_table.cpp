#include "gui/model/analysis/payoff_table.hpp"

#include "theory/certainty_equivalent.hpp"

namespace satisfice::gui {

std::optional<PayoffTable> PayoffTable::of(const tree::Tree& tree) {
  // It is worked out on the window's thread, and a cell of a tree costs a walk through it.
  constexpr std::size_t kMostCells = 100'000;
  constexpr std::size_t kMostOfATree = 1000;
  if (tree.players.size() != 2 || tree.nodes.size() > 2 * kMostCells) return std::nullopt;
  const bool is_matrix = tree::is_matrix(tree);
  const double nodes = tree::expanded_size(tree);
  if (nodes > static_cast<double>(tree.nodes.size()) || (!is_matrix && nodes > kMostOfATree))
    return std::nullopt;
  try {
    PayoffTable table{{tree, is_matrix ? kMostCells : kMostOfATree}};
    for (int player = 0; player < 2; ++player) {
      for (std::size_t i = 0; i < table.size(player); ++i)
        table.dominations[player].push_back(table.form.domination(player, i));
    }
    return table;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

double PayoffTable::response(int player, double other, double alpha, const tree::Tree& tree) const {
  std::vector<theory::Prospect> prospects;
  for (std::size_t own = 0; own < 2; ++own) {
    const auto payoff = [&](std::size_t theirs) {
      return form.payoff(player == 0 ? cell(own, theirs) : cell(theirs, own), player);
    };
    const auto& [node, move] = form.strategies(player)[own].moves.front();
    prospects.push_back(
        {tree.nodes[node].moves[move].prior, other * payoff(0) + (1 - other) * payoff(1)});
    alpha = tree.nodes[node].temperature.value_or(alpha);
  }
  return theory::policy(prospects, alpha, 0)[0];
}

}  // namespace satisfice::gui
