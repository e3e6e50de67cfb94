// A game's matrix, with best replies, dominated strategies and each cell's probability.
#pragma once

#include <functional>

#include "gui/kit/widgets.hpp"
#include "gui/model/analysis/payoff_table.hpp"
#include "gui/model/analysis/profiles.hpp"
#include "gui/views/figure.hpp"

namespace satisfice::gui {

class MatrixDrawing {
 public:
  /// The tree and the table must outlive it. `profile` may be null.
  MatrixDrawing(Ui& ui, const tree::Tree& tree, const PayoffTable& table, const Profile* profile);

  /// These are called before a strategy's name or a cell's payoffs are drawn, and may make a
  /// control of it. The second returns true if it has drawn the cell itself.
  std::function<void(int player, std::size_t strategy, Rect box)> on_strategy;
  std::function<bool(std::size_t row, std::size_t column, Rect box)> on_cell;

  /// Fits it in `area`, or failing that has it scroll.
  void show(Rect area) const;
  /// It holds a copy of this drawing.
  [[nodiscard]] Figure figure() const;

 private:
  [[nodiscard]] Point size_with(Point cell) const;
  [[nodiscard]] std::optional<double> probability_of(std::size_t row, std::size_t column) const;
  [[nodiscard]] std::string csv() const;
  void draw(Rect area) const;
  void draw_strategy(int player, std::size_t strategy, Rect box) const;
  void draw_cell(std::size_t row, std::size_t column, Rect box) const;

  Ui& ui_;
  const tree::Tree& tree_;
  const PayoffTable& table_;
  std::array<std::vector<std::optional<double>>, 2> shares_;  ///< Of each player's strategies.
  Point least_cell_{84, 48};
  double names_width_ = 70;
};

}  // namespace satisfice::gui
