#include <fmt/format.h>

#include <algorithm>

#include "cli/reports.hpp"
#include "experiment/shares_output.hpp"
#include "io/file_kinds.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice::cli {
namespace {

void print_parameters(const ModelFit& fit) {
  const auto any = [&](auto member) {
    return std::ranges::any_of(fit.parameters, [&](auto& one) { return !(one.*member).empty(); });
  };
  TextRows rows{{"parameter", "of", "estimate", "in words"}};
  for (const auto& [name, of, estimate, meaning] : fit.parameters)
    rows.push_back({name, of.empty() ? "all" : of, estimate.text(), meaning});
  if (rows.size() == 1) return;
  for (std::vector<std::string>& row : rows) {
    if (!any(&ParameterEstimate::meaning)) row.pop_back();
    if (!any(&ParameterEstimate::of)) row.erase(row.begin() + 1);
  }
  fmt::print("\n{}\n", fit.model.text());
  print_table(rows, rows[0].size());
}

std::string per_choice(const Score& score) {
  return fmt::format("{:.4f}", score.log_likelihood / score.moves);
}

/// The columns that models and benchmarks have alike.
std::vector<std::string> score_cells(const Comparison& comparison, const std::string& name,
                                     const Score& fitted, const Score& held_out,
                                     const Score& tested) {
  std::vector<std::string> cells{name, per_choice(fitted)};
  if (comparison.folds > 0) cells.push_back(per_choice(held_out));
  if (comparison.test_benchmarks) cells.push_back(per_choice(tested));
  cells.push_back(
      fmt::format("{:.4f}", (comparison.test_benchmarks ? tested : held_out).squared_error));
  return cells;
}

void print_ranking(const Comparison& comparison) {
  std::vector<const ModelFit*> ranked(comparison.fits.size());
  for (const ModelFit& fit : comparison.fits) ranked[fit.rank - 1] = &fit;
  TextRows rows{{"model", "fitted"}};
  if (comparison.folds > 0) rows[0].emplace_back("held out");
  if (comparison.test_benchmarks) rows[0].emplace_back("test");
  rows[0].insert(rows[0].end(), {"squared error", "parameters", "AIC", "BIC"});
  if (ranked.back()->difference) rows[0].emplace_back("behind the first (95%)");
  const auto add_benchmark = [&](const char* name, Score Benchmarks::*member) {
    const Score& own = comparison.benchmarks.*member;
    rows.push_back(score_cells(comparison, name, own, own,
                               comparison.test_benchmarks.value_or(comparison.benchmarks).*member));
    rows.back().resize(rows[0].size());
  };
  add_benchmark("best possible", &Benchmarks::best);
  for (const ModelFit* fit : ranked) {
    const Score& fitted = fit->in_sample.score;
    std::vector<std::string>& row = rows.emplace_back(score_cells(
        comparison, fit->model.text(), fitted, fit->held_out ? fit->held_out->score : fitted,
        fit->test ? fit->test->score : fitted));
    row.insert(row.end(), {std::to_string(fit->free_parameters), fmt::format("{:.1f}", fit->aic),
                           fmt::format("{:.1f}", fit->bic)});
    if (const std::optional<Estimate>& gap = fit->difference)
      row.push_back(fmt::format("{:.4f} ({:.4f} to {:.4f})", std::abs(gap->best.value_or(0)),
                                0 - gap->high, 0 - gap->low));
    row.resize(rows[0].size());
  }
  add_benchmark("chance", &Benchmarks::chance);
  fmt::print("\n");
  print_table(rows);
}

}  // namespace

void print_comparison(const Experiment& experiment, const Comparison& comparison) {
  const std::size_t subjects = experiment.subjects().size();
  fmt::print("{:.10g} choices{} in {}.\n", comparison.benchmarks.chance.moves,
             subjects > 0 ? " by " + counted(subjects, "subject") : "",
             counted(experiment.games().size(), "game"));
  for (const ModelFit& fit : comparison.fits) print_parameters(fit);
  print_ranking(comparison);
  fmt::print(
      "\nScores are log-likelihoods per choice: nearer 0 is better. The best possible plays the "
      "observed shares.\n");
  if (comparison.folds > 0)
    fmt::print("The {} were dealt into {} folds, and each was predicted by a fit to the others.\n",
               comparison.folded, comparison.folds);
  if (comparison.folds > 0 || comparison.test_benchmarks) {
    fmt::print("The squared error{} of the {} choices.\n",
               comparison.fits.size() > 1 ? " and the ranking are" : " is",
               comparison.test_benchmarks ? "test's" : "held-out");
  } else if (comparison.fits.size() > 1) {
    fmt::print("Nothing could be held out, so the ranking is by AIC.\n");
  }
}

void require_replaceable_plot(const std::filesystem::path& file) {
  if (!io::is_stream(file) && io::ending_of(file) != ".svg")
    throw InputError(
        fmt::format("--svg: '{}' is written as SVG, so end its name in .svg", file.string()));
  if (io::holds_data(file) &&
      io::read_bytes(file).find(experiment::kSharesTitle) == std::string::npos)
    throw InputError(
        fmt::format("--svg: '{}' holds something else, so it is left alone", file.string()));
}

}  // namespace satisfice::cli
