// Improves a model by rounds of self-play.
#pragma once

#include <string>
#include <vector>

#include "learn/self_play.hpp"
#include "model/model_file.hpp"

namespace satisfice::internal {

/// While one thread learns from a round's games, the others play the next round. No rate depends
/// on when the run will end, so it can stop after any round, and go on later as if it had not.
class Trainer {
 public:
  static constexpr std::uint64_t kGamesARound = 32;

  Trainer(const Game& game, std::uint64_t seed);
  /// Throws InputError if it is not a checkpoint for this game.
  Trainer(const Game& game, ModelFile checkpoint);

  void play_round(int threads);

  /// The weights averaged over the latest tenth or so of the run, which evens out the dice.
  [[nodiscard]] const Model& model() const { return average_; }
  [[nodiscard]] std::string checkpoint_bytes() const;

 private:
  [[nodiscard]] Lessons play_game(std::uint64_t number) const;
  void study(const std::vector<Lessons>& round);

  Game game_;
  Model average_;
  Model player_;  ///< As it stood before the latest study. It played `unstudied_`.
  Weights weights_;
  network::Moments moments_;
  Weights gradient_;
  std::vector<Lessons> unstudied_;
};

}  // namespace satisfice::internal
