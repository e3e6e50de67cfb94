// Where checkers can go.
#pragma once

#include <bit>
#include <cstdint>

#include <cstring>
#include "games/backgammon/rules.hpp"

namespace satisfice::games {

/// Bit p stands for point p.
using Points = std::uint32_t;

inline int highest_point(Points points) { return static_cast<int>(std::bit_width(points | 1)) - 1; }

/// The points with at least `least` checkers, by their owner's count and by the other player's.
struct Stacks {
  Stacks(const Backgammon::Side& side, int least, int points) {
    static_assert(std::endian::native == std::endian::little);
    constexpr std::uint64_t kEachByte = 0x0101010101010101;
    for (int word = 0; word < Backgammon::kMostPoints / 8; ++word) {
      std::uint64_t counts = 0;
      std::memcpy(&counts, &side[1 + 8 * word], sizeof counts);
      const std::uint64_t flags = (counts + (0x80 - least) * kEachByte) >> 7 & kEachByte;
      // Each product gathers the eight flags into its top byte, in one order or the other.
      own |= static_cast<Points>(flags * 0x0102040810204080 >> 56) << (1 + 8 * word);
      facing |= static_cast<Points>(flags * 0x8040201008040201 >> 56) << (17 - 8 * word);
    }
    own &= (Points{2} << points) - 1;
    facing = facing >> (Backgammon::kMostPoints - points) & ~Points{1};
  }

  Points own = 0;
  Points facing = 0;
};

/// The mover's view of the board during a play. Sets of points are bit masks.
class Mobility {
 public:
  using Hop = Backgammon::Hop;

  Mobility(const Backgammon& rules, const Backgammon::State& s)
      : own_(s.sides[s.player]), bar_(rules.bar()), home_(rules.setup().home) {
    const Backgammon::Side& other = s.sides[s.player ^ 1];
    const int points = rules.setup().points;
    const Points blocked = Stacks(other, 2, points).facing;
    held_ = Stacks(own_, 1, points).own | Points{own_[bar_] != 0} << bar_;
    open_ = ((Points{2} << points) - 2) & ~blocked;
    blots_ = Stacks(other, 1, points).facing & ~blocked;
  }

  /// The points from which `die` can be played.
  [[nodiscard]] Points sources(int die) const {
    if (on_bar()) return open_ << die & Points{1} << bar_;
    Points from = held_ & open_ << die;
    if (held_ != 0 && held_ >> (home_ + 1) == 0) {
      // A die too large for every checker bears off the furthest.
      from |= held_ >> die != 0 ? held_ & Points{1} << die : std::bit_floor(held_);
    }
    return from;
  }

  static Hop hop(int from, int die) {
    return {static_cast<std::uint8_t>(from), static_cast<std::uint8_t>(std::max(from - die, 0))};
  }

  void make(Hop step) { shift(step.from, step.to); }
  void unmake(Hop step) { shift(step.to, step.from); }

  [[nodiscard]] bool on_bar() const { return held_ >> bar_ != 0; }
  /// Where the opponent had a lone checker when the play began.
  [[nodiscard]] Points blots() const { return blots_; }

  /// Visits each point of a set, the highest first.
  template <class Visit>
  static void for_each(Points points, const Visit& visit) {
    while (points != 0) {
      const int point = static_cast<int>(std::bit_width(points)) - 1;
      points ^= Points{1} << point;
      visit(point);
    }
  }

 private:
  void shift(int from, int to) {
    held_ &= ~(Points{--own_[from] == 0} << from);
    ++own_[to];
    held_ |= Points{1} << to & ~Points{1};
  }

  Backgammon::Side own_;
  int bar_;
  int home_;
  Points held_ = 0;
  Points open_ = 0;
  Points blots_ = 0;
};

}  // namespace satisfice::games
