// What was predicted of a table's rows, beside what was observed.
#pragma once

#include <span>
#include <vector>

#include "experiment/terms.hpp"

namespace satisfice::experiment {

/// It may be made a part at a time, as the folds of a cross-validation are.
class Forecast {
 public:
  /// The data must outlive it.
  explicit Forecast(const Data& data);

  /// Predicts these rows by a model whose terms are all fixed. Throws InputError and Cancelled.
  Forecast& add(std::span<const Row> rows, const ResolvedModel& model,
                const ExperimentOptions& options);
  /// Predicts every row by the game's own prior.
  Forecast& add_chance();
  /// Predicts every row by the observed shares, among the rows that these splits do not tell apart.
  Forecast& add_own_shares(bool by_group, bool by_subject);

  [[nodiscard]] Prediction prediction() const;
  /// By row of the data: its count times the log of its probability.
  [[nodiscard]] const std::vector<double>& log_likelihoods() const { return log_likelihoods_; }

 private:
  void add_row(const Row& row, std::span<const double> probabilities);

  const Data& data_;
  std::vector<double> log_likelihoods_;
  // By problem, then by action.
  std::vector<std::vector<double>> observed_;
  std::vector<std::vector<double>> expected_;
};

/// Calls `use` with each row, and the probabilities of the moves in its situation.
void for_each_prediction(const Data& data, std::span<const Row> rows, const ResolvedModel& model,
                         const ExperimentOptions& options,
                         const std::function<void(const Row&, std::span<const double>)>& use);

}  // namespace satisfice::experiment
