// The prior at a node: the game's own, and for an agent with habits those too.
#pragma once

#include <cmath>
#include <vector>

#include "concept.hpp"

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

/// A weight: those of a node need not sum to 1.
template <Rules R>
double prior_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move, bool habits) {
  double weight = habits && rules.turn(state) != kChance ? habit_of(rules, state, move) : 1;
  if constexpr (HasPrior<R>) weight *= rules.prior(state, move);
  return weight;
}

}  // namespace satisfice::internal
