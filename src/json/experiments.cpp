#include "json/experiments.hpp"

#include <cmath>

#include "io/lists.hpp"

namespace satisfice {
namespace {

Json json_of_count(double count) {
  return count == std::round(count) && count < 1e18 ? Json(std::llround(count)) : Json(count);
}

Json json_of_score(const Score& score) {
  return {{"moves", json_of_count(score.moves)},
          {"log_likelihood", json_number(score.log_likelihood)},
          {"squared_error", score.squared_error}};
}

Json json_of_benchmarks(const Benchmarks& benchmarks) {
  return {{"chance", json_of_score(benchmarks.chance)}, {"best", json_of_score(benchmarks.best)}};
}

Json json_of_model_fit(const ModelFit& fit) {
  Json json{
      {"model", fit.fitted.name}, {"label", fit.model.text()}, {"relative", fit.model.relative}};
  Json parameters = Json::array();
  for (const auto& [name, of, estimate, meaning] : fit.parameters) {
    Json own{{"name", name}};
    if (!of.empty()) own[fit.fitted.by.at(name)] = of;
    own.update(json_of(estimate));
    if (!meaning.empty()) own["meaning"] = meaning;
    if (of.empty()) (meaning.empty() ? json : json["prior"])[name] = own;
    parameters.push_back(std::move(own));
  }
  json["parameters"] = std::move(parameters);
  json.update(json_of_score(fit.in_sample.score));
  json.update(Json{{"free_parameters", fit.free_parameters},
                   {"aic", fit.aic},
                   {"bic", fit.bic},
                   {"rank", fit.rank}});
  if (fit.held_out) {
    json["held_out"] = json_of_score(fit.held_out->score);
    json["held_out_log_likelihood"] = json_number(fit.held_out->score.log_likelihood);
  }
  if (fit.test) json["test"] = json_of_score(fit.test->score);
  if (fit.difference) json["difference"] = json_of(*fit.difference);
  return json;
}

}  // namespace

Json json_of(const Comparison& comparison) {
  Json models = io::mapped(comparison.fits, json_of_model_fit);
  Json json = models[0];
  json["random_log_likelihood"] = comparison.benchmarks.chance.log_likelihood;
  json["benchmarks"] = json_of_benchmarks(comparison.benchmarks);
  if (comparison.test_benchmarks)
    json["test_benchmarks"] = json_of_benchmarks(*comparison.test_benchmarks);
  if (comparison.folds > 0)
    json.update(Json{{"folds", comparison.folds}, {"folded", comparison.folded}});
  json["ranked_by"] = comparison.ranked_by;
  json["models"] = std::move(models);
  return json;
}

}  // namespace satisfice
