#include "experiment/intervals.hpp"

#include <algorithm>
#include <cmath>

#include "experiment/fisher_scoring.hpp"
#include "fit/likelihood_surface.hpp"

namespace satisfice::experiment {
namespace {

/// The highest likelihood that one coordinate's value allows, as the rest of its block moves.
class ProfileLikelihood {
 public:
  /// `trend` is how the block moves with the coordinate near the peak, where `point` is. It leaves
  /// `point` there.
  ProfileLikelihood(TableLikelihood& likelihood, Point& point, const Block& block, int coordinate,
                    Eigen::VectorXd trend, double top)
      : likelihood_(likelihood),
        point_(point),
        block_(block),
        coordinate_(coordinate),
        trend_(std::move(trend)),
        top_(top),
        peak_(block.part_of(point)) {}

  struct End {
    double coordinate;
    bool is_level;  ///< It is the scale's end, and as likely as the peak.
  };

  /// Where the profile has fallen by `drop`, if it does so before the scale's end. The root of
  /// twice the fall is nearly straight, and would reach its goal at a distance of `guess`.
  End end(double direction, double drop, double guess) {
    const Axis& axis = likelihood_.axis(coordinate_);
    const double from = point_[coordinate_];
    const double last = direction < 0 ? axis.low() : axis.high();
    const double room = std::abs(last - from);
    const double goal = std::sqrt(2 * drop);
    Sample inside{0, 0, peak_};
    std::optional<Sample> outside;
    double distance = std::min({guess, 1.0, room});
    for (int tries = 0; tries < 40; ++tries) {
      Sample sample = sample_at(from, direction, distance, inside);
      const double root = sample.root;
      if (distance == room && root < goal) return {last, root < 0.03};
      if (std::abs(root - goal) < 0.01 * goal && !outside && tries == 0)
        return {from + direction * distance * goal / root, false};
      const double slope = (root - inside.root) / (distance - inside.distance);
      (root < goal ? inside : outside.emplace()) = std::move(sample);
      if (!outside) {
        const double further = slope > 0 ? (goal - root) / slope : kInfinity;
        if (goal - root < 0.005 * goal && further < 0.05 * distance)
          return {from + direction * (distance + further), false};
        distance = std::min(room, distance + std::min(further, std::max(distance, 0.5)));
        continue;
      }
      const double width = outside->distance - inside.distance;
      const double share = (goal - inside.root) / (outside->root - inside.root);
      if (std::abs(root - goal) < 0.005 * goal || width < 1e-3 * outside->distance)
        return {from + direction * (inside.distance + share * width), false};
      // Halving now and then keeps a bent profile from stalling it.
      distance = inside.distance + width * (tries % 3 == 2 || share == 0 ? 0.5 : share);
    }
    return {from + direction * distance, false};
  }

 private:
  struct Sample {
    double distance = 0;
    double root = 0;
    std::vector<double> block{};  // Where its coordinates went.
  };

  Sample sample_at(double from, double direction, double distance, const Sample& inside) {
    constexpr double kTolerance = 1e-3;
    for (std::size_t i = 0; i < peak_.size(); ++i) {
      const double trend = inside.distance == 0 ? direction * trend_[static_cast<Eigen::Index>(i)]
                                                : (inside.block[i] - peak_[i]) / inside.distance;
      const Axis& axis = likelihood_.axis(block_.coordinates[i]);
      const double shift = std::clamp(trend * (distance - inside.distance), -1.0, 1.0);
      point_[block_.coordinates[i]] = std::clamp(inside.block[i] + shift, axis.low(), axis.high());
    }
    point_[coordinate_] = from + direction * distance;
    const double fall = top_ - climb(likelihood_, point_, block_, kTolerance, coordinate_);
    Sample sample{distance, std::sqrt(2 * std::max(fall, 0.0)), block_.part_of(point_)};
    block_.put(peak_, point_);
    return sample;
  }

  TableLikelihood& likelihood_;
  Point& point_;
  const Block& block_;
  int coordinate_;
  Eigen::VectorXd trend_;
  double top_;
  std::vector<double> peak_;  // Of the block's coordinates.
};

Covariance covariance_at(TableLikelihood& likelihood, const Point& point, const Block& block) {
  // A parameter that has run off to a limit, where nothing is known of it, sways no other.
  constexpr double kLeastInformation = 1e-3;
  return {likelihood.slope(point, block).information,
          Eigen::VectorXd::Constant(std::ssize(block.coordinates), kLeastInformation)};
}

/// Around one peak, down to `drop` below it.
std::vector<Estimate> estimates_around(TableLikelihood& likelihood, Point point, double drop) {
  const Eigen::Index size = std::ssize(point);
  const Covariance covariance = covariance_at(likelihood, point, likelihood.everything());
  const auto blocks = blocks_by_coordinate(likelihood);
  std::vector<Estimate> all;
  for (int coordinate = 0; coordinate < size; ++coordinate) {
    Eigen::VectorXd column = covariance.times(Eigen::VectorXd::Unit(size, coordinate));
    const double variance = column[coordinate];
    const double at = point[coordinate];
    const double reach = std::sqrt(2 * drop * variance);
    if (likelihood.term(coordinate).feature != nullptr) {
      const double wider = reach * std::sqrt(likelihood.shrinkage.dispersion);
      all.push_back({at, at - wider, at + wider});
      continue;
    }
    const Block& block = *blocks[coordinate];
    const Eigen::Index place =
        std::ranges::find(block.coordinates, coordinate) - block.coordinates.begin();
    if (const Eigen::Index own = std::ssize(block.coordinates); own < size)
      column = covariance_at(likelihood, point, block).times(Eigen::VectorXd::Unit(own, place));
    const double own_drop = drop * std::max(1.0, variance / column[place]);
    ProfileLikelihood profile(likelihood, point, block, coordinate, column / column[place],
                              likelihood.height(point, block));
    const ProfileLikelihood::End low = profile.end(-1, own_drop, reach);
    const ProfileLikelihood::End high = profile.end(1, own_drop, reach);
    const Axis& axis = likelihood.axis(coordinate);
    Estimate estimate{{}, axis.limit(low.coordinate), axis.limit(high.coordinate)};
    if (!low.is_level || !high.is_level)
      estimate.best = low.is_level ? estimate.low : high.is_level ? estimate.high : axis.value(at);
    all.push_back(estimate);
  }
  return all;
}

}  // namespace

std::vector<Estimate> estimates(const Maximum& maximum) {
  const Peak& top = maximum.peaks[0];
  if (top.point.empty()) return {};
  std::vector<Estimate> all = estimates_around(*maximum.likelihood, top.point, kIntervalDrop);
  // An interval spans every peak that is plausible.
  for (const Peak& peak : std::span(maximum.peaks).subspan(1)) {
    const double drop = kIntervalDrop - (top.height - peak.height);
    bool is_outside = false;
    for (int i = 0; i < std::ssize(all); ++i) {
      const double value = maximum.likelihood->axis(i).value(peak.point[i]);
      is_outside = is_outside || value < all[i].low || value > all[i].high;
    }
    if (!(drop > 0) || !is_outside) continue;
    const std::vector<Estimate> around = estimates_around(*maximum.likelihood, peak.point, drop);
    for (std::size_t i = 0; i < all.size(); ++i) {
      all[i].low = std::min(all[i].low, around[i].low);
      all[i].high = std::max(all[i].high, around[i].high);
    }
  }
  return all;
}

}  // namespace satisfice::experiment
