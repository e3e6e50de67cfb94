// A move filter is a prior that rules out the moves which a shallow look finds poor. The draw from
// the policy that it gives is still exact.
#pragma once

#include <optional>
#include <span>
#include <vector>

namespace satisfice::internal {

/// For each move, its shallow value if it is ruled out. The rest are the few that are within
/// `margin` of the best for a player of temperature `t`, or that would not be rare at `t`.
/// A move that has no value has no prior, and is not in the running.
std::vector<std::optional<double>> filter_moves(std::span<const std::optional<double>> shallow,
                                                double t, double margin);

}  // namespace satisfice::internal
