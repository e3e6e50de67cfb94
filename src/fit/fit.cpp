#include "satisfice/fit.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "fit/fitted_players.hpp"
#include "fit/likelihood_surface.hpp"
#include "io/warnings.hpp"
#include "satisfice/equilibrium.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

/// The fit at one depth. Its intervals reach down to `floor`, or to what its own peak makes
/// plausible.
std::pair<Fit, double> fit_at_depth(const ModelFamily& family, double floor) {
  LikelihoodSurface surface(family);
  const SurfacePoint top = surface.maximum();
  Fit found{.alpha = {}, .mind = family.mind(top.scaled), .lapse_rate = family.lapse(top.scaled)};
  if (top.height <= floor && floor != -kInfinity) return {found, top.height};
  found.log_probabilities = family.log_probabilities(top.scaled);
  for (const FitParameter axis : family.axes()) {
    Estimate estimate = surface.estimate(top, axis, std::max(floor, top.height - kIntervalDrop));
    if (estimate.best) estimate.best = family.limit(axis, *estimate.best);
    estimate.low = family.limit(axis, estimate.low);
    estimate.high = family.limit(axis, estimate.high);
    if (axis == Alpha) found.alpha = estimate;
    if (axis != Alpha)
      *std::array{&found.beta, &found.gamma, &found.haste, &found.lapse}[axis - 1] = estimate;
  }
  return {found, top.height};
}

void warn_of_assumed_hostility(const FitModel& model, std::span<const Observation> observed) {
  if (model.self_interested || model.free_beta || model.beta >= 0) return;
  const auto is_doubtful = [](const Observation& seen) {
    return !is_constant_sum(seen.position.game());
  };
  if (std::ranges::any_of(observed, is_doubtful))
    io::warn(
        "this game is not zero-sum, but the fit assumes that players expect a hostile opponent; to "
        "let everyone seek their own payoff, fit with --self-interested or --equilibrium");
}

void widen(Estimate& estimate, const Estimate& other) {
  estimate.low = std::min(estimate.low, other.low);
  estimate.high = std::max(estimate.high, other.high);
}

/// The likeliest depth's fit, with intervals that span those of every plausible depth.
Fit fit_over_depths(const Choices& choices, const std::vector<FitModel>& models,
                    const SearchOptions& options) {
  // One depth's trees at a time, since they can be large. The nearest wins a tie.
  std::vector<double> heights;
  heights.reserve(models.size());
  for (const FitModel& model : models) {
    heights.push_back(fit_at_depth(ModelFamily(choices, model, options), kInfinity).second -
                      1e-6 * static_cast<double>(heights.size()));
  }
  const std::size_t best = std::ranges::max_element(heights) - heights.begin();
  const double floor = heights[best] - kIntervalDrop;
  Fit found = fit_at_depth(ModelFamily(choices, models[best], options), -kInfinity).first;
  const auto alone = [&](std::size_t i) {
    const double depth = *models[i].depth == kFullDepth ? kInfinity : *models[i].depth;
    const double least = i == 0 ? 1 : *models[i - 1].depth + 1;
    return Estimate{depth, least, i + 1 == models.size() ? kInfinity : depth};
  };
  found.depth = alone(best);
  for (std::size_t i = 0; i < models.size(); ++i) {
    if (i == best || heights[i] <= floor) continue;
    const Fit rival = fit_at_depth(ModelFamily(choices, models[i], options), floor).first;
    widen(*found.depth, alone(i));
    widen(found.alpha, rival.alpha);
    for (const auto member : {&Fit::beta, &Fit::gamma, &Fit::haste, &Fit::lapse}) {
      if (found.*member && rival.*member) widen(*(found.*member), *(rival.*member));
    }
  }
  return found;
}

}  // namespace

std::string Estimate::text() const {
  if (!informative()) return "these moves cannot bound it";
  if (bounded())
    return fmt::format("{:.3g} (95%: {:.3g} to {:.3g})", best.value_or(low), low, high);
  const std::string peak = best && std::isfinite(*best) ? fmt::format("{:.3g}, but ", *best) : "";
  return std::isfinite(low) ? fmt::format("{}no upper bound (95%: at least {:.3g})", peak, low)
                            : fmt::format("{}no lower bound (95%: at most {:.3g})", peak, high);
}

