#include "games/connect4/rules.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace satisfice::games {

using internal::count_bits;

[[gnu::always_inline]] inline Connect4::Discs Connect4::threats(Discs discs, Discs filled) {
  const auto along = [&](int step) {
    const Discs two_before = discs << step & discs << 2 * step;
    const Discs two_after = discs >> step & discs >> 2 * step;
    return (two_before & (discs << 3 * step | discs >> step)) |
           (two_after & (discs >> 3 * step | discs << step));
  };
  const Discs on_top = discs << 1 & discs << 2 & discs << 3;
  return (on_top | along(kStride - 1) | along(kStride) | along(kStride + 1)) & kBoard & ~filled;
}

/// Threats held after playing `disc` come first, and the lines through it break ties.
inline int Connect4::build_up(const State& s, Discs disc) {
  return 16 * count_bits(threats(s.next | disc, s.filled | disc)) +
         kLinesThrough[std::countr_zero(disc)];
}

double Connect4::estimate(const State& s, int player) {
  // A table, since a division and two unpredictable branches would be most of a leaf's cost.
  constexpr int kMostLead = 1024;
  constexpr int kWinning = 2 * kMostLead;
  constexpr int kLosing = kWinning + 1;
  static constexpr auto kValues = [] {
    std::array<double, kLosing + 1> values{};
    for (int lead = -kMostLead; lead < kMostLead; ++lead)
      values[kMostLead + lead] = 0.8 * lead / (20.0 + std::max(lead, -lead));
    values[kWinning] = 0.9;
    values[kLosing] = -0.85;
    return values;
  }();
  const Discs ours = threats(s.next, s.filled);
  const Discs theirs = threats(s.next ^ s.filled, s.filled);
  const Discs urgent = theirs & playable(s);
  const Discs our_rows = (s.count & 1) == 0 ? kOddRows : ~kOddRows;
  constexpr int kTempo = 5;
  int index = kMostLead + s.centrality + kTempo + 8 * (count_bits(ours) - count_bits(theirs)) +
              10 * (count_bits(ours & our_rows) - count_bits(theirs & ~our_rows));
  const auto take_if = [&](Discs cells, int other) { index += (other - index) & -int{cells != 0}; };
  take_if((urgent & (urgent - 1)) | (urgent << 1 & theirs), kLosing);
  take_if(ours & playable(s), kWinning);
  return player == (s.count & 1) ? kValues[index] : -kValues[index];
}

Range Connect4::proven(const State& s, int player) {
  const auto for_player = [&](Range movers) { return player == (s.count & 1) ? movers : -movers; };
  const Discs open = playable(s);
  if ((threats(s.next, s.filled) & open) != 0) return for_player({1, 1});
  const Discs theirs = threats(s.next ^ s.filled, s.filled);
  const Discs urgent = theirs & open;
  const Discs safe = (urgent != 0 ? urgent : open) & ~(theirs >> 1);
  if (safe == 0 || (urgent & (urgent - 1)) != 0) return for_player({-1, -1});
  const Discs empty = kBoard & ~s.filled;
  if ((s.count & 1) == 1) return for_player({-1, has_four(s.next | empty) ? 1.0 : 0.0});

  // The second player can answer on top of every disc, and so take the even rows (Allis, 1988).
  // Those that can be played now come in pairs, of which the first player may pick either.

  const Discs first_may_get = empty & (kOddRows | open);
  if (has_four(s.next | first_may_get)) return {-1, 1};
  return for_player({-1, has_four((s.next ^ s.filled) | (empty & ~first_may_get)) ? -1.0 : 0.0});
}

void Connect4::features(const State& s, Features& list) {
  // Who gets which rows depends on who began, so each side's view has features of its own.
  const auto add_cells = [&](Discs cells) {
    constexpr int kCells = kStride * kColumns;
    list.group(2 * kCells);
    for (; cells != 0; cells &= cells - 1)
      list.set((s.count & 1) * kCells + std::countr_zero(cells));
  };
  const Discs ours = threats(s.next, s.filled);
  const Discs theirs = threats(s.next ^ s.filled, s.filled);
  for (const Discs cells : {s.next, s.next ^ s.filled, ours, theirs, playable(s)}) add_cells(cells);
  list.amount((ours & playable(s)) != 0 ? 1 : 0);
  list.one_of(3, std::min(2, count_bits(theirs & playable(s))));
  list.amount(count_bits(theirs & theirs >> 1));
  list.amount(count_bits(ours & ours >> 1));
}

