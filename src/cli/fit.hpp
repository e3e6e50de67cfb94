// The kinds of `fit` besides that of each player.
#pragma once

#include "cli/command.hpp"

namespace satisfice::cli {

/// Whether the options or the tables are beyond the fit of each player, and beyond `--equilibrium`
/// in one game.
bool asks_for_experiment(const Arguments& arguments);
void fit_experiment(const Arguments& arguments);

void fit_under_equilibrium(const Arguments& arguments);

}  // namespace satisfice::cli
