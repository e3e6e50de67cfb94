#include "search/temperature_scale.hpp"

#include <algorithm>
#include <cmath>

#include "search/inspect.hpp"

namespace satisfice {

TemperatureScale::TemperatureScale(const Position& position) {
  const Range range = internal::payoff_range(position, position.mover());
  half_range_ = range.high > range.low ? range.high / 2 - range.low / 2 : 1;
}

double TemperatureScale::temperature(double mark) const { return std::sinh(mark) / half_range_; }

double TemperatureScale::mark(double temperature) const {
  return std::clamp(std::asinh(temperature * half_range_), -kEnd, kEnd);
}

}  // namespace satisfice
