#pragma once

#include "satisfice/tournament.hpp"

namespace satisfice::cli {

void print_standings(const Tournament& tournament, const Standings& standings);

/// Times differ from run to run, so it has them only if asked.
void print_standings_csv(const Tournament& tournament, const Standings& standings, bool timing);

}  // namespace satisfice::cli
