// Raises lambda without ever turning back. Where a solution ceases to exist, play settles into the
// next, as it would if the players kept adjusting to each other.
#pragma once

#include <functional>

#include "hidden/equations.hpp"
#include "satisfice/search.hpp"

namespace satisfice::hidden {

/// From a solution at `lambda` to one at the end, where it leaves the equations. It calls `on_rung`
/// at each on the way. Returns false if play goes round and round. Throws Cancelled.
bool climb(Equations& equations, Eigen::VectorXd unknowns, double lambda, const Progress* progress,
           const std::function<void()>& on_rung);

}  // namespace satisfice::hidden
