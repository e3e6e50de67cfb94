// Who played and who won, in words.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice::gui {

/// What to call each seat of a record: "You", "Level 3", or its side if that is needed to tell.
std::vector<std::string> seat_names(const Game& game, const std::vector<Seat>& seats);

/// "You win" or "Ann wins".
std::string wins_words(const std::string& name);

/// "You win", "Level 3 wins 2 points", "A draw".
std::string outcome_words(const Position& end, const std::vector<std::string>& names);

using OutcomeWording = std::function<std::string(const Position&, const std::vector<std::string>&)>;

/// How a match ended, on the board or by a concession, or "Unfinished".
std::string ending_words(const Match& match, const std::vector<std::string>& names,
                         const OutcomeWording& on_board);

/// "Ann wins 5–3" or "Ann leads 2–1", after this game of a series.
std::string score_words(const Match& match, const std::vector<std::string>& names);

}  // namespace satisfice::gui
