// fit.hpp.
#include "binding.hpp"
#include "game/require_player.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::python {
namespace {

using Observed = std::vector<Observation>;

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
      .fields(SATISFICE_FIELDS(name, games, observed, is_person));
  py::enum_<Chooser>(module, "Chooser", "Who made a move: an agent's sampler, or anyone else.")
      .value("Sampler", Chooser::Sampler)
      .value("Other", Chooser::Other);
  module.def(
      "observations",
      [](const Match& match, int seat, Chooser chooser) {
        internal::require_player(match.game(), seat);
        return observations(match, seat, chooser);
      },
      "match"_a, "seat"_a, "chooser"_a = Chooser::Other,
      "One chooser's moves from a seat, without the forced ones.");
  module.def(
      "gather_subjects",
      [](const std::vector<std::filesystem::path>& paths, const std::optional<Game>& game,
         std::optional<int> seat, const std::string& name, const Settings& columns,
         std::optional<int> cells_from) {
        return Work().run("reading", [&] {
          return gather_subjects(
              {{paths.begin(), paths.end()}, game, seat, name, {}, columns, cells_from});
        });
      },
      "paths"_a, "game"_a = py::none(), "seat"_a = py::none(), "name"_a = "",
      "columns"_a = py::dict(), "cells_from"_a = py::none(),
      "The players in records, .mat matches, tables of moves and folders.");
}

void bind_fit(py::module_& module) {
  Value<Pooling>(module, "Pooling", "What a group says of one member.")
      .fields(SATISFICE_FIELDS(mean, spread));
  Value<FitModel>(module, "FitModel", "The family of minds to search. Alpha is always free.")
      .fields(SATISFICE_FIELDS(beta, gamma, depth, haste, free_beta, free_gamma, beta_mirrors_alpha,
                               estimate, habits, prior, lapse, free_depth, free_haste, free_lapse,
                               pooling, self_interested));
  Value<Estimate>(module, "Estimate", "The likeliest value, with its 95% interval.")
      .fields(SATISFICE_FIELDS(best, low, high))
      .def("text", &Estimate::text);
  Value<Fit>(module, "Fit", "The likeliest mind, and how well it explains the moves.")
      .fields(SATISFICE_FIELDS(alpha, beta, gamma, mind, moves, log_likelihood,
                               random_log_likelihood, depth, haste, lapse, lapse_rate,
                               log_probabilities, log_priors));
  Value<Difference>(module, "Difference", "How much better one model predicts, per move.")
      .fields(SATISFICE_FIELDS(mean, standard_error, by_people));
  Value<NearestLevel>(module, "NearestLevel", "A level, and the alpha that the same fit gives it.")
      .fields(SATISFICE_FIELDS(level, alpha));
  module.def(
      "recorded_model", [](const Observed& observed) { return recorded_model(observed); },
      "observed"_a, "Holds fixed what the records say stayed the same.");
  module.def("fit", watched<SearchOptions, Observed, FitModel>(fit, "fitting"), "observed"_a,
             "model"_a = FitModel(), "options"_a = SearchOptions());
  module.def("held_out_log_probabilities",
             watched<SearchOptions, Observed, FitModel, int>(held_out_log_probabilities, "fitting"),
             "observed"_a, "model"_a = FitModel(), "folds"_a = 5, "options"_a = SearchOptions(),
             "Each move's log-probability under the fit to the other folds.");
  module.def("held_out_log_likelihood",
             watched<SearchOptions, Observed, FitModel, int>(held_out_log_likelihood, "fitting"),
             "observed"_a, "model"_a = FitModel(), "folds"_a = 5, "options"_a = SearchOptions(),
             "The sum of held_out_log_probabilities.");
  module.def("nearest_level",
             watched<SearchOptions, Observed, FitModel, Fit>(
                 [](const auto&... arguments) { return nearest_level(arguments...); }, "fitting"),
             "observed"_a, "model"_a, "fitted"_a, "options"_a = SearchOptions(),
             "The level that plays most like the fit, if the positions tell the levels apart.");
  module.def("pool",
             watched<SearchOptions, std::vector<Subject>, std::vector<FitModel>>(pool, "pooling"),
             "subjects"_a, "models"_a, "options"_a = SearchOptions(),
             "Each subject's model, drawn towards the others.");
  module.def("compare", compare, "first"_a, "second"_a,
             "From the log-probabilities of the same moves, by subject.");
}

}  // namespace

void bind_fitting(py::module_& module) {
  bind_observations(module);
  bind_fit(module);
}

}  // namespace satisfice::python
