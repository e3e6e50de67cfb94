// What a network is told: where the checkers stand, and what it could hardly work out from that,
// such as shots and escapes. A race has features of its own, and so in effect its own first layer.
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "game/bits.hpp"
#include "games/backgammon/rules.hpp"

namespace satisfice::games {
namespace {

/// Bit p stands for point p.
using Points = std::uint32_t;
constexpr int kMostFaces = 6;
constexpr int kReach = 2 * kMostFaces;

int highest_point(Points points) { return static_cast<int>(std::bit_width(points | 1)) - 1; }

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

  /// Returns the pips.
  int add_checkers(Features& list, bool contact) const {
    constexpr int kTallest = 6;
    constexpr int kMostOff = 15;
    const int size = (kMostOff + 1) + bar_ * kTallest;
    const int first = contact ? 0 : size;
    list.group(2 * size);
    list.set(first + side_[Backgammon::kOff]);
    int pips = 0;
    for (Points left = held_.own | Points{rear_ == bar_} << bar_; left != 0; left &= left - 1) {
      const int point = std::countr_zero(left);
      const int height = std::min<int>(side_[point], kTallest);
      list.set(first + kMostOff + (point - 1) * kTallest + height,
               side_[point] > kTallest ? side_[point] / double{kTallest} : 1);
      pips += point * side_[point];
    }
    list.group(4);
    list.set(contact ? 0 : 1, pips / (4.0 * setup_.points));
    list.set(contact ? 2 : 3, side_[Backgammon::kOff] / 8.0);
    return pips;
  }

  void add_contact(Features& list, const SideFeatures& other, bool contact) const {
    enum Amount { Shots, PipsHit, Escapes, Containment, Dancing, Timing, ToPass, Amounts };
    const int prime_first = Amounts + bar_ + 1;
    list.group(prime_first + kMostFaces + 1);
    if (!contact) return;
    const double per_roll = 1.0 / (setup_.faces * setup_.faces);
    const auto [shots, pips_hit] = count_shots(other);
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

    const int last_foe = bar_ - other.rear_;
    int timing = 0;
    int to_pass = side_[bar_] * (bar_ - last_foe);
    for (Points left = held_.own; left != 0; left &= left - 1) {
      const int point = std::countr_zero(left);
      const int spare = point > setup_.points - setup_.home ? 0 : side_[point];
      timing += spare * std::max(0, point - setup_.home);
      to_pass += side_[point] * std::max(0, point - last_foe);
    }
    list.set(Timing, timing / (2.0 * setup_.points));
    list.set(ToPass, to_pass / (4.0 * setup_.points));
    list.set(Amounts + rear_);
    list.set(prime_first + prime_before(last_foe));
  }

 private:
  /// The longest run of made points that the other's last checker has yet to pass.
  [[nodiscard]] int prime_before(int last_foe) const {
    int length = 0;
    Points run = made_.own >> last_foe;
    for (int i = 0; i < kMostFaces; ++i, run &= run >> 1) length += run != 0 ? 1 : 0;
    return length;
  }

  /// The rolls that can hit a blot, and the pips that their best hits take away.
  [[nodiscard]] std::pair<int, int> count_shots(const SideFeatures& other) const {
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
      shots += (reached & blots) != 0 ? rolls : 0;
      pips += rolls * highest_point(reached & blots);
    };
    for (int die = 1; die <= setup_.faces; ++die) {
      landed[die] = first_movers >> die & open;
      const Points freed = landed[die] != 0 ? landed[die] | held_.own : 0;
      next_movers[die] = waiting > 1 ? 0 : freed;
      Points reached = landed[die];
      for (int used = std::max(waiting, 1); used < 4; ++used)
        reached |= (reached | freed) >> die & open;
      count(reached, 1);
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
};

}  // namespace

void Backgammon::features(const State& s, Features& list) const {
  const SideFeatures own(*this, s.sides[s.player]);
  const SideFeatures other(*this, s.sides[s.player ^ 1]);
  const bool contact = own.meets(other);
  const int own_pips = own.add_checkers(list, contact);
  const int other_pips = other.add_checkers(list, contact);
  own.add_contact(list, other, contact);
  other.add_contact(list, own, contact);
  // The lead, in standard deviations of the luck that is left, roughly.
  const double lead = other_pips - own_pips + mean_roll_ / 2;
  const double margin = lead / std::sqrt(mean_roll_ * (own_pips + other_pips));
  list.group(2);
  list.set(contact ? 0 : 1, std::clamp(2 * margin, -4.0, 4.0));
}

}  // namespace satisfice::games
