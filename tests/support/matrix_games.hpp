// Two players who choose at once, and an answer for them that owes nothing to the library's
// solvers.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {

using Matrix = std::vector<std::vector<double>>;

inline Game nfg_game(const std::string& text) {
  return tree::make_tree_game(tree::read_nfg(text, "g.nfg"));
}

/// The players are a and b, and their moves are named by numbers from `first`.
inline Game bimatrix_game(int rows, int columns,
                          const std::function<std::pair<double, double>(int, int)>& payoffs,
                          int first = 1) {
  std::string text = R"(NFG 1 R "" { "a" "b" } {)";
  for (const int moves : {rows, columns}) {
    text += " { ";
    for (int move = first; move < first + moves; ++move) text += fmt::format("\"{}\" ", move);
    text += '}';
  }
  text += " }";
  for (int column = first; column < first + columns; ++column) {
    for (int row = first; row < first + rows; ++row) {
      const auto [a, b] = payoffs(row, column);
      text += fmt::format(" {} {}", a, b);
    }
  }
  return nfg_game(text);
}

/// The most that the row player can guarantee, by the simplex method with Bland's rule. With every
/// payoff raised to 1 or more, it is 1 over the greatest sum of y >= 0 with (payoffs y) <= 1.
inline double maxmin(Matrix table) {
  double least = table[0][0];
  for (const auto& row : table) least = std::min(least, std::ranges::min(row));
  const std::size_t rows = table.size();
  const std::size_t columns = table[0].size();
  std::vector<std::size_t> basis;
  for (auto& row : table) {
    for (double& payoff : row) payoff += 1 - least;
    row.resize(columns + rows + 1);
    row[basis.emplace_back(columns + basis.size())] = row.back() = 1;
  }
  table.emplace_back(columns, -1).resize(columns + rows + 1);
  while (true) {
    const std::size_t in = std::ranges::find_if(table[rows], [](double x) { return x < -1e-12; }) -
                           table[rows].begin();
    if (in == table[rows].size()) return 1 / table[rows].back() + least - 1;
    const auto ratio = [&](std::size_t row) {
      return std::pair(table[row][in] > 1e-9 ? table[row].back() / table[row][in] : 1e300,
                       basis[row]);
    };
    std::size_t out = 0;
    for (std::size_t row = 1; row < rows; ++row) out = ratio(row) < ratio(out) ? row : out;
    basis[out] = in;
    const std::vector<double> pivots = table[out];
    for (std::size_t row = 0; row <= rows; ++row) {
      const double factor = (table[row][in] - (row == out ? 1 : 0)) / pivots[in];
      for (std::size_t k = 0; k < pivots.size(); ++k) table[row][k] -= factor * pivots[k];
    }
  }
}

}  // namespace satisfice::test
