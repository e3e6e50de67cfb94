// Other programs' matches, to and from records.
#pragma once

#include <string>
#include <vector>

#include "games/backgammon/mat_layout.hpp"
#include "satisfice/match.hpp"

namespace satisfice::games {

/// Plays through each game. What cannot be played gets a warning that names `name` and its line.
std::vector<Record> replay_mat_matches(const std::vector<MatMatch>& matches,
                                       const std::string& name, bool with_cube);

/// Throws InputError if .mat cannot hold these games.
std::string write_mat(const std::vector<Record>& games);

}  // namespace satisfice::games
