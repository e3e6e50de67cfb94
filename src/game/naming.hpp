// Listing a state's moves, and finding one by its name.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "any_rules.hpp"
#include "hooks.hpp"

namespace satisfice::internal {

/// `scratch` is left as it was found.
template <Rules R>
std::uint64_t count_moves(const R& rules, const StateOf<R>& state,
                          std::vector<MoveOf<R>>& scratch) {
  if (const std::optional<std::uint64_t> count = counted_unlisted(rules, state)) return *count;
  const std::size_t first = scratch.size();
  rules.moves(state, scratch);
  const std::size_t count = scratch.size() - first;
  scratch.resize(first);
  if (count == 0) refuse_dead_end();
  return count;
}

template <Rules R>
void require_listable(const R& rules, const StateOf<R>& state) {
  if (const std::optional<std::uint64_t> count = counted_unlisted(rules, state))
    require_listable(*count);
}

template <Rules R>
std::vector<MoveOf<R>> list_moves(const R& rules, const StateOf<R>& state) {
  require_listable(rules, state);
  std::vector<MoveOf<R>> moves;
  rules.moves(state, moves);
  return moves;
}

template <Rules R>
std::vector<Choice> list_choices(const R& rules, const StateOf<R>& state) {
  std::vector<Choice> choices;
  double total = 0;
  for (const MoveOf<R>& move : list_moves(rules, state)) {
    choices.push_back({rules.name(state, move), weight_of(rules, state, move)});
    total += choices.back().prior;
  }
  for (Choice& choice : choices) choice.prior /= total;
  return choices;
}

template <Rules R>
MoveOf<R> find_move(const R& rules, const StateOf<R>& state, std::string_view text) {
  if (const std::optional<MoveOf<R>> move = parsed_move(rules, state, text)) return *move;
  for (const MoveOf<R>& move : list_moves(rules, state)) {
    if (rules.name(state, move) == text) return move;
  }
  refuse_move(text, list_choices(rules, state));
}

}  // namespace satisfice::internal
