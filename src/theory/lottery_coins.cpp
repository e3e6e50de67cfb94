#include "theory/lottery_coins.hpp"

#include <algorithm>
#include <cmath>

#include "theory/certainty_equivalent.hpp"

namespace satisfice::theory {
namespace {

/// m(t) = expm1(t) / t
double growth(double t) { return std::abs(t) < kNegligibleTilt ? 1 : std::expm1(t) / t; }

/// From a positive b a run reaches only whole multiples, so it overshoots a and comes back down.
double overshoot_of(double b, double a) {
  return b > kNegligibleTilt ? std::max(a, std::ceil(a / b) * b) : a;
}

}  // namespace

double lottery_chance(double t, double value) {
  if (std::abs(t) < kNegligibleTilt) return value;
  if (t < 0) return std::expm1(t * value) / std::expm1(t);
  return std::exp(t * (value - 1)) * std::expm1(-t * value) / std::expm1(-t);
}

TemperatureConversion::Run::Run(double b, double a, bool mirrored)
    : b_(b),
      a_(a),
      growth_of_b_(growth(b)),
      chance_of_one_(growth(b) / growth(a)),
      mirrored_(mirrored) {}

TemperatureConversion::TemperatureConversion(double from, double to) {
  if (from == to) return;
  const bool mirrored = to < from;
  const double b = mirrored ? -from : from;
  const double a = mirrored ? -to : to;
  const double overshoot = overshoot_of(b, a);
  first_.emplace(b, overshoot, mirrored);
  if (overshoot > a) second_.emplace(-overshoot, -a, !mirrored);
}

double TemperatureConversion::expected_flips(double from, double to, double value) {
  if (from == to) return 1;
  const double via = to < from ? -overshoot_of(-from, -to) : overshoot_of(from, to);
  return flips_in_one_run(from, via, value) * flips_in_one_run(via, to, value);
}

double TemperatureConversion::flips_in_one_run(double from, double to, double value) {
  // A run stops at its first tail, so its mean length is the ratio of the two chances of tails.
  if (to < from) return lottery_chance(to, value) / lottery_chance(from, value);
  return lottery_chance(-to, 1 - value) / lottery_chance(-from, 1 - value);
}

}  // namespace satisfice::theory
