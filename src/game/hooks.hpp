// The optional hooks that rules may have, and what stands in for each. docs/library.md explains
// them.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "concept.hpp"

/// Every hook: its name, its signature, and a call of it on rules `r`, a state `s` and a move `m`.
// clang-format off
#define SATISFICE_FOR_EACH_HOOK(HOOK)                                                              \
  /* What the game is. */                                                                          \
  HOOK(facts, "GameFacts facts() const", r.facts())                                                \
  HOOK(prior, "double prior(const State&, const Move&) const", r.prior(s, m))                      \
  HOOK(reward, "double reward(const State&, const Move&, int player) const", r.reward(s, m, 0))    \
  HOOK(range, "Range range(const State&, int player) const", r.range(s, 0))                        \
  HOOK(sees, "std::string sees(const State&, int player) const", std::string(r.sees(s, 0)))        \
  HOOK(mover, "int mover(const State&) const", r.mover(s))                                         \
  HOOK(temperature,                                                                                \
       "std::optional<double> temperature(const State&) const, with sharpest_temperature",         \
       (r.temperature(s), r.sharpest_temperature()))                                               \
  HOOK(sharpest_temperature, "double sharpest_temperature() const, with temperature",              \
       (r.temperature(s), r.sharpest_temperature()))                                               \
  /* How an agent judges it. */                                                                    \
  HOOK(estimate, "double estimate(const State&, int player) const", r.estimate(s, 0))              \
  HOOK(habit, "double habit(const State&, const Move&) const", r.habit(s, m) + 0.0)                \
  HOOK(features, "void features(const State&, Features&) const",                                   \
       r.features(s, std::declval<Features&>()))                                                   \
  HOOK(move_features, "void move_features(const State&, const Move&, Features&) const",            \
       r.move_features(s, m, std::declval<Features&>()))                                           \
  /* Text. */                                                                                      \
  HOOK(picture, "std::string picture(const State&) const", r.picture(s))                           \
  HOOK(position_text, "std::string position_text(const State&) const", r.position_text(s))         \
  HOOK(parse_position, "State parse_position(std::string_view) const",                             \
       r.parse_position(std::string_view()))                                                       \
  HOOK(parse_move, "std::optional<Move> parse_move(const State&, std::string_view) const",         \
       r.parse_move(s, std::string_view()))                                                        \
  /* Speed and scale. */                                                                           \
  HOOK(key, "Key key(const State&) const", r.key(s))                                               \
  HOOK(canonical, "State canonical(const State&) const", is_exactly<StateOf<R>>(r.canonical(s)))   \
  HOOK(draw, "Move draw(const State&, Random&) const", r.draw(s, std::declval<Random&>()))         \
  HOOK(move_count, "std::uint64_t move_count(const State&) const", r.move_count(s))                \
  HOOK(promise, "double promise(const State&, const Move&) const", r.promise(s, m))                \
  HOOK(proven, "Range proven(const State&, int player) const", is_exactly<Range>(r.proven(s, 0)))  \
  HOOK(contenders, "void contenders(const State&, std::vector<Move>&) const",                      \
       r.contenders(s, std::declval<std::vector<MoveOf<R>>&>()))
// clang-format on

