// One step of the unknowns, as it bears on policies and beliefs.
//
// Newton's method takes a probability to grow in a straight line, but it grows exponentially. So a
// rise is cut back to what the line promised, as circuit simulators do for a diode (Nagel, 1975).
#pragma once

#include <vector>

#include "hidden/equations.hpp"

namespace satisfice::hidden {

class NewtonStep {
 public:
  /// From where the equations were last evaluated, by `step`, and on to `lambda`. Neither they
  /// nor `from` may change while it is in use.
  NewtonStep(const Equations& equations, const Guess& from, Eigen::VectorXd step, double lambda);

  /// How much of it can be trusted, up to 1.
  [[nodiscard]] double safe_share() const { return safe_share_; }
  /// The most that the logarithm changes of any probability that matters.
  [[nodiscard]] double change() const { return change_; }
  /// Where this share of it leads.
  [[nodiscard]] Guess take(double share) const;

 private:
  void shift_policies();
  void shift_beliefs();
  void measure(double probability, double logarithm, double shift);
  [[nodiscard]] double excess(double logarithm, double shift) const;

  const Equations& equations_;
  const Guess& from_;
  Eigen::VectorXd step_;
  double lambda_;
  /// A probability well under 1 / (1 + lambda) sways no choice. This is the logarithm of one.
  double log_floor_;
  std::vector<double> temperatures_;
  std::vector<double> policy_shifts_;  // Of logarithms, to first order.
  std::vector<double> belief_shifts_;
  double safe_share_ = 1;
  double change_ = 0;
};

}  // namespace satisfice::hidden
