// How likely a mind makes the moves that somebody played.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "satisfice/fit.hpp"
#include "theory/certainty.hpp"

namespace satisfice {

/// Observations made ready to be weighed under many minds. They may come from several games.
class Choices {
 public:
  /// Copies of one Position are one situation, and are solved once.
  struct Situation {
    Position position;
    Estimator estimate{};
    std::vector<std::size_t> played{};  ///< Places in the position's list of moves.
  };

  /// Each is weighed under `estimate`, or else the one that it was drawn with, or else the one that
  /// ships for its game.
  explicit Choices(std::span<const Observation> observed, std::optional<Estimator> estimate = {});

  [[nodiscard]] const std::vector<Situation>& situations() const { return situations_; }

  /// Solves each situation, under its own estimate, and adds up `term(its number, its analysis)`.
  /// The threads share the situations, so `term` is called from several at once; the sum is the
  /// same with any number.
  double sum(const Mind& mind, const SearchOptions& options,
             const std::function<double(std::size_t, const Analysis&)>& term) const;

  [[nodiscard]] double log_likelihood(const Mind& mind, const SearchOptions& options = {}) const;

  /// The nearest `reading_depth` of their games.
  [[nodiscard]] int reading_depth(int leisure = 1) const;

  /// If no alpha can change any move's value under `mind`, keeps those values, so that weighing
  /// another alpha takes no search. Says whether it did.
  bool solve_for_every_alpha(const Mind& mind, const SearchOptions& options);

 private:
  std::vector<Situation> situations_;
  Mind solved_for_;
  std::vector<std::vector<theory::Prospect>> solved_;  ///< By situation, or empty.
};

}  // namespace satisfice
