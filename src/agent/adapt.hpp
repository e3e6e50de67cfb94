// What an agent can learn about the other players from their moves.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "satisfice/match.hpp"
#include "search/temperature_scale.hpp"

namespace satisfice {

/// A posterior over one temperature, on a grid in rising order.
struct Belief {
  std::vector<double> temperatures{};
  std::vector<double> probabilities{};
  double acted_on = 0;    ///< The value that the agent plays on.
  std::size_t moves = 0;  ///< How many choices it rests on.
  int depth = 0;  ///< For an alpha: the horizon and the habits under which it explains them best.
  bool habits = false;
};

/// Follows a match for one seat. It remembers what each move told it, so asking after every move
/// costs only that move, and it notices when moves are taken back.
class OpponentModel {
 public:
  enum class Subject {
    /// How the others choose, by this agent's own values: its beta. It acts on the median.
    Beta,
    /// The others' skill, at each of a few horizons, with habits and without. A few moves leave
    /// that in doubt, and it uses the doubt to keep the game close: it acts on the softer of the
    /// plausible alphas when ahead, and on the sharper when behind.
    Alpha,
  };

  /// The prior is centred on `mind`'s own beta or alpha. One that `remembers` carries what it has
  /// seen over to the next match.
  OpponentModel(const Game& game, const Mind& mind, Subject subject,
                const SearchOptions& options = {}, bool remembers = false);

  /// Throws Cancelled.
  Belief belief(const Match& match, int seat);

 private:
  struct Evidence {
    std::string move;
    std::vector<double> log_likelihoods;  // By search; empty if the move says nothing.
  };

  void follow(const Match& match, int seat);
  std::vector<double> weigh(const Position& position, const std::string& move, int seat);
  /// How far `seat` has gained since the game began, from -1 to 1.
  double lead(const Match& match, int seat);

  Subject subject_;
  Mind mind_;
  TemperatureScale scale_;
  std::vector<double> marks_;
  std::vector<Search> searches_;  // A row of marks for each way of thinking, its own first.
  std::optional<Search> referee_;
  std::vector<Evidence> evidence_;
  int seat_ = kChance;
  std::string start_;
  bool remembers_;
  std::uint64_t seed_ = 0;
  std::vector<double> earlier_;  // The log-likelihoods of earlier matches.
  std::size_t earlier_moves_ = 0;
};

struct AdaptedMind {
  Mind mind;  ///< The one it would play with now.
  std::optional<Belief> alpha{};
  std::optional<Belief> beta{};
};

/// The mind of an agent that matches its opponent's alpha, learns its beta, or both.
class AdaptingMind {
 public:
  AdaptingMind(const Game& game, const Agent& agent, const SearchOptions& options);

  /// Throws Cancelled.
  AdaptedMind now(const Match& match, int seat);

 private:
  Mind first_;
  std::optional<OpponentModel> alpha_;
  std::optional<OpponentModel> beta_;
};

}  // namespace satisfice