FitModel recorded_model(std::span<const Observation> observed) {
  const auto always = [&](const auto& holds) {
    return std::ranges::all_of(
        observed, [&](const Observation& seen) { return seen.mind && holds(*seen.mind); });
  };
  if (observed.empty() || !observed[0].mind) return {};
  const Mind& first = *observed[0].mind;
  const auto steady = [&](auto field) {
    return always([&](const Mind& mind) { return mind.*field == first.*field; });
  };
  FitModel model;
  model.beta_mirrors_alpha = always([](const Mind& mind) { return mind.beta == -mind.alpha; });
  if (steady(&Mind::beta) && !model.beta_mirrors_alpha) model.beta = first.beta;
  if (steady(&Mind::gamma)) model.gamma = first.gamma;
  if (steady(&Mind::depth) && first.depth != kUsualDepth) model.depth = first.depth;
  if (steady(&Mind::haste)) model.haste = first.haste;
  model.habits = always([](const Mind& mind) { return mind.habits; });
  model.self_interested = always([](const Mind& mind) { return mind.self_interested; });
  return model;
}

Fit fit(std::span<const Observation> observed, const FitModel& model,
        const SearchOptions& options) {
  if (observed.empty()) throw InputError("there is no choice to fit: no move, or only forced ones");
  const Choices blind(observed, Estimator(), Prior());
  const double by_chance = io::sum(Likelihood(blind, {}).log_probabilities({0, 0, 0, 0}));
  if (std::isinf(by_chance))
    throw InputError("a move with a prior of 0 was played, which no agent would");

  const Choices choices(observed, model.estimate, model.prior);
  const std::vector<FitModel> models = resolved_models(model, choices);
  warn_of_assumed_hostility(models[0], observed);
  Fit found = model.free_depth
                  ? fit_over_depths(choices, models, options)
                  : fit_at_depth(ModelFamily(choices, models[0], options), -kInfinity).first;
  found.moves = observed.size();
  found.log_likelihood = io::sum(found.log_probabilities);
  found.random_log_likelihood = by_chance;
  found.log_priors =
      Likelihood(choices, {}).log_probabilities({.alpha = 0, .depth = 0, .habits = model.habits});
  return found;
}

std::vector<double> held_out_log_probabilities(std::span<const Observation> observed,
                                               const FitModel& model, int folds,
                                               const SearchOptions& options) {
  if (folds < 2 || std::ssize(observed) < folds) {
    throw InputError(fmt::format("{} moves cannot be split into {} folds", observed.size(), folds));
  }
  const Choices choices(observed, model.estimate, model.prior);
  std::vector<double> held_out(observed.size());
  std::vector<std::optional<double>> best_heights(folds);
  for (const FitModel& at_depth : resolved_models(model, choices)) {
    const ModelFamily family(choices, at_depth, options);
    for (int fold = 0; fold < folds; ++fold) {
      const std::size_t first = observed.size() * fold / folds;
      const std::size_t end = observed.size() * (fold + 1) / folds;
      const SurfacePoint top = LikelihoodSurface(family, first, end).maximum();
      if (best_heights[fold] && top.height <= *best_heights[fold] + 1e-6) continue;
      best_heights[fold] = top.height;
      const std::vector<double> logs = family.log_probabilities(top.scaled);
      std::copy(logs.begin() + first, logs.begin() + end, held_out.begin() + first);
    }
  }
  return held_out;
}

double held_out_log_likelihood(std::span<const Observation> observed, const FitModel& model,
                               int folds, const SearchOptions& options) {
  return io::sum(held_out_log_probabilities(observed, model, folds, options));
}

bool can_fit_at(std::span<const Observation> observed, int depth, const SearchOptions& options) {
  // About a fifth of a second, and a fit solves each position some fifty times.
  constexpr std::uint64_t kMostNodes = 2'000'000;
  const Choices choices(observed);
  return depth <= choices.reading_depth() ||
         std::ranges::all_of(choices.situations(), [&](const Choices::Situation& situation) {
           return internal::solves_within(
               situation.position, depth,
               internal::affordable_nodes(kMostNodes, situation.estimate), options);
         });
}

}  // namespace satisfice
