// One game of a model against itself, and what it teaches.
#pragma once

#include <vector>

#include "model/model.hpp"

namespace satisfice::internal {

/// Positions, each with what the model should have said of it.
struct Lessons {
  struct Lesson {
    std::size_t first_term = 0;
    std::size_t terms = 0;
    PayoffBins::Outputs target{};
  };
  std::vector<Features::Term> terms;
  std::vector<Lesson> lessons;
};

/// Temporal-difference learning (Sutton, 1988; Tesauro, 1995): a position's target is the worth of
/// the best move that followed it. Players slip now and then, so that bad positions are learned
/// too.
Lessons play_itself(const Game& game, const Model& model, Random random);

/// A model of the right shape for the game, that knows nothing yet. Throws InputError if the game
/// cannot be learned.
Model untrained_model(const Game& game, std::uint64_t seed);

}  // namespace satisfice::internal
