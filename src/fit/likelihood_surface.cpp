#include "fit/likelihood_surface.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace satisfice {
namespace {

/// Log-likelihoods closer than this are level.
constexpr double kLevel = 1e-6;
/// Brent's tolerance is relative, so line searches are centred here and not on 0.
constexpr double kOffset = 8;

ScaledParameters moved(ScaledParameters scaled, FitParameter axis, double coordinate) {
  scaled[axis] = coordinate;
  return scaled;
}

void keep_higher(SurfacePoint& peak, const SurfacePoint& other) {
  if (other.height > peak.height) peak = other;
}

/// The places where a scan stops rising: the highest few, since each will take a climb.
std::vector<std::size_t> local_maxima(const std::vector<SurfacePoint>& scan) {
  constexpr std::size_t kMostMaxima = 6;
  std::vector<std::size_t> maxima;
  for (std::size_t i = 0; i < scan.size(); ++i) {
    const bool rose = i == 0 || scan[i].height > scan[i - 1].height + kLevel;
    const bool rises = i + 1 < scan.size() && scan[i + 1].height > scan[i].height + kLevel;
    if (rose && !rises) maxima.push_back(i);
  }
  std::ranges::stable_sort(maxima, std::greater{}, [&](std::size_t i) { return scan[i].height; });
  maxima.resize(std::min(maxima.size(), kMostMaxima));
  return maxima;
}

std::vector<double> scanned_coordinates(FitParameter axis) {
  if (axis == Haste) return {-kScaleLimit, 0, 2, 3.5, 5.5};
  return {-kScaleLimit, -8, -5, -3.5, -2.25, -1, 0, 1, 2.25, 3.5, 5, 8, kScaleLimit};
}

}  // namespace

SurfacePoint LikelihoodSurface::maximum() {
  constexpr ScaledParameters kStart{1, -1, 0, 0, 0};
  if (axes_.back() != Lapse) return maximum(kStart, axes_);
  const std::vector<FitParameter> others(axes_.begin(), axes_.end() - 1);
  LikelihoodSurface profiled(
      others, [this](const ScaledParameters& scaled) { return with_best_lapse(scaled).height; });
  SurfacePoint peak = with_best_lapse(profiled.maximum().scaled);
  // A flawless player with many lapses makes a high plateau, which can hide a peak with few.
  const SurfacePoint careful = maximum(moved(kStart, Lapse, -kScaleLimit), others);
  keep_higher(peak, with_best_lapse(profiled.climb(profiled.at(careful.scaled), others, 2).scaled));
  return peak;
}

/// The likelihood is concave in the lapse, so there is one peak, and no tree is solved to find it.
SurfacePoint LikelihoodSurface::with_best_lapse(const ScaledParameters& scaled) {
  SurfacePoint peak = at(moved(scaled, Lapse, -kScaleLimit));
  keep_higher(peak, line_search(at(moved(scaled, Lapse, 2)), moved({}, Lapse, 1), kScaleEnd - 2));
  return peak;
}

SurfacePoint LikelihoodSurface::maximum(const ScaledParameters& start,
                                        const std::vector<FitParameter>& axes) {
  if (axes.size() == 1) return maximum_over_alpha(start);
  const std::vector<FitParameter> others(axes.begin(), axes.end() - 1);
  std::vector<SurfacePoint> scan;
  for (const double coordinate : scanned_coordinates(axes.back()))
    scan.push_back(maximum(moved(start, axes.back(), coordinate), others));
  SurfacePoint best = std::ranges::max(scan, {}, &SurfacePoint::height);
  for (const std::size_t local : local_maxima(scan)) keep_higher(best, climb(scan[local], axes, 2));
  // Between two points of the scan, another peak of the others may have come to the top.
  if (const SurfacePoint rival = maximum(best.scaled, others); rival.height > best.height + kLevel)
    best = climb(rival, axes, 2);
  // Where the moves say nothing of a parameter, it stays at its start.
  const SurfacePoint plain = maximum(start, others);
  return best.height > plain.height + kLevel / 1000 ? best : plain;
}

SurfacePoint LikelihoodSurface::maximum_over_alpha(const ScaledParameters& start) {
  SurfacePoint peak = at(start);
  std::vector<SurfacePoint> scan;
  for (const double coordinate :
       {0., 1., 2., 3., 4.5, 6., 8., kScaleEnd, -1., -2.5, -5., -kScaleEnd})
    keep_higher(peak, scan.emplace_back(at(moved(start, Alpha, coordinate))));
  std::ranges::sort(scan, {}, &SurfacePoint::scaled);
  // The highest point of a scan may be on the lower of two peaks.
  if (local_maxima(scan).size() > 1) keep_higher(peak, maximum_of_scan(scan));
  peak = climb(peak, {Alpha}, 2);
  // Playing to lose often explains the moves as well, and the intervals must know.
  const SurfacePoint twin = at(moved(peak.scaled, Alpha, -peak.scaled[Alpha]));
  return twin.height > peak.height + kLevel ? climb(twin, {Alpha}, 2) : peak;
}

SurfacePoint LikelihoodSurface::maximum_of_scan(const std::vector<SurfacePoint>& scan) {
  SurfacePoint top = at(std::ranges::max(scan, {}, &SurfacePoint::height).scaled);
  for (const std::size_t local : local_maxima(scan)) {
    const ScaledParameters& left = scan[local == 0 ? 0 : local - 1].scaled;
    const ScaledParameters& right = scan[std::min(local + 1, scan.size() - 1)].scaled;
    const double reach = (right[Alpha] - left[Alpha]) / 2;
    keep_higher(top, at(scan[local].scaled));
    keep_higher(
        top, line_search(at(moved(left, Alpha, left[Alpha] + reach)), moved({}, Alpha, reach), 1));
  }
  return top;
}

