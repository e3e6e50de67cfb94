// The moves that somebody played, made ready to be weighed under many minds.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "satisfice/fit.hpp"

namespace satisfice {

/// They may come from several games.
class Choices {
 public:
  /// Copies of one Position are one situation, and are solved once.
  struct Situation {
    Position position;
    Estimator estimate{};
    Prior prior{};
  };
  struct Pick {
    std::size_t situation = 0;
    std::size_t move = 0;  ///< Its place in the position's list.
  };

  /// Each is weighed under the estimate and the prior that are given, or else those that it was
  /// drawn with, or else the estimate that ships for its game and the game's own prior.
  explicit Choices(std::span<const Observation> observed, std::optional<Estimator> estimate = {},
                   std::optional<Prior> prior = {});

  [[nodiscard]] const std::vector<Situation>& situations() const { return situations_; }
  /// One for each observation.
  [[nodiscard]] const std::vector<Pick>& picks() const { return picks_; }

  /// The nearest `reading_depth` of their games.
  [[nodiscard]] int reading_depth(int leisure = 1) const;

 private:
  std::vector<Situation> situations_;
  std::vector<Pick> picks_;
};

}  // namespace satisfice
