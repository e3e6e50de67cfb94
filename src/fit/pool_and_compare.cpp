// What takes several people at once: pooling them, and comparing models on them.
#include <fmt/format.h>

#include <algorithm>
#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>
#include <tuple>

#include "fit/likelihood_surface.hpp"

namespace satisfice {
namespace {

constexpr int kFinePoints = 481;
constexpr double kFineStep = 2 * kScaleEnd / (kFinePoints - 1);
/// The group's spread is averaged over these, and its mean over the whole scale.
constexpr std::array kSpreads{0.05, 0.1, 0.15, 0.22, 0.33, 0.5, 0.75, 1.1, 1.7, 2.5, 4.0};

double fine_coordinate(int i) { return i * kFineStep - kScaleEnd; }

/// One person's likelihood along an axis through their peak, relative to its highest.
std::vector<double> likelihood_curve(const ModelFamily& family, ScaledParameters scaled,
                                     FitParameter axis) {
  constexpr int kCoarsePoints = 49;
  constexpr double kCoarseStep = 2 * kScaleEnd / (kCoarsePoints - 1);
  std::vector<double> heights;
  for (int i = 0; i < kCoarsePoints; ++i) {
    scaled[axis] = i * kCoarseStep - kScaleEnd;
    heights.push_back(family.log_posterior(scaled));
  }
  const boost::math::interpolators::cardinal_cubic_b_spline<double> spline(
      heights.begin(), heights.end(), -kScaleEnd, kCoarseStep);
  std::vector<double> curve(kFinePoints);
  for (int i = 0; i < kFinePoints; ++i) curve[i] = spline(fine_coordinate(i));
  const double top = *std::ranges::max_element(curve);
  for (double& height : curve) height = std::exp(height - top);
  return curve;
}

/// For each spread and each mean of the group, the log of how likely it makes this person's moves.
std::vector<double> log_evidence(const std::vector<double>& curve) {
  std::vector<double> logs;
  logs.reserve(kSpreads.size() * kFinePoints);
  for (const double spread : kSpreads) {
    std::vector<double> bell(kFinePoints);
    for (int i = 0; i < kFinePoints; ++i)
      bell[i] = std::exp(-std::pow(i * kFineStep / spread, 2) / 2);
    for (int mean = 0; mean < kFinePoints; ++mean) {
      double weighed = 0;
      double mass = 0;
      for (int i = 0; i < kFinePoints; ++i) {
        weighed += bell[std::abs(i - mean)] * curve[i];
        mass += bell[std::abs(i - mean)];
      }
      logs.push_back(std::log(std::max(weighed / mass, 1e-300)));
    }
  }
  return logs;
}

/// The mean and the spread to expect of one more member.
std::pair<double, double> predictive_distribution(const std::vector<double>& logs) {
  const double top = *std::ranges::max_element(logs);
  double mass = 0;
  double mean = 0;
  double mean_square = 0;
  for (std::size_t k = 0; k < logs.size(); ++k) {
    const double spread = kSpreads[k / kFinePoints];
    const double centre = fine_coordinate(static_cast<int>(k % kFinePoints));
    const double weight = std::exp(logs[k] - top) * spread / (1 + spread * spread);  // Half-Cauchy.
    mass += weight;
    mean += weight * centre;
    mean_square += weight * (centre * centre + spread * spread);
  }
  mean /= mass;
  return {mean, std::sqrt(mean_square / mass - mean * mean)};
}

}  // namespace

std::vector<FitModel> pool(std::span<const Subject> subjects, std::vector<FitModel> models,
                           const SearchOptions& options) {
  const auto choosers =
      std::ranges::count_if(subjects, [](const Subject& one) { return !one.observed.empty(); });
  if (choosers < 3)
    throw InputError(fmt::format("pooling takes at least 3 players, not {}", choosers));
  if (models.size() != subjects.size()) throw InputError("pooling takes one model for each player");
  if (std::ranges::any_of(subjects,
                          [&](const Subject& one) { return one.games != subjects[0].games; }))
    throw InputError("pooling takes players of one game; name it, as in --game NAME");

  std::vector<std::array<std::vector<double>, 5>> evidence(subjects.size());
  std::array<std::vector<double>, 5> of_all;
  of_all.fill(std::vector<double>(kSpreads.size() * kFinePoints));
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    if (subjects[i].observed.empty()) continue;
    FitModel alone = models[i];
    alone.pooling = {};
    if (alone.free_depth) alone.depth = fit(subjects[i].observed, alone, options).mind.depth;
    alone.free_depth = false;
    const Choices choices(subjects[i].observed, alone.estimate, alone.prior);
    const ModelFamily family(choices, resolved_models(alone, choices)[0], options);
    const SurfacePoint top = LikelihoodSurface(family).maximum();
    if (std::isinf(top.height)) continue;
    for (const FitParameter axis : family.axes()) {
      evidence[i][axis] = log_evidence(likelihood_curve(family, top.scaled, axis));
      std::ranges::transform(of_all[axis], evidence[i][axis], of_all[axis].begin(), std::plus{});
    }
  }
  // Each is left out of their own group, so that no move counts twice or is seen before it is held
  // out.
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    for (const FitParameter axis : {Alpha, Beta, Gamma, Haste, Lapse}) {
      std::vector<double>& others = evidence[i][axis];
      if (others.empty()) continue;
      std::ranges::transform(of_all[axis], others, others.begin(), std::minus{});
      std::tie(models[i].pooling.mean[axis], models[i].pooling.spread[axis]) =
          predictive_distribution(others);
    }
  }
  return models;
}

Difference compare(const std::vector<std::vector<double>>& first,
                   const std::vector<std::vector<double>>& second) {
  constexpr std::size_t kFewestPeople = 5;
  const auto size_of = [](const std::vector<double>& moves) { return moves.size(); };
  if (!std::ranges::equal(first, second, {}, size_of, size_of))
    throw InputError("models are compared on the same moves");
  Difference difference{.by_people = first.size() >= kFewestPeople};
  std::vector<std::pair<double, double>> units;  // The gain in each, and its number of moves.
  double moves = 0;
  for (std::size_t person = 0; person < first.size(); ++person) {
    for (std::size_t i = 0; i < first[person].size(); ++i, ++moves) {
      if (i == 0 || !difference.by_people) units.emplace_back();
      units.back().first += first[person][i] - second[person][i];
      ++units.back().second;
    }
  }
  for (const auto& [gain, count] : units) difference.mean += gain / moves;
  double squares = 0;
  for (const auto& [gain, count] : units) squares += std::pow(gain - count * difference.mean, 2);
  const auto count = static_cast<double>(units.size());
  difference.standard_error =
      count < 2 ? kInfinity : std::sqrt(squares * count / (count - 1)) / moves;
  return difference;
}

}  // namespace satisfice
