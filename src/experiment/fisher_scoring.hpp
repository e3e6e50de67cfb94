// Climbs a likelihood by Fisher scoring, with the correction of limited-memory BFGS.
//
// A step costs the same for each cell however many people have parameters of their own, because
// the information is sparse. The correction makes up for a model that does not fit, whose
// information then differs from its curvature.
#pragma once

#include "experiment/table_likelihood.hpp"

namespace satisfice::experiment {

/// The height, or -infinity where a game cannot be solved.
double height_if_solved(TableLikelihood& likelihood, const Point& point, const Block& block);

/// Moves the block's coordinates until a step would gain less than `tolerance`, and returns the
/// height there. Coordinate `held` stays where it is.
double climb(TableLikelihood& likelihood, Point& point, const Block& block, double tolerance,
             int held = -1);

/// The inverse of a slope's information, a column at a time.
class Covariance {
 public:
  /// `damping` is added to the diagonal.
  Covariance(const Eigen::SparseMatrix<double>& information, const Eigen::VectorXd& damping);
  ~Covariance();

  [[nodiscard]] Eigen::VectorXd times(const Eigen::VectorXd& vector) const;

 private:
  struct Factors;
  std::unique_ptr<Factors> factors_;
};

}  // namespace satisfice::experiment
