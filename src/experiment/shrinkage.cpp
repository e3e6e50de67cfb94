#include "experiment/shrinkage.hpp"

#include <algorithm>
#include <cmath>

#include "experiment/fisher_scoring.hpp"

namespace satisfice::experiment {
namespace {

constexpr double kLeastSpread = 0.1;

/// The deviance for each degree of freedom, less two standard errors of that, and at least 1.
double dispersion_at(TableLikelihood& likelihood, const Point& point) {
  double deviance = 0;
  double freedom = 0;
  for (const Cell& cell : likelihood.cells()) {
    const Eigen::VectorXd& predicted = likelihood.probabilities(point, cell);
    for (Eigen::Index i = 0; i < predicted.size(); ++i) {
      const double count = cell.counts[i];
      if (count > 0) deviance += 2 * count * std::log(count / cell.totals[i] / predicted[i]);
    }
    freedom += static_cast<double>(cell.counts.size() - cell.situations.size());
  }
  return std::max(1.0, deviance / freedom - 2 * std::sqrt(2 / freedom));
}

/// The weights' squares are shared among as many weights as the choices determine.
double spread_at(TableLikelihood& likelihood, const Point& point) {
  const Eigen::Index size = std::ssize(point);
  const Covariance covariance(likelihood.slope(point, likelihood.everything()).information,
                              Eigen::VectorXd::Zero(size));
  double squares = 0;
  double determined = 0;
  for (int i = 0; i < size; ++i) {
    if (likelihood.term(i).feature == nullptr) continue;
    squares += point[i] * point[i];
    determined +=
        1 - likelihood.shrinkage.penalty * covariance.times(Eigen::VectorXd::Unit(size, i))[i];
  }
  return std::max(std::sqrt(squares / std::max(determined, 1e-9)), kLeastSpread);
}

}  // namespace

void fit_shrinkage(TableLikelihood& likelihood, Point& point) {
  constexpr double kTolerance = 1e-3;
  constexpr int kMostRounds = 10;
  const Block everything = likelihood.everything();
  const Point unweighted = point;
  climb(likelihood, point, everything, kTolerance);
  const double dispersion = dispersion_at(likelihood, point);
  if (dispersion == 1) return;
  // The excess counts twice. Misfit is worst in the games where a weight has most effect, and
  // cross-validation over first plays of matrix games favoured this over counting it once.
  const auto penalty = [&](double spread) {
    return Shrinkage().penalty + 2 * (dispersion - 1) / (spread * spread);
  };
  // From the strong end, so that the weights grow only as far as the choices insist.
  point = unweighted;
  likelihood.shrinkage = {dispersion, penalty(kLeastSpread)};
  for (int round = 0; round < kMostRounds; ++round) {
    climb(likelihood, point, everything, kTolerance);
    const double before = likelihood.shrinkage.penalty;
    likelihood.shrinkage.penalty = penalty(spread_at(likelihood, point));
    if (std::abs(likelihood.shrinkage.penalty / before - 1) < 0.05) break;
  }
}

}  // namespace satisfice::experiment
