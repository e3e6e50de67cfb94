// Ranks models on choices that they were not fitted to.
#include <fmt/format.h>

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <set>

#include "experiment/forecast.hpp"
#include "experiment/maximum.hpp"
#include "io/lists.hpp"
#include "io/warnings.hpp"

namespace satisfice {
namespace experiment {
namespace {

/// What is held out whole, and is taken to be independent of the rest.
class Clusters {
 public:
  explicit Clusters(const Data& data) : data_(data) {
    const bool has_one_game = data.problems.size() == 1;
    member_ = !has_one_game              ? &Row::problem
              : data.subjects.size() > 1 ? &Row::subject
                                         : &Row::situation;
    for (const Row& row : data.rows) numbers_.insert(row.*member_);
  }

  [[nodiscard]] int size() const { return static_cast<int>(numbers_.size()); }
  [[nodiscard]] int of(const Row& row) const { return row.*member_; }
  [[nodiscard]] std::string kind() const {
    return member_ == &Row::problem ? "games" : member_ == &Row::subject ? "subjects" : "places";
  }

  /// Each one's fold. It goes by their names, so that the order of the rows does not matter.
  [[nodiscard]] std::vector<int> deal(int folds, std::uint64_t seed) const {
    std::vector<int> order(numbers_.begin(), numbers_.end());
    std::ranges::sort(order, {}, [&](int number) { return name_of(number); });
    Random random(seed);
    for (std::size_t left = order.size(); left > 1; --left)
      std::swap(order[left - 1], order[random.below(left)]);
    std::vector<int> fold_of(*numbers_.rbegin() + 1);
    for (int i = 0; i < size(); ++i) fold_of[order[i]] = i % folds;
    return fold_of;
  }

  /// The mean per choice of one model's log-likelihoods less another's, with Student's interval.
  [[nodiscard]] Estimate difference(const std::vector<double>& one,
                                    const std::vector<double>& other) const {
    std::vector<double> gaps(*numbers_.rbegin() + 1);
    std::vector<double> choices(gaps.size());
    for (std::size_t i = 0; i < data_.rows.size(); ++i) {
      gaps[of(data_.rows[i])] += one[i] - other[i];
      choices[of(data_.rows[i])] += data_.rows[i].count;
    }
    const double total = io::sum(choices);
    const double mean = io::sum(gaps) / total;
    if (size() < 2) return {mean};
    double squares = 0;
    for (const int number : numbers_) squares += std::pow(gaps[number] - mean * choices[number], 2);
    const double error = std::sqrt(squares * size() / (size() - 1)) / total;
    const double reach = error * quantile(boost::math::students_t(size() - 1), 0.975);
    return {mean, mean - reach, mean + reach};
  }

 private:
  [[nodiscard]] std::pair<std::string_view, int> name_of(int number) const {
    if (member_ == &Row::problem) return {data_.problems[number].name, 0};
    if (member_ == &Row::subject) return {data_.subjects[number], 0};
    const Situation& situation = data_.problems[0].situations[number];
    return {situation.name, situation.player};
  }

