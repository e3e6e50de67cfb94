// Climbing a log-likelihood, and finding how far out it stays plausible.
#pragma once

#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "fit/model_family.hpp"

namespace satisfice {

/// Half the 95th percentile of chi-square with one degree of freedom.
inline constexpr double kIntervalDrop = 1.920729;

struct SurfacePoint {
  ScaledParameters scaled{};
  double height = -kInfinity;  ///< The log-likelihood there.
};

class LikelihoodSurface {
 public:
  LikelihoodSurface(std::vector<FitParameter> axes,
                    std::function<double(const ScaledParameters&)> height)
      : axes_(std::move(axes)), height_(std::move(height)) {}
  /// Of all the family's moves but those from `first` to `end`. The family must outlive it.
  explicit LikelihoodSurface(const ModelFamily& family, std::size_t first = 0, std::size_t end = 0)
      : LikelihoodSurface(family.axes(), [=, &family](const ScaledParameters& scaled) {
          return family.log_posterior(scaled, first, end);
        }) {}

  /// The surface can have several peaks. So the last axis is scanned, limits included, with the
  /// others fitted afresh at each point, and each local maximum is climbed.
  SurfacePoint maximum();
  /// Climbs each peak that a scan shows. Its points must rise along alpha, and agree elsewhere.
  SurfacePoint maximum_of_scan(const std::vector<SurfacePoint>& scan);
  /// In scaled coordinates. The interval is where the profile is above `floor`, which `top` must
  /// be.
  Estimate estimate(const SurfacePoint& top, FitParameter axis, double floor);

 private:
  SurfacePoint maximum(const ScaledParameters& start, const std::vector<FitParameter>& axes);
  SurfacePoint maximum_over_alpha(const ScaledParameters& start);
  SurfacePoint with_best_lapse(const ScaledParameters& scaled);
  SurfacePoint at(ScaledParameters scaled);
  SurfacePoint line_search(const SurfacePoint& from, const ScaledParameters& direction,
                           double reach);
  SurfacePoint climb(SurfacePoint peak, const std::vector<FitParameter>& axes, double reach);
  SurfacePoint profile(const ScaledParameters& near, FitParameter axis, double coordinate);
  bool is_held_by_the_scale(const SurfacePoint& peak, FitParameter held);
  double interval_end(const SurfacePoint& top, FitParameter axis, double direction, double floor);

  std::vector<FitParameter> axes_;
  std::function<double(const ScaledParameters&)> height_;
  std::map<ScaledParameters, double> heights_;
};

}  // namespace satisfice
