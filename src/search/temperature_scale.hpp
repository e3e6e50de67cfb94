#pragma once

#include "satisfice/game.hpp"

namespace satisfice {

/// A scale for temperatures that is even near 0 and logarithmic far from it, and on which games
/// with different stakes look alike.
class TemperatureScale {
 public:
  /// Marks run from -kEnd to kEnd. By then, payoffs 1e-4 of the range apart are told apart.
  static constexpr double kEnd = 12;

  explicit TemperatureScale(const Position& position);

  [[nodiscard]] double temperature(double mark) const;
  [[nodiscard]] double mark(double temperature) const;

 private:
  double half_range_;
};

}  // namespace satisfice
