// What draws a person to a cell: the open lines through it, its neighbours, and the centre.
#pragma once

#include <algorithm>
#include <cmath>

#include "games/tictactoe/rules.hpp"

namespace satisfice::games {

/// An open line is untouched, or held by one side and lacking three marks or more, two, or one.
inline constexpr int kLineKinds = 7;
inline constexpr int kDirections = 3;  // Along, down, and slanting.

inline int line_kind(bool ours, int lacking) { return (ours ? 4 : 7) - std::min(lacking, 3); }

template <int Words>
void Mnk<Words>::add_lines_through(const State& s, Move cell, Features& list) const {
  constexpr int kWays = kDirections + 3 + 2;
  std::array<int, kLineKinds> counts{};
  std::array<Board, 2> threats;  // The cells that would then complete a line, for us and for them.
  const Board taken = s.next | s.last;
  list.group(std::size_t{kLineKinds} * kWays);
  for (const Board& line : lines_through(cell)) {
    if (!line.has(cell)) break;
    const bool ours = line.meets(s.next);
    if (ours && line.meets(s.last)) continue;
    const Board gaps = line.without(taken);
    const int kind = line.meets(taken) ? line_kind(ours, gaps.size()) : 0;
    const int first = line.nth(0);
    const int last = line.nth(grid_.line - 1);
    const int step = std::max(1, (last - first) / std::max(1, grid_.line - 1));
    ++counts[kind];
    list.set(kind * kWays + (step == grid_.columns                           ? 1
                             : first / grid_.columns == last / grid_.columns ? 0
                                                                             : 2));
    if (kind == 0) continue;
    const int beside =
        int{cell > first && taken.has(cell - step)} + int{cell < last && taken.has(cell + step)};
    list.set(kind * kWays + kDirections + beside);
    list.set(kind * kWays + kDirections + 3 + int{cell == first || cell == last});
    if (gaps.size() == 2) threats[ours ? 0 : 1] = threats[ours ? 0 : 1] | gaps;
  }
  for (const int count : counts) list.one_of(4, std::min(count, 3));
  for (const Board& cells : threats) list.one_of(3, std::clamp(cells.size() - 1, 0, 2));
  for (int kind = 1; kind < kLineKinds; ++kind) {
    for (int other = 1; other < kind; ++other)
      list.amount(counts[kind] > 0 && counts[other] > 0 ? 1 : 0);
  }
}

template <int Words>
void Mnk<Words>::move_features(const State& s, Move cell, Features& list) const {
  add_lines_through(s, cell, list);
  const int row = cell / grid_.columns;
  const int column = cell % grid_.columns;
  double columns_apart = 0;
  for (const Board& marks : {s.next, s.last}) {
    constexpr int kFar = 4;
    int nearest = kFar + 1;
    list.group(kDirections);
    marks.for_each([&](int other) {
      const int down = std::abs(other / grid_.columns - row);
      const int along = other % grid_.columns - column;
      const int distance = std::max(down, std::abs(along));
      if (distance == 1) list.set(down == 0 ? 0 : along == 0 ? 1 : 2);
      nearest = std::min({nearest, distance, kFar});
      columns_apart += along;
    });
    list.one_of(kFar + 2, nearest);
  }
  list.amount(s.marks == 0 ? 0 : std::abs(columns_apart) / s.marks / 2);

  constexpr double kOpeningMarks = 10;
  for (const auto& [place, size] : {std::pair(column, grid_.columns), std::pair(row, grid_.rows)}) {
    const int from_centre = std::abs(2 * place + 1 - size) / 2;
    list.one_of((size + 1) / 2, from_centre);
    list.amount(std::max(0.0, 1 - s.marks / kOpeningMarks) * from_centre / 2);
    list.amount(s.marks == 0 ? from_centre / 2.0 : 0);
  }
}

}  // namespace satisfice::games
