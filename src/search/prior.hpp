// The prior at a node: the game's own, times the agent's habits and what it has learned.
#pragma once

#include <cmath>
#include <vector>

#include "../game/any_walk.hpp"
#include "../game/concept.hpp"
#include "../model/model.hpp"

namespace satisfice::internal {

/// Whether `move` ends the game with all that its player could hope for.
template <Rules R>
bool wins_at_once(const R& rules, const StateOf<R>& state, const MoveOf<R>& move) {
  const int player = rules.turn(state);
  const StateOf<R> next = rules.after(state, move);
  return rules.turn(next) == kOver &&
         reward_of(rules, state, move, player) + rules.payoff(next, player) >=
             range_of(rules, state, player).high;
}

/// Without the `habit` hook: take a win, and leave the next player as few wins as can be.
template <Rules R>
double habit_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move) {
  if constexpr (HasHabit<R>) return rules.habit(state, move);
  constexpr int kDoublings = 20;
  constexpr int kMostWinsCounted = 8;
  if (wins_at_once(rules, state, move)) return std::ldexp(1.0, kDoublings);
  const StateOf<R> next = rules.after(state, move);
  if (rules.turn(next) < 0 || rules.turn(next) == rules.turn(state)) return 1;
  thread_local std::vector<MoveOf<R>> replies;
  replies.clear();
  rules.moves(next, replies);
  int wins = 0;
  for (const MoveOf<R>& reply : replies) wins += wins_at_once(rules, next, reply) ? 1 : 0;
  return std::ldexp(1.0, -kDoublings * std::min(wins, kMostWinsCounted));
}

/// Out of line, so that its large frame does not weigh on the searches that never call it.
template <Rules R>
[[gnu::noinline]] double learned_weight(const R& rules, const StateOf<R>& state,
                                        const MoveOf<R>& move, const Model& prior) {
  Features features;
  move_features_of(rules, state, move, features);
  return prior.weigh(features);
}

/// A weight: those of a node need not sum to 1.
template <Rules R>
double prior_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move, Leaning leaning) {
  double weight = 1;
  if (leaning.any() && rules.turn(state) != kChance) {
    if (leaning.habits) weight = habit_of(rules, state, move);
    if (leaning.learned != nullptr) weight *= learned_weight(rules, state, move, *leaning.learned);
  }
  if constexpr (HasPrior<R>) weight *= rules.prior(state, move);
  return weight;
}

}  // namespace satisfice::internal
