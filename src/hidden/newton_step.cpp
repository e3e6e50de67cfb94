#include "hidden/newton_step.hpp"

#include <algorithm>
#include <cmath>

namespace satisfice::hidden {

NewtonStep::NewtonStep(const Equations& equations, const Guess& from, Eigen::VectorXd step,
                       double lambda)
    : equations_(equations),
      from_(from),
      step_(std::move(step)),
      lambda_(lambda),
      log_floor_(-1.25 * std::log1p(lambda)),
      temperatures_(equations.temperatures_at(lambda)),
      policy_shifts_(equations.game().priors.size()),
      belief_shifts_(equations.game().nodes.size()) {
  shift_policies();
  shift_beliefs();
}

void NewtonStep::measure(double probability, double logarithm, double shift) {
  // A likely move must not be wiped out, nor a hopeless one burst in, before the others can answer.
  constexpr double kMostFall = 3;
  constexpr double kMostRise = 100;
  const double asked = shift > 0 ? shift : -shift * probability;
  const double allowed = shift > 0 ? kMostRise + std::max(0.0, log_floor_ - logarithm)
                                   : kMostFall * (probability + 0.25);
  if (asked * safe_share_ > allowed) safe_share_ = allowed / asked;
  change_ = std::max(
      change_, std::abs(std::max(logarithm + shift, log_floor_) - std::max(logarithm, log_floor_)));
}

void NewtonStep::shift_policies() {
  const Assessment& assessment = equations_.assessment();
  for (int number = 0; number < std::ssize(temperatures_); ++number) {
    const int first = equations_.first_unknown(number);
    if (first == ExtensiveForm::kNone) continue;
    const ExtensiveForm::Set& set = equations_.game().sets[number];
    const double before = assessment.temperatures[number] / (1 + from_.lambda);
    const double after = temperatures_[number] / (1 + lambda_);
    double mean = 0;
    for (int move = 1; move < set.actions; ++move) {
      const int unknown = first + move - 1;
      const double shift = (after - before) * from_.unknowns[unknown] + after * step_[unknown];
      policy_shifts_[set.first_action + move] = shift;
      mean += assessment.policy[set.first_action + move] * shift;
    }
    for (int action = set.first_action; action < set.first_action + set.actions; ++action) {
      double& shift = policy_shifts_[action];
      shift = std::isinf(assessment.log_policy[action]) ? 0 : shift - mean;
      measure(assessment.policy[action], assessment.log_policy[action], shift);
    }
  }
}

void NewtonStep::shift_beliefs() {
  const ExtensiveForm& game = equations_.game();
  const Assessment& assessment = equations_.assessment();
  for (std::size_t node = 1; node < game.nodes.size(); ++node)
    belief_shifts_[node] =
        belief_shifts_[game.nodes[node].parent] + policy_shifts_[game.nodes[node].action];
  for (const ExtensiveForm::Set& set : game.sets) {
    double mean = 0;
    for (const int node : set.nodes) mean += assessment.beliefs[node] * belief_shifts_[node];
    for (const int node : set.nodes) {
      belief_shifts_[node] += equations_.lag(node) - mean;
      measure(assessment.beliefs[node], assessment.log_beliefs[node], belief_shifts_[node]);
    }
  }
}

/// By how much a shift would overshoot its line. It rises to the floor freely.
double NewtonStep::excess(double logarithm, double shift) const {
  const double felt = shift - std::max(0.0, log_floor_ - logarithm);
  return felt > 0 ? felt - std::log1p(felt) : 0;
}

Guess NewtonStep::take(double share) const {
  const ExtensiveForm& game = equations_.game();
  const Assessment& assessment = equations_.assessment();
  Guess to{from_.unknowns + share * step_, lambda_, assessment.log_beliefs};
  for (int number = 0; number < std::ssize(game.sets); ++number) {
    const ExtensiveForm::Set& set = game.sets[number];
    for (const int node : set.nodes) {
      const double shift = share * belief_shifts_[node];
      to.log_beliefs[node] += shift - excess(assessment.log_beliefs[node], shift);
    }
    const int first = equations_.first_unknown(number);
    for (int move = 0; move < set.actions && first != ExtensiveForm::kNone; ++move) {
      const int action = set.first_action + move;
      const double too_far = excess(assessment.log_policy[action], share * policy_shifts_[action]);
      if (too_far == 0) continue;
      const double cut = too_far / temperatures_[number] * (1 + lambda_);
      if (move > 0) to.unknowns[first + move - 1] -= cut;
      if (move == 0) to.unknowns.segment(first, set.actions - 1).array() += cut;
    }
  }
  return to;
}

}  // namespace satisfice::hidden
