// Learning: an estimate from self-play, a prior from people's moves, and six levels set by play.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "satisfice/fit.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice {

/// How a model fares against the estimate that the game had before, with all else equal.
struct LearningPoint {
  std::uint64_t games = 0;  ///< Of self-play, earlier runs' included.
  double seconds = 0;       ///< Of this run.
  int depth = 1;
  int trial_games = 0;  ///< None unless the game is for two.
  Bounded score{};
  double mean_payoff = 0;
};

struct LearnOptions {
  /// It stops at whichever comes first. The same seed and games give the same model, at any
  /// thread count, in one run or several.
  std::optional<double> minutes{};
  std::optional<std::uint64_t> games{};
  std::optional<std::uint64_t> seed{};  ///< With none, the checkpoint's, or 1.
  int threads = 1;
  bool afresh = false;           ///< Replaces the file, and ignores any checkpoint.
  Progress* progress = nullptr;  ///< `nodes` counts games. Cancelling saves, and throws Cancelled.
  std::function<void(const LearningPoint&)> on_point{};
};

struct Learned {
  Estimator estimate;
  Estimator rival;  ///< What the game had before.
  std::uint64_t seed = 0;
  std::uint64_t resumed_at = 0;  ///< The games that a checkpoint held.
  std::vector<LearningPoint> curve{};
  LearningPoint result{};  ///< From a longer and deeper trial than those of the curve.
};

/// Learns an estimate for a game that has the `features` hook, and writes it to `file`. It keeps a
/// checkpoint beside that, and goes on from one that it finds. Throws InputError and Cancelled.
Learned learn(const Game& game, const std::filesystem::path& file, const LearnOptions& options);

struct PriorOptions {
  int threads = 1;
  bool afresh = false;  ///< Replaces the file.
  Progress* progress = nullptr;
};

struct LearnedPrior {
  Prior prior{};
  std::size_t moves = 0;
  std::size_t people = 0;
  bool people_left_out = false;  ///< With fewer than three, stretches of their moves were.
  /// Log-likelihoods per move: of those left out, in five folds, and under the game's own prior.
  double held_out = 0;
  double random = 0;
  Difference gain{};
  double ridge = 0;  ///< The penalty on weights that predicted those left out best.
};

/// Learns what these people do without thinking, and writes it to `file`. Throws Cancelled, and
/// InputError if the moves are too few to predict anything.
LearnedPrior learn_prior(const Game& game, std::span<const Subject> subjects,
                         const std::filesystem::path& file, const PriorOptions& options = {});

/// An agent with one person's habits and skill. Its prior is written to `file`. Throws likewise.
Agent imitate(const Game& game, const Subject& subject, const std::filesystem::path& file,
              const PriorOptions& options = {});

struct CalibrateOptions {
  std::optional<Estimator> estimate{};  ///< With none, the one that ships for the game.
  std::optional<int> depth{};  ///< Of the top level. With none, the furthest that is quick.
  bool habits =
      false;        ///< For the first two levels too, even if that lifts them well above random.
  int games = 200;  ///< For each pair that is compared.
  std::uint64_t seed = 1;
  int threads = 1;
  Progress* progress = nullptr;
  /// After each comparison, it gets a line for each so far. Give that text as `checkpoint` to
  /// another run, and the same comparisons are not played again.
  std::function<void(const std::string&)> on_checkpoint{};
  std::string checkpoint{};
};

struct Level {
  Agent agent;
  /// Against the level below, or for the first against random play, in the last round of games.
  /// A game that is no contest between two has no score, and its payoffs are among random players.
  std::optional<Bounded> score{};
  double mean_payoff = 0;
};

/// Six levels, evenly spaced from near random to the best that is quick. It warns if a step is not
/// within a third of their mean. Throws InputError and Cancelled.
std::vector<Level> calibrate(const Game& game, const CalibrateOptions& options = {});

/// Writes level1.yaml to level6.yaml. What those files say of other games is kept. A model that
/// the levels use is copied beside them.
void save_levels(const Game& game, const std::vector<Level>& levels,
                 const std::filesystem::path& folder);

}  // namespace satisfice