void Connect4::move_features(const State& s, Move column, Features& list) {
  const Discs disc = landing(s, column);
  const Discs others = s.next ^ s.filled;
  const Discs ours = threats(s.next, s.filled);
  const Discs theirs = threats(others, s.filled);
  list.one_of(kColumns / 2 + 1, std::abs(column - kColumns / 2));
  list.one_of(kRows, std::countr_zero(disc) % kStride);
  list.amount(s.count < 4 ? std::abs(column - kColumns / 2) / 2.0 : 0);
  for (const Discs cell : {disc, disc << 1}) {  // It takes a threat, or lies under one.
    list.amount((cell & ours) != 0 ? 1 : 0);
    list.amount((cell & theirs) != 0 ? 1 : 0);
  }
  for (const auto& [discs, held] : {std::pair(s.next, ours), std::pair(others, theirs)}) {
    list.one_of(3, std::min(2, count_bits(threats(discs | disc, s.filled | disc) & ~held)));
    for (const int step : {1, kStride - 1, kStride, kStride + 1})
      list.amount(count_bits((disc << step | disc >> step) & discs));
  }
}

double Connect4::habit(const State& s, Move column) {
  Discs urgent = threats(s.next, s.filled) & playable(s);
  if (urgent == 0) urgent = threats(s.next ^ s.filled, s.filled) & playable(s);
  return urgent == 0 || (urgent & landing(s, column)) != 0 ? 1 : 0;
}

double Connect4::promise(const State& s, Move column) {
  const Discs disc = landing(s, column);
  if (has_four(s.next | disc)) return 1e4;
  const Discs theirs = threats(s.next ^ s.filled, s.filled);
  if ((disc & theirs) != 0) return 1e3;
  return (disc << 1 & theirs) != 0 ? -1 : build_up(s, disc);
}

void Connect4::contenders(const State& s, std::vector<Move>& list) {
  const auto column_of = [](Discs discs) {
    return static_cast<Move>(std::countr_zero(discs) / kStride);
  };
  const Discs open = playable(s);
  if (const Discs wins = threats(s.next, s.filled) & open) return list.push_back(column_of(wins));
  const Discs theirs = threats(s.next ^ s.filled, s.filled);
  if (const Discs blocks = theirs & open) return list.push_back(column_of(blocks));
  const Discs safe = open & ~(theirs >> 1);
  if (safe == 0) return list.push_back(column_of(open));

  std::array<int, kColumns> ranked{};  // The score, then the column in the low three bits.
  int count = 0;
  for (Discs left = safe; left != 0; left &= left - 1) {
    const int entry = build_up(s, left & -left) << 3 | column_of(left);
    int place = count++;
    for (; place > 0 && ranked[place - 1] < entry; --place) ranked[place] = ranked[place - 1];
    ranked[place] = entry;
  }
  for (int i = 0; i < count; ++i) list.push_back(ranked[i] & 7);
}

Connect4::State Connect4::parse_position(std::string_view text) {
  State s;
  for (const char digit : text) {
    const auto refuse = [&](std::string_view cause) {
      throw InputError(fmt::format("move {} {}", s.count + 1, cause));
    };
    if (digit < '1' || digit >= '1' + kColumns) refuse("is not a column from 1 to 7");
    if (turn(s) == kOver) refuse("comes after the game is over");
    if (landing(s, digit - '1') == 0) refuse(fmt::format("is in column {}, which is full", digit));
    s = after(s, digit - '1');
  }
  return s;
}

std::string Connect4::picture(const State& s) {
  std::string result;
  for (int row = kRows - 1; row >= 0; --row) {
    for (int column = 0; column < kColumns; ++column) {
      result += {".RY"[owner(s, column, row) + 1], column + 1 < kColumns ? ' ' : '\n'};
    }
  }
  return result + "1 2 3 4 5 6 7\n";
}

}  // namespace satisfice::games
