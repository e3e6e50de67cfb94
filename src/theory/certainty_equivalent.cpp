#include "theory/certainty_equivalent.hpp"

namespace satisfice::theory {
namespace {

/// t (value - extreme). Halving first keeps the difference finite at the largest payoffs.
double exponent(double t, double value, double extreme) {
  return t * (value / 2 - extreme / 2) * 2;
}

/// exp(x) for x <= 0, skipping the call for hopeless moves.
double decayed(double x) { return x < -746 ? 0 : std::exp(x); }

void write_policy(std::span<const Prospect> prospects, double t, double tie,
                  std::span<double> policy) {
  const double extreme = extreme_value(prospects, t);
  double total = 0;
  for (std::size_t i = 0; i < prospects.size(); ++i) {
    const auto [prior, value] = prospects[i];
    const double share =
        std::isinf(t) ? std::abs(value - extreme) <= tie : decayed(exponent(t, value, extreme));
    total += policy[i] = prior > 0 ? prior * share : 0;
  }
  for (double& probability : policy.first(prospects.size())) probability /= total;
}

}  // namespace

double extreme_value(std::span<const Prospect> prospects, double t) {
  const double sign = t < 0 ? -1 : 1;
  double best = -std::numeric_limits<double>::infinity();
  for (const auto& [prior, value] : prospects) {
    if (prior > 0) best = std::max(best, sign * value);
  }
  return sign * best;
}

double certainty_equivalent(std::span<const Prospect> prospects, double t) {
  if (std::isinf(t)) return extreme_value(prospects, t);
  double mass = 0;
  double low = std::numeric_limits<double>::infinity();
  double high = -low;
  for (const auto& [prior, value] : prospects) {
    if (prior <= 0) continue;
    mass += prior;
    low = std::min(low, value);
    high = std::max(high, value);
  }
  if (low == high) return low;

  const auto mean_of = [&](auto term) {
    double sum = 0;
    for (const auto& [prior, value] : prospects) {
      if (prior > 0) sum += prior * term(value);
    }
    return sum / mass;
  };
  const double spread = std::abs(exponent(t, low, high));
  if (spread < kNegligibleTilt) {
    constexpr double kHeadroom = 0x1p32;  // Priors may be weights above 1.
    const double scale = std::max(-low, high) > 1e290 ? kHeadroom : 1;
    return mean_of([&](double value) { return value / scale; }) * scale;
  }
  const double extreme = t > 0 ? high : low;
  // The log of a sum near 1 loses its digits, so a gentle tilt goes through log1p and expm1.
  const double log_mean =
      spread < 0.125
          ? std::log1p(
                mean_of([&](double value) { return std::expm1(exponent(t, value, extreme)); }))
          : std::log(mean_of([&](double value) { return decayed(exponent(t, value, extreme)); }));
  return std::clamp((extreme / 2 + log_mean / 2 / t) * 2, low, high);
}

std::vector<double> policy(std::span<const Prospect> prospects, double t, double tie) {
  std::vector<double> probabilities(prospects.size());
  write_policy(prospects, t, tie, probabilities);
  return probabilities;
}

void tilt(std::span<const Prospect> prospects, double t, std::span<double> policy) {
  write_policy(prospects, t, std::isinf(t) ? tie_margin(extreme_value(prospects, t), 1) : 0,
               policy);
}

}  // namespace satisfice::theory
