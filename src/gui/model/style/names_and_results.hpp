// Who played and who won, in words.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "match/tenures.hpp"

namespace satisfice::gui {

/// What to call each seat of a record: "You", "Level 3", or its side if that is needed to tell.
std::vector<std::string> seat_names(const Game& game, const std::vector<Seat>& seats);

/// One name in one seat, which it may have held more than once.
struct Participant {
  int seat = 0;
  Seat holder;
  std::string name;  ///< As `seat_names` would give it.
  std::vector<internal::Tenure> tenures{};

  [[nodiscard]] bool held_seat_at(std::size_t step) const;
};

/// Everyone who has moved in the match, by seat. The moves of a match taken over are nobody's.
std::vector<Participant> participants(const Match& match);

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
