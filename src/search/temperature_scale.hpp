#pragma once

#include <algorithm>
#include <cmath>

#include "search/tree_queries.hpp"

namespace satisfice {

/// A scale for temperatures that is even near 0 and logarithmic far from it, and on which games
/// with different stakes look alike.
class TemperatureScale {
 public:
  /// Coordinates run from -kEnd to kEnd. By then, payoffs 1e-4 of the range apart are told apart.
  static constexpr double kEnd = 12;

  explicit TemperatureScale(const Position& position) {
    const Range range = internal::usual_range(position, position.mover());
    if (range.high > range.low) half_range_ = range.high / 2 - range.low / 2;
  }

  [[nodiscard]] double temperature(double coordinate) const {
    return std::sinh(coordinate) / half_range_;
  }
  [[nodiscard]] double coordinate(double temperature) const {
    return std::clamp(std::asinh(temperature * half_range_), -kEnd, kEnd);
  }

 private:
  double half_range_ = 1;
};

}  // namespace satisfice
