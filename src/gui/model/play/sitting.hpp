// The running score over the games that are played one after another.
#pragma once

#include <string>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice::gui {

class Sitting {
 public:
  /// Counts a game that has ended. A match to some points counts once, when it is decided.
  void add(const Match& match);
  /// Everyone has moved on by one seat.
  void rotate();

  /// A heading and a line of scores, or "" before any game has ended. A game that pays in `chips`
  /// shows what each has gained or lost.
  [[nodiscard]] std::string words(const std::vector<std::string>& names, bool chips) const;

 private:
  struct Score {
    double won = 0;
    double net = 0;
  };

  std::vector<Score> scores_;  // By seat.
  int games_ = 0;
  bool counts_matches_ = false;
  bool is_contest_ = true;  // Every gain was the other player's loss.
};

}  // namespace satisfice::gui
