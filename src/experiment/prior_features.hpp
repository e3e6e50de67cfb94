// What may draw people to a move before they think. A fitted prior is the game's own, times the
// exponential of a weighted sum of these.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "experiment/data.hpp"

namespace satisfice::experiment {

struct PriorFeature {
  const char* name;
  const char* meaning;  ///< Of a unit of it, as the subject of a sentence.
  /// For each move at a player's set. It is empty if the feature is not of that kind of problem.
  std::vector<double> (*measure)(const Problem& problem, const ExtensiveForm::Set& set);

  /// By action, less that of the first move in its set. It is empty if they would all be 0.
  [[nodiscard]] std::vector<double> in(const Problem& problem) const;
  /// "Being a sure thing makes a move 1.5 times as likely under the prior".
  [[nodiscard]] std::string in_words(const Estimate& weight) const;
};

std::span<const PriorFeature> prior_features();

}  // namespace satisfice::experiment
