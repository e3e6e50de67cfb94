#pragma once

#include <cstdint>

#include "gui/model/background/live.hpp"
#include "gui/model/style/scales.hpp"
#include "satisfice/equilibrium.hpp"
#include "search/plan_cache.hpp"
#include "search/tree_queries.hpp"

namespace satisfice::gui {

using internal::with_depth_resolved;

/// Where the sliders start when no preset has set them.
inline Mind usual_mind(const Game& game) {
  const double alpha = Mind().alpha * TemperatureScale(game).unit();
  return {.alpha = alpha,
          .beta = -alpha,
          .estimate = Estimator::learned(game),
          .self_interested = internal::has_mixed_motives(game)};
}

/// What every live view shows: one mind's thoughts on one position.
struct PositionAndMind {
  Position position;
  Mind mind;

  bool operator==(const PositionAndMind& other) const {
    return same_moment(position, other.position) && mind == other.mind;
  }
};

/// A node with more moves than this is sampled, but not listed.
inline constexpr std::uint64_t kMostShownMoves = 20'000;

}  // namespace satisfice::gui
