#include "tournament/elo.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <valarray>

namespace satisfice::internal {
namespace {

constexpr double kEloPerLogOdds = 400 / std::numbers::ln10;

using Strengths = std::valarray<double>;  ///< In log odds.
using SquareMatrix = std::vector<std::valarray<double>>;

Bounded in_elo(double log_odds, double variance) {
  const double margin = kNormal95 * std::sqrt(variance);
  return {kEloPerLogOdds * log_odds, kEloPerLogOdds * (log_odds - margin),
          kEloPerLogOdds * (log_odds + margin)};
}

double expected_score(const Strengths& strengths, Pairing pair) {
  return 1 / (1 + std::exp(strengths[pair.b] - strengths[pair.a]));
}

/// Gauss-Jordan in place. The matrix is positive definite, so it needs no pivoting.
void invert(SquareMatrix& matrix) {
  for (std::size_t k = 0; k < matrix.size(); ++k) {
    const double pivot = matrix[k][k];
    matrix[k][k] = 1;
    matrix[k] /= pivot;
    for (std::size_t i = 0; i < matrix.size(); ++i) {
      if (i == k) continue;
      const double factor = matrix[i][k];
      matrix[i][k] = 0;
      matrix[i] -= factor * matrix[k];
    }
  }
}

/// The likelihood is flat along a common shift. Adding 1 to every entry pins the mean at 0.
SquareMatrix inverse_information(const Strengths& strengths,
                                 const std::vector<Evidence>& evidence) {
  SquareMatrix matrix(strengths.size(), std::valarray<double>(1.0, strengths.size()));
  for (const Evidence& item : evidence) {
    const double expected = expected_score(strengths, item.pair);
    const double weight = item.games * expected * (1 - expected);
    const auto [a, b] = item.pair;
    matrix[a][a] += weight;
    matrix[b][b] += weight;
    matrix[a][b] -= weight;
    matrix[b][a] -= weight;
  }
  invert(matrix);
  return matrix;
}

/// Newton's method, with steps of at most 1 so that lopsided results cannot make it overshoot.
Strengths likeliest_strengths(std::size_t players, const std::vector<Evidence>& evidence) {
  Strengths strengths(players);
  for (int round = 0; round < 200; ++round) {
    Strengths surplus(players);
    for (const Evidence& item : evidence) {
      const double points = item.games * (item.score - expected_score(strengths, item.pair));
      surplus[item.pair.a] += points;
      surplus[item.pair.b] -= points;
    }
    const SquareMatrix inverse = inverse_information(strengths, evidence);
    Strengths step(players);
    for (std::size_t i = 0; i < players; ++i) step[i] = (inverse[i] * surplus).sum();
    const double longest = std::abs(step).max();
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
  const SquareMatrix inverse = inverse_information(strengths, evidence);
  std::vector<Bounded> ratings;
  for (std::size_t i = 0; i < players; ++i) {
    // Each pair's observed variance, carried through the fit: draws and paired seeds lower it.
    double variance = 0;
    for (const Evidence& item : evidence) {
      const double slope = item.games * (inverse[i][item.pair.a] - inverse[i][item.pair.b]);
      variance += slope * slope * item.variance;
    }
    ratings.push_back(in_elo(strengths[i], variance));
  }
  return ratings;
}

}  // namespace satisfice::internal
