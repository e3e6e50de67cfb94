// A game of two players as a matrix, with what a first course marks in one.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "tree/strategic_form.hpp"

namespace satisfice::gui {

struct PayoffTable {
  /// None unless the tree has two players, shares no subtrees, and has a table that is small
  /// enough.
  static std::optional<PayoffTable> of(const tree::Tree& tree);

  [[nodiscard]] std::size_t size(int player) const { return form.strategies(player).size(); }
  [[nodiscard]] std::size_t cell(std::size_t row, std::size_t column) const {
    return row + column * size(0);
  }

  /// In a 2 by 2: how often a player with this alpha picks their first strategy, if the other picks
  /// theirs with probability `other`.
  [[nodiscard]] double response(int player, double other, double alpha,
                                const tree::Tree& tree) const;

  tree::StrategicForm form;
  std::array<std::vector<std::optional<tree::Domination>>, 2> dominations{};  ///< By player.
};

}  // namespace satisfice::gui
