#include "hidden/damped_continuation.hpp"

#include <algorithm>

namespace satisfice::hidden {
namespace {

constexpr int kFewSteps = 20;
constexpr int kManySteps = 2000;
constexpr double kLeastDamping = 0.3;
/// Changes in the logarithms of probabilities.
constexpr double kNear = 1;
constexpr double kAtRest = 0.03;

}  // namespace

DampedContinuation::DampedContinuation(Equations& equations, const Guess& start, double growth,
                                       const Progress* progress)
    : equations_(equations),
      most_growth_(growth),
      growth_(growth),
      steps_per_level_(kFewSteps),
      progress_(progress),
      lu_(equations.jacobian(), SparseLU::Pivots::OnTheDiagonal),
      here_{start},
      settled_{start},
      trend_(start.unknowns / (1 + start.lambda)) {}

bool DampedContinuation::advance(const std::function<void()>& meanwhile) {
  const Guess from = here_.guess;
  const double lambda = std::min(equations_.end(), from.lambda + (1 + from.lambda) * growth_);
  equations_.evaluate(from);
  here_.guess = NewtonStep(equations_, from, trend_ * (lambda - from.lambda), lambda).take(1);
  // With no fold to get past, a level that is slow to settle was too high.
  const bool may_retreat = equations_.has_one_answer() && growth_ > most_growth_ / 100;
  if (!settle(here_, Aim::Near, has_arrived() && !may_retreat ? kManySteps : steps_per_level_,
              meanwhile)) {
    if (may_retreat) {
      here_ = settled_;
      growth_ /= 4;
    } else {
      trend_ = here_.guess.unknowns / (1 + lambda);
      steps_per_level_ =
          std::min(2 * steps_per_level_, kManySteps);  // Higher up it only gets harder.
    }
    return false;
  }
  growth_ = std::min(2 * growth_, most_growth_);
  trend_ = (here_.guess.unknowns - from.unknowns) / (lambda - from.lambda);
  settled_ = here_;
  return true;
}

bool DampedContinuation::solve() {
  PathPoint exact = settled_;
  if (!settle(exact, Aim::Exact, exact.guess.lambda < equations_.end() ? kFewSteps : kManySteps))
    return false;
  equations_.polish(exact.guess, lu_);
  return true;
}

/// Each unknown drifts towards what the values give, in implicit steps. The `damping` is the
/// inverse of their length in time, so with none they are Newton's (Kelley and Keyes, 1998).
bool DampedContinuation::settle(PathPoint& point, Aim aim, int most_steps,
                                const std::function<void()>& meanwhile) {
  Guess& guess = point.guess;
  const auto hold = [&](const Eigen::VectorXd& errors) {
    return errors.allFinite() &&
           errors.lpNorm<Eigen::Infinity>() <= Equations::tolerance(guess.lambda);
  };
  Eigen::VectorXd last_way = Eigen::VectorXd::Zero(equations_.size());
  double damping = 0;
  bool is_near = false;
  for (int steps = 0; steps < most_steps; ++steps) {
    internal::throw_if_cancelled(progress_);
    if (meanwhile) meanwhile();
    Eigen::VectorXd errors = equations_.evaluate(guess);
    if (!errors.allFinite()) return false;
    if (aim == Aim::Exact && hold(errors)) {
      guess.log_beliefs.clear();  // They must hold under Bayes's own.
      errors = equations_.evaluate(guess);
    }
    if (is_near || hold(errors)) return true;
    const std::optional<NewtonStep> step = stable_step(point, errors, damping);
    if (!step) return false;
    is_near = aim == Aim::Near && damping == 0 && step->change() < kNear;
    if (step->safe_share() == 1)
      damping = damping < 2 * kLeastDamping || step->change() < kAtRest / 3 ? 0 : damping / 3;
    Guess next = step->take(step->safe_share());
    const Eigen::VectorXd way = (next.unknowns - guess.unknowns).normalized();
    // Steps to and fro could go on for ever.
    if (step->change() > kNear && way.dot(last_way) < -0.5)
      next = step->take(step->safe_share() / 2);
    last_way = way;
    guess = std::move(next);
  }
  return false;
}

/// The Jacobian is a Hessian, scaled set by set. So where a set's pivots have a negative product,
/// play would run off (Sylvester's law of inertia), unless a set of the opposite temperature checks
/// it.
int DampedContinuation::count_instability() const {
  int count = 0;
  for (int set = 0; set < std::ssize(equations_.game().sets); ++set) {
    const int first = equations_.first_unknown(set);
    if (first != ExtensiveForm::kNone &&
        lu_.signs().segment(first, equations_.game().sets[set].actions - 1).prod() < 0)
      count += equations_.assessment().temperatures[set] > 0 ? 1 : -1;
  }
  return count;
}

/// Adds damping until the step goes with the drift.
std::optional<NewtonStep> DampedContinuation::stable_step(PathPoint& point,
                                                          const Eigen::VectorXd& errors,
                                                          double& damping) {
  const Eigen::SparseMatrix<double>& jacobian = equations_.jacobian();
  for (int tries = 0; tries < 30; ++tries) {
    if (tries > 0) damping = std::max(3 * damping, kLeastDamping);
    if (!lu_.compute(jacobian, damping)) continue;
    const int instability = count_instability();
    if (instability != 0 && damping > 0) continue;
    NewtonStep step(equations_, point.guess, lu_.solve(-errors), point.guess.lambda);
    if (instability != 0 && instability != point.instability && step.change() > kAtRest) continue;
    if (damping == 0) point.instability = instability;
    return step;
  }
  return std::nullopt;
}

}  // namespace satisfice::hidden
