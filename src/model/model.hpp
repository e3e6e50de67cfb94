// What is learned: an estimate, which is a network, or a prior, which has a weight for each
// feature.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <string>

#include "payoff_bins.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

enum class Use { Estimate, Prior };

struct Model {
  GameSpec game;
  std::size_t features = 0;
  PayoffBins bins{};
  std::uint64_t seed = 0;  ///< With `games`, it repeats the run that made the model.
  std::uint64_t games = 0;
  Weights weights{};
  Use use = Use::Estimate;
  std::uint64_t moves = 0;  ///< That a prior was learned from.

  /// Throws InputError if these are not the features that it learned from.
  [[nodiscard]] PayoffBins::Outputs evaluate(const Features& position) const {
    if (position.count() != features) refuse_features(position.count());
    return network::evaluate(weights, position.terms());
  }

  /// A prior's weight for a move. Throws as `evaluate` does.
  [[nodiscard]] double weigh(const Features& move) const {
    constexpr double kFurthest = 100;  // So that no sum of weights overflows, and none is 0.
    if (move.count() != features) refuse_features(move.count());
    double score = 0;
    for (const auto& [index, amount] : move.terms()) score += double{weights[index]} * amount;
    return std::exp(std::clamp(score, -kFurthest, kFurthest));
  }

 private:
  [[noreturn]] void refuse_features(std::size_t count) const;
};

/// Those that a mind names. Either may be null.
struct MindModels {
  const Model* estimate = nullptr;
  const Model* prior = nullptr;
};

/// The way into ModelName, kept out of its public face.
struct Models {
  /// The model, which lives as long as the program, or null if it names none. Throws InputError if
  /// it cannot be found, or is for another game.
  static const Model* find(const Estimator& estimator, const Game& game);
  static MindModels of(const Mind& mind, const Game& game);
  /// Keeps the model that has this name among `files`, and gives a text that `load` knows it by.
  /// Throws InputError.
  static std::string remember(const std::map<std::string, std::string, std::less<>>& files,
                              const std::string& name);
  /// Whether the text is a word such as "learned", and so names no file.
  static bool is_word(std::string_view text);
  /// Keeps a model that has no file.
  template <class Name = Estimator>
  static Name adopt(const Model& model) {
    return named<Name>("unsaved", keep(model));
  }

  template <class Name>
  static Name named(const char* origin, std::uint64_t checksum) {
    Name name;
    name.origin_ = origin;
    name.checksum_ = checksum;
    return name;
  }
  static std::string text(const ModelName& name, Use use);

 private:
  static std::uint64_t keep(const Model& model);
  static const Model* find(const ModelName& name, Use use, const Game& game);
};

/// Whether an estimate ships for this game with its parameters at their usual values.
bool usually_has_estimate(const Game& game);
/// Says that "learned" means the rule of thumb here.
void warn_of_no_estimate(const Game& game);

}  // namespace satisfice::internal
