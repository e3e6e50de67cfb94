// Elo ratings by maximum likelihood (the Bradley-Terry model, with a draw as half a win).
#pragma once

#include <cstddef>
#include <vector>

#include "satisfice/tournament.hpp"

namespace satisfice::internal {

/// What the games of one pair say. `score` lies strictly between 0 and 1.
struct Evidence {
  Pairing pair;
  double games = 0;
  double score = 0;
  double variance = 0;  ///< Of `score`.
};

/// The 97.5th percentile of the normal distribution.
inline constexpr double kNormal95 = 1.959963984540054;

/// The rating of `a` above `b`.
Bounded elo_difference(const Evidence& evidence);

/// Ratings with a mean of 0. The pairs must link all the players.
std::vector<Bounded> elo_ratings(std::size_t players, const std::vector<Evidence>& evidence);

}  // namespace satisfice::internal
