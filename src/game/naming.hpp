// Listing a state's moves, and finding one by its name.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "any_rules.hpp"
#include "concept.hpp"

namespace satisfice::internal {

/// `scratch` is left as it was found.
template <Rules R>
std::uint64_t count_moves(const R& rules, const StateOf<R>& state,
                          std::vector<MoveOf<R>>& scratch) {
  if constexpr (HasMoveCount<R>) {
    return rules.move_count(state);
  } else {
    const std::size_t first = scratch.size();
    rules.moves(state, scratch);
    const std::size_t count = scratch.size() - first;
    scratch.resize(first);
    if (count == 0) refuse_dead_end();
    return count;
  }
}

template <Rules R>
std::vector<MoveOf<R>> list_moves(const R& rules, const StateOf<R>& state) {
  if constexpr (HasMoveCount<R>) require_listable(rules.move_count(state));
  std::vector<MoveOf<R>> moves;
  rules.moves(state, moves);
  return moves;
}

template <Rules R>
std::vector<Choice> list_choices(const R& rules, const StateOf<R>& state) {
  std::vector<Choice> choices;
  double total = 0;
  for (const MoveOf<R>& move : list_moves(rules, state)) {
    choices.push_back({rules.name(state, move), 1});
    if constexpr (HasPrior<R>) choices.back().prior = rules.prior(state, move);
    total += choices.back().prior;
  }
  for (Choice& choice : choices) choice.prior /= total;
  return choices;
}

/// `parse_move(state, text)`, an optional, reads other spellings than `name` gives, or finds a
/// move without listing them. It may throw InputError with a better reason.
template <Rules R>
MoveOf<R> find_move(const R& rules, const StateOf<R>& state, std::string_view text) {
  if constexpr (requires { rules.parse_move(state, text); }) {
    if (const std::optional<MoveOf<R>> move = rules.parse_move(state, text)) return *move;
  }
  for (const MoveOf<R>& move : list_moves(rules, state)) {
    if (rules.name(state, move) == text) return move;
  }
  refuse_move(text, list_choices(rules, state));
}

}  // namespace satisfice::internal
