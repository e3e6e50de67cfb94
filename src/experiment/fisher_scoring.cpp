#include "experiment/fisher_scoring.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <cmath>
#include <deque>

namespace satisfice::experiment {

struct Covariance::Factors {
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> ldlt;
};

Covariance::Covariance(const Eigen::SparseMatrix<double>& information,
                       const Eigen::VectorXd& damping)
    : factors_(std::make_unique<Factors>()) {
  Eigen::SparseMatrix<double> damped = information;
  for (Eigen::Index i = 0; i < damping.size(); ++i) {
    // A parameter that has no effect, or the same as another's, would leave it singular.
    double& diagonal = damped.coeffRef(i, i);
    diagonal += damping[i] + 1e-10 * diagonal + 1e-9;
  }
  factors_->ldlt.compute(damped);
}

Covariance::~Covariance() = default;

Eigen::VectorXd Covariance::times(const Eigen::VectorXd& vector) const {
  return factors_->ldlt.solve(vector);
}

namespace {

class Climber {
 public:
  Climber(TableLikelihood& likelihood, Point& point, const Block& block, int held)
      : likelihood_(likelihood), point_(point), block_(block), held_(held), here_(slope()) {}

  double climb(double tolerance) {
    constexpr int kMostSteps = 300;
    for (int steps = 0; steps < kMostSteps && std::isfinite(here_.height); ++steps) {
      const bool was_corrected = !history_.empty();
      const double gain = take(next_step(), tolerance);
      if (gain > tolerance / 10) continue;
      if (!was_corrected) break;
      history_.clear();  // It may be the correction that failed.
    }
    return here_.height;
  }

 private:
  struct PastStep {
    Eigen::VectorXd step;
    Eigen::VectorXd fall;  // Of the gradient.
  };

  Slope slope() {
    try {
      Slope found = likelihood_.slope(point_, block_);
      if (std::isfinite(found.height) && found.gradient.allFinite()) return found;
    } catch (const InputError&) {  // The game cannot be solved so sharply. It is no peak, then.
    }
    return {-kInfinity};
  }

  /// 1 for each coordinate that may move, and 0 for each that is held or pushes at an end.
  [[nodiscard]] Eigen::VectorXd freedom() const {
    Eigen::VectorXd free(here_.gradient.size());
    for (Eigen::Index i = 0; i < free.size(); ++i) {
      const int coordinate = block_.coordinates[i];
      const Axis& axis = likelihood_.axis(coordinate);
      const bool is_at_end = here_.gradient[i] < 0 ? point_[coordinate] <= axis.low()
                                                   : point_[coordinate] >= axis.high();
      free[i] = coordinate == held_ || is_at_end ? 0 : 1;
    }
    return free;
  }

  [[nodiscard]] Eigen::VectorXd next_step() const {
    constexpr double kLongest = 2;
    constexpr double kRigid = 1e30;
    const Eigen::VectorXd free = freedom();
    Eigen::VectorXd step = here_.gradient.cwiseProduct(free);
    // Where the likelihood levels off towards a limit, this damping keeps a step within bounds.
    const Covariance covariance(here_.information,
                                step.cwiseAbs() / kLongest + kRigid * (1 - free.array()).matrix());
    std::vector<PastStep> past;
    std::vector<double> shares;
    for (const auto& [moved, fall] : history_) {
      PastStep own{moved.cwiseProduct(free), fall.cwiseProduct(free)};
      const double curvature = own.step.dot(own.fall);
      if (!(curvature > 1e-6 * own.step.norm() * own.fall.norm())) continue;
      step -= shares.emplace_back(own.step.dot(step) / curvature) * own.fall;
      past.push_back(std::move(own));
    }
    step = covariance.times(step);
    for (std::size_t i = past.size(); i-- > 0;)
      step += (shares[i] - past[i].fall.dot(step) / past[i].fall.dot(past[i].step)) * past[i].step;
    step = step.cwiseProduct(free);
    return step / std::max(1.0, step.lpNorm<Eigen::Infinity>() / (2 * kLongest));
  }

  /// As much of it as raises the likelihood. Returns the gain.
  double take(const Eigen::VectorXd& step, double tolerance) {
    constexpr std::size_t kMemory = 6;
    const Point from = block_.part_of(point_);
    const double promise = step.dot(here_.gradient);
    for (double share = 1; share * promise > 2 * tolerance && share > 1e-6; share /= 3) {
      Eigen::VectorXd moved(step.size());
      for (Eigen::Index i = 0; i < step.size(); ++i) {
        const Axis& axis = likelihood_.axis(block_.coordinates[i]);
        const double to = std::clamp(from[i] + share * step[i], axis.low(), axis.high());
        moved[i] = (point_[block_.coordinates[i]] = to) - from[i];
      }
      Slope there = slope();
      const double gain = there.height - here_.height;
      if (!(gain > 0)) continue;
      // A long step tells of the curvature somewhere else.
      if (moved.lpNorm<Eigen::Infinity>() > 0.5) {
        history_.clear();
      } else {
        history_.push_front({moved, here_.gradient - there.gradient});
        if (history_.size() > kMemory) history_.pop_back();
      }
      here_ = std::move(there);
      return gain;
    }
    block_.put(from, point_);
    return 0;
  }

  TableLikelihood& likelihood_;
  Point& point_;
  const Block& block_;
  int held_;
  Slope here_;
  std::deque<PastStep> history_;  // The latest first.
};

}  // namespace

double height_if_solved(TableLikelihood& likelihood, const Point& point, const Block& block) {
  try {
    const double height = likelihood.height(point, block);
    return std::isnan(height) ? -kInfinity : height;
  } catch (const InputError&) {
    return -kInfinity;
  }
}

double climb(TableLikelihood& likelihood, Point& point, const Block& block, double tolerance,
             int held) {
  if (std::ssize(block.coordinates) == (held < 0 ? 0 : 1))
    return height_if_solved(likelihood, point, block);
  return Climber(likelihood, point, block, held).climb(tolerance);
}

}  // namespace satisfice::experiment
