// How a game with a cube is scored, and how one game of a match leads to the next.
#pragma once

#include <string>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice::internal {

/// A way to give a game up.
struct Concession {
  std::string name;
  Record::Result result;
  double payoff = 0;  ///< To the winner, as agents value it.
};

class Scoring {
 public:
  virtual ~Scoring() = default;

  /// Its length is 0 for money.
  [[nodiscard]] virtual Record::Series standing(const Position& position) const = 0;
  [[nodiscard]] virtual Record::Result result(const Position& end) const = 0;
  /// The least first.
  [[nodiscard]] virtual std::vector<Concession> concessions(const Position& position,
                                                            int loser) const = 0;
  /// The parameters of the next game, once the one that `last` is in has brought this score.
  [[nodiscard]] virtual Settings settings_after(const Position& last,
                                                const std::vector<int>& score) const = 0;
};

/// Null unless the game has a cube.
const Scoring* scoring_of(const Game& game);

/// By seat, for a game that is one of a series.
std::vector<int> score_after(const Record& record);
/// Whether it is a finished game of a match to a number of points, which nobody has reached.
bool match_goes_on(const Record& record);

/// Whether it was read from another program's file, and so has no seed.
inline bool is_imported(const Record& record) { return record.series && record.seed == 0; }

/// The same game as a match of it begins: without what earlier games have set, such as the score.
Game as_first_game(const Game& game);

}  // namespace satisfice::internal
