// How `match` and `replay` show a match.
#pragma once

#include "cli/output.hpp"
#include "satisfice/match.hpp"

namespace satisfice::cli {

/// Its payoffs, and its moves with chance's among them.
Json json_match(const Match& match);

/// Its steps, its last position and its result.
void print_match(const Match& match);

}  // namespace satisfice::cli