namespace satisfice::internal {

template <class Wanted>
void is_exactly(std::same_as<Wanted> auto given);

template <class R>
concept InAnotherLanguage = requires(const R& rules) {
  rules.hook_table();
};

// `has::NAME<R>` says whether the hook can be compiled, and `offers::NAME(rules)` whether to call
// it. They differ only for rules from another language, whose table of hooks may have gaps.
// NOLINTBEGIN(bugprone-macro-parentheses): a name cannot be bracketed.
#define SATISFICE_DETECT_HOOK(name, signature, call)                             \
  namespace has {                                                                \
  template <class R>                                                             \
  concept name = requires(const R& r, const StateOf<R>& s, const MoveOf<R>& m) { \
    call;                                                                        \
  };                                                                             \
  }                                                                              \
  namespace offers {                                                             \
  template <class R>                                                             \
  constexpr bool name([[maybe_unused]] const R& rules) {                         \
    if constexpr (requires { rules.hook_table().name; }) {                       \
      return rules.hook_table().name != nullptr;                                 \
    }                                                                            \
    return has::name<R>;                                                         \
  }                                                                              \
  }
// NOLINTEND(bugprone-macro-parentheses)
SATISFICE_FOR_EACH_HOOK(SATISFICE_DETECT_HOOK)
#undef SATISFICE_DETECT_HOOK

template <class Pointer>
concept PointsToFunction = std::is_member_function_pointer_v<Pointer> ||
    std::is_function_v<std::remove_pointer_t<Pointer>>;

/// A hook is found by calling it, so one with the wrong signature would silently go unused. This is
/// the name of the first such function, or "".
template <Rules R>
constexpr std::string_view hook_with_wrong_signature() {
#define SATISFICE_CHECK_HOOK(name, signature, call) \
  if constexpr (!has::name<R> && requires {         \
                  { &R::name } -> PointsToFunction; \
                })                                  \
    return #name;
  SATISFICE_FOR_EACH_HOOK(SATISFICE_CHECK_HOOK)
#undef SATISFICE_CHECK_HOOK
  if constexpr (
      requires { &R::kTurnsOpenWithRoll; } &&
      !requires { std::bool_constant<R::kTurnsOpenWithRoll>(); }) {
    return "kTurnsOpenWithRoll";
  }
  return "";
}

/// Returns what the hook answers, if the rules offer it.
#define SATISFICE_ASK(hook, ...)                             \
  if constexpr (has::hook<R>) {                              \
    if (offers::hook(rules)) return rules.hook(__VA_ARGS__); \
  }

template <Rules R>
GameFacts facts_of(const R& rules) {
  GameFacts facts;
  if constexpr (has::facts<R>) facts = rules.facts();
  if (facts.inferred_from_hooks) {
    facts.hidden = offers::sees(rules);
    facts.rewards = offers::reward(rules);
  }
  if constexpr (requires { requires R::kTurnsOpenWithRoll; })  // The first releases' way to say so.
    facts.horizon_before_roll = facts.only_rolls_recur = facts.orders_by_estimate = true;
  if (facts.hidden) facts.usual_depth = facts.deepest_depth = kFullDepth;
  return facts;
}

/// The game's own weight for a move, before any habit or model.
template <Rules R>
double weight_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move) {
  SATISFICE_ASK(prior, state, move)
  return 1;
}

template <Rules R>
double reward_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move, int player) {
  SATISFICE_ASK(reward, state, move, player)
  return 0;
}

inline constexpr Range kUsualRange{-1, 1};

template <Rules R>
Range range_of(const R& rules, const StateOf<R>& state, int player) {
  SATISFICE_ASK(range, state, player)
  return kUsualRange;
}

template <Rules R>
std::string seen_by(const R& rules, const StateOf<R>& state, int player) {
  SATISFICE_ASK(sees, state, player)
  return "";
}

template <Rules R>
int mover_of(const R& rules, const StateOf<R>& state) {
  if (const int turn = rules.turn(state); turn >= 0) return turn;
  SATISFICE_ASK(mover, state)
  return 0;
}

template <Rules R>
std::optional<double> temperature_of(const R& rules, const StateOf<R>& state) {
  SATISFICE_ASK(temperature, state)
  return std::nullopt;
}

template <Rules R>
double sharpest_temperature_of(const R& rules) {
  SATISFICE_ASK(sharpest_temperature, )
  return 0;
}

template <Rules R>
double estimate_of(const R& rules, const StateOf<R>& state, int player) {
  SATISFICE_ASK(estimate, state, player)
  const Range range = range_of(rules, state, player);
  return range.low / 2 + range.high / 2;
}

/// Whether `move` ends the game with all that its player could hope for.
template <Rules R>
bool wins_at_once(const R& rules, const StateOf<R>& state, const MoveOf<R>& move) {
  const int player = rules.turn(state);
  const StateOf<R> next = rules.after(state, move);
  return rules.turn(next) == kOver &&
         reward_of(rules, state, move, player) + rules.payoff(next, player) >=
             range_of(rules, state, player).high;
}

