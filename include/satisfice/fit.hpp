// Maximum-likelihood temperatures for observed play, with profile-likelihood intervals.
#pragma once

#include <cmath>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <array>
#include "satisfice/match.hpp"

namespace satisfice {

/// One choice. `move` is in the game's own spelling.
struct Observation {
  Position position;
  std::string move;
  std::optional<Mind> mind{};  ///< What a record says it was drawn with.
  std::size_t step = 0;        ///< In its record, from 1; or its line in a table.
  std::string source{};        ///< The file, if it came from one.
  std::string setting{};       ///< From a file: the position and any moves that lead here, as text.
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
  /// What tables call the columns "player", "position" and "move", where that differs.
  Settings columns{};
  /// Where a table numbers a board's cells, whether from 0 or 1. With none, the moves must show it.
  std::optional<int> cells_from{};
};

/// From records, other programs' matches and tables of moves, in order of first appearance.
/// Throws InputError.
std::vector<Subject> gather_subjects(const SubjectQuery& query);

/// What a group says of one of its members, as `pool` finds it: for each parameter a normal
/// distribution, on the scale that the fit searches.
struct Pooling {
  std::array<double, 5> mean{};
  std::array<double, 5> spread{kInfinity, kInfinity, kInfinity, kInfinity, kInfinity};
};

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
  std::optional<Prior>
      prior{};       ///< With none, the one that a move was drawn with, or the game's own.
  double lapse = 0;  ///< The share of moves that are picked blindly, among all that are legal.
  bool free_depth = false;  ///< From 1 to `depth`, or with none to the furthest that is quick.
  bool free_haste = false;
  bool free_lapse = false;
  Pooling pooling{};
  bool self_interested = false;  ///< As in `Mind`. Beta is then the skill expected of the others.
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
  double random_log_likelihood = 0;  ///< Of playing the game's own prior.
  std::optional<Estimate> depth{};
  std::optional<Estimate> haste{};
  std::optional<Estimate> lapse{};
  double lapse_rate = 0;  ///< What goes with `mind`.
  /// For each move observed, in order: under the fit, and under its prior alone.
  std::vector<double> log_probabilities{};
  std::vector<double> log_priors{};
};

/// Throws InputError if there is nothing to fit, and Cancelled.
Fit fit(std::span<const Observation> observed, const FitModel& model,
        const SearchOptions& options = {});

/// The log-likelihood of each of `folds` consecutive parts of the moves under the mind that best
/// fits the others, summed.
double held_out_log_likelihood(std::span<const Observation> observed, const FitModel& model,
                               int folds, const SearchOptions& options = {});

/// The same, move by move.
std::vector<double> held_out_log_probabilities(std::span<const Observation> observed,
                                               const FitModel& model, int folds,
                                               const SearchOptions& options = {});

/// Each subject's model, with its free parameters drawn towards those of the others. The fewer
/// moves someone has, the further they go. Throws InputError for fewer than three subjects.
std::vector<FitModel> pool(std::span<const Subject> subjects, std::vector<FitModel> models,
                           const SearchOptions& options = {});

/// By how much one model predicts better than another, in log-likelihood per move.
struct Difference {
  double mean = 0;
  double standard_error = 0;
  bool by_people = false;  ///< The error takes people as the independent units, and not moves.
};

/// From the log-probabilities of the same moves, by subject. It goes by people if there are five.
Difference compare(const std::vector<std::vector<double>>& first,
                   const std::vector<std::vector<double>>& second);

/// Whether the positions are small enough at this horizon for a fit to finish. An agent can play
/// far deeper than that, since it draws a move without solving the tree.
bool can_fit_at(std::span<const Observation> observed, int depth,
                const SearchOptions& options = {});

struct NearestLevel {
  Agent level;
  double alpha = 0;  ///< What the same fit would give that level, in the same positions.
};

/// Of level1 to level6, the one whose play in these positions would be fitted with the alpha
/// nearest to `fitted`'s. No level looks further than a fit's default depth here. None if the
/// positions do not tell the levels apart, or are of several games.
std::optional<NearestLevel> nearest_level(std::span<const Observation> observed,
                                          const FitModel& model, const Fit& fitted,
                                          const SearchOptions& options = {});

/// The same under the default model.
std::optional<Agent> nearest_level(std::span<const Observation> observed,
                                   const SearchOptions& options = {});

}  // namespace satisfice
