#pragma once

#include "satisfice/equilibrium.hpp"

namespace satisfice::cli {

/// `equilibrium --all`, as a table and some sentences.
void print_equilibria(const Game& game, const NashEquilibria& found);

}  // namespace satisfice::cli
