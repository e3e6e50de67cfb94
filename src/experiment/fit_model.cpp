// One model: fitting it, and predicting by it.
#include <cmath>

#include "experiment/forecast.hpp"
#include "experiment/intervals.hpp"

namespace satisfice {

ModelFit fit_model(const Experiment& experiment, const ChoiceModel& model,
                   const ExperimentOptions& options) {
  const experiment::Data& data = experiment.data();
  const experiment::ResolvedModel resolved = experiment::resolve(model, data);
  if (options.on_stage) options.on_stage(model.name + ": seeking the maximum");
  const experiment::Maximum maximum = experiment::maximise(data, data.rows, resolved, options);
  if (options.on_stage) options.on_stage(model.name + ": finding the intervals");
  const std::vector<Estimate> estimates = experiment::estimates(maximum);

  ModelFit fit{model, experiment::fixed_model(maximum.model())};
  for (int i = 0; i < std::ssize(estimates); ++i) {
    const experiment::Term& term = maximum.likelihood->term(i);
    fit.parameters.push_back({term.parameter.name, maximum.likelihood->coordinates()[i].unit,
                              estimates[i],
                              term.feature == nullptr ? "" : term.feature->in_words(estimates[i])});
    fit.free_parameters += estimates[i].best ? 1 : 0;
  }
  fit.in_sample = experiment::Forecast(data).add(data.rows, maximum.model(), options).prediction();
  const Score& score = fit.in_sample.score;
  fit.aic = 2 * fit.free_parameters - 2 * score.log_likelihood;
  fit.bic = std::log(score.moves) * fit.free_parameters - 2 * score.log_likelihood;
  return fit;
}

Prediction predict(const Experiment& experiment, const ChoiceModel& model,
                   const ExperimentOptions& options) {
  const experiment::Data& data = experiment.data();
  return experiment::Forecast(data)
      .add(data.rows, experiment::resolve_fixed(model, data), options)
      .prediction();
}

}  // namespace satisfice
