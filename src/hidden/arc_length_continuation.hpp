// Follows the equations' solution as lambda rises from 0: by arc length, since it can turn back.
#pragma once

#include <functional>
#include <optional>

#include "hidden/equations.hpp"

namespace satisfice::hidden {

class ArcLengthContinuation {
 public:
  /// It starts where every temperature is 0. No step changes a probability by more than
  /// `most_change`. The equations must outlive it.
  ArcLengthContinuation(Equations& equations, double most_change, const Progress* progress);

  /// Goes on until lambda first reaches its end, or the branch is lost, or `is_enough` says so of
  /// the equations' play after a step. It leaves them there. Throws Cancelled.
  void follow(const std::function<bool()>& is_enough);

  [[nodiscard]] double lambda() const { return here_.point[size_]; }
  [[nodiscard]] Guess guess() const { return {here_.point.head(size_), lambda()}; }
  [[nodiscard]] int forks() const { return forks_; }
  /// How often lambda has changed between rising and falling.
  [[nodiscard]] int turns() const { return turns_; }

 private:
  /// The unknowns, and last lambda.
  using Point = Eigen::VectorXd;
  struct PathPoint {
    Point point;
    Point tangent{};
    /// Of the determinant, times the way that lambda is going. It changes only at a fork.
    double sign = 1;
    int iterations = 0;
  };

  Eigen::VectorXd errors_at(const Point& point) {
    return equations_.evaluate({point.head(size_), point[size_]});
  }
  std::optional<Point> factorise_at(const Point& point);
  std::optional<PathPoint> correct(Point point, const Point& normal);
  std::optional<PathPoint> try_step(double length);

  Equations& equations_;
  double most_change_;
  const Progress* progress_;
  Eigen::Index size_;
  PathPoint here_;
  SparseLU lu_;
  double step_length_ = 0;
  std::vector<double> policy_;
  int forks_ = 0;
  int turns_ = 0;
  int tries_ = 0;
};

}  // namespace satisfice::hidden
