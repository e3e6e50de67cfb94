#include "fit/model_family.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace satisfice {
namespace {

/// Shares are mostly small, so their scale is a logit with its middle at about 5%.
constexpr double kShareOffset = 3;

double share_at(double coordinate) { return 1 / (1 + std::exp(kShareOffset - coordinate)); }
double coordinate_of_share(double share) {
  return std::clamp(kShareOffset + std::log(share / (1 - share)), -kScaleEnd, kScaleEnd);
}

std::vector<FitParameter> free_axes(const FitModel& model) {
  const std::array free{true, model.free_beta, model.free_gamma, model.free_haste,
                        model.free_lapse};
  std::vector<FitParameter> axes;
  for (const FitParameter axis : {Alpha, Beta, Gamma, Haste, Lapse}) {
    if (free[axis]) axes.push_back(axis);
  }
  return axes;
}

}  // namespace

std::vector<FitModel> resolved_models(FitModel model, const Choices& choices) {
  constexpr int kLeisureOfOneSearch = 20;
  constexpr int kFurthestFitted = 12;
  if (!(model.lapse >= 0 && model.lapse < 1))
    throw InputError(fmt::format("lapse is {}, but must be at least 0 and below 1", model.lapse));
  const bool beta_is_open = !model.beta && !model.beta_mirrors_alpha;
  if (beta_is_open && std::ranges::any_of(choices.situations(), [](const auto& situation) {
        return situation.position.game().facts().others_unknown;
      }))
    model.free_beta = true;

  if (model.self_interested && (model.free_gamma || model.gamma != 0))
    throw InputError("self-interested players are neutral about luck, so gamma must stay at 0");
  if (model.self_interested || choices.situations()[0].position.game().facts().hidden) {
    if (model.free_depth || model.free_haste)
      throw InputError(fmt::format(
          "a game {} is planned whole, so it has no depth or haste to fit",
          model.self_interested ? "among self-interested players" : "with hidden moves"));
    model.depth = model.depth == 0 ? 0 : kFullDepth;
  }
  if (model.free_depth) {
    const int furthest = model.depth.value_or(choices.reading_depth(kLeisureOfOneSearch));
    std::vector<FitModel> models;
    for (model.depth = 1; model.depth <= std::clamp(furthest, 1, kFurthestFitted); ++*model.depth)
      models.push_back(model);
    // A fit at a fixed depth may look further than that, and must not do better.
    model.depth = furthest;
    if (furthest > kFurthestFitted) models.push_back(model);
    return models;
  }
  if (model.depth) return {model};
  model.depth = choices.reading_depth();
  // A model can be too slow to keep every line of two moves, yet it judges far better there.
  // Against a flawless opponent each move comes to one number.
  const bool replies_fold =
      beta_is_open && !model.free_beta && !model.free_gamma && !model.free_haste;
  if (model.depth == 1 && replies_fold && choices.reading_depth(kLeisureOfOneSearch) >= 2 &&
      std::ranges::all_of(choices.situations(), &Estimator::is_learned,
                          &Choices::Situation::estimate)) {
    model.depth = 2;
    model.beta = -kInfinity;
  }
  return {model};
}

ModelFamily::ModelFamily(const Choices& choices, const FitModel& model,
                         const SearchOptions& options)
    : choices_(choices),
      model_(model),
      scale_(choices.situations()[0].position),
      axes_(free_axes(model)),
      likelihood_(choices, mind({}),
                  {model.free_beta || !model.beta, model.free_gamma, model.free_haste}, options) {}

double ModelFamily::limit(FitParameter axis, double coordinate) const {
  if (std::abs(coordinate) >= kScaleEnd) coordinate *= kInfinity;
  if (axis == Beta && model_.self_interested) coordinate = std::max(coordinate, 0.0);
  return axis < Haste ? scale_.temperature(coordinate) : share_at(coordinate);
}

Mind ModelFamily::mind(const ScaledParameters& scaled) const {
  const double alpha = scale_.temperature(scaled[Alpha]);
  const double tied_beta = model_.beta_mirrors_alpha ? -alpha : -std::abs(alpha);
  // Only the size of a self-interested beta counts, so its lower half is left flat.
  const double beta = model_.self_interested ? std::max(scaled[Beta], 0.0) : scaled[Beta];
  return {alpha,
          model_.free_beta ? scale_.temperature(beta) : model_.beta.value_or(tied_beta),
          model_.free_gamma ? scale_.temperature(scaled[Gamma]) : model_.gamma,
          *model_.depth,
          model_.free_haste ? share_at(scaled[Haste]) : model_.haste,
          choices_.situations()[0].estimate,
          model_.habits,
          choices_.situations()[0].prior,
          model_.self_interested,
          kInfinity,
          choices_.situations()[0].position.game().facts().has_cube};
}

double ModelFamily::lapse(const ScaledParameters& scaled) const {
  return model_.free_lapse ? share_at(scaled[Lapse]) : model_.lapse;
}

ScaledParameters ModelFamily::scaled(const Mind& mind, double lapse) const {
  return {scale_.coordinate(mind.alpha), scale_.coordinate(mind.beta),
          scale_.coordinate(mind.gamma), coordinate_of_share(mind.haste),
          coordinate_of_share(lapse)};
}

double ModelFamily::log_posterior(const ScaledParameters& scaled, std::size_t first,
                                  std::size_t end) const {
  const std::vector<double> logs = log_probabilities(scaled);
  double total = std::accumulate(logs.begin(), logs.begin() + first, 0.0) +
                 std::accumulate(logs.begin() + end, logs.end(), 0.0);
  for (const FitParameter axis : axes_)
    total -=
        std::pow((scaled[axis] - model_.pooling.mean[axis]) / model_.pooling.spread[axis], 2) / 2;
  return total;
}

}  // namespace satisfice
