#include "hidden/climb.hpp"

#include <algorithm>

namespace satisfice::hidden {
namespace {

constexpr int kFewSteps = 20;
constexpr int kManySteps = 2000;
constexpr double kLeastDrag = 0.3;
/// Changes in the logarithms of probabilities.
constexpr double kNear = 1;
constexpr double kAtRest = 0.03;

}  // namespace

Climb::Climb(Equations& equations, const Guess& start, double rise, const Progress* progress)
    : equations_(equations),
      most_rise_(rise),
      rise_(rise),
      patience_(kFewSteps),
      progress_(progress),
      factors_(equations.jacobian(), Factors::Pivots::OnTheDiagonal),
      here_{start},
      settled_{start},
      trend_(start.unknowns / (1 + start.lambda)) {}

bool Climb::rise(const std::function<void()>& meanwhile) {
  const Guess from = here_.guess;
  const double lambda = std::min(equations_.end(), from.lambda + (1 + from.lambda) * rise_);
  equations_.evaluate(from);
  here_.guess = Stride(equations_, from, trend_ * (lambda - from.lambda), lambda).take(1);
  // With no fold to get past, a rung that is slow to settle was too high.
  const bool may_retreat = equations_.has_one_answer() && rise_ > most_rise_ / 100;
  if (!settle(here_, Aim::Near, is_at_top() && !may_retreat ? kManySteps : patience_, meanwhile)) {
    if (may_retreat) {
      here_ = settled_;
      rise_ /= 4;
    } else {
      trend_ = here_.guess.unknowns / (1 + lambda);
      patience_ = std::min(2 * patience_, kManySteps);  // Higher up it only gets harder.
    }
    return false;
  }
  rise_ = std::min(2 * rise_, most_rise_);
  trend_ = (here_.guess.unknowns - from.unknowns) / (lambda - from.lambda);
  settled_ = here_;
  return true;
}

bool Climb::solve() {
  Footing exact = settled_;
  if (!settle(exact, Aim::Exact, exact.guess.lambda < equations_.end() ? kFewSteps : kManySteps))
    return false;
  equations_.polish(exact.guess, factors_);
  return true;
}

/// Each unknown drifts towards what the values give, in implicit steps. The `drag` is the inverse
/// of their length in time, so with none they are Newton's (Kelley and Keyes, 1998).
bool Climb::settle(Footing& footing, Aim aim, int most_steps,
                   const std::function<void()>& meanwhile) {
  Guess& guess = footing.guess;
  const auto hold = [&](const Eigen::VectorXd& errors) {
    return errors.allFinite() &&
           errors.lpNorm<Eigen::Infinity>() <= Equations::tolerance(guess.lambda);
  };
  Eigen::VectorXd last_way = Eigen::VectorXd::Zero(equations_.size());
  double drag = 0;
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
    const std::optional<Stride> stride = stable_stride(footing, errors, drag);
    if (!stride) return false;
    is_near = aim == Aim::Near && drag == 0 && stride->change() < kNear;
    if (stride->safe_share() == 1)
      drag = drag < 2 * kLeastDrag || stride->change() < kAtRest / 3 ? 0 : drag / 3;
    Guess next = stride->take(stride->safe_share());
    const Eigen::VectorXd way = (next.unknowns - guess.unknowns).normalized();
    // Steps to and fro could go on for ever.
    if (stride->change() > kNear && way.dot(last_way) < -0.5)
      next = stride->take(stride->safe_share() / 2);
    last_way = way;
    guess = std::move(next);
  }
  return false;
}

/// The Jacobian is a Hessian, scaled set by set. So where a set's pivots have a negative product,
/// play would run off (Sylvester's law of inertia), unless a set of the opposite temperature checks
/// it.
int Climb::count_instability() const {
  int count = 0;
  for (int set = 0; set < std::ssize(equations_.game().sets); ++set) {
    const int first = equations_.first_unknown(set);
    if (first != Extensive::kNone &&
        factors_.signs().segment(first, equations_.game().sets[set].actions - 1).prod() < 0)
      count += equations_.play().temperatures[set] > 0 ? 1 : -1;
  }
  return count;
}

/// Adds drag until the step goes with the drift.
std::optional<Stride> Climb::stable_stride(Footing& footing, const Eigen::VectorXd& errors,
                                           double& drag) {
  const Eigen::SparseMatrix<double>& jacobian = equations_.jacobian();
  for (int tries = 0; tries < 30; ++tries) {
    if (tries > 0) drag = std::max(3 * drag, kLeastDrag);
    if (!factors_.compute(jacobian, drag)) continue;
    const int instability = count_instability();
    if (instability != 0 && drag > 0) continue;
    Stride stride(equations_, footing.guess, factors_.solve(-errors), footing.guess.lambda);
    if (instability != 0 && instability != footing.instability && stride.change() > kAtRest)
      continue;
    if (drag == 0) footing.instability = instability;
    return stride;
  }
  return std::nullopt;
}

}  // namespace satisfice::hidden
