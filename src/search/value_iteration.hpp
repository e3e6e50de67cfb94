// The values of a game that loops, as the limit of ever deeper horizons.
#pragma once

#include <vector>

#include "search/position_graph.hpp"

namespace satisfice::internal {

/// A value for each stop. Throws InputError if they do not settle, and Cancelled.
std::vector<double> iterate_values(const PositionGraph& graph, double patience, Progress* progress);

}  // namespace satisfice::internal
