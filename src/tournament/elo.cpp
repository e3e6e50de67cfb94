#include "tournament/elo.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace satisfice::internal {
namespace {

constexpr double kEloPerLogOdds = 400 / std::numbers::ln10;

using Strengths = Eigen::VectorXd;  ///< In log odds.

Bounded in_elo(double log_odds, double variance) {
  const double margin = kNormal95 * std::sqrt(variance);
  return {kEloPerLogOdds * log_odds, kEloPerLogOdds * (log_odds - margin),
          kEloPerLogOdds * (log_odds + margin)};
}

double expected_score(const Strengths& strengths, Pairing pair) {
  return 1 / (1 + std::exp(strengths[pair.b] - strengths[pair.a]));
}

/// The likelihood is flat along a common shift. Adding 1 to every entry pins the mean at 0.
Eigen::MatrixXd inverse_information(const Strengths& strengths,
                                    const std::vector<Evidence>& evidence) {
  Eigen::MatrixXd matrix = Eigen::MatrixXd::Ones(strengths.size(), strengths.size());
  for (const Evidence& item : evidence) {
    const double expected = expected_score(strengths, item.pair);
    const double weight = item.games * expected * (1 - expected);
    const auto [a, b] = item.pair;
    matrix(a, a) += weight;
    matrix(b, b) += weight;
    matrix(a, b) -= weight;
    matrix(b, a) -= weight;
  }
  return matrix.inverse();
}

/// Newton's method, with steps of at most 1 so that lopsided results cannot make it overshoot.
Strengths likeliest_strengths(std::size_t players, const std::vector<Evidence>& evidence) {
  Strengths strengths = Strengths::Zero(players);
  for (int round = 0; round < 200; ++round) {
    Strengths surplus = Strengths::Zero(players);
    for (const Evidence& item : evidence) {
      const double points = item.games * (item.score - expected_score(strengths, item.pair));
      surplus[item.pair.a] += points;
      surplus[item.pair.b] -= points;
    }
    const Strengths step = inverse_information(strengths, evidence) * surplus;
    const double longest = step.lpNorm<Eigen::Infinity>();
    strengths += step / std::max(1.0, longest);
    if (longest < 1e-10) break;
  }
  return strengths;
}

}  // namespace

Bounded elo_difference(const Evidence& evidence) {
  const double slope = 1 / (evidence.score * (1 - evidence.score));
  return in_elo(std::log(evidence.score / (1 - evidence.score)), slope * slope * evidence.variance);
}

std::vector<Bounded> elo_ratings(std::size_t players, const std::vector<Evidence>& evidence) {
  if (players == 0) return {};
  const Strengths strengths = likeliest_strengths(players, evidence);
  const Eigen::MatrixXd inverse = inverse_information(strengths, evidence);
  std::vector<Bounded> ratings;
  for (std::size_t i = 0; i < players; ++i) {
    // Each pair's observed variance, carried through the fit: draws and paired seeds lower it.
    double variance = 0;
    for (const Evidence& item : evidence) {
      const double slope = item.games * (inverse(i, item.pair.a) - inverse(i, item.pair.b));
      variance += slope * slope * item.variance;
    }
    ratings.push_back(in_elo(strengths[i], variance));
  }
  return ratings;
}

}  // namespace satisfice::internal
