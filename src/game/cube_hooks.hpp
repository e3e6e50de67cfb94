// What rules with a doubling cube have besides the usual hooks. They count only if the game's facts
// say `has_cube`.
#pragma once

#include <span>

#include "concept.hpp"

namespace satisfice::internal {

template <class R>
concept MayHaveCube = requires(const R& rules, const StateOf<R>& state,
                               std::span<const float> outputs) {
  { rules.is_cube_decision(state) } -> std::same_as<bool>;
  { rules.stake(state, 0) } -> std::same_as<Range>;
  // A model knows only the game without the cube, so the rules turn its outputs into a value.
  { rules.cubeful_equity(state, outputs, 0) } -> std::same_as<double>;
};

template <Rules R>
bool is_cube_decision(const R& rules, const StateOf<R>& state) {
  if constexpr (MayHaveCube<R>) return rules.is_cube_decision(state);
  return false;
}

/// The payoffs for losing and for winning what the game is now played for.
template <Rules R>
Range stake_of(const R& rules, const StateOf<R>& state, int player) {
  if constexpr (MayHaveCube<R>) return rules.stake(state, player);
  return {-1, 1};
}

}  // namespace satisfice::internal
