#pragma once

#include <cmath>
#include <map>
#include <string>

#include "satisfice/search.hpp"

namespace satisfice::test {

/// Pearson's statistic, pooled over any number of samples.
class ChiSquare {
 public:
  void add(const Analysis& exact, const Sample& sample) {
    std::map<std::string, double> counts;
    double draws = 0;
    for (const auto& [move, count] : sample.moves)
      draws += counts[move] = static_cast<double>(count);
    // Rare moves share one cell, since the statistic needs a handful expected in each.
    double rare_expected = 0;
    double rare_seen = 0;
    --freedom_;
    for (const MoveValue& move : exact.moves) {
      if (move.probability == 0 && counts[move.move] > 0) impossible_ = true;
      if (move.probability * draws >= 5) {
        add_cell(counts[move.move], move.probability * draws);
      } else {
        rare_expected += move.probability * draws;
        rare_seen += counts[move.move];
      }
    }
    if (rare_expected >= 1) add_cell(rare_seen, rare_expected);
    if (rare_expected < 1 && rare_seen > 8) impossible_ = true;
  }

  /// Standard deviations above what chance would give (Wilson and Hilferty's approximation). It
  /// is infinite if there was nothing to compare, so that an empty test cannot pass.
  [[nodiscard]] double sigmas() const {
    if (impossible_ || freedom_ <= 0) return kInfinity;
    const double variance = 2.0 / (9 * freedom_);
    return (std::cbrt(statistic_ / freedom_) - (1 - variance)) / std::sqrt(variance);
  }

  [[nodiscard]] int freedom() const { return freedom_; }

 private:
  void add_cell(double seen, double expected) {
    statistic_ += (seen - expected) * (seen - expected) / expected;
    ++freedom_;
  }

  double statistic_ = 0;
  int freedom_ = 0;
  bool impossible_ = false;
};

}  // namespace satisfice::test
