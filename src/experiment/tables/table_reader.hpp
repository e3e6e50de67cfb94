// The rows of an experiment's table, each checked against its game.
#pragma once

#include "experiment/tables/problem_finder.hpp"

namespace satisfice::experiment {

/// Adds the table's choices. Throws InputError, naming the file and a line.
void read_choices(const TableLayout& layout, const std::filesystem::path& file,
                  const ExperimentQuery& query, ProblemFinder& problems, DataBuilder& builder);

}  // namespace satisfice::experiment
