// How likely a mind makes the moves that somebody played.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice {

/// One choice. `move` is in the game's own spelling.
struct Observation {
  Position position;
  std::string move;
  std::optional<Mind> mind{};  ///< What a record says it was drawn with.
};

/// A seat can change hands in a match, and an agent can be given an opening.
enum class Chooser { Sampler, Other };

/// The sampler, if an agent began in `seat` and drew any move there.
Chooser holder_of(const Record& record, int seat);

/// One chooser's moves from `seat`, leaving out forced ones, which say nothing.
std::vector<Observation> observations(const Match& match, int seat,
                                      Chooser chooser = Chooser::Other);

/// The log of a move's probability, even where the probability itself would underflow.
double log_probability(const Analysis& analysis, const MoveValue& move);

/// Observations made ready to be weighed under many minds. They may come from several games.
class Choices {
 public:
  /// Copies of one Position are one situation, and are solved once.
  struct Situation {
    Position position;
    std::vector<std::size_t> played{};  ///< Places in the position's list of moves.
  };

  explicit Choices(std::span<const Observation> observed);

  [[nodiscard]] const std::vector<Situation>& situations() const { return situations_; }

  /// Solves each situation, and adds up `term(its number, its analysis)`. The threads share the
  /// situations, so `term` is called from several at once; the sum is the same with any number.
  double sum(const Mind& mind, const SearchOptions& options,
             const std::function<double(std::size_t, const Analysis&)>& term) const;

  [[nodiscard]] double log_likelihood(const Mind& mind, const SearchOptions& options = {}) const;

  /// The nearest `reading_depth` of their games.
  [[nodiscard]] int reading_depth() const;

 private:
  std::vector<Situation> situations_;
};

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
