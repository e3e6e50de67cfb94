#include <algorithm>

#include "fit/likelihood_surface.hpp"
#include "game/registry.hpp"

namespace satisfice {
namespace {

/// How often each move would be seen, if `level` were asked the same questions.
std::vector<std::vector<double>> expected_counts(std::span<const Observation> observed,
                                                 const Choices& choices, Mind level,
                                                 const SearchOptions& options) {
  const Choices its_own(observed, level.estimate, level.prior);
  const int depth =
      choices.reading_depth(level.depth == kUsualDepth && choices.reading_depth() == 1 ? 20 : 1);
  level.depth = level.depth == kUsualDepth ? depth : std::min(level.depth, depth);
  const LogPolicies policies = Likelihood(its_own, options).log_policies(level);
  std::vector<std::vector<double>> counts(choices.situations().size());
  for (std::size_t k = 0; k < observed.size(); ++k) {
    const std::vector<double>& policy = policies[its_own.picks()[k].situation];
    std::vector<double>& count = counts[choices.picks()[k].situation];
    count.resize(policy.size());
    for (std::size_t move = 0; move < policy.size(); ++move) count[move] += std::exp(policy[move]);
  }
  return counts;
}

}  // namespace

std::optional<NearestLevel> nearest_level(std::span<const Observation> observed,
                                          const FitModel& model, const Fit& fitted,
                                          const SearchOptions& options) {
  if (observed.empty() || !fitted.alpha.informative()) return std::nullopt;
  const Game& game = observed[0].position.game();
  const auto in_this_game = [&](const Observation& seen) {
    return internal::is_same_game(seen.position.game().spec(), game.spec());
  };
  if (!std::ranges::all_of(observed, in_this_game)) return std::nullopt;

  const Choices choices(observed, model.estimate, model.prior);
  const std::vector<FitModel> models = resolved_models(model, choices);
  const auto used = model.free_depth
                        ? std::ranges::find(models, fitted.mind.depth, &FitModel::depth)
                        : models.begin();
  if (used == models.end())
    throw InputError("this fit was not made with this model: its depth is not one of the model's");
  const ModelFamily family(choices, *used, options);
  const ScaledParameters own = family.scaled(fitted.mind, fitted.lapse_rate);
  std::optional<NearestLevel> nearest;
  double least_gap = kInfinity;
  std::vector<double> scaled;
  for (int number = 1; number <= 6; ++number) {
    const Agent level = load_agent("level" + std::to_string(number), game);
    const auto counts = expected_counts(observed, choices, level.mind, options);
    LikelihoodSurface surface({Alpha}, [&](const ScaledParameters& tried) {
      ScaledParameters at = own;
      at[Alpha] = tried[Alpha];
      const LogPolicies policies =
          family.likelihood().log_policies(family.mind(at), family.lapse(at));
      double total = 0;
      for (std::size_t i = 0; i < counts.size(); ++i) {
        for (std::size_t move = 0; move < counts[i].size(); ++move)
          total += counts[i][move] > 0 ? counts[i][move] * policies[i][move] : 0;
      }
      return total;
    });
    scaled.push_back(surface.maximum().scaled[Alpha]);
    if (const double gap = std::abs(scaled.back() - own[Alpha]); gap <= least_gap) {
      least_gap = gap;
      nearest = {level, family.limit(Alpha, scaled.back())};
    }
  }
  const auto [least, most] = std::ranges::minmax(scaled);
  return most - least > 0.01 ? nearest : std::nullopt;
}

std::optional<Agent> nearest_level(std::span<const Observation> observed,
                                   const SearchOptions& options) {
  if (observed.empty()) return std::nullopt;
  const auto nearest = nearest_level(observed, {}, fit(observed, {}, options), options);
  return nearest ? std::optional(nearest->level) : std::nullopt;
}

}  // namespace satisfice
