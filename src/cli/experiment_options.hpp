// What `fit` and `simulate` share in reading an experiment and its models.
#pragma once

#include <filesystem>
#include <mutex>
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

/// Shows what the work has come to, for as long as it lives.
class ExperimentWatch {
 public:
  explicit ExperimentWatch(const Arguments& arguments);

  [[nodiscard]] const ExperimentOptions& options() const { return options_; }
  void clear() { watch_.clear(); }

 private:
  std::mutex mutex_;
  std::string stage_ = "working";
  Watch watch_;
  ExperimentOptions options_;
};

}  // namespace satisfice::cli
