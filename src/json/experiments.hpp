// The results of experiments as JSON, with the keys that docs/experiments.md lists.
#pragma once

#include "json/results.hpp"
#include "satisfice/experiment.hpp"

namespace satisfice {

/// The first model's keys are repeated at the top level.
Json json_of(const Comparison& comparison);

}  // namespace satisfice
