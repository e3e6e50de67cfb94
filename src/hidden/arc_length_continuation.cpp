#include "hidden/arc_length_continuation.hpp"

#include <algorithm>
#include <cmath>

namespace satisfice::hidden {

ArcLengthContinuation::ArcLengthContinuation(Equations& equations, double most_change,
                                             const Progress* progress)
    : equations_(equations),
      most_change_(most_change),
      progress_(progress),
      size_(equations.size()),
      here_{Point::Zero(size_ + 1)},
      lu_(equations.jacobian()) {
  here_.point.head(size_) = equations.start().unknowns;
  here_.tangent = factorise_at(here_.point).value().normalized();  // The Jacobian is the identity.
  here_.sign = lu_.sign_of_determinant();
  policy_ = equations_.assessment().policy;
  step_length_ = 0.5 / here_.tangent[size_];
}

/// Returns the way along the branch in which lambda rises by 1.
std::optional<ArcLengthContinuation::Point> ArcLengthContinuation::factorise_at(
    const Point& point) {
  const double nudge = 1e-5 * (1 + std::abs(point[size_]));
  const Eigen::VectorXd slope = (equations_.evaluate({point.head(size_), point[size_] + nudge}) -
                                 equations_.evaluate({point.head(size_), point[size_] - nudge})) /
                                (2 * nudge);
  errors_at(point);
  if (!lu_.compute(equations_.jacobian())) return std::nullopt;
  Point way = Point::Ones(size_ + 1);
  way.head(size_) = lu_.solve(-slope);
  return way.allFinite() ? std::optional(way) : std::nullopt;
}

/// Newton's method, within the plane through `point` that has this `normal`. One factorisation
/// serves for as long as it makes the errors fall quickly.
std::optional<ArcLengthContinuation::PathPoint> ArcLengthContinuation::correct(
    Point point, const Point& normal) {
  constexpr int kMostFactorisations = 7;
  constexpr int kMostSteps = 40;
  std::optional<Point> way;
  int factorisations = 0;
  double last_error = kInfinity;
  for (int steps = 0; steps < kMostSteps && point[size_] > -0.5; ++steps) {
    internal::throw_if_cancelled(progress_);
    const Eigen::VectorXd errors = errors_at(point);
    const double error = errors.lpNorm<Eigen::Infinity>();
    if (!errors.allFinite() || (factorisations > 2 && error > 2 * last_error)) break;
    if (error <= Equations::tolerance(point[size_]))
      return PathPoint{.point = point, .iterations = factorisations};
    if (!way || error > last_error / 5) {
      if (++factorisations > kMostFactorisations) break;
      way = factorise_at(point);
      if (!way) break;
    }
    Point step = Point::Zero(size_ + 1);
    step.head(size_) = lu_.solve(-errors);
    point += step - *way * (normal.dot(step) / normal.dot(*way));
    last_error = error;
  }
  return std::nullopt;
}

std::optional<ArcLengthContinuation::PathPoint> ArcLengthContinuation::try_step(double length) {
  const double end = equations_.end();
  const double to_end = (end - here_.point[size_]) / here_.tangent[size_];
  const bool arrives = to_end > 0 && length >= to_end;
  Point guess = here_.point + here_.tangent * (arrives ? to_end : length);
  if (arrives) guess[size_] = end;
  std::optional<PathPoint> next =
      correct(guess, arrives ? Point::Unit(size_ + 1, size_) : here_.tangent);
  if (!next || next->point[size_] > end * (1 + 1e-12) || next->point[size_] < 0)
    return std::nullopt;
  if (arrives) next->point[size_] = end;

  for (std::size_t action = 0; action < policy_.size(); ++action) {
    if (std::abs(equations_.assessment().policy[action] - policy_[action]) > most_change_)
      return std::nullopt;
  }
  // What looks like a fork is usually a leap to a branch that passes close by, until the step is
  // tiny.
  const bool is_tiny = length < 1e-4 * (1 + here_.point[size_]);
  if (!is_tiny && (next->point - guess).norm() > 0.2 * length) return std::nullopt;
  const std::optional<Point> way = factorise_at(next->point);
  if (!way) return std::nullopt;
  const double forward = way->dot(here_.tangent) < 0 ? -1 : 1;
  next->tangent = forward * way->normalized();
  next->sign = forward * lu_.sign_of_determinant();
  const bool strays = next->tangent.dot(here_.tangent) < 0.95 || next->sign != here_.sign;
  return strays && !is_tiny ? std::nullopt : next;
}

void ArcLengthContinuation::follow(const std::function<bool()>& is_enough) {
  constexpr int kMostTries = 50'000;
  const double end = equations_.end();
  if (size_ == 0) here_.point[0] = end;
  for (; lambda() < end && tries_ < kMostTries && step_length_ > 1e-10; ++tries_) {
    std::optional<PathPoint> next = try_step(step_length_);
    if (!next) {
      step_length_ =
          std::min(step_length_, 2 * std::abs((end - lambda()) / here_.tangent[size_])) / 3;
      continue;
    }
    forks_ += next->sign != here_.sign ? 1 : 0;
    turns_ += (next->tangent[size_] < 0) != (here_.tangent[size_] < 0) ? 1 : 0;
    step_length_ *= next->iterations <= 1 ? 2.5 : next->iterations <= 3 ? 1.6 : 1;
    here_ = std::move(*next);
    policy_ = equations_.assessment().policy;
    if (is_enough()) break;
  }
  equations_.polish(guess(), lu_);
}

}  // namespace satisfice::hidden
