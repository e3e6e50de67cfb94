#pragma once

#include "cli/command.hpp"

namespace satisfice::cli {

/// `fit --equilibrium`.
void fit_under_equilibrium(const Arguments& arguments);

}  // namespace satisfice::cli
