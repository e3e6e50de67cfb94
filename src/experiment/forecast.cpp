#include "experiment/forecast.hpp"

#include <algorithm>
#include <cmath>

#include "experiment/table_likelihood.hpp"
#include "io/lists.hpp"

namespace satisfice::experiment {

void for_each_prediction(const Data& data, std::span<const Row> rows, const ResolvedModel& model,
                         const ExperimentOptions& options,
                         const std::function<void(const Row&, std::span<const double>)>& use) {
  TableLikelihood likelihood(data, rows, model, options);
  for (const Cell& cell : likelihood.cells()) {
    internal::throw_if_cancelled(options.progress);
    const double* probabilities = likelihood.probabilities({}, cell).data();
    auto row = cell.rows.begin();
    for (const int situation : cell.situations) {
      const std::size_t actions = data.problems[cell.problem].situations[situation].actions;
      for (; row != cell.rows.end() && row->situation == situation; ++row)
        use(*row, {probabilities, actions});
      probabilities += actions;
    }
  }
}

Forecast::Forecast(const Data& data) : data_(data), log_likelihoods_(data.rows.size()) {
  for (const Problem& problem : data.problems) observed_.emplace_back(problem.moves.size());
  expected_ = observed_;
}

void Forecast::add_row(const Row& row, std::span<const double> probabilities) {
  const int first = data_.problems[row.problem].situations[row.situation].first_action;
  observed_[row.problem][first + row.move] += row.count;
  for (std::size_t move = 0; move < probabilities.size(); ++move)
    expected_[row.problem][first + move] += row.count * probabilities[move];
  const auto place = std::ranges::lower_bound(data_.rows, row.key(), {}, &Row::key);
  log_likelihoods_[place - data_.rows.begin()] = row.count * std::log(probabilities[row.move]);
}

Forecast& Forecast::add(std::span<const Row> rows, const ResolvedModel& model,
                        const ExperimentOptions& options) {
  for_each_prediction(data_, rows, model, options,
                      [&](const Row& row, auto probabilities) { add_row(row, probabilities); });
  return *this;
}

Forecast& Forecast::add_chance() {
  for (const Row& row : data_.rows) {
    const Problem& problem = data_.problems[row.problem];
    add_row(row, problem.situations[row.situation].part_of(problem.priors));
  }
  return *this;
}

Forecast& Forecast::add_own_shares(bool by_group, bool by_subject) {
  std::map<std::array<int, 4>, std::vector<double>> counts;
  const auto counts_of = [&](const Row& row) -> std::vector<double>& {
    std::vector<double>& own = counts[{row.problem, row.situation, by_group ? row.group : 0,
                                       by_subject ? row.subject : 0}];
    own.resize(data_.problems[row.problem].situations[row.situation].actions);
    return own;
  };
  for (const Row& row : data_.rows) counts_of(row)[row.move] += row.count;
  for (auto& entry : counts) {
    const double total = io::sum(entry.second);
    for (double& count : entry.second) count /= total;
  }
  for (const Row& row : data_.rows) add_row(row, counts_of(row));
  return *this;
}

Prediction Forecast::prediction() const {
  Prediction found;
  found.score.log_likelihood = io::sum(log_likelihoods_);
  for (std::size_t number = 0; number < data_.problems.size(); ++number) {
    const Problem& problem = data_.problems[number];
    double error = 0;
    int situations = 0;
    for (const Situation& situation : problem.situations) {
      const auto counts = situation.part_of(observed_[number]);
      const double total = io::sum(counts);
      if (total == 0) continue;
      found.score.moves += total;
      ++situations;
      for (int move = 0; move < situation.actions; ++move) {
        const int action = situation.first_action + move;
        const Share& share = found.shares.emplace_back(Share{
            problem.name, problem.player_text(situation.player), problem.game ? situation.name : "",
            problem.moves[action], total, counts[move] / total, expected_[number][action] / total});
        error += std::pow(share.predicted - share.observed, 2) / situation.actions;
      }
    }
    found.score.squared_error += error / situations / static_cast<double>(data_.problems.size());
  }
  // Counts with decimals do not add up exactly.
  const double whole = std::round(found.score.moves);
  if (std::abs(found.score.moves - whole) < 1e-10 * whole) found.score.moves = whole;
  return found;
}

}  // namespace satisfice::experiment
