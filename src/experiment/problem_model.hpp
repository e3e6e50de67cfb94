// A model's probabilities in one problem, and how they change with its parameters.
#pragma once

#include <Eigen/Core>
#include <memory>
#include <span>
#include <vector>

#include "experiment/terms.hpp"

namespace satisfice::experiment {

/// The probability that stands for 0, so that a logarithm stays finite.
inline constexpr double kLeastProbability = 1e-300;
/// The step of a finite difference, in a coordinate or a weight.
inline constexpr double kHair = 1e-6;

/// Adds what every model has, a lapse and a prior's weights, to a predictor. One thread at a time.
class ProblemModel {
 public:
  /// The problem must outlive it. Its members throw InputError, naming the problem, and Cancelled.
  ProblemModel(const Problem& problem, const ResolvedModel& model, const SearchOptions& search);

  /// Of each move of each situation in turn. There is a value for each of the model's terms.
  const Eigen::VectorXd& probabilities(std::span<const double> values,
                                       const std::vector<int>& situations);

  // These are about the last call of `probabilities`.

  /// The slopes of their logarithms along a term's axis, on which `value` is a hair further.
  void slopes_by_term(std::size_t term, double value, double* slopes);
  /// The same, with a column for each weight.
  void slopes_by_weight(Eigen::MatrixXd& slopes);

 private:
  void set_priors(std::vector<double>& priors, const Eigen::VectorXd& tilts) const;
  void predict(bool is_nearby, std::span<const double> priors, std::vector<double>& policy);
  void gather(const std::vector<double>& policy, Eigen::VectorXd& probabilities) const;
  void write_slopes(double* slopes) const;

  const Problem& problem_;
  std::size_t lapse_;
  std::unique_ptr<Predictor> predictor_;
  /// The features, by action and weight, are their product. A slope takes a prediction for each
  /// direction, so those are the actions themselves where they are fewer than the features.
  Eigen::MatrixXd directions_;
  Eigen::MatrixXd loadings_;

  std::vector<double> values_;
  const std::vector<int>* situations_ = nullptr;
  Eigen::VectorXd tilts_;
  std::vector<double> priors_;
  std::vector<double> policy_;
  Eigen::VectorXd probabilities_;
  std::vector<double> nearby_priors_;
  std::vector<double> nearby_policy_;
  Eigen::VectorXd nearby_probabilities_;
};

}  // namespace satisfice::experiment
