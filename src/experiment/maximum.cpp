#include "experiment/maximum.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "experiment/fisher_scoring.hpp"
#include "experiment/shrinkage.hpp"

namespace satisfice::experiment {
namespace {

/// In log-likelihood. An estimate is then within a 500th of its standard error of the peak.
constexpr double kPeakTolerance = 1e-6;

/// The points of the grid of starts that are higher than their neighbours, the highest first.
/// Weights stay where they are.
std::vector<Peak> scan_starts(TableLikelihood& likelihood, Point& point, const Block& block) {
  std::vector<std::vector<double>> starts;
  std::size_t size = 1;
  for (const int coordinate : block.coordinates) {
    const bool is_weight = likelihood.term(coordinate).feature != nullptr;
    starts.push_back(is_weight ? Point{point[coordinate]} : likelihood.axis(coordinate).starts());
    size *= starts.back().size();
  }
  std::vector<Peak> grid(size);
  for (std::size_t index = 0; index < size; ++index) {
    for (std::size_t i = 0, rest = index; i < starts.size(); rest /= starts[i++].size())
      grid[index].point.push_back(starts[i][rest % starts[i].size()]);
    block.put(grid[index].point, point);
    grid[index].height = height_if_solved(likelihood, point, block);
  }
  std::vector<Peak> peaks;
  for (std::size_t index = 0; index < size; ++index) {
    bool is_peak = std::isfinite(grid[index].height);
    for (std::size_t i = 0, stride = 1; i < starts.size(); stride *= starts[i++].size()) {
      const std::size_t place = index / stride % starts[i].size();
      const double margin = grid[index].height + 1e-9 * std::abs(grid[index].height);
      if ((place > 0 && grid[index - stride].height > margin) ||
          (place + 1 < starts[i].size() && grid[index + stride].height > margin))
        is_peak = false;
    }
    // A parameter that has no effect repeats every peak.
    const auto is_level = [&](const Peak& other) {
      return std::abs(other.height / grid[index].height - 1) < 1e-9;
    };
    if (is_peak && std::ranges::none_of(peaks, is_level)) peaks.push_back(grid[index]);
  }
  std::ranges::stable_sort(peaks, std::greater{}, &Peak::height);
  return peaks;
}

/// Climbs from the scan's best points. The peaks have only the block's coordinates, as have those.
std::vector<Peak> find_peaks(TableLikelihood& likelihood, Point& point, const Block& block) {
  constexpr std::size_t kMostClimbs = 4;
  std::vector<Peak> peaks = scan_starts(likelihood, point, block);
  peaks.resize(std::min(peaks.size(), kMostClimbs));
  for (Peak& peak : peaks) {
    block.put(peak.point, point);
    peak.height = climb(likelihood, point, block, kPeakTolerance);
    peak.point = block.part_of(point);
  }
  // An alpha below 0 must explain the choices better than one above, and not just as well.
  std::ranges::stable_sort(peaks, std::greater{}, [](const Peak& peak) {
    return peak.height + (!peak.point.empty() && peak.point[0] > 0 ? 100 * kPeakTolerance : 0);
  });
  return peaks;
}

/// With every term shared. The weights join in once the rest is fitted.
std::vector<Peak> find_shared_peaks(TableLikelihood& likelihood) {
  const Block everything = likelihood.everything();
  Block unweighted = everything;
  std::erase_if(unweighted.coordinates,
                [&](int i) { return likelihood.term(i).feature != nullptr; });
  Point point = likelihood.start();
  std::vector<Peak> peaks = find_peaks(likelihood, point, unweighted);
  if (peaks.empty() || !std::isfinite(peaks[0].height)) {
    likelihood.slope(point, everything);  // It says what is wrong.
    throw InputError("the model gives these choices no probability that is a number");
  }
  if (unweighted.coordinates.size() == point.size()) return peaks;
  unweighted.put(peaks[0].point, point);
  fit_shrinkage(likelihood, point);
  const double height = climb(likelihood, point, everything, kPeakTolerance);
  const Peak first{point, height};
  peaks = find_peaks(likelihood, point, everything);
  peaks.insert(std::ranges::lower_bound(peaks, height, std::greater{}, &Peak::height), first);
  return peaks;
}

/// Each subject, group or game may have a higher peak of its own, far from the others'.
void seek_own_peaks(TableLikelihood& likelihood, Point& point) {
  const auto blocks = blocks_by_coordinate(likelihood);
  for (int coordinate = 0; coordinate < std::ssize(point); ++coordinate) {
    const Block& block = *blocks[coordinate];
    if (likelihood.term(coordinate).split == Split::Shared || block.coordinates[0] != coordinate)
      continue;
    const double height = climb(likelihood, point, block, kPeakTolerance);
    const Point reached = block.part_of(point);
    const std::vector<Peak> peaks = find_peaks(likelihood, point, block);
    block.put(!peaks.empty() && peaks[0].height > height + 1e-3 ? peaks[0].point : reached, point);
  }
}

}  // namespace

std::vector<std::shared_ptr<const Block>> blocks_by_coordinate(const TableLikelihood& likelihood) {
  std::map<std::pair<Split, std::string>, std::shared_ptr<Block>> by_unit;
  by_unit[{Split::Shared, ""}] = std::make_shared<Block>(likelihood.everything());
  std::vector<std::shared_ptr<const Block>> blocks;
  for (const Coordinate& coordinate : likelihood.coordinates()) {
    const int number = static_cast<int>(blocks.size());
    const Split split = likelihood.term(number).split;
    std::shared_ptr<Block>& block = by_unit[{split, coordinate.unit}];
    if (!block) block = std::make_shared<Block>(Block{{}, coordinate.cells});
    if (split != Split::Shared) block->coordinates.push_back(number);
    blocks.push_back(block);
  }
  return blocks;
}

Maximum maximise(const Data& data, std::span<const Row> rows, const ResolvedModel& model,
                 const ExperimentOptions& options) {
  const auto is_split = [](const Term& term) {
    return term.is_free && term.split != Split::Shared;
  };
  ResolvedModel shared = model;
  for (Term& term : shared.terms) {
    if (is_split(term)) term = {term.parameter, term.feature, true};
  }
  Maximum found{std::make_unique<TableLikelihood>(data, rows, shared, options), {}};
  found.peaks = find_shared_peaks(*found.likelihood);
  if (std::ranges::none_of(model.terms, is_split)) return found;

  ResolvedModel split = model;
  const ResolvedModel start = found.model();
  for (std::size_t i = 0; i < split.terms.size(); ++i) split.terms[i].value = start.terms[i].value;
  const Shrinkage shrinkage = found.likelihood->shrinkage;
  found.likelihood = std::make_unique<TableLikelihood>(data, rows, split, options);
  found.likelihood->shrinkage = shrinkage;
  Point point = found.likelihood->start();
  double height = -kInfinity;
  for (int round = 0; round < 2; ++round) {
    seek_own_peaks(*found.likelihood, point);
    height = climb(*found.likelihood, point, found.likelihood->everything(), kPeakTolerance);
  }
  found.peaks = {{std::move(point), height}};
  return found;
}

}  // namespace satisfice::experiment
