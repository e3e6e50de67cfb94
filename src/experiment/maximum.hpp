// The highest of a likelihood's peaks.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "experiment/table_likelihood.hpp"

namespace satisfice::experiment {

struct Peak {
  Point point;
  double height = 0;
};

struct Maximum {
  std::unique_ptr<TableLikelihood> likelihood;
  std::vector<Peak> peaks;  ///< The highest first.

  [[nodiscard]] ResolvedModel model() const { return likelihood->model_at(peaks[0].point); }
};

/// Scans every combination of the parameters' starts, as if all were shared, and climbs from the
/// scan's peaks. Subjects, groups and games then part ways from the highest. Throws InputError and
/// Cancelled.
Maximum maximise(const Data& data, std::span<const Row> rows, const ResolvedModel& model,
                 const ExperimentOptions& options);

/// The coordinates that bear only on the same subject, group or game as this one, and their cells.
/// For a shared coordinate, that is everything.
std::vector<std::shared_ptr<const Block>> blocks_by_coordinate(const TableLikelihood& likelihood);

}  // namespace satisfice::experiment
