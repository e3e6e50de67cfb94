// Maximum-likelihood temperatures for observed play, with profile-likelihood intervals.
#pragma once

#include <cmath>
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

/// One chooser's moves from `seat`, leaving out forced ones, which say nothing, and those copied
/// from a match that was taken over.
std::vector<Observation> observations(const Match& match, int seat,
                                      Chooser chooser = Chooser::Other);

/// One player in one game, or one seat in all.
struct Subject {
  std::string name;
  std::vector<std::string> games{};  ///< Named so that no two different ones look alike.
  std::vector<Observation> observed{};
  bool is_person = false;  ///< In at least one match, no agent had the seat.
};

struct SubjectQuery {
  std::vector<std::string> paths;  ///< Files, or folders of them.
  std::optional<Game> game{};      ///< Only this game. Tables need it, as they name none.
  std::optional<int> seat{};       ///< From 0. Records then give one subject, in all games.
  std::string name{};              ///< Only this player.
  /// Told of each file in a folder that cannot be read. Without it, such a file is an error.
  std::function<void(const InputError&)> on_skipped{};
};

/// From records, other programs' matches and tables of moves, in order of first appearance.
/// Throws InputError.
std::vector<Subject> gather_subjects(const SubjectQuery& query);

/// The family of minds to search. Alpha is always free.
struct FitModel {
  std::optional<double> beta{};  ///< Fixed at this; with none, -|alpha| unless it is free.
  double gamma = 0;
  std::optional<int> depth{};  ///< With none, one at which positions solve in a millisecond.
  double haste = 0;
  bool free_beta = false;
  bool free_gamma = false;
  /// Beta is -alpha below 0 too, as an agent's is. A person who plays badly does not therefore take
  /// the opponent for a friend.
  bool beta_mirrors_alpha = false;
  std::optional<Estimator> estimate{};  ///< With none, the model that ships for each move's game.
  bool habits = false;
};

/// Holds fixed whatever the records say stayed the same through all these moves. An agent's
/// moves are always weighed under the estimate that each was drawn with, unless the model names
/// one.
FitModel recorded_model(std::span<const Observation> observed);

/// A 95% interval, which spans every plausible value even if some between are not. An end that the
/// data cannot bound is infinite. So is the estimate, if the likelihood rises without a peak; if it
/// is level, there is no estimate.
struct Estimate {
  std::optional<double> best{};
  double low = -kInfinity;
  double high = kInfinity;

  [[nodiscard]] bool bounded() const { return std::isfinite(low) && std::isfinite(high); }
  [[nodiscard]] bool informative() const { return std::isfinite(low) || std::isfinite(high); }
  /// "3.1 (95%: 2.4 to 4.0)", or in words what the data cannot say.
  [[nodiscard]] std::string text() const;
};

struct Fit {
  Estimate alpha;
  std::optional<Estimate> beta{};
  std::optional<Estimate> gamma{};
  Mind mind{};  ///< The likeliest found, with finite temperatures where they were free.
  std::size_t moves = 0;
  double log_likelihood = 0;
  double random_log_likelihood = 0;  ///< Of playing the prior.
};

/// Throws InputError if there is nothing to fit, and Cancelled.
Fit fit(std::span<const Observation> observed, const FitModel& model,
        const SearchOptions& options = {});

/// The log-likelihood of each of `folds` consecutive parts of the moves under the mind that best
/// fits the others, summed.
double held_out_log_likelihood(std::span<const Observation> observed, const FitModel& model,
                               int folds, const SearchOptions& options = {});

/// Whether the positions are small enough at this horizon for a fit to finish. An agent can play
/// far deeper than that, since it draws a move without solving the tree.
bool can_fit_at(std::span<const Observation> observed, int depth,
                const SearchOptions& options = {});

/// The preset, of level1 to level6, whose mistakes in these positions would cost about as much as
/// the observed ones did. Costs are as a flawless player sees them at the default depth, and no
/// level looks further than that here. None if the positions do not tell the levels apart, or are
/// of several games.
std::optional<Agent> nearest_level(std::span<const Observation> observed,
                                   const SearchOptions& options = {});

}  // namespace satisfice
