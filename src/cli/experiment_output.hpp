#pragma once

#include <filesystem>

#include "satisfice/experiment.hpp"

namespace satisfice::cli {

/// Each model's parameters, then their ranking.
void print_comparison(const Experiment& experiment, const Comparison& comparison);

/// Throws InputError unless the file is new, or is a plot of shares.
void require_replaceable_plot(const std::filesystem::path& file);

}  // namespace satisfice::cli