/// Without the hook: take a win, and leave the next player as few wins as can be.
template <Rules R>
double habit_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move) {
  SATISFICE_ASK(habit, state, move)
  constexpr int kDoublings = 20;
  constexpr int kMostWinsCounted = 8;
  if (wins_at_once(rules, state, move)) return std::ldexp(1.0, kDoublings);
  const StateOf<R> next = rules.after(state, move);
  if (rules.turn(next) < 0 || rules.turn(next) == rules.turn(state)) return 1;
  SATISFICE_SCRATCH std::vector<MoveOf<R>> replies;
  replies.clear();
  rules.moves(next, replies);
  int wins = 0;
  for (const MoveOf<R>& reply : replies) wins += wins_at_once(rules, next, reply) ? 1 : 0;
  return std::ldexp(1.0, -kDoublings * std::min(wins, kMostWinsCounted));
}

template <Rules R>
void features_of(const R& rules, const StateOf<R>& state, Features& list) {
  if constexpr (has::features<R>) {
    if (offers::features(rules)) return void(rules.features(state, list));
  }
  throw InputError("this game offers no features for a model to read; see docs/learning.md");
}

/// Whether a horizon can fall on this turn, in a game that is not over.
constexpr bool is_stop_on(int turn, bool horizon_before_roll) {
  return (turn == kChance) == horizon_before_roll;
}

/// Without the hook, a move is known by the position that it leads to.
template <Rules R>
void move_features_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move,
                      bool horizon_before_roll, Features& list) {
  if constexpr (has::move_features<R>) {
    if (offers::move_features(rules)) return void(rules.move_features(state, move, list));
  }
  const StateOf<R> next = rules.after(state, move);
  const int turn = rules.turn(next);
  list.one_of(4, turn == kOver ? 0 : turn == kChance ? 1 : turn == rules.turn(state) ? 2 : 3);
  features_of(rules, turn != kOver && is_stop_on(turn, horizon_before_roll) ? next : state, list);
}

template <Rules R>
std::string picture_of(const R& rules, const StateOf<R>& state) {
  SATISFICE_ASK(picture, state)
  return "";
}

template <Rules R>
std::string position_text_of(const R& rules, const StateOf<R>& state) {
  SATISFICE_ASK(position_text, state)
  return "";
}

template <Rules R>
StateOf<R> parsed_position(const R& rules, std::string_view text) {
  SATISFICE_ASK(parse_position, text)
  throw InputError("this game has no notation for positions; give the moves that lead there");
}

template <Rules R>
std::optional<MoveOf<R>> parsed_move(const R& rules, const StateOf<R>& state,
                                     std::string_view text) {
  SATISFICE_ASK(parse_move, state, text)
  return std::nullopt;
}

/// What tells positions apart in the table, byte for byte.
template <Rules R>
auto key_of(const R& rules, const StateOf<R>& state) {
  if constexpr (has::key<R>) {
    return rules.key(state);
  } else {
    static_assert(std::has_unique_object_representations_v<StateOf<R>>,
                  "State has padding or floating-point members: give the rules a key(state)");
    return state;
  }
}

template <Rules R>
using KeyOf = decltype(key_of(std::declval<const R&>(), std::declval<StateOf<R>>()));

template <Rules R>
[[gnu::always_inline]] inline StateOf<R> canonical_of(const R& rules, const StateOf<R>& state) {
  SATISFICE_ASK(canonical, state)
  return state;
}

/// Nothing if the moves must be listed to draw one, or to count them.
template <Rules R>
std::optional<MoveOf<R>> drawn_unlisted(const R& rules, const StateOf<R>& state, Random& random) {
  SATISFICE_ASK(draw, state, random)
  return std::nullopt;
}
template <Rules R>
std::optional<std::uint64_t> counted_unlisted(const R& rules, const StateOf<R>& state) {
  SATISFICE_ASK(move_count, state)
  return std::nullopt;
}

template <Rules R>
double promise_of(const R& rules, const StateOf<R>& state, const MoveOf<R>& move) {
  SATISFICE_ASK(promise, state, move)
  return 0;
}

template <Rules R>
Range proven_range(const R& rules, const StateOf<R>& state, int player) {
  SATISFICE_ASK(proven, state, player)
  return range_of(rules, state, player);
}

template <Rules R>
void list_contenders(const R& rules, const StateOf<R>& state, std::vector<MoveOf<R>>& list) {
  if constexpr (has::contenders<R>) {
    if (offers::contenders(rules)) return void(rules.contenders(state, list));
  }
  rules.moves(state, list);
}

#undef SATISFICE_ASK

}  // namespace satisfice::internal
