// A sweep over alpha and beta, played in the background.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "gui/model/worker.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice::gui {

class Sweep {
 public:
  static const std::vector<double>& alphas();
  static const std::vector<double>& betas();

  /// `mind` at every alpha and beta plays `games` games against `opponent`. Throws InputError.
  void start(const Game& game, const Mind& mind, const Agent& opponent, int games,
             std::uint64_t seed);
  /// Keeps the games played so far.
  void stop() { worker_.cancel(); }
  bool update() { return worker_.deliver(); }

  [[nodiscard]] const std::optional<Tournament>& tournament() const { return tournament_; }
  /// Null until the cell has played a game.
  [[nodiscard]] const PairStanding* cell(std::size_t alpha, std::size_t beta) const;
  [[nodiscard]] std::size_t played() const { return standings_.played; }
  /// At the pace so far. None unless it is running and has a game to go by.
  [[nodiscard]] std::optional<double> seconds_left() const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }

 private:
  std::optional<Tournament> tournament_;
  Standings standings_;
  std::chrono::steady_clock::time_point began_;
  Worker worker_;
};

}  // namespace satisfice::gui
