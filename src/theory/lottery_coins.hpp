// Lottery coins. Payoffs are rescaled to [0, 1] here, so each temperature is t times their range.
#pragma once

#include <limits>
#include <optional>

#include "satisfice/random.hpp"

namespace satisfice::theory {

/// The chance of 1 in the lottery between 1 and 0 that a node at temperature t values at `value`.
double lottery_chance(double t, double value);

/// Beyond this temperature a conversion's odds no longer fit in a double.
inline constexpr double kSharpestConvertible = 600;

/// Makes the lottery coin of a value at one temperature out of flips of its coin at another,
/// without ever learning the value.
class TemperatureConversion {
 public:
  TemperatureConversion(double from, double to);

  /// The mean number of flips that one converted flip takes, if the value is `value`.
  static double expected_flips(double from, double to, double value);
  /// The same if one run could reach any temperature. It leaves out the cost of overshooting.
  static double flips_in_one_run(double from, double to, double value);

  template <class Coin>
  bool flip(const Coin& coin, Random& random) const {
    if (!first_) return coin();
    if (!second_) return first_->flip(coin, random);
    return second_->flip([&] { return first_->flip(coin, random); }, random);
  }

 private:
  /// Raises the temperature from b to a: heads if a random number N of flips are all heads.
  /// In the mirror, both temperatures are negated and heads trades places with tails.
  class Run {
   public:
    Run(double b, double a, bool mirrored);

    template <class Coin>
    bool flip(const Coin& coin, Random& random) const {
      // N is drawn as the flips go, since most runs end early on a tail.
      double unspent = random.uniform();
      double chance_of_n = chance_of_one_;
      for (double n = 1;; ++n) {
        if (coin() == mirrored_) return mirrored_;
        unspent -= chance_of_n;
        chance_of_n *= (a_ - n * b_) * growth_of_b_ / (n + 1);
        if (unspent <= 0 || chance_of_n < std::numeric_limits<double>::min()) return !mirrored_;
      }
    }

   private:
    double b_;
    double a_;
    double growth_of_b_;
    double chance_of_one_;
    bool mirrored_;
  };

  std::optional<Run> first_;
  std::optional<Run> second_;
};

}  // namespace satisfice::theory
