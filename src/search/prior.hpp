// The prior at a node: the game's own, times the agent's habits and what it has learned.
#pragma once

#include "../game/any_walk.hpp"
#include "../game/hooks.hpp"
#include "../model/model.hpp"

namespace satisfice::internal {

/// One of `count` numbers, each as likely as its `weight`.
template <class Weight>
std::size_t draw_by_weight(std::size_t count, const Weight& weight, Random& random) {
  double total = 0;
  for (std::size_t i = 0; i < count; ++i) total += weight(i);
  double unspent = random.uniform() * total;
  std::size_t chosen = 0;
  for (std::size_t i = 0; i < count && unspent > 0; ++i) {
    const double share = weight(i);
    if (share > 0) chosen = i;
    unspent -= share;
  }
  return chosen;
}

/// Out of line, so that its large frame does not weigh on the searches that never call it.
template <Rules R>
[[gnu::noinline]] double learned_weight(const R& rules, const StateOf<R>& state,
                                        const MoveOf<R>& move, PriorModifiers modifiers) {
  Features features;
  move_features_of(rules, state, move, modifiers.horizon_before_roll, features);
  return modifiers.learned->weigh(features);
}

/// A weight: those of a node need not sum to 1.
template <Rules R>
double prior_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move,
                PriorModifiers modifiers) {
  double weight = 1;
  if (modifiers.any() && rules.turn(state) != kChance) {
    if (modifiers.habits) weight = habit_of(rules, state, move);
    if (modifiers.learned != nullptr) weight *= learned_weight(rules, state, move, modifiers);
  }
  return weight * weight_of(rules, state, move);
}

}  // namespace satisfice::internal
