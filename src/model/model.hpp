// A learned estimate: a network, and what it takes to read it.
#pragma once

#include <cstdint>
#include <string>

#include "ladder.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

struct Model {
  GameSpec game;
  std::size_t features = 0;
  Ladder ladder{};
  std::uint64_t seed = 0;  ///< With `games`, it repeats the run that made the model.
  std::uint64_t games = 0;
  Weights weights{};

  /// Throws InputError if these are not the features that it learned from.
  [[nodiscard]] Ladder::Rungs evaluate(const Features& position) const {
    if (position.count() != features) refuse_features(position.count());
    return network::evaluate(weights, position.terms());
  }

 private:
  [[noreturn]] void refuse_features(std::size_t count) const;
};

/// The way into Estimator, kept out of its public face.
struct Models {
  /// The model, which lives as long as the program, or null for the rule of thumb. Throws
  /// InputError if it cannot be found, or is for another game.
  static const Model* find(Estimator estimator, const Game& game);
  /// Keeps a model that has no file.
  static Estimator adopt(const Model& model);
};

}  // namespace satisfice::internal
