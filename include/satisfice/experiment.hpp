// Many people's choices in many games or gambles, and the models that may explain them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "satisfice/fit.hpp"

namespace satisfice {

namespace experiment {
struct Data;
}

struct ExperimentQuery {
  std::vector<std::string> paths;  ///< Tables, records, or folders of them.
  std::optional<Game> game{};      ///< For rows that name none. Records of others are left out.
  /// Games by the names that a table gives them. Any other name is a file beside the table, or a
  /// built-in game.
  std::map<std::string, Game> games{};
  /// What the tables call our columns, where that differs. A `*` stands for each game of a wide
  /// table, as in {"move", "*.choice"}.
  Settings columns{};
  std::optional<int> seat{};  ///< Only this seat, from 0.
  std::string subject{};      ///< Only this person.
  std::optional<int> cells_from{};
  /// It is for `simulate`. A table may then have no moves, and a path may name a game, which stands
  /// for one choice at each of its information sets.
  bool is_design = false;
  /// Where the games' files are, if not beside the table.
  std::optional<std::filesystem::path> folder{};
  /// Told of each file in a folder that cannot be read. Without it, such a file is an error.
  std::function<void(const InputError&)> on_skipped{};
};

/// Who chose what, where. Immutable, cheap to copy, and safe to share between threads.
class Experiment {
 public:
  explicit Experiment(std::shared_ptr<const experiment::Data> data) : data_(std::move(data)) {}

  /// The names of its games, and of its problems of choice among gambles.
  [[nodiscard]] std::vector<std::string> games() const;
  [[nodiscard]] std::vector<std::string> subjects() const;
  [[nodiscard]] double moves() const;
  /// As a table of counts, for a file in `folder`. A game that came from no file and is not built
  /// in goes by its name, or by none if it is the query's `game`.
  [[nodiscard]] std::string csv(const std::filesystem::path& folder = ".") const;

  /// For the library's own use, as is the constructor.
  [[nodiscard]] const experiment::Data& data() const { return *data_; }

 private:
  std::shared_ptr<const experiment::Data> data_;
};

/// Throws InputError.
Experiment load_experiment(const ExperimentQuery& query);

/// A theory of choice, and what is to be fitted in it. docs/experiments.md lists the parameters.
struct ChoiceModel {
  std::string name = "tree";  ///< Or "equilibrium", "hierarchy" or "prospect".
  /// Parameters to fit besides those that the model always fits. "prior" stands for the weight of
  /// every feature.
  std::vector<std::string> fit{};
  /// Values that are not fitted. A key like "alpha[ann]" is for one subject, group or game.
  std::map<std::string, double> fixed{};
  /// Parameters that are not shared by all: each has a value by "subject", "group" or "game".
  Settings by{};
  bool relative = false;       ///< Payoffs are measured in each game's own span.
  std::optional<int> depth{};  ///< The tree's horizon. With none, the end of any small game.

  /// Such as "hierarchy + beta, prior".
  [[nodiscard]] std::string text() const;
};

/// The parameters that a model has, with "prior" and its features. Throws InputError.
std::vector<std::string> parameters_of(const std::string& model);

struct Score {
  double moves = 0;
  double log_likelihood = 0;
  /// The squared miss in a move's share, averaged over a set's moves, a game's sets and the games.
  double squared_error = 0;
};

/// One move at one place in a game, over all the people who chose there.
struct Share {
  std::string game;
  std::string player;
  std::string place;  ///< The information set or the position.
  std::string move;
  double choices = 0;  ///< Of any move there.
  double observed = 0;
  double predicted = 0;
};

struct Prediction {
  Score score{};
  std::vector<Share> shares{};
};

struct ParameterEstimate {
  std::string name;
  std::string of{};  ///< The subject, group or game, unless it is shared by all.
  Estimate estimate{};
  std::string meaning{};  ///< For the weight of a prior's feature, what it says in words.
};

struct ModelFit {
  ChoiceModel model{};
  /// The same with every parameter fixed at its estimate. A subject, group or game that the fit has
  /// not met gets the median of the others.
  ChoiceModel fitted{};
  std::vector<ParameterEstimate> parameters{};
  Prediction in_sample{};
  int free_parameters = 0;  ///< Those that bear on the choices.
  double aic = 0;
  double bic = 0;

  // `compare_models` fills in the rest.
  std::optional<Prediction> held_out{};  ///< Of each fold, by a fit to the others.
  std::optional<Prediction> test{};
  int rank = 1;
  /// Its log-likelihood per choice less that of the best model, where they are ranked.
  std::optional<Estimate> difference{};
};

struct ExperimentOptions {
  int threads = 1;
  Progress* progress = nullptr;
  /// Told what the work has come to, such as "hierarchy: fold 2 of 5".
  std::function<void(const std::string&)> on_stage{};
};

/// The likeliest parameters, with intervals. Throws InputError and Cancelled, as do the next three.
ModelFit fit_model(const Experiment& experiment, const ChoiceModel& model,
                   const ExperimentOptions& options = {});

/// What a model whose parameters are fixed expects of these choices.
Prediction predict(const Experiment& experiment, const ChoiceModel& model,
                   const ExperimentOptions& options = {});

/// The design's choices, drawn afresh from a model whose parameters are fixed. With `people` above
/// 0, that many take the place of the subjects in each group, and each chooses once at each place.
Experiment simulate(const Experiment& design, const ChoiceModel& model, std::uint64_t seed,
                    int people = 0, const ExperimentOptions& options = {});

struct Validation {
  /// With 0 there are no folds. With none there are 5 if several models have no `test` to be ranked
  /// on.
  std::optional<int> folds{};
  std::optional<Experiment> test{};
  std::uint64_t seed = 0;  ///< It deals the games into folds.
};

/// What a model's score lies between.
struct Benchmarks {
  Score chance{};  ///< Playing the game's own prior.
  Score best{};    ///< Playing the observed shares.
};

struct Comparison {
  std::vector<ModelFit> fits{};  ///< In the order of the models.
  Benchmarks benchmarks{};
  std::optional<Benchmarks> test_benchmarks{};
  int folds = 0;
  /// What the folds hold out: "games", or in a single game "subjects" or "places".
  std::string folded{};
  std::string ranked_by{};  ///< "test", "held_out" or "aic".

  /// Every predicted and observed share.
  [[nodiscard]] std::string csv() const;
  /// A plot for each model of the shares that it is ranked on.
  [[nodiscard]] std::string svg() const;
};

Comparison compare_models(const Experiment& experiment, const std::vector<ChoiceModel>& models,
                          const Validation& validation = {}, const ExperimentOptions& options = {});

}  // namespace satisfice
