// What rules must have. hooks.hpp has what they may have besides.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "features.hpp"
#include "satisfice/game.hpp"

// Marks scratch space that a thread keeps between calls. MinGW frees a thread's storage before it
// runs the destructors of what is in it, so there the space is made anew.
#ifdef __MINGW32__
#define SATISFICE_SCRATCH
#else
#define SATISFICE_SCRATCH thread_local
#endif

namespace satisfice {

/// A closed interval of payoffs.
struct Range {
  double low = 0;
  double high = 0;

  [[nodiscard]] double width() const { return high - low; }
  [[nodiscard]] Range operator+(double shift) const { return {low + shift, high + shift}; }
  [[nodiscard]] Range operator-(double shift) const { return {low - shift, high - shift}; }
  [[nodiscard]] Range operator-() const { return {-high, -low}; }
};

/// `State` and `Move` are small plain values. `moves` appends to a list that the search reuses,
/// so nothing is allocated per node. `payoff` is asked only once the game is over.
template <class R>
concept Rules = requires(const R& rules, const typename R::State& state,
                         const typename R::Move& move, std::vector<typename R::Move>& list) {
  { rules.start() } -> std::same_as<typename R::State>;
  { rules.turn(state) } -> std::convertible_to<int>;
  rules.moves(state, list);
  { rules.after(state, move) } -> std::same_as<typename R::State>;
  { rules.payoff(state, 0) } -> std::convertible_to<double>;
  { rules.name(state, move) } -> std::convertible_to<std::string>;
};

namespace internal {

/// What two sound bounds say together. An exact `fresh` stands, whatever rounding did to `old`.
inline Range overlap(Range old, Range fresh) {
  return {std::clamp(old.low, fresh.low, fresh.high), std::clamp(old.high, fresh.low, fresh.high)};
}

template <class R>
using StateOf = typename R::State;
template <class R>
using MoveOf = typename R::Move;

}  // namespace internal
}  // namespace satisfice
