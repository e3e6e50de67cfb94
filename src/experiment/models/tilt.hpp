#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include "theory/certainty_equivalent.hpp"

namespace satisfice::experiment {

/// As `theory::policy`, into a place that is already there: a fit calls it millions of times.
inline void tilt(std::span<const theory::Prospect> prospects, double t, std::span<double> policy) {
  const double extreme = theory::extreme_value(prospects, t);
  if (std::isinf(t)) {
    std::ranges::copy(theory::policy(prospects, t, theory::tie_margin(extreme, 1)), policy.begin());
    return;
  }
  double total = 0;
  for (std::size_t i = 0; i < prospects.size(); ++i) {
    const auto [prior, value] = prospects[i];
    total += policy[i] = prior > 0 ? prior * std::exp(t * (value - extreme)) : 0;
  }
  for (std::size_t i = 0; i < prospects.size(); ++i) policy[i] /= total;
}

}  // namespace satisfice::experiment
