// A hook is found by calling it, so one with the wrong signature would silently go unused.
#pragma once

#include <string_view>
#include <type_traits>

#include "concept.hpp"

/// Each hook's name, a call that must compile, and the signature that a warning gives.
#define SATISFICE_FOR_EACH_HOOK(HOOK)                                                           \
  HOOK(facts, r.facts(), "GameFacts facts() const")                                             \
  HOOK(prior, r.prior(s, m), "double prior(const State&, const Move&) const")                   \
  HOOK(reward, r.reward(s, m, 0), "double reward(const State&, const Move&, int player) const") \
  HOOK(range, r.range(s, 0), "Range range(const State&, int player) const")                     \
  HOOK(estimate, r.estimate(s, 0), "double estimate(const State&, int player) const")           \
  HOOK(features, r.features(s, std::declval<Features&>()),                                      \
       "void features(const State&, Features&) const")                                          \
  HOOK(move_features, r.move_features(s, m, std::declval<Features&>()),                         \
       "void move_features(const State&, const Move&, Features&) const")                        \
  HOOK(habit, r.habit(s, m) + 0.0, "double habit(const State&, const Move&) const")             \
  HOOK(temperature, (r.temperature(s), r.sharpest_temperature()),                               \
       "std::optional<double> temperature(const State&) const, with sharpest_temperature")      \
  HOOK(sharpest_temperature, (r.temperature(s), r.sharpest_temperature()),                      \
       "double sharpest_temperature() const, with temperature")                                 \
  HOOK(mover, r.mover(s), "int mover(const State&) const")                                      \
  HOOK(picture, r.picture(s), "std::string picture(const State&) const")                        \
  HOOK(position_text, r.position_text(s), "std::string position_text(const State&) const")      \
  HOOK(parse_position, r.parse_position(std::string_view()),                                    \
       "State parse_position(std::string_view) const")                                          \
  HOOK(parse_move, r.parse_move(s, std::string_view()),                                         \
       "std::optional<Move> parse_move(const State&, std::string_view) const")                  \
  HOOK(key, r.key(s), "Key key(const State&) const")                                            \
  HOOK(canonical, r.canonical(s), "State canonical(const State&) const")                        \
  HOOK(proven, r.proven(s, 0), "Range proven(const State&, int player) const")                  \
  HOOK(sees, r.sees(s, 0), "std::string sees(const State&, int player) const")                  \
  HOOK(draw, r.draw(s, std::declval<Random&>()), "Move draw(const State&, Random&) const")      \
  HOOK(move_count, r.move_count(s), "std::uint64_t move_count(const State&) const")             \
  HOOK(promise, r.promise(s, m), "double promise(const State&, const Move&) const")             \
  HOOK(contenders, r.contenders(s, std::declval<std::vector<MoveOf<R>>&>()),                    \
       "void contenders(const State&, std::vector<Move>&) const")

namespace satisfice::internal {

template <class Pointer>
concept PointsToFunction = std::is_member_function_pointer_v<Pointer> ||
    std::is_function_v<std::remove_pointer_t<Pointer>>;

/// The name of the first public function that has a hook's name but is not that hook, or "".
template <Rules R>
constexpr std::string_view misfit_hook() {
#define SATISFICE_CHECK_HOOK(name, call, signature)                               \
  if constexpr (                                                                  \
      requires {                                                                  \
        { &R::name } -> PointsToFunction;                                         \
      } &&                                                                        \
      !requires(const R& r, const StateOf<R>& s, const MoveOf<R>& m) { call; }) { \
    return #name;                                                                 \
  }
  SATISFICE_FOR_EACH_HOOK(SATISFICE_CHECK_HOOK)
#undef SATISFICE_CHECK_HOOK
  if constexpr (
      requires { &R::kTurnsOpenWithRoll; } &&
      !requires { std::bool_constant<R::kTurnsOpenWithRoll>(); }) {
    return "kTurnsOpenWithRoll";
  }
  return "";
}

}  // namespace satisfice::internal
