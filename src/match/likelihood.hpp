// How likely a mind makes the moves that somebody played.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice {

/// One choice. `move` is in the game's own spelling.
struct Observation {
  Position position;
  std::string move;
};

/// The choices of `seat` in a match, leaving out forced moves, which say nothing.
std::vector<Observation> observations(const Match& match, int seat);

/// The log of a move's probability, even where the probability itself would underflow.
double log_probability(const Analysis& analysis, const std::string& move);

/// Each position, solved. Observations may come from games with different parameters, but keep each
/// game's together.
std::vector<Analysis> analyses(std::span<const Observation> observed, const Mind& mind,
                               const SearchOptions& options = {});

double log_likelihood(std::span<const Observation> observed, const Mind& mind,
                      const SearchOptions& options = {});

/// A scale for temperatures that is even near 0 and logarithmic far from it, and on which games
/// with different stakes look alike.
class TemperatureScale {
 public:
  /// Marks run from -kEnd to kEnd. By then, payoffs 1e-4 of the range apart are told apart.
  static constexpr double kEnd = 12;

  explicit TemperatureScale(const Position& position);

  [[nodiscard]] double temperature(double mark) const;
  [[nodiscard]] double mark(double temperature) const;

 private:
  double half_range_;
};

}  // namespace satisfice