  const Data& data_;
  int Row::*member_;
  std::set<int> numbers_;
};

int count_folds(const Validation& validation, std::size_t models, const Clusters& clusters) {
  constexpr int kUsualFolds = 5;
  if (!validation.folds)
    return models > 1 && !validation.test && clusters.size() > 1
               ? std::min(kUsualFolds, clusters.size())
               : 0;
  const int folds = *validation.folds;
  if (folds < 0 || folds == 1) throw InputError("there must be at least 2 folds, or none");
  if (folds <= clusters.size()) return folds;
  if (clusters.size() == 1)
    throw InputError(
        "nothing can be held out, since the table has one game, one place in it, and no two "
        "subjects");
  io::warn(fmt::format("there are only {0} {1} to hold out, so there are {0} folds",
                       clusters.size(), clusters.kind()));
  return clusters.size();
}

/// Each fold is fitted from the beginning, so that it owes nothing to the rows that it predicts.
Forecast cross_validate(const Data& data, const ResolvedModel& model, int folds, std::uint64_t seed,
                        const ExperimentOptions& options) {
  const Clusters clusters(data);
  const std::vector<int> fold_of = clusters.deal(folds, seed);
  Forecast forecast(data);
  for (int fold = 0; fold < folds; ++fold) {
    if (options.on_stage)
      options.on_stage(fmt::format("{}: fold {} of {}", model.type->name, fold + 1, folds));
    std::vector<Row> seen;
    std::vector<Row> unseen;
    for (const Row& row : data.rows)
      (fold_of[clusters.of(row)] == fold ? unseen : seen).push_back(row);
    forecast.add(unseen, maximise(data, seen, model, options).model(), options);
  }
  return forecast;
}

Benchmarks benchmarks_of(const Data& data, const std::vector<ResolvedModel>& models) {
  const auto is_split = [&](Split split) {
    return std::ranges::any_of(models, [&](auto& model) { return model.is_split(split); });
  };
  return {Forecast(data).add_chance().prediction().score,
          Forecast(data)
              .add_own_shares(is_split(Split::Group), is_split(Split::Subject))
              .prediction()
              .score};
}

/// `scores` has each model's log-likelihoods by row of `data`, or none if they go by AIC.
void rank_fits(std::vector<ModelFit>& fits, const Data& data,
               const std::vector<std::vector<double>>& scores) {
  const std::vector<std::size_t> order = io::indices_by(fits.size(), [&](std::size_t i) {
    return scores.empty() ? fits[i].aic : -io::sum(scores[i]);
  });
  const Clusters clusters(data);
  for (std::size_t place = 1; place < order.size(); ++place) {
    ModelFit& fit = fits[order[place]];
    fit.rank = static_cast<int>(place) + 1;
    if (!scores.empty())
      fit.difference = clusters.difference(scores[order[place]], scores[order[0]]);
  }
}

}  // namespace
}  // namespace experiment

Comparison compare_models(const Experiment& experiment, const std::vector<ChoiceModel>& models,
                          const Validation& validation, const ExperimentOptions& options) {
  using experiment::Forecast;
  if (models.empty()) throw InputError("there is no model to fit");
  const experiment::Data& data = experiment.data();
  const experiment::Data* test = validation.test ? &validation.test->data() : nullptr;
  // A slip in the last model is told now, not after the work on the first.
  const auto resolved = io::mapped(
      models, [&](const ChoiceModel& model) { return experiment::resolve(model, data); });
  const experiment::Clusters clusters(data);

  Comparison found{.benchmarks = experiment::benchmarks_of(data, resolved),
                   .folds = experiment::count_folds(validation, models.size(), clusters)};
  if (test != nullptr) found.test_benchmarks = experiment::benchmarks_of(*test, resolved);
  if (found.folds > 0) found.folded = clusters.kind();
  found.ranked_by = test != nullptr ? "test" : found.folds > 0 ? "held_out" : "aic";
  std::vector<std::vector<double>> scores;
  for (std::size_t i = 0; i < models.size(); ++i) {
    ModelFit& fit = found.fits.emplace_back(fit_model(experiment, models[i], options));
    if (found.folds > 0) {
      const Forecast held_out =
          experiment::cross_validate(data, resolved[i], found.folds, validation.seed, options);
      fit.held_out = held_out.prediction();
      if (test == nullptr) scores.push_back(held_out.log_likelihoods());
    }
    if (test != nullptr) {
      Forecast tested(*test);
      fit.test = tested.add(test->rows, experiment::resolve_fixed(fit.fitted, *test), options)
                     .prediction();
      scores.push_back(tested.log_likelihoods());
    }
  }
  experiment::rank_fits(found.fits, test != nullptr ? *test : data, scores);
  return found;
}

}  // namespace satisfice
