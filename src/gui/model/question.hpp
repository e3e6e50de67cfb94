#pragma once

#include <cstdint>

#include "game/any_rules.hpp"
#include "satisfice/search.hpp"

namespace satisfice::gui {

/// Whether one position is a copy of the other. Equal positions reached apart are not.
inline bool same_moment(const Position& one, const Position& other) {
  return internal::Access::state(one) == internal::Access::state(other);
}

inline bool same_game(const Game& one, const Game& other) { return &one.spec() == &other.spec(); }

/// What every live view shows: one mind's thoughts on one position.
struct Question {
  Position position;
  Mind mind;

  bool operator==(const Question& other) const {
    return same_moment(position, other.position) && mind == other.mind;
  }
};

/// A node with more moves than this is sampled, but not listed.
inline constexpr std::uint64_t kMostShownMoves = 20'000;

inline Mind with_depth_resolved(Mind mind, const Game& game) {
  if (mind.depth == kUsualDepth) mind.depth = game.facts().usual_depth;
  return mind;
}

}  // namespace satisfice::gui
