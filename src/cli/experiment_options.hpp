// What `fit` and `simulate` share in reading an experiment and its models.
#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/watch.hpp"
#include "satisfice/experiment.hpp"

namespace satisfice::cli {

/// --by, --fix and --relative.
Options choice_model_options();

/// Each of --model, then each of --versus. With several, each takes the parameters that it has.
std::vector<ChoiceModel> read_choice_models(const Arguments& arguments);

ExperimentQuery read_experiment_query(const Arguments& arguments, std::vector<std::string> paths);

/// `watch` shows the stage that the work has come to.
ExperimentOptions read_experiment_options(const Arguments& arguments, Watch& watch);

}  // namespace satisfice::cli
