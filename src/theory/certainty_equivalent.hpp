// The certainty-equivalent and the policy of one node, at any temperature t.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <vector>

namespace satisfice::theory {

/// A move as the theory sees it. Priors need not sum to 1, and a prior of 0 rules the move out.
struct Prospect {
  double prior = 0;
  double value = 0;
};

/// F = log(sum Q exp(t V)) / t, with its limits: the mean at 0, and the extremes at infinity.
double certainty_equivalent(std::span<const Prospect> prospects, double t);

/// The best value among moves with a prior, or the worst if t is negative: the tightest aspiration.
double extreme_value(std::span<const Prospect> prospects, double t);

/// P = Q exp(t (V - F)). At infinity, the prior over the moves within `tie` of the extreme.
std::vector<double> policy(std::span<const Prospect> prospects, double t, double tie = 0);

/// The same with the usual ties, into a place that is already there, for the many calls of a fit.
void tilt(std::span<const Prospect> prospects, double t, std::span<double> policy);

/// How far apart rounding can leave two equal values near `value`, when the payoffs that went into
/// them reach `magnitude`. The cap keeps one huge payoff from making ties of ordinary ones.
inline double tie_margin(double value, double magnitude) {
  return 1e-13 * std::max(std::abs(value), std::min(1.0, magnitude));
}

/// Below this product of temperature and spread, the mean is right to the last bit.
inline constexpr double kNegligibleTilt = 1e-17;

/// A certainty-equivalent built up one move at a time, for a finite t > 0.
class RunningCertaintyEquivalent {
 public:
  explicit RunningCertaintyEquivalent(double t) : t_(t) {}

  void add(double prior, double value) {
    if (mass_ == 0) top_ = value;
    if (value > top_) {
      const Decay decay(t_ * (top_ - value));
      weight_ = weight_ * decay.whole + prior;
      excess_ = excess_ * decay.whole + mass_ * decay.less_one;
      top_ = value;
    } else {
      const Decay decay(t_ * (value - top_));
      weight_ += prior * decay.whole;
      excess_ += prior * decay.less_one;
    }
    mass_ += prior;
  }

  [[nodiscard]] RunningCertaintyEquivalent with(double prior, double value) const {
    RunningCertaintyEquivalent more = *this;
    if (prior > 0) more.add(prior, value);
    return more;
  }

  [[nodiscard]] double value() const {
    const bool near_one = 2 * weight_ > mass_;
    return top_ + (near_one ? std::log1p(excess_ / mass_) : std::log(weight_ / mass_)) / t_;
  }

  /// The value that one more move with this prior must have to bring the whole to `target`:
  /// -infinity if the others exceed it whatever that move is worth.
  [[nodiscard]] double needed(double prior, double target) const {
    if (mass_ == 0) return target;

    const double rise = std::expm1(t_ * (top_ - target));
    const double room = -(weight_ * rise + excess_) / prior;
    return room > -1 ? target + std::log1p(room) / t_ : -std::numeric_limits<double>::infinity();
  }

 private:
  /// exp(x) and exp(x) - 1 for x <= 0, each to full precision, for the price of one.
  struct Decay {
    explicit Decay(double x) {
      if (x < -0.125) {
        whole = x < -700 ? 0 : std::exp(x);
        less_one = whole - 1;
      } else if (x < 0) {
        less_one = std::expm1(x);
        whole = less_one + 1;
      }
    }
    double whole = 1;
    double less_one = 0;
  };

  double t_;
  double top_ = 0;     // The shift that keeps exp from overflowing.
  double mass_ = 0;    // sum Q
  double weight_ = 0;  // sum Q exp(t (V - top))
  double excess_ = 0;  // weight - mass, kept apart because it is all that matters at a tiny t.
};

}  // namespace satisfice::theory
