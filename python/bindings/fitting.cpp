// fit.hpp, learn.hpp and equilibrium.hpp.
#include "binding.hpp"
#include "satisfice/equilibrium.hpp"
#include "satisfice/learn.hpp"

namespace satisfice::python {
namespace {

using Observed = std::vector<Observation>;
using Path = std::filesystem::path;

void bind_observations(py::module_& module) {
  py::class_<Observation>(module, "Observation", "One choice.")
      .def(py::init([](const Position& position, const std::string& move) {
             return Observation{position, position.spell(move)};
           }),
           "position"_a, "move"_a)
      .def_readonly("position", &Observation::position)
      .def_readonly("move", &Observation::move)
      .def_readonly("step", &Observation::step)
      .def_readonly("source", &Observation::source);
  Value<Subject>(module, "Subject", "One player in one game.")
      .field("name", &Subject::name)
      .field("games", &Subject::games)
      .field("observed", &Subject::observed)
      .field("is_person", &Subject::is_person);
  module.def(
      "gather_subjects",
      [](const std::vector<Path>& paths, const std::optional<Game>& game, std::optional<int> seat,
         const std::string& name, const Settings& columns) {
        return Work().run("reading", [&] {
          return gather_subjects({{paths.begin(), paths.end()}, game, seat, name, {}, columns});
        });
      },
      "paths"_a, "game"_a = py::none(), "seat"_a = py::none(), "name"_a = "",
      "columns"_a = py::dict(),
      "The players in records, .mat matches, tables of moves and folders.");
}

void bind_fit(py::module_& module) {
  Value<Pooling>(module, "Pooling", "What a group says of one member.")
      .field("mean", &Pooling::mean)
      .field("spread", &Pooling::spread);
  Value<FitModel>(module, "FitModel", "The family of minds to search. Alpha is always free.")

      .field("beta", &FitModel::beta)
      .field("gamma", &FitModel::gamma)
      .field("depth", &FitModel::depth)
      .field("haste", &FitModel::haste)
      .field("free_beta", &FitModel::free_beta)
      .field("free_gamma", &FitModel::free_gamma)
      .field("beta_mirrors_alpha", &FitModel::beta_mirrors_alpha)
      .field("estimate", &FitModel::estimate)
      .field("habits", &FitModel::habits)
      .field("prior", &FitModel::prior)
      .field("lapse", &FitModel::lapse)
      .field("free_depth", &FitModel::free_depth)
      .field("free_haste", &FitModel::free_haste)
      .field("free_lapse", &FitModel::free_lapse)
      .field("pooling", &FitModel::pooling);
  Value<Estimate>(module, "Estimate", "The likeliest value, with its 95% interval.")

      .field("best", &Estimate::best)
      .field("low", &Estimate::low)
      .field("high", &Estimate::high)
      .def("text", &Estimate::text);
  Value<Fit>(module, "Fit", "The likeliest mind, and how well it explains the moves.")

      .field("alpha", &Fit::alpha)
      .field("beta", &Fit::beta)
      .field("gamma", &Fit::gamma)
      .field("mind", &Fit::mind)
      .field("moves", &Fit::moves)
      .field("log_likelihood", &Fit::log_likelihood)
      .field("random_log_likelihood", &Fit::random_log_likelihood)
      .field("depth", &Fit::depth)
      .field("haste", &Fit::haste)
      .field("lapse", &Fit::lapse)
      .field("lapse_rate", &Fit::lapse_rate)
      .field("log_probabilities", &Fit::log_probabilities)
      .field("log_priors", &Fit::log_priors);
  Value<Difference>(module, "Difference", "How much better one model predicts, per move.")

      .field("mean", &Difference::mean)
      .field("standard_error", &Difference::standard_error)
      .field("by_people", &Difference::by_people);
  module.def(
      "fit",
      [](const Observed& observed, const FitModel& model, const SearchOptions& options) {
        Work work;
        return work.run("fitting", [&] { return fit(observed, model, work.watching(options)); });
      },
      "observed"_a, "model"_a = FitModel(), "options"_a = SearchOptions());
  module.def(
      "held_out_log_probabilities",
      [](const Observed& observed, const FitModel& model, int folds, const SearchOptions& options) {
        Work work;
        return work.run("fitting", [&] {
          return held_out_log_probabilities(observed, model, folds, work.watching(options));
        });
      },
      "observed"_a, "model"_a = FitModel(), "folds"_a = 5, "options"_a = SearchOptions(),
      "Each move's log-probability under the fit to the other folds.");
  module.def(
      "pool",
      [](const std::vector<Subject>& subjects, const std::vector<FitModel>& models,
         const SearchOptions& options) {
        Work work;
        return work.run("pooling", [&] { return pool(subjects, models, work.watching(options)); });
      },
      "subjects"_a, "models"_a, "options"_a = SearchOptions(),
      "Each subject's model, drawn towards the others.");
  module.def("compare", compare, "first"_a, "second"_a,
             "From the log-probabilities of the same moves, by subject.");
}

/// Binds a function whose last argument is options with a `progress`.
template <class Options, class... Arguments, class Function>
auto watched(Function function, const char* label) {
  return [=](const Arguments&... arguments, Options options) {
    Work work;
    options.progress = &work.progress;
    return work.run(label, [&] { return function(arguments..., options); });
  };
}

void bind_learning(py::module_& module) {
  Value<LearningPoint>(module, "LearningPoint", "How a model fares against the estimate before it.")

      .field("games", &LearningPoint::games)
      .field("seconds", &LearningPoint::seconds)
      .field("depth", &LearningPoint::depth)
      .field("trial_games", &LearningPoint::trial_games)
      .field("score", &LearningPoint::score)
      .field("mean_payoff", &LearningPoint::mean_payoff);
  Value<LearnOptions>(module, "LearnOptions", "When to stop learning.")
      .field("minutes", &LearnOptions::minutes)
      .field("games", &LearnOptions::games)
      .field("seed", &LearnOptions::seed)
      .field("threads", &LearnOptions::threads)
      .field("afresh", &LearnOptions::afresh);
  Value<Learned>(module, "Learned", "An estimate from self-play.")
      .field("estimate", &Learned::estimate)
      .field("rival", &Learned::rival)
      .field("seed", &Learned::seed)
      .field("resumed_at", &Learned::resumed_at)
      .field("curve", &Learned::curve)
      .field("result", &Learned::result);
  Value<PriorOptions>(module, "PriorOptions", "With afresh, it replaces the file.")
      .field("threads", &PriorOptions::threads)
      .field("afresh", &PriorOptions::afresh);
  Value<LearnedPrior>(module, "LearnedPrior", "A prior, and how well it predicts those left out.")

      .field("prior", &LearnedPrior::prior)
      .field("moves", &LearnedPrior::moves)
      .field("people", &LearnedPrior::people)
      .field("people_left_out", &LearnedPrior::people_left_out)
      .field("held_out", &LearnedPrior::held_out)
      .field("random", &LearnedPrior::random)
      .field("gain", &LearnedPrior::gain)
      .field("ridge", &LearnedPrior::ridge);
  Value<CalibrateOptions>(module, "CalibrateOptions", "How levels are set.")
      .field("estimate", &CalibrateOptions::estimate)
      .field("depth", &CalibrateOptions::depth)
      .field("habits", &CalibrateOptions::habits)
      .field("games", &CalibrateOptions::games)
      .field("seed", &CalibrateOptions::seed)
      .field("threads", &CalibrateOptions::threads);
  Value<Level>(module, "Level", "An agent, and its score against the level below.")
      .field("agent", &Level::agent)
      .field("score", &Level::score)
      .field("mean_payoff", &Level::mean_payoff);
  module.def("learn", watched<LearnOptions, Game, Path>(learn, "learning"), "game"_a, "file"_a,
             "options"_a, "Learns an estimate by self-play, and writes it to the file.");
  module.def("learn_prior",
             watched<PriorOptions, Game, std::vector<Subject>, Path>(learn_prior, "learning"),
             "game"_a, "subjects"_a, "file"_a, "options"_a = PriorOptions(),
             "Learns what people do without thinking, and writes it to the file.");
  module.def("imitate", watched<PriorOptions, Game, Subject, Path>(imitate, "learning"), "game"_a,
             "subject"_a, "file"_a, "options"_a = PriorOptions(),
             "An agent with one person's habits and skill.");
  module.def("calibrate", watched<CalibrateOptions, Game>(calibrate, "calibrating"), "game"_a,
             "options"_a = CalibrateOptions(), "Six levels, evenly spaced.");
  module.def("save_levels", save_levels, "game"_a, "levels"_a, "folder"_a,
             "Writes level1.yaml to level6.yaml.");
}

void bind_equilibria(py::module_& module) {
  Value<Possibility>(module, "Possibility", "A position in a set, and the belief in it.")
      .field("moves", &Possibility::moves)
      .field("probability", &Possibility::probability);
  Value<SetPolicy>(module, "SetPolicy", "The policy at one information set.")
      .field("player", &SetPolicy::player)
      .field("name", &SetPolicy::name)
      .field("moves", &SetPolicy::moves)
      .field("beliefs", &SetPolicy::beliefs);
  Value<Plan>(module, "Plan", "One agent's whole strategy, and what it expects of others.")
      .field("value", &Plan::value)
      .field("sets", &Plan::sets)
      .field("guarantee", &Plan::guarantee)
      .field("is_unique", &Plan::is_unique);
  Value<Tally>(module, "Tally", "How often a move was chosen at a set.")
      .field("player", &Tally::player)
      .field("set", &Tally::set)
      .field("move", &Tally::move)
      .field("count", &Tally::count)
      .field("place", &Tally::place);
  Value<EquilibriumOptions>(module, "EquilibriumOptions",
                            "Shares that take the place of the game's prior.")
      .field("prior", &EquilibriumOptions::prior);
  Value<Equilibrium>(module, "Equilibrium", "Everyone playing for their own payoff.")
      .field("alphas", &Equilibrium::alphas)
      .field("payoffs", &Equilibrium::payoffs)
      .field("sets", &Equilibrium::sets)
      .field("residual", &Equilibrium::residual)
      .field("forks", &Equilibrium::forks);
  Value<EquilibriumFit>(module, "EquilibriumFit", "The alpha that best explains some counts.")

      .field("alpha", &EquilibriumFit::alpha)
      .field("equilibrium", &EquilibriumFit::equilibrium)
      .field("moves", &EquilibriumFit::moves)
      .field("log_likelihood", &EquilibriumFit::log_likelihood)
      .field("random_log_likelihood", &EquilibriumFit::random_log_likelihood);
  const auto planning = [](auto function) {
    return [=](const Game& game, const Mind& mind, int player) {
      Work work;
      return work.run("planning", [&] { return function(game, mind, player, &work.progress); });
    };
  };
  using Alphas = std::vector<double>;
  module.def("plan", planning(plan), "game"_a, "mind"_a, "player"_a,
             "The plan that a Search draws from where moves are hidden.");
  module.def("exploitability", planning(exploitability), "game"_a, "mind"_a, "player"_a,
             "How much less that plan guarantees than the best one.");
  module.def("load_tallies", as_work(load_tallies, "reading"), "path"_a,
             "From a table of player, set, move and count.");
  module.def("equilibrium", watched<EquilibriumOptions, Game, Alphas>(equilibrium, "solving"),
             "game"_a, "alphas"_a, "options"_a = EquilibriumOptions(),
             "At one alpha for all, or one for each player.");
  module.def("equilibrium_path",
             watched<EquilibriumOptions, Game, Alphas>(equilibrium_path, "solving"), "game"_a,
             "alphas"_a, "options"_a = EquilibriumOptions(), "The branch from alpha 0 to there.");
  module.def("fit_equilibrium",
             watched<EquilibriumOptions, Game, std::vector<Tally>>(fit_equilibrium, "fitting"),
             "game"_a, "observed"_a, "options"_a = EquilibriumOptions(),
             "The alpha that makes the counts likeliest.");
}

}  // namespace

void bind_fitting(py::module_& module) {
  bind_observations(module);
  bind_fit(module);
  bind_learning(module);
  bind_equilibria(module);
}

}  // namespace satisfice::python
