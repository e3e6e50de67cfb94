#include "experiment/problem_model.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/words.hpp"

namespace satisfice::experiment {

ProblemModel::ProblemModel(const Problem& problem, const ResolvedModel& model,
                           const SearchOptions& search)
    : problem_(problem),
      lapse_(model.lapse()),
      predictor_(io::at_place(problem.name,
                              [&] {
                                return model.type->predictor(
                                    problem,
                                    {model.relative ? problem.span : 1, model.depth, search});
                              })),
      priors_(problem.priors),
      policy_(priors_.size()),
      nearby_priors_(priors_),
      nearby_policy_(priors_.size()) {
  const auto weights = std::span(model.terms).subspan(model.first_weight());
  if (!weights.empty()) io::at_place(problem.name, [&] { return &problem.whole(); });
  Eigen::MatrixXd features = Eigen::MatrixXd::Zero(std::ssize(priors_), std::ssize(weights));
  std::vector<Eigen::Index> columns;
  for (Eigen::Index column = 0; column < features.cols(); ++column) {
    const std::vector<double> measures = weights[column].feature->in(problem);
    std::ranges::copy(measures, features.col(column).data());
    if (!measures.empty()) columns.push_back(column);
  }
  std::vector<Eigen::Index> rows;
  for (Eigen::Index row = 0; row < features.rows() && !columns.empty(); ++row) {
    if (!features.row(row).isZero(0)) rows.push_back(row);
  }
  const Eigen::Index count = std::min(std::ssize(rows), std::ssize(columns));
  directions_.setZero(features.rows(), count);
  loadings_.setZero(count, features.cols());
  for (Eigen::Index i = 0; i < count; ++i) {
    if (rows.size() < columns.size()) {
      directions_(rows[i], i) = 1;
      loadings_.row(i) = features.row(rows[i]);
    } else {
      directions_.col(i) = features.col(columns[i]);
      loadings_(i, columns[i]) = 1;
    }
  }
}

void ProblemModel::set_priors(std::vector<double>& priors, const Eigen::VectorXd& tilts) const {
  for (const ExtensiveForm::Set& set : problem_.form->sets) {
    const auto own = tilts.segment(set.first_action, set.actions);
    if (set.player == kChance) continue;
    const double top = own.maxCoeff();
    double total = 0;
    for (int action = set.first_action; action < set.first_action + set.actions; ++action)
      total += priors[action] =
          problem_.priors[action] * std::exp(std::max(tilts[action] - top, -600.0));
    for (double& prior : set.part_of(priors)) prior /= total;
  }
}

void ProblemModel::predict(bool is_nearby, std::span<const double> priors,
                           std::vector<double>& policy) {
  const Inputs inputs{std::span(values_).first(lapse_), priors, *situations_, is_nearby};
  io::at_place(problem_.name, [&] { predictor_->predict(inputs, policy); });
}

void ProblemModel::gather(const std::vector<double>& policy, Eigen::VectorXd& probabilities) const {
  Eigen::Index size = 0;
  for (const int number : *situations_) size += problem_.situations[number].actions;
  probabilities.resize(size);
  const double lapse = values_[lapse_];
  double* next = probabilities.data();
  for (const int number : *situations_) {
    const Situation& situation = problem_.situations[number];
    for (const double meant : situation.part_of(policy))
      *next++ = std::max((1 - lapse) * meant + lapse / situation.actions, kLeastProbability);
  }
}

const Eigen::VectorXd& ProblemModel::probabilities(std::span<const double> values,
                                                   const std::vector<int>& situations) {
  values_.assign(values.begin(), values.end());
  situations_ = &situations;
  if (directions_.cols() > 0) {
    const Eigen::Map<const Eigen::VectorXd> weights(&values_[lapse_ + 1], loadings_.cols());
    tilts_.setZero(directions_.rows());
    for (Eigen::Index i = 0; i < directions_.cols(); ++i)
      tilts_ += directions_.col(i) * loadings_.row(i).dot(weights);
    set_priors(priors_, tilts_);
  }
  predict(false, priors_, policy_);
  gather(policy_, probabilities_);
  return probabilities_;
}

void ProblemModel::write_slopes(double* slopes) const {
  for (Eigen::Index i = 0; i < probabilities_.size(); ++i)
    slopes[i] = std::log(nearby_probabilities_[i] / probabilities_[i]) / kHair;
}

void ProblemModel::slopes_by_term(std::size_t term, double value, double* slopes) {
  const double before = std::exchange(values_[term], value);
  if (term != lapse_) predict(true, priors_, nearby_policy_);
  gather(term == lapse_ ? policy_ : nearby_policy_, nearby_probabilities_);
  values_[term] = before;
  write_slopes(slopes);
}

void ProblemModel::slopes_by_weight(Eigen::MatrixXd& slopes) {
  slopes.setZero(probabilities_.size(), loadings_.cols());
  Eigen::VectorXd change(probabilities_.size());
  for (Eigen::Index i = 0; i < directions_.cols(); ++i) {
    set_priors(nearby_priors_, tilts_ + kHair * directions_.col(i));
    predict(true, nearby_priors_, nearby_policy_);
    gather(nearby_policy_, nearby_probabilities_);
    write_slopes(change.data());
    for (Eigen::Index weight = 0; weight < slopes.cols(); ++weight)
      slopes.col(weight) += change * loadings_(i, weight);
  }
}

}  // namespace satisfice::experiment
