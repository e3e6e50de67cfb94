#include "hidden/climb.hpp"

#include <algorithm>

#include "hidden/factors.hpp"

namespace satisfice::hidden {
namespace {

/// Each unknown drifts towards what the values give, in implicit steps. The `drag` is the inverse
/// of their length in time, so with none they are Newton's (Kelley and Keyes, 1998).
bool settle(Equations& equations, Factors& factors, Eigen::VectorXd& unknowns, double lambda,
            const Progress* progress) {
  constexpr int kMostSteps = 500;
  Eigen::VectorXd errors = equations.evaluate(unknowns, lambda);
  Eigen::SparseMatrix<double> jacobian = equations.jacobian();
  double drag = 0;
  for (int steps = 0; !(errors.lpNorm<Eigen::Infinity>() <= Equations::tolerance(lambda));
       ++steps) {
    if (progress != nullptr && progress->cancelled) throw Cancelled();
    if (steps == kMostSteps) return false;
    // With a negative determinant, a step would go against the drift.
    if (factors.compute(jacobian, drag) && factors.sign_of_determinant() > 0) {
      const Eigen::VectorXd step = factors.solve(-errors);
      const Eigen::VectorXd after = equations.evaluate(unknowns + step, lambda);
      const double misjudged = factors.solve(after + drag * step).norm() / step.norm();
      if (misjudged < 0.7) {
        unknowns += step;
        errors = after;
        jacobian = equations.jacobian();
        if (misjudged < 0.35) drag = drag < 0.03 ? 0 : drag / 3;
        continue;
      }
    }
    drag = std::max(3 * drag, 0.1);
  }
  return true;
}

}  // namespace

bool climb(Equations& equations, Eigen::VectorXd unknowns, double lambda, const Progress* progress,
           const std::function<void()>& on_rung) {
  constexpr double kRungRatio = 1.15;
  Factors factors(equations.jacobian());
  Eigen::VectorXd trend = unknowns / (1 + lambda);
  while (lambda < equations.end()) {
    const double next = std::min(equations.end(), (1 + lambda) * kRungRatio - 1);
    Eigen::VectorXd settled = unknowns + trend * (next - lambda);
    if (!settle(equations, factors, settled, next, progress)) return false;
    trend = (settled - unknowns) / (next - lambda);
    unknowns = settled;
    lambda = next;
    on_rung();
  }
  return true;
}

}  // namespace satisfice::hidden
