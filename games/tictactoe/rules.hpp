// Tic-tac-toe and the other m,n,k games. X and O take turns to mark an empty cell, X first. The
// first with `line` marks in a row, a column or a diagonal wins 1; a full board is a draw.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

#include "game/concept.hpp"
#include "games/tictactoe/cells.hpp"
#include "games/tictactoe/grid.hpp"

namespace satisfice::games {

template <int Words>
class Mnk {
 public:
  using Board = Cells<Words>;
  using Move = std::uint16_t;  // A cell.
  /// How the open lines stand, for the player whose turn it is.
  struct Tally {
    double lead = 0;
    Board our_wins;  // The vacant cells that would complete a line.
    Board their_wins;
  };
  /// A large board has too many lines to look over at every leaf, so it keeps its tally as it goes.
  static constexpr bool kKeepsTally = Words > 1;
  struct State {
    Board next;  // The marks of the player whose turn it is, or would be.
    Board last;
    int marks = 0;
    bool won = false;  // By the last to move.
    [[no_unique_address]] std::conditional_t<kKeepsTally, Tally, std::monostate> tally{};
  };

  explicit Mnk(const Grid& grid);

  [[nodiscard]] State start() const { return {}; }
  [[nodiscard]] int turn(const State& s) const {
    return s.won || s.marks == cell_count_ ? kOver : s.marks & 1;
  }
  void moves(const State& s, std::vector<Move>& list) const {
    vacant(s).for_each([&](int cell) { list.push_back(cell); });
  }
  [[nodiscard]] State after(const State& s, Move cell) const {
    Board marks = s.next;
    marks.add(cell);
    bool won = false;
    if (is_tabled()) {
      won = sets_[marks.words[0]].has_line;
    } else if (s.marks >= 2 * grid_.line - 2) {  // Until then, nobody has marks enough.
      for (const Board& line : lines_through(cell)) won |= line.without(marks).empty();
    }
    State next{s.last, marks, s.marks + 1, won};
    if constexpr (kKeepsTally) next.tally = tally_after(s, s.tally, cell);
    return next;
  }
  [[nodiscard]] double payoff(const State& s, int player) const {
    return s.won ? (player == (s.marks & 1) ? -1 : 1) : 0;
  }
  [[nodiscard]] std::string name(const State& /*state*/, Move cell) const {
    return grid_.name(cell);
  }

  [[nodiscard]] std::array<Board, 2> key(const State& s) const { return {s.next, s.last}; }
  [[nodiscard]] int move_count(const State& s) const { return cell_count_ - s.marks; }
  Move draw(const State& s, Random& random) const {
    const std::uint64_t rank = random.below(move_count(s));
    return is_tabled() ? sets_[(s.next | s.last).words[0]].others[rank] : vacant(s).nth(rank);
  }

  /// Weighs each side's open lines, and sees a win in one or an unstoppable pair of threats.
  [[nodiscard]] double estimate(const State& s, int player) const;
  void features(const State& s, Features& list) const;
  void move_features(const State& s, Move cell, Features& list) const;
  /// Take a win, or else block one.
  [[nodiscard]] double habit(const State& s, Move cell) const;
  [[nodiscard]] double promise(const State& s, Move cell) const;

  [[nodiscard]] GameFacts facts() const;
  [[nodiscard]] std::optional<Move> parse_move(const State& s, std::string_view text) const;
  [[nodiscard]] State parse_position(std::string_view text) const;
  [[nodiscard]] std::string position_text(const State& s) const { return grid_.text(marks(s)); }
  [[nodiscard]] std::string picture(const State& s) const { return grid_.picture(marks(s)); }

  [[nodiscard]] const Grid& grid() const { return grid_; }
  /// 'x', 'o' or '.' for each cell.
  [[nodiscard]] std::string marks(const State& s) const;

 private:
  static constexpr int kMostCellsTabled = 12;
  struct alignas(16) CellSet {
    std::array<std::uint8_t, kMostCellsTabled> others{};
    bool has_line = false;
  };

  [[nodiscard]] bool is_tabled() const { return Words == 1 && cell_count_ <= kMostCellsTabled; }
  [[nodiscard]] Board vacant(const State& s) const { return all_.without(s.next | s.last); }
  [[nodiscard]] std::span<const Board> lines_through(int cell) const {
    return {&lines_by_cell_[cell * most_lines_], static_cast<std::size_t>(most_lines_)};
  }
  [[nodiscard]] Tally tally_of(const State& s) const {
    if constexpr (kKeepsTally) return s.tally;
    return count_tally(s);
  }
  void add_lines_through(const State& s, Move cell, Features& list) const;
  [[nodiscard]] Tally count_tally(const State& s) const;
  [[nodiscard]] Tally tally_after(const State& s, Tally tally, Move cell) const;

  Grid grid_;
  int cell_count_;
  Board all_;
  std::vector<Board> lines_;
  // Every cell gets as many lines as the busiest, so the test for a win never mispredicts. The
  // spare ones hold a cell off the board, which nobody can fill.
  std::vector<Board> lines_by_cell_;
  int most_lines_ = 0;
  std::vector<CellSet> sets_;  // On the smallest boards, one for every set of cells.
  std::vector<double> worth_;  // Of an open line, by the marks it still lacks.
};

/// Boards of under 64 cells fit one word. The largest, 19 by 19, takes six.
using SmallMnk = Mnk<1>;
using LargeMnk = Mnk<6>;
extern template class Mnk<1>;
extern template class Mnk<6>;

}  // namespace satisfice::games
