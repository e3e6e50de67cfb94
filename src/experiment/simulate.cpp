// Choices drawn from a model, so that a design can be tried before it is run.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "experiment/forecast.hpp"
#include "io/numbers.hpp"
#include "io/warnings.hpp"
#include "search/prior.hpp"

namespace satisfice {
namespace experiment {
namespace {

constexpr double kMostDraws = 1e9;
constexpr double kMostSimulatedRows = 2e7;

/// Each group gets new people, who each choose once wherever the group did.
void recruit(Data& data, int people) {
  std::set<std::array<int, 3>> places;
  for (const Row& row : data.rows) places.insert({row.problem, row.group, row.situation});
  if (static_cast<double>(places.size()) * people > kMostSimulatedRows)
    throw InputError(
        fmt::format("that would be a table of over {} rows", io::count_text(kMostSimulatedRows)));
  data.subjects.resize(data.groups.size() * people);
  for (std::size_t i = 0; i < data.subjects.size(); ++i)
    data.subjects[i] = fmt::format("s{}", i + 1);
  data.rows.clear();
  for (const auto& [problem, group, situation] : places) {
    for (int person = 0; person < people; ++person)
      data.rows.push_back({problem, group, group * people + person, situation, 0, 1});
  }
}

/// A value for somebody who is not there would be a slip that nothing else shows.
void warn_of_unknown_units(const ResolvedModel& model, const Data& data) {
  for (const Term& term : model.terms) {
    if (term.own_values.empty()) continue;
    std::set<std::string> units;
    for (const Row& row : data.rows) units.insert(unit_of(data, row, term.split));
    const auto is_there = [&](const auto& own) { return units.contains(own.first); };
    const auto stranger = std::ranges::find_if_not(term.own_values, is_there);
    if (stranger == term.own_values.end()) continue;
    io::warn(fmt::format("{}[{:.80}] is not used, since the design has none of that name",
                         term.parameter.name, stranger->first));
  }
}

}  // namespace
}  // namespace experiment

Experiment simulate(const Experiment& design, const ChoiceModel& model, std::uint64_t seed,
                    int people, const ExperimentOptions& options) {
  using experiment::Row;
  if (people < 0) throw InputError("the number of people cannot be negative");
  auto data = std::make_shared<experiment::Data>(design.data());
  if (people > 0) {
    experiment::recruit(*data, people);
  } else if (design.moves() > experiment::kMostDraws) {
    throw InputError("the design has over a billion choices");
  }
  for (Row& row : data->rows) row.move = 0;
  experiment::merge_rows(data->rows);
  const experiment::ResolvedModel resolved = experiment::resolve_fixed(model, *data);
  experiment::warn_of_unknown_units(resolved, *data);

  std::vector<Row> drawn;
  const auto draw = [&](Row row, std::span<const double> probabilities) {
    Random random(seed);
    for (const int label : row.key()) random = random.fork(label);
    std::vector<double> counts(probabilities.size());
    const auto weight = [&](std::size_t move) { return probabilities[move]; };
    for (auto left = std::max(1LL, std::llround(row.count)); left > 0; --left)
      ++counts[internal::draw_by_weight(counts.size(), weight, random)];
    for (row.move = 0; row.move < std::ssize(counts); ++row.move) {
      row.count = counts[row.move];
      if (row.count > 0) drawn.push_back(row);
    }
  };
  experiment::for_each_prediction(*data, data->rows, resolved, options, draw);
  experiment::merge_rows(drawn);
  data->rows = std::move(drawn);
  return Experiment(std::move(data));
}

}  // namespace satisfice
