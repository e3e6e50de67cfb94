// How `match` and `replay` show a match.
#pragma once

#include "cli/output.hpp"
#include "satisfice/match.hpp"

namespace satisfice::cli {

/// Its steps, its last position and its result.
void print_match(const Match& match);

}  // namespace satisfice::cli
