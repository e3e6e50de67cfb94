// What a network is told: where the checkers stand, and what it could hardly work out from that,
// such as shots and escapes. A race has features of its own, and so in effect its own first layer.
#include <algorithm>
#include <bit>
#include <cmath>

#include "game/bits.hpp"
#include "games/backgammon/plays.hpp"

namespace satisfice::games {
namespace {

constexpr int kMostFaces = 6;
constexpr int kReach = 2 * kMostFaces;

/// A mask in place of a branch, which positions would make hard to predict.
Points all_if(bool holds) { return -static_cast<Points>(holds); }

/// By the blocks on the next twelve points, the nearest in the top bit: how many rolls take a
/// checker past the nearest with both dice.
using EscapeTable = std::array<std::uint8_t, 1 << kReach>;

const EscapeTable& escape_table(int faces) {
  static const auto tables = [] {
    std::array<EscapeTable, kMostFaces + 1> all{};
    for (unsigned blocks = 0; blocks < 1 << kReach; ++blocks) {
      const auto open = [&](int distance) { return (blocks >> (kReach - distance) & 1) == 0; };
      const int nearest = blocks == 0 ? 0 : kReach - highest_point(blocks);
      for (int high = 1, rolls = 0; high <= kMostFaces; all[high++][blocks] = rolls) {
        for (int low = 1; low <= high; ++low) {
          if (high + low > nearest && open(high + low) && (open(high) || open(low)))
            rolls += high == low ? 1 : 2;
        }
      }
    }
    return all;
  }();
  return tables[faces];
}

class SideFeatures {
 public:
  SideFeatures(const Backgammon& rules, const Backgammon::Side& side)
      : setup_(rules.setup()),
        side_(side),
        bar_(rules.bar()),
        held_(side, 1, setup_.points),
        made_(side, 2, setup_.points),
        rear_(side[bar_] > 0 ? bar_ : highest_point(held_.own)) {}

  [[nodiscard]] bool meets(const SideFeatures& other) const { return rear_ + other.rear_ > bar_; }

  /// Also counts the pips, in the one pass over the points.
  void add_checkers(Features& list, const SideFeatures& other, bool contact) {
    constexpr int kTallest = 6;
    constexpr int kMostOff = 15;
    const int size = (kMostOff + 1) + bar_ * kTallest;
    const int first = contact ? 0 : size;
    list.group(2 * size);
    list.set(first + side_[Backgammon::kOff]);
    const int last_foe = bar_ - other.rear_;
    Pips pips;
    for (Points left = held_.own | Points{rear_ == bar_} << bar_; left != 0; left &= left - 1) {
      const int point = std::countr_zero(left);
      const int height = std::min<int>(side_[point], kTallest);
      list.set(first + kMostOff + (point - 1) * kTallest + height,
               side_[point] > kTallest ? side_[point] / double{kTallest} : 1);
      pips.all += point * side_[point];
      pips.to_pass += side_[point] * std::max(0, point - last_foe);
      const int spare = side_[point] * static_cast<int>(point <= setup_.points - setup_.home);
      pips.spare += spare * std::max(0, point - setup_.home);
    }
    pips_ = pips;
    list.group(4);
    list.set(contact ? 0 : 1, pips.all / (4.0 * setup_.points));
    list.set(contact ? 2 : 3, side_[Backgammon::kOff] / 8.0);
  }