Estimate LikelihoodSurface::estimate(const SurfacePoint& top, FitParameter axis, double floor) {
  Estimate found{top.scaled[axis], interval_end(top, axis, -1, floor),
                 interval_end(top, axis, 1, floor)};
  const auto no_peak_towards = [&](double end) {
    return std::abs(end) >= kScaleEnd &&
           profile(top.scaled, axis, end).height > top.height - kLevel;
  };
  const bool rises_down = no_peak_towards(found.low);
  const bool rises_up = no_peak_towards(found.high);
  if (rises_down) found.best = -kScaleEnd;
  if (rises_up) found.best = kScaleEnd;
  if (rises_down && rises_up) found.best.reset();
  return found;
}

SurfacePoint LikelihoodSurface::at(ScaledParameters scaled) {
  for (const FitParameter axis : {Alpha, Beta, Gamma, Haste, Lapse}) {
    const bool has_limit = axis != Alpha && (axis < Haste || scaled[axis] < 0);
    scaled[axis] = has_limit && std::abs(scaled[axis]) > (kScaleEnd + kScaleLimit) / 2
                       ? std::copysign(kScaleLimit, scaled[axis])
                       : std::clamp(scaled[axis], -kScaleEnd, kScaleEnd);
  }
  const auto [known, is_new] = heights_.try_emplace(scaled);
  if (is_new) known->second = height_(scaled);
  return {scaled, known->second};
}

/// The highest point within `reach` steps of `direction` either way.
SurfacePoint LikelihoodSurface::line_search(const SurfacePoint& from,
                                            const ScaledParameters& direction, double reach) {
  SurfacePoint best = from;
  const auto depth_at = [&](double steps) {
    ScaledParameters scaled = from.scaled;
    for (std::size_t i = 0; i < scaled.size(); ++i) scaled[i] += (steps - kOffset) * direction[i];
    const SurfacePoint here = at(scaled);
    keep_higher(best, here);
    return -here.height;
  };
  std::uintmax_t most_steps = 30;
  boost::math::tools::brent_find_minima(depth_at, kOffset - reach, kOffset + reach, 15, most_steps);
  return best;
}

/// Powell's idea: after a step along each axis, go on along their sum, which follows a ridge.
SurfacePoint LikelihoodSurface::climb(SurfacePoint peak, const std::vector<FitParameter>& axes,
                                      double reach) {
  for (int round = 0; round < 20 && !axes.empty(); ++round) {
    const SurfacePoint start = peak;
    for (const FitParameter axis : axes) peak = line_search(peak, moved({}, axis, 1), reach);
    ScaledParameters stride{};
    double furthest = 0;
    for (const FitParameter axis : axes) {
      stride[axis] = peak.scaled[axis] - start.scaled[axis];
      furthest = std::max(furthest, std::abs(stride[axis]));
    }
    if (peak.height - start.height < 1e-3 || (axes.size() == 1 && furthest < 0.9 * reach)) break;
    if (axes.size() > 1) peak = line_search(peak, stride, 3);
  }
  return peak;
}

/// The best that the other temperatures can do with this one held at `coordinate`.
SurfacePoint LikelihoodSurface::profile(const ScaledParameters& near, FitParameter axis,
                                        double coordinate) {
  std::vector<FitParameter> others = axes_;
  std::erase(others, axis);
  return climb(at(moved(near, axis, coordinate)), others, 2);
}

/// Whether another temperature has run to the end of the scale and would gain by going on. A
/// bound found there is the scale's, not the data's.
bool LikelihoodSurface::is_held_by_the_scale(const SurfacePoint& peak, FitParameter held) {
  return std::ranges::any_of(axes_, [&](FitParameter axis) {
    const double coordinate = peak.scaled[axis];
    return axis != held && axis < Haste && std::abs(coordinate) > kScaleEnd - 0.5 &&
           at(moved(peak.scaled, axis, coordinate - std::copysign(1, coordinate))).height <
               peak.height - 0.05;
  });
}

/// Walks out from the furthest plausible point yet seen, which may be on another peak, until the
/// profile has dropped far enough or the scale ends.
double LikelihoodSurface::interval_end(const SurfacePoint& top, FitParameter axis, double direction,
                                       double floor) {
  const auto margin = [&](const SurfacePoint& peak) { return peak.height - floor; };
  SurfacePoint inside = top;
  for (const auto& [scaled, height] : heights_) {
    const SurfacePoint seen{scaled, height};
    if (margin(seen) > 0 && direction * (scaled[axis] - inside.scaled[axis]) > 0) inside = seen;
  }
  for (double stride = 0.25; direction * inside.scaled[axis] < kScaleEnd; stride *= 2) {
    const SurfacePoint next =
        profile(inside.scaled, axis, inside.scaled[axis] + direction * stride);
    if (margin(next) < 0) {
      const auto [left, right] = direction > 0 ? std::pair(inside, next) : std::pair(next, inside);
      std::uintmax_t most_steps = 20;
      const auto [low, high] = boost::math::tools::toms748_solve(
          [&](double coordinate) { return margin(profile(inside.scaled, axis, coordinate)); },
          left.scaled[axis], right.scaled[axis], margin(left), margin(right),
          [](double a, double b) { return std::abs(a - b) < 1e-3; }, most_steps);
      const double end = (low + high) / 2;
      const bool is_held =
          axes_.size() > 1 && is_held_by_the_scale(profile(inside.scaled, axis, end), axis);
      return is_held ? direction * kScaleEnd : end;
    }
    inside = next;
  }
  return direction * kScaleEnd;
}

}  // namespace satisfice
