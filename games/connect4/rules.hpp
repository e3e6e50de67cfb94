// Connect Four. Two players take turns to drop a disc into one of 7 columns, 6 deep. The first with
// four in a row, a column or a diagonal wins 1; a full board is a draw.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string>
#include <vector>

#include "game/bits.hpp"
#include "game/concept.hpp"

namespace satisfice::games {

class Connect4 {
 public:
  static constexpr int kColumns = 7;
  static constexpr int kRows = 6;

  /// Bit 7 * column + row. The seventh bit of each column stays clear, so no line wraps round.
  using Discs = std::uint64_t;
  using Move = std::uint8_t;  // A column, from 0.
  struct State {
    Discs next = 0;  // Those of the player whose turn it is, or would be.
    Discs filled = 0;
    std::int16_t centrality = 0;  // The lines through `next`, less those through the other discs.
    std::int16_t count = 0;
    bool won = false;  // By the last to move.
  };

  static State start() { return {}; }
  static int turn(const State& s) {
    return s.won || s.count == kColumns * kRows ? kOver : s.count & 1;
  }
  static void moves(const State& s, std::vector<Move>& list) {
    for (Move column = 0; column < kColumns; ++column) {
      if (landing(s, column) != 0) list.push_back(column);
    }
  }
  [[gnu::always_inline]] static State after(const State& s, Move column) {
    const Discs disc = landing(s, column);
    return {s.next ^ s.filled, s.filled | disc,
            static_cast<std::int16_t>(-s.centrality - kLinesThrough[std::countr_zero(disc)]),
            static_cast<std::int16_t>(s.count + 1), has_four(s.next | disc)};
  }
  static double payoff(const State& s, int player) {
    return s.won ? (player == (s.count & 1) ? -1 : 1) : 0;
  }
  static std::string name(const State& /*state*/, Move column) {
    return std::to_string(column + 1);
  }

  /// In each column the sum carries to a single marker bit above the discs, so it is unique.
  static std::uint64_t key(const State& s) { return s.next + s.filled; }
  [[gnu::always_inline]] static State canonical(State s) {
    constexpr int kMostDiscs = 16;  // Later, a search seldom meets both images.
    if (s.count > kMostDiscs || key(s) <= mirrored(key(s))) return s;
    s.next = mirrored(s.next);
    s.filled = mirrored(s.filled);
    return s;
  }
  static int move_count(const State& s) { return internal::count_bits(playable(s)); }
  static Move draw(const State& s, Random& random) {
    while (true) {
      const auto column = static_cast<Move>(random.below(kColumns));
      if (landing(s, column) != 0) return column;
    }
  }

  static double estimate(const State& s, int player);
  static Range proven(const State& s, int player);
  static void features(const State& s, Features& list);
  static void move_features(const State& s, Move column, Features& list);
  /// Take a win, or else block one.
  static double habit(const State& s, Move column);
  static double promise(const State& s, Move column);
  static void contenders(const State& s, std::vector<Move>& list);

  static GameFacts facts() { return {{"Red", "Yellow"}, 8, 12}; }
  static State parse_position(std::string_view text);
  static std::string picture(const State& s);

  /// The player whose disc is there, or -1. Row 0 is the bottom.
  static int owner(const State& s, int column, int row) {
    const Discs disc = Discs{1} << (kStride * column + row);
    return (s.filled & disc) == 0 ? -1 : (s.count & 1) ^ ((s.next & disc) == 0 ? 1 : 0);
  }

 private:
  static constexpr int kStride = kRows + 1;
  static constexpr Discs kColumn = (1 << kRows) - 1;
  static constexpr Discs kBottom = 0x40810204081;
  static constexpr Discs kBoard = kBottom * kColumn;
  /// As the board fills, the first player gets these and the second the even ones.
  static constexpr Discs kOddRows = kBottom * 0b010101;
  static constexpr std::array<std::uint8_t, kStride * kColumns> kLinesThrough{
      3,  4, 5, 5, 4, 3,  0,  4, 6, 8, 8, 6, 4, 0, 5, 8, 11, 11, 8, 5, 0, 7, 10, 13, 13,
      10, 7, 0, 5, 8, 11, 11, 8, 5, 0, 4, 6, 8, 8, 6, 4, 0,  3,  4, 5, 5, 4, 3,  0};

  static Discs playable(const State& s) { return (s.filled + kBottom) & kBoard; }
  static Discs landing(const State& s, Move column) {
    return (s.filled + kBottom) & kColumn << (kStride * column);
  }
  static Discs mirrored(Discs discs) {
    const auto swapped = [&](int column) {
      const int gap = kStride * (kColumns - 1 - 2 * column);
      const Discs left = Discs{0x7f} << kStride * column;
      return (discs & left) << gap | (discs >> gap & left);
    };
    return swapped(0) | swapped(1) | swapped(2) | swapped(3);
  }
  static bool has_four(Discs discs) {
    const auto fours = [&](int step) {
      const Discs pairs = discs & discs >> step;
      return pairs & pairs >> 2 * step;
    };
    return (fours(1) | fours(kStride - 1) | fours(kStride) | fours(kStride + 1)) != 0;
  }
  /// The empty cells that would give `discs` four in a line.
  static Discs threats(Discs discs, Discs filled);
  static int build_up(const State& s, Discs disc);
};

}  // namespace satisfice::games