  void add_contact(Features& list, const SideFeatures& other, bool contact) const {
    enum Amount { Shots, PipsHit, Escapes, Containment, Dancing, Timing, ToPass, Amounts };
    const int prime_first = Amounts + bar_ + 1;
    list.group(prime_first + kMostFaces + 1);
    if (!contact) return;
    const double per_roll = 1.0 / (setup_.faces * setup_.faces);
    // With the usual dice as a constant, the loops over rolls unroll.
    const auto [shots, pips_hit] = setup_.faces == kMostFaces ? count_shots(other, kMostFaces)
                                                              : count_shots(other, setup_.faces);
    list.set(Shots, 2 * shots * per_roll);
    list.set(PipsHit, 4 * pips_hit * per_roll / setup_.points);

    const EscapeTable& table = escape_table(setup_.faces);
    const std::uint64_t blocks = std::uint64_t{other.made_.facing} << kReach;
    const auto escapes = [&](int from) -> int {
      return table[blocks >> from & ((1 << kReach) - 1)];
    };
    int fewest = escapes(bar_);
    for (int from = setup_.points - setup_.home; from < bar_; ++from)
      fewest = std::min(fewest, escapes(from));
    list.set(Escapes, 2 * escapes(rear_) * per_roll - 1);
    list.set(Containment, 2 * fewest * per_roll - 1);
    const int shut = internal::count_bits(other.made_.facing >> std::max(0, bar_ - setup_.faces));
    list.set(Dancing, std::min<int>(side_[bar_], 2) * 2 * shut * shut * per_roll);

    list.set(Timing, pips_.spare / (2.0 * setup_.points));
    list.set(ToPass, pips_.to_pass / (4.0 * setup_.points));
    list.set(Amounts + rear_);
    list.set(prime_first + prime_before(bar_ - other.rear_));
  }

  [[nodiscard]] int pips() const { return pips_.all; }

 private:
  struct Pips {
    int all = 0;
    int to_pass = 0;  // Until every checker is past the other's last.
    int spare = 0;    // That can be played without breaking an anchor or the home board.
  };

  /// The longest run of made points that the other's last checker has yet to pass.
  [[nodiscard]] int prime_before(int last_foe) const {
    int length = 0;
    Points run = made_.own >> last_foe;
    for (int i = 0; i < kMostFaces; ++i, run &= run >> 1) length += run != 0 ? 1 : 0;
    return length;
  }

  /// The rolls that can hit a blot, and the pips that their best hits take away.
  [[nodiscard, gnu::always_inline]] std::pair<int, int> count_shots(const SideFeatures& other,
                                                                    int faces) const {
    const Points blots = other.held_.facing & ~other.made_.facing & ((Points{1} << rear_) - 1);
    if (blots == 0) return {0, 0};
    const Points open = ~other.made_.facing & ~Points{1};
    const int waiting = side_[bar_];
    const Points first_movers = waiting > 0 ? Points{1} << bar_ : held_.own;
    std::array<Points, kMostFaces + 1> landed{};
    std::array<Points, kMostFaces + 1> next_movers{};
    int shots = 0;
    int pips = 0;
    const auto count = [&](Points reached, int rolls) {
      shots += rolls * static_cast<int>((reached & blots) != 0);
      pips += rolls * highest_point(reached & blots);
    };
#pragma GCC unroll 6
    for (int die = 1; die <= faces; ++die) {
      landed[die] = first_movers >> die & open;
      const Points freed = (landed[die] | held_.own) & all_if(landed[die] != 0);
      next_movers[die] = freed & all_if(waiting <= 1);
      Points reached = landed[die];
#pragma GCC unroll 3
      for (int used = 1; used < 4; ++used)
        reached |= (reached | freed) >> die & open & all_if(used >= waiting);
      count(reached, 1);
#pragma GCC unroll 5
      for (int low = 1; low < die; ++low)
        count(landed[die] | landed[low] | next_movers[die] >> low | next_movers[low] >> die, 2);
    }
    return {shots, pips};
  }

  const Backgammon::Setup& setup_;
  const Backgammon::Side& side_;
  int bar_;
  Stacks held_;
  Stacks made_;
  int rear_;
  Pips pips_;
};

}  // namespace

void Backgammon::features(const State& s, Features& list) const {
  SideFeatures own(*this, s.sides[s.player]);
  SideFeatures other(*this, s.sides[s.player ^ 1]);
  const bool contact = own.meets(other);
  own.add_checkers(list, other, contact);
  other.add_checkers(list, own, contact);
  own.add_contact(list, other, contact);
  other.add_contact(list, own, contact);
  // The lead, in standard deviations of the luck that is left, roughly.
  const double lead = other.pips() - own.pips() + mean_roll_ / 2;
  const double margin = lead / std::sqrt(mean_roll_ * (own.pips() + other.pips()));
  list.group(2);
  list.set(contact ? 0 : 1, std::clamp(2 * margin, -4.0, 4.0));
}

}  // namespace satisfice::games
