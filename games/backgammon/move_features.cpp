// What a person sees in a play: the points made and left, the hits, and the blots.
#include <algorithm>
#include <bit>

#include "game/bits.hpp"
#include "games/backgammon/plays.hpp"

namespace satisfice::games {

void Backgammon::move_features(const State& s, const Move& move, Features& list) const {
  const State next = after(s, move);
  const Side& was = s.sides[s.player];
  const Side& now = next.sides[s.player];
  const Side& other = next.sides[s.player ^ 1];
  const auto standing = [&](const Side& side, Points Stacks::*view, int on_bar) {
    return Stacks(side, 1, setup_.points).*view | Points{side[bar()] > 0} << on_bar;
  };

  const auto foremost = [](Points points) { return std::countr_zero(points); };
  const Points held = standing(now, &Stacks::own, bar());
  const Points foes = standing(other, &Stacks::facing, 0);
  const bool contact = highest_point(standing(was, &Stacks::own, bar())) >
                       foremost(standing(s.sides[s.player ^ 1], &Stacks::facing, 0));

  constexpr int kTallest = 5;
  const int heights = (bar() + 1) * kTallest;
  list.group(std::size_t{2} * heights);
  for (int point = 1; point <= setup_.points; ++point) {
    for (int height = std::min(was[point], now[point]); height < std::max(was[point], now[point]);
         ++height) {
      list.set((contact ? 0 : heights) + point * kTallest + std::min(height, kTallest - 1),
               now[point] > was[point] ? 1 : -1);
    }
  }
  list.group(2);
  list.set(contact ? 0 : 1, now[kOff] - was[kOff]);

  constexpr int kQuarters = 4;
  const auto quarter = [&](int point) { return (point - 1) / setup_.home; };
  const Points made = Stacks(now, 2, setup_.points).own;
  list.group(std::size_t{2} * kQuarters);
  for (int point = 1; point <= setup_.points; ++point) {
    if (s.sides[s.player ^ 1][opposite(point)] > other[opposite(point)])
      list.set(2 * quarter(point) + (made >> point & 1));
  }
  list.one_of(3, std::min<int>(other[bar()], 2));

  // A blot is the worse for being in direct range, and for the strength of the other's home board.
  const int shut =
      internal::count_bits(Stacks(other, 2, setup_.points).own & ((Points{2} << setup_.home) - 1));
  int exposed = 0;
  list.group(std::size_t{3} * kQuarters);
  Mobility::for_each(held & ~made & ~(Points{1} << bar()), [&](int point) {
    const Points behind = foes & ((Points{1} << point) - 1);
    if (behind == 0) return;
    const bool direct = point - highest_point(behind) <= setup_.faces;
    list.set(3 * quarter(point) + (direct ? 0 : 1));
    if (direct) list.set(3 * quarter(point) + 2, shut / 3.0);
    exposed += direct ? 1 : 0;
  });
  list.one_of(5, std::min(exposed, 4));

  constexpr int kLongestPrime = 6;
  int prime = 0;
  for (Points run = foes == 0 ? 0 : made >> foremost(foes); run != 0 && prime < kLongestPrime;
       run &= run >> 1)
    ++prime;
  list.one_of(kLongestPrime + 1, prime);
  list.one_of(3, std::min(2, internal::count_bits(made >> (bar() - setup_.home - 1))));  // Anchors.

  const double lead = std::clamp((pips(other) - pips(now)) / (2 * mean_roll_), -2.0, 2.0);
  const bool breaks_contact = contact && highest_point(held) <= foremost(foes);
  list.amount(breaks_contact ? 1 : 0);
  list.amount(breaks_contact ? lead : 0);
  list.amount(contact ? lead * highest_point(held) / setup_.faces : 0);
  list.amount(lead * exposed);
}

}  // namespace satisfice::games
