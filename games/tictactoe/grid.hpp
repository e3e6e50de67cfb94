// The shape of an m,n,k board and its notation, apart from any game on it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satisfice::games {

/// Cells are numbered row by row from a1, at the bottom left.
struct Grid {
  static constexpr int kLongestSide = 19;

  int rows = 3;
  int columns = 3;
  int line = 3;

  [[nodiscard]] int cells() const { return rows * columns; }
  [[nodiscard]] std::string name(int cell) const;
  [[nodiscard]] std::optional<int> find(std::string_view cell_name) const;

  /// Their names in the order of reading, from the top left.
  [[nodiscard]] std::vector<std::string> names_from_top() const;

  /// Every run of `line` cells in a row, a column or a diagonal.
  [[nodiscard]] std::vector<std::vector<int>> lines() const;

  /// Marks are one letter a cell, in cell order: 'x', 'o' or '.'. Text has the rows from the top,
  /// like "x../.o./...". Reading also takes - or _ for an empty cell, and does without the
  /// slashes. It throws InputError.
  [[nodiscard]] std::string read_marks(std::string_view text) const;
  [[nodiscard]] std::string text(const std::string& marks) const;
  [[nodiscard]] std::string picture(const std::string& marks) const;
};

}  // namespace satisfice::games
