#include "experiment/table_likelihood.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "io/lists.hpp"
#include "search/parallel_for.hpp"

namespace satisfice::experiment {
namespace {

double median_of(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace

/// Over some cells. The shared coordinates meet in every cell, so their part is dense.
struct TableLikelihood::PartialSum {
  bool has_slopes = false;
  double height = 0;
  Eigen::VectorXd shared_gradient;
  Eigen::MatrixXd shared_information;
  std::vector<std::pair<int, double>> gradient;
  std::vector<Eigen::Triplet<double>> information;
  // For one cell at a time.
  std::vector<int> places;
  Eigen::MatrixXd slopes;
  Eigen::MatrixXd weight_slopes;
};

TableLikelihood::TableLikelihood(const Data& data, std::span<const Row> rows, ResolvedModel model,
                                 const ExperimentOptions& options)
    : data_(data),
      rows_(rows.begin(), rows.end()),
      model_(std::move(model)),
      options_(options),
      problems_(data.problems.size()) {
  const double span = model_.relative ? 1 : median_of(io::mapped(data.problems, &Problem::span));
  for (const Term& term : model_.terms) axes_.emplace_back(term.parameter, span);
  form_cells();
  number_coordinates();
  const SearchOptions search{.threads = data.problems.size() == 1 ? options.threads : 1,
                             .progress = options.progress};
  for (const Cell& cell : cells_) {
    if (!problems_[cell.problem])
      problems_[cell.problem] =
          std::make_unique<ProblemModel>(data.problems[cell.problem], model_, search);
  }
}

void TableLikelihood::form_cells() {
  const auto cell_of = [by_group = model_.is_split(Split::Group),
                        by_subject = model_.is_split(Split::Subject)](const Row& row) {
    return std::tuple(row.problem, by_group ? row.group : 0, by_subject ? row.subject : 0);
  };
  std::ranges::stable_sort(rows_, {},
                           [&](const Row& row) { return std::pair(cell_of(row), row.situation); });
  for (auto first = rows_.begin(); first != rows_.end();) {
    const auto end = std::find_if(first, rows_.end(),
                                  [&](auto& row) { return cell_of(row) != cell_of(*first); });
    Cell& cell =
        cells_.emplace_back(Cell{first->problem, {&*first, static_cast<std::size_t>(end - first)}});
    for (const Row& row : cell.rows) {
      const int actions = data_.problems[row.problem].situations[row.situation].actions;
      if (cell.situations.empty() || cell.situations.back() != row.situation) {
        cell.situations.push_back(row.situation);
        cell.counts.resize(cell.counts.size() + actions);
        cell.totals.resize(cell.counts.size());
      }
      std::span(cell.counts).last(actions)[row.move] += row.count;
      for (double& total : std::span(cell.totals).last(actions)) total += row.count;
    }
    cell.coordinates.assign(model_.terms.size(), -1);
    cell.values.resize(model_.terms.size());
    first = end;
  }
}

void TableLikelihood::number_coordinates() {
  for (const bool are_shared : {true, false}) {
    for (std::size_t number = 0; number < model_.terms.size(); ++number) {
      const Term& term = model_.terms[number];
      if ((term.split == Split::Shared) != are_shared) continue;
      std::map<std::string_view, int> by_unit;
      for (int i = 0; i < std::ssize(cells_); ++i) {
        const std::string& unit = unit_of(data_, cells_[i].rows[0], term.split);
        const auto own = term.own_values.find(unit);
        cells_[i].values[number] = own == term.own_values.end() ? term.value : own->second;
        if (!term.is_free || own != term.own_values.end()) continue;
        const auto [found, is_new] =
            by_unit.try_emplace(unit, static_cast<int>(coordinates_.size()));
        if (is_new) coordinates_.push_back({number, unit});
        coordinates_[found->second].cells.push_back(i);
        cells_[i].coordinates[number] = found->second;
      }
    }
    if (are_shared) shared_ = static_cast<int>(coordinates_.size());
  }
}

Block TableLikelihood::everything() const {
  return {io::indices<int>(coordinates_.size()), io::indices<int>(cells_.size())};
}

Point TableLikelihood::start() const {
  return io::mapped(everything().coordinates,
                    [&](int i) { return axis(i).coordinate(term(i).value); });
}

ResolvedModel TableLikelihood::model_at(const Point& point) const {
  ResolvedModel fixed = model_;
  std::vector<std::vector<double>> by_term(fixed.terms.size());
  for (int i = 0; i < std::ssize(point); ++i) {
    const auto& [number, unit, cells] = coordinates_[i];
    by_term[number].push_back(point[i]);
    if (i >= shared_) fixed.terms[number].own_values[unit] = axis(i).value(point[i]);
  }
  for (std::size_t number = 0; number < by_term.size(); ++number) {
    Term& term = fixed.terms[number];
    term.is_free = false;
    if (by_term[number].empty()) continue;
    term.value = std::clamp(axes_[number].value(median_of(by_term[number])), term.parameter.least,
                            term.parameter.most);
  }
  return fixed;
}

const Eigen::VectorXd& TableLikelihood::probabilities(const Point& point, const Cell& cell) {
  std::vector<double> values = cell.values;
  for (std::size_t term = 0; term < values.size(); ++term) {
    if (cell.coordinates[term] >= 0)
      values[term] = axes_[term].value(point[cell.coordinates[term]]);
  }
  return problems_[cell.problem]->probabilities(values, cell.situations);
}

void TableLikelihood::add_cell(const Point& point, const Block& block, const Cell& cell,
                               PartialSum& sum) {
  const Eigen::VectorXd& predicted = probabilities(point, cell);
  const Eigen::Index moves = predicted.size();
  for (Eigen::Index i = 0; i < moves; ++i)
    sum.height += cell.counts[i] > 0 ? cell.counts[i] * std::log(predicted[i]) : 0;
  if (!sum.has_slopes) return;

  ProblemModel& problem = *problems_[cell.problem];
  sum.places.clear();
  sum.slopes.resize(moves, std::ssize(cell.coordinates));
  bool has_weight_slopes = false;
  for (std::size_t term = 0; term < cell.coordinates.size(); ++term) {
    const int coordinate = cell.coordinates[term];
    const auto place = std::ranges::lower_bound(block.coordinates, coordinate);
    if (place == block.coordinates.end() || *place != coordinate) continue;
    auto column = sum.slopes.col(std::ssize(sum.places));
    sum.places.push_back(static_cast<int>(place - block.coordinates.begin()));
    if (term < model_.first_weight()) {
      problem.slopes_by_term(term, axes_[term].value(point[coordinate] + kHair), column.data());
      continue;
    }
    if (!std::exchange(has_weight_slopes, true)) problem.slopes_by_weight(sum.weight_slopes);
    column = sum.weight_slopes.col(static_cast<Eigen::Index>(term - model_.first_weight()));
  }
  const Eigen::Index shared = sum.shared_gradient.size();
  for (int one = 0; one < std::ssize(sum.places); ++one) {
    const double* const slopes = sum.slopes.col(one).data();
    const double rise = std::inner_product(cell.counts.begin(), cell.counts.end(), slopes, 0.0);
    sum.places[one] < shared ? void(sum.shared_gradient[sum.places[one]] += rise)
                             : sum.gradient.push_back({sum.places[one], rise});
    for (int other = 0; other <= one; ++other) {
      double information = 0;
      for (Eigen::Index i = 0; i < moves; ++i)
        information += cell.totals[i] * predicted[i] * slopes[i] * sum.slopes(i, other);
      const auto [column, row] = std::minmax(sum.places[one], sum.places[other]);
      row < shared ? void(sum.shared_information(row, column) += information)
                   : sum.information.push_back({row, column, information});
    }
  }
}

/// A problem's cells stay together. The threads play no part in it, so neither do they in rounding.
std::vector<std::span<const int>> TableLikelihood::batches(const Block& block) const {
  constexpr std::size_t kMostBatches = 64;
  const std::size_t least = block.cells.size() / kMostBatches + 1;
  std::vector<std::span<const int>> all;
  for (std::span<const int> rest = block.cells; !rest.empty();
       rest = rest.subspan(all.back().size())) {
    std::size_t size = std::min(least, rest.size());
    while (size < rest.size() && cells_[rest[size]].problem == cells_[rest[size - 1]].problem)
      ++size;
    all.push_back(rest.first(size));
  }
  return all;
}

Slope TableLikelihood::sum(const Point& point, const Block& block, bool with_slopes) {
  constexpr std::size_t kCellsWorthAThread = 16;
  const Eigen::Index size = std::ssize(block.coordinates);
  const Eigen::Index shared =
      std::ranges::lower_bound(block.coordinates, shared_) - block.coordinates.begin();
  const std::vector<std::span<const int>> parts = batches(block);
  PartialSum none;
  none.has_slopes = with_slopes;
  none.shared_gradient.setZero(shared);
  none.shared_information.setZero(shared, shared);
  std::vector<PartialSum> sums(parts.size(), none);
  const auto threads =
      std::min<std::size_t>(options_.threads, block.cells.size() / kCellsWorthAThread);
  internal::parallel_for(parts.size(), static_cast<int>(threads), [&](std::size_t part) {
    internal::throw_if_cancelled(options_.progress);
    for (const int cell : parts[part]) add_cell(point, block, cells_[cell], sums[part]);
  });

  Slope slope{0, Eigen::VectorXd::Zero(size), {size, size}};
  std::vector<Eigen::Triplet<double>> entries;
  for (const PartialSum& part : sums) {
    slope.height += part.height;
    slope.gradient.head(shared) += part.shared_gradient;
    none.shared_information += part.shared_information;
    for (const auto& [place, rise] : part.gradient) slope.gradient[place] += rise;
    entries.insert(entries.end(), part.information.begin(), part.information.end());
  }
  for (int row = 0; row < size; ++row) {
    for (int column = 0; column <= row && row < shared; ++column)
      entries.emplace_back(row, column, none.shared_information(row, column));
    const int coordinate = block.coordinates[row];
    const double penalty = term(coordinate).feature == nullptr ? 0 : shrinkage.penalty;
    slope.height -= penalty * point[coordinate] * point[coordinate] / 2;
    slope.gradient[row] -= penalty * point[coordinate];
    entries.emplace_back(row, row, penalty);
  }
  if (with_slopes) slope.information.setFromTriplets(entries.begin(), entries.end());
  return slope;
}

}  // namespace satisfice::experiment
