// `fit` of a whole experiment, as against that of each player.
#pragma once

#include "cli/command.hpp"

namespace satisfice::cli {

/// Whether the options or the tables are beyond the fit of each player, and beyond `--equilibrium`
/// in one game.
bool asks_for_experiment(const Arguments& arguments);

void fit_experiment(const Arguments& arguments);

}  // namespace satisfice::cli
