// experiment.hpp. satisfice/_experiments.py wraps the functions that begin with an underscore.
#include "binding.hpp"
#include "satisfice/experiment.hpp"

namespace satisfice::python {
namespace {

void bind_experiment(py::module_& module) {
  py::class_<Experiment>(module, "Experiment", "Who chose what, where.")
      .def("games", &Experiment::games, "The names of its games and problems.")
      .def("subjects", &Experiment::subjects)
      .def("moves", &Experiment::moves, "How many choices it holds.")
      .def("csv", &Experiment::csv, "folder"_a = ".", "As a table of counts, for a file there.")
      .def("__repr__", [](const Experiment& self) {
        return py::str("<Experiment of {:g} choices in {} games>")
            .format(self.moves(), self.games().size());
      });
  module.def(
      "_load_experiment",
      [](const std::vector<std::string>& paths, const std::optional<Game>& game,
         const std::map<std::string, Game>& games, const Settings& columns, std::optional<int> seat,
         const std::string& subject, std::optional<int> cells_from, bool is_design,
         const std::optional<std::filesystem::path>& folder) {
        return Work().run("reading", [&] {
          return load_experiment(
              {paths, game, games, columns, seat, subject, cells_from, is_design, folder});
        });
      },
      "paths"_a, "game"_a, "games"_a, "columns"_a, "seat"_a, "subject"_a, "cells_from"_a,
      "is_design"_a, "folder"_a);
}

void bind_experiment_values(py::module_& module) {
  Value<ChoiceModel>(module, "ChoiceModel", "A theory of choice, and what is to be fitted in it.")
      .fields(SATISFICE_FIELDS(name, fit, fixed, by, relative, depth))
      .def("text", &ChoiceModel::text);
  Value<Score>(module, "Score", "How well some choices were predicted.")
      .fields(SATISFICE_FIELDS(moves, log_likelihood, squared_error));
  Value<Share>(module, "Share", "One move at one place, over all the people who chose there.")
      .fields(SATISFICE_FIELDS(game, player, place, move, choices, observed, predicted));
  Value<Prediction>(module, "Prediction", "Predicted beside observed shares.")
      .fields(SATISFICE_FIELDS(score, shares));
  Value<ParameterEstimate>(module, "ParameterEstimate", "A parameter, for all or for one.")
      .fields(SATISFICE_FIELDS(name, of, estimate, meaning));
  Value<ModelFit>(module, "ModelFit", "A model's likeliest parameters, and how well it predicts.")
      .fields(SATISFICE_FIELDS(model, fitted, parameters, in_sample, free_parameters, aic, bic,
                               held_out, test, rank, difference));
  Value<ExperimentOptions>(module, "ExperimentOptions", "How the work is done.")
      .fields(SATISFICE_FIELDS(threads));
  Value<Validation>(module, "Validation", "What models are ranked on.")
      .fields(SATISFICE_FIELDS(folds, test, seed));
  Value<Benchmarks>(module, "Benchmarks", "What a model's score lies between.")
      .fields(SATISFICE_FIELDS(chance, best));
  Value<Comparison>(module, "Comparison", "Several models' fits, ranked.")
      .fields(SATISFICE_FIELDS(fits, benchmarks, test_benchmarks, folds, folded, ranked_by))
      .def("csv", &Comparison::csv, "Every predicted and observed share.")
      .def("svg", &Comparison::svg, "A plot for each model of the shares that it is ranked on.");
}

}  // namespace

void bind_experiments(py::module_& module) {
  bind_experiment(module);
  bind_experiment_values(module);
  module.def("parameters_of", parameters_of, "model"_a, "With 'prior' and its features.");
  module.def("_fit_model",
             watched<ExperimentOptions, Experiment, ChoiceModel>(fit_model, "fitting"),
             "experiment"_a, "model"_a, "options"_a);
  module.def("_compare_models",
             watched<ExperimentOptions, Experiment, std::vector<ChoiceModel>, Validation>(
                 compare_models, "fitting"),
             "experiment"_a, "models"_a, "validation"_a, "options"_a);
  module.def("predict", watched<ExperimentOptions, Experiment, ChoiceModel>(predict, "predicting"),
             "experiment"_a, "model"_a, "options"_a = ExperimentOptions(),
             "What a model whose parameters are fixed expects of these choices.");
  module.def("simulate",
             watched<ExperimentOptions, Experiment, ChoiceModel, std::uint64_t, int>(simulate,
                                                                                     "simulating"),
             "design"_a, "model"_a, "seed"_a, "people"_a = 0, "options"_a = ExperimentOptions(),
             "The design's choices, drawn afresh from a model whose parameters are fixed.");
}

}  // namespace satisfice::python
