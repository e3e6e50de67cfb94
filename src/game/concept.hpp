// What a game is: one small concept, and the optional hooks with what stands in for each.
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

/// `prior(state, move)`: a weight, or at a chance node the probability. Uniform without it.
template <class R>
concept HasPrior = requires(const R& r, StateOf<R> s, MoveOf<R> m) {
  r.prior(s, m);
};

/// `reward(state, move, player)`: collected on the way, and added to the payoff.
template <class R>
concept HasReward = requires(const R& r, StateOf<R> s, MoveOf<R> m) {
  r.reward(s, m, 0);
};

/// `estimate(state, player)`: the value at the horizon. The middle of the range without it.
template <class R>
concept HasEstimate = requires(const R& r, StateOf<R> s) {
  r.estimate(s, 0);
};

/// `temperature(state)`, an optional, overrides alpha, beta or gamma at a node, and
/// `sharpest_temperature()` is the largest magnitude it ever returns.
template <class R>
concept HasTemperature = requires(const R& r, StateOf<R> s) {
  r.temperature(s);
  r.sharpest_temperature();
};

/// `draw(state, random)`: a move from the prior, without listing them.
template <class R>
concept HasDraw = requires(const R& r, StateOf<R> s, Random& random) {
  r.draw(s, random);
};

/// `move_count(state)`, for games with more moves than can be listed.
template <class R>
concept HasMoveCount = requires(const R& r, StateOf<R> s) {
  r.move_count(s);
};

/// `promise(state, move)`: higher for moves that look better for the mover. Only speed depends
/// on it.
template <class R>
concept HasPromise = requires(const R& r, StateOf<R> s, MoveOf<R> m) {
  r.promise(s, m);
};

/// `contenders(state, list)` appends, best first, moves among which is a best one when two
/// perfect opponents both see at least two moves ahead.
template <class R>
concept HasContenders = requires(const R& r, StateOf<R> s, std::vector<MoveOf<R>>& list) {
  r.contenders(s, list);
};

/// `proven(state, player)`: bounds on the payoff between two perfect opponents who see to the end.
template <class R>
concept HasProven = requires(const R& r, StateOf<R> s) {
  { r.proven(s, 0) } -> std::same_as<Range>;
};

/// `sees(state, player)`: all that the player knows, as text. Positions with the same text are one
/// information set, and an empty text stands for a position that is seen in full.
template <class R>
concept HasSees = requires(const R& r, StateOf<R> s) {
  { r.sees(s, 0) } -> std::convertible_to<std::string>;
};

/// `canonical(state)`: one chosen image of a position that has symmetries, which all hooks but
/// `features` must treat alike. Only speed depends on it.
template <class R>
concept HasCanonical = requires(const R& r, StateOf<R> s) {
  { r.canonical(s) } -> std::same_as<StateOf<R>>;
};

/// `features(state, list)` describes a position to a network, as its mover sees it.
template <class R>
concept HasFeatures = requires(const R& r, const StateOf<R>& s, Features& list) {
  r.features(s, list);
};

/// `move_features(state, move, list)` describes a player's move to a learned prior.
template <class R>
concept HasMoveFeatures = requires(const R& r, const StateOf<R>& s, const MoveOf<R>& m,
                                   Features& list) {
  r.move_features(s, m, list);
};

/// `habit(state, move)`: a weight for what a practised player would do without thinking.
template <class R>
concept HasHabit = requires(const R& r, const StateOf<R>& s, const MoveOf<R>& m) {
  { r.habit(s, m) } -> std::convertible_to<double>;
};

/// `kTurnsOpenWithRoll`: the horizon falls before a roll, and only such positions recur.
template <class R>
concept TurnsOpenWithRoll = R::kTurnsOpenWithRoll;

/// Whether a horizon can fall on this turn, in a game that is not over.
template <Rules R>
constexpr bool is_stop_on(int turn) {
  return (turn == kChance) == TurnsOpenWithRoll<R>;
}

template <Rules R>
GameFacts facts_of(const R& rules) {
  GameFacts facts;
  if constexpr (requires { rules.facts(); }) facts = rules.facts();
  // A tree has the hook whether or not it needs it, and says for itself.
  if constexpr (!requires { R::kSaysIfHidden; }) facts.hidden = HasSees<R>;
  if (facts.hidden) facts.usual_depth = facts.deepest_depth = kFullDepth;
  return facts;
}

/// `range(state, player)` bounds all that the player can still collect, estimates included.
template <Rules R>
Range range_of(const R& rules, const StateOf<R>& state, int player) {
  if constexpr (requires { rules.range(state, player); }) return rules.range(state, player);
  return {-1, 1};
}

template <Rules R>
double estimate_of(const R& rules, const StateOf<R>& state, int player) {
  if constexpr (HasEstimate<R>) return rules.estimate(state, player);
  const Range range = range_of(rules, state, player);
  return range.low / 2 + range.high / 2;
}

template <Rules R>
void features_of(const R& rules, const StateOf<R>& state, Features& list) {
  if constexpr (HasFeatures<R>) {
    rules.features(state, list);
  } else {
    throw InputError("this game offers no features for a model to read; see docs/learning.md");
  }
}

/// Without the hook, a move is known by the position that it leads to.
template <Rules R>
void move_features_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move,
                      Features& list) {
  if constexpr (HasMoveFeatures<R>) {
    rules.move_features(state, move, list);
  } else {
    const StateOf<R> next = rules.after(state, move);
    const int turn = rules.turn(next);
    list.one_of(4, turn == kOver ? 0 : turn == kChance ? 1 : turn == rules.turn(state) ? 2 : 3);
    features_of(rules, turn != kOver && is_stop_on<R>(turn) ? next : state, list);
  }
}

template <Rules R>
double reward_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move, int player) {
  if constexpr (HasReward<R>) return rules.reward(state, move, player);
  return 0;
}

/// `mover(state)` says who is about to roll at a chance node; the first player without it.
template <Rules R>
int mover_of(const R& rules, const StateOf<R>& state) {
  if (const int turn = rules.turn(state); turn >= 0) return turn;
  if constexpr (requires { rules.mover(state); }) return rules.mover(state);
  return 0;
}

/// `key(state)` tells positions apart in the table, byte for byte. The state itself without it.
template <Rules R>
auto key_of(const R& rules, const StateOf<R>& state) {
  if constexpr (requires { rules.key(state); }) {
    return rules.key(state);
  } else {
    static_assert(std::has_unique_object_representations_v<StateOf<R>>,
                  "State has padding or floating-point members: give the rules a key(state)");
    return state;
  }
}

template <Rules R>
using KeyOf = decltype(key_of(std::declval<const R&>(), std::declval<StateOf<R>>()));

}  // namespace internal
}  // namespace satisfice
