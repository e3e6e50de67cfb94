#include "learn/logit.hpp"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <deque>

#include "game/concept.hpp"

namespace satisfice::internal {
namespace {

/// What the latest steps say of the curvature (L-BFGS; Liu and Nocedal, 1989).
class Curvature {
 public:
  void add(Eigen::VectorXd step, Eigen::VectorXd fall) {
    constexpr std::size_t kMostKept = 12;
    if (step.dot(fall) <= 0) return;
    pairs_.emplace_back(std::move(step), std::move(fall));
    if (pairs_.size() > kMostKept) pairs_.pop_front();
  }

  [[nodiscard]] Eigen::VectorXd step_for(Eigen::VectorXd slope) const {
    if (pairs_.empty()) return slope / std::max(1.0, slope.norm());
    std::vector<double> shares(pairs_.size());
    for (std::size_t i = pairs_.size(); i-- > 0;) {
      const auto& [step, fall] = pairs_[i];
      shares[i] = step.dot(slope) / step.dot(fall);
      slope -= shares[i] * fall;
    }
    slope *= pairs_.back().first.dot(pairs_.back().second) / pairs_.back().second.squaredNorm();
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
      const auto& [step, fall] = pairs_[i];
      slope += (shares[i] - fall.dot(slope) / step.dot(fall)) * step;
    }
    return slope;
  }

 private:
  std::deque<std::pair<Eigen::VectorXd, Eigen::VectorXd>> pairs_;
};

}  // namespace

void LogitData::add_option(const Features& features, double offset, bool chosen) {
  if (!options_.empty() && features.count() != features_)
    throw InputError("the game must declare the same features for every move");
  features_ = features.count();
  if (chosen) open_.chosen = options_.size();
  options_.push_back({terms_.size(), terms_.size() + features.terms().size(), offset});
  terms_.insert(terms_.end(), features.terms().begin(), features.terms().end());
}

void LogitData::end_choice() {
  open_.end_option = options_.size();
  choices_.push_back(open_);
  open_ = {options_.size()};
}

double LogitData::log_probability(std::size_t choice, std::span<const double> weights,
                                  std::span<double> gradient) const {
  const auto [first, end, chosen] = choices_[choice];
  const auto terms_of = [&](std::size_t option) {
    return std::span(terms_).subspan(options_[option].first_term,
                                     options_[option].end_term - options_[option].first_term);
  };
  SATISFICE_SCRATCH std::vector<double> scores;
  scores.clear();
  for (std::size_t option = first; option < end; ++option) {
    double score = options_[option].offset;
    for (const auto& [index, amount] : terms_of(option)) score += weights[index] * amount;
    scores.push_back(score);
  }
  const double top = *std::ranges::max_element(scores);
  const double chosen_score = scores[chosen - first] - top;
  double total = 0;
  for (double& score : scores) total += score = std::exp(score - top);
  for (std::size_t option = first; option < end && !gradient.empty(); ++option) {
    const double surprise = (option == chosen ? 1 : 0) - scores[option - first] / total;
    for (const auto& [index, amount] : terms_of(option)) gradient[index] += surprise * amount;
  }
  return chosen_score - std::log(total);
}

void LogitData::maximise(std::span<const std::size_t> choices, double ridge,
                         std::vector<double>& weights, const Progress* progress) const {
  constexpr int kMostSteps = 300;
  constexpr double kLeastGainAChoice = 1e-6;
  const auto height_at = [&](const Eigen::VectorXd& point, Eigen::VectorXd& slope) {
    throw_if_cancelled(progress);
    slope = -ridge * point;
    double height = -ridge * point.squaredNorm() / 2;
    for (const std::size_t choice : choices)
      height += log_probability(choice, {point.data(), features_}, {slope.data(), features_});
    return height;
  };
  Eigen::Map<Eigen::VectorXd> point(weights.data(), std::ssize(weights));
  Eigen::VectorXd slope;
  Eigen::VectorXd next_slope;
  double height = height_at(point, slope);
  Curvature curvature;
  for (int steps = 0, idle = 0; steps < kMostSteps && idle < 3; ++steps) {
    Eigen::VectorXd step = curvature.step_for(slope);
    double next = height_at(point + step, next_slope);
    while (!(next >= height + 1e-4 * step.dot(slope))) {
      step /= 3;
      if (!(step.norm() > 1e-10)) return;
      next = height_at(point + step, next_slope);
    }
    idle = next - height < kLeastGainAChoice * static_cast<double>(choices.size()) ? idle + 1 : 0;
    point += step;
    curvature.add(std::move(step), slope - next_slope);
    height = next;
    slope = next_slope;
  }
}

}  // namespace satisfice::internal
