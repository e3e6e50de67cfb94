// A sweep over alpha and beta, played in the background.
#pragma once

#include <optional>
#include <vector>

#include "gui/model/background/task.hpp"
#include "io/stopwatch.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice::gui {

class Sweep : public Task {
 public:
  static inline const std::vector<double> kAlphas{0, 1, 2, 4, 8, 16, 64, kInfinity};
  static inline const std::vector<double> kBetas{-kInfinity, -16, -4, -1, 0, 4, kInfinity};

  Sweep() : Task(Priority::Uninterrupted) {}

  /// `mind` at every alpha and beta plays `games` games against `opponent`. Throws InputError.
  /// Cancelling keeps the games played so far.
  void play(const Game& game, const Mind& mind, const Agent& opponent, int games,
            std::uint64_t seed);

  [[nodiscard]] const std::optional<Tournament>& tournament() const { return tournament_; }
  /// Null until the cell has played a game.
  [[nodiscard]] const PairStanding* cell(std::size_t alpha, std::size_t beta) const;
  [[nodiscard]] std::size_t played() const { return standings_.played; }
  /// At the pace so far. None unless it is running and has a game to go by.
  [[nodiscard]] std::optional<double> seconds_left() const;

 private:
  std::optional<Tournament> tournament_;
  Standings standings_;
  io::Stopwatch spent_;
};

}  // namespace satisfice::gui
