#include "satisfice/equilibrium.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "fit/likelihood_surface.hpp"
#include "game/any_rules.hpp"
#include "game/require_player.hpp"
#include "hidden/plan_drafts.hpp"
#include "hidden/solution.hpp"
#include "hidden/tallies.hpp"
#include "io/lists.hpp"
#include "search/plan_cache.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

using hidden::ExtensiveForm;

/// The most that a probability changes between points that are close enough to plot.
constexpr double kCloseSteps = 0.02;

internal::PlanCache& plans_of(const Game& game) { return internal::Access::rules(game).plans(); }

std::vector<SetPolicy> set_policies(const ExtensiveForm& game, const std::vector<double>& priors,
                                    const hidden::Assessment& assessment, bool with_beliefs) {
  std::vector<SetPolicy> policies;
  for (const int number : game.sets_by_player()) {
    const ExtensiveForm::Set& set = game.sets[number];
    SetPolicy& policy = policies.emplace_back(SetPolicy{set.player, set.name});
    for (int action = set.first_action; action < set.first_action + set.actions; ++action)
      policy.moves.push_back({game.names[action], priors[action], assessment.action_values[action],
                              assessment.policy[action]});
    if (!with_beliefs) continue;
    for (const int node : set.nodes)
      policy.beliefs.push_back({game.moves_to(node), assessment.beliefs[node]});
  }
  return policies;
}

/// A node's own temperature is a belief of one agent about the others, so it plays no part here.
hidden::Problem equilibrium_problem(const ExtensiveForm& game, std::vector<double>& alphas,
                                    const EquilibriumOptions& options) {
  if (alphas.size() == 1) alphas.resize(game.players(), alphas[0]);
  if (std::ssize(alphas) != game.players())
    throw InputError(fmt::format("give one alpha, or one for each of the {} players, not {}",
                                 game.players(), alphas.size()));
  if (std::ranges::any_of(alphas, [](double alpha) { return std::isnan(alpha); }))
    throw InputError("alpha must be a number, not NaN");
  hidden::Problem problem{.priors = game.priors};
  const std::vector<double> shares = hidden::counts_by_action(game, options.prior);
  for (const ExtensiveForm::Set& set : game.sets) {
    problem.temperatures.push_back(set.player == kChance ? 0 : alphas[set.player]);
    const auto own = set.part_of(shares);
    const double mass = io::sum(own);
    for (int move = 0; move < set.actions && mass > 0; ++move)
      problem.priors[set.first_action + move] = own[move] / mass;
  }
  return problem;
}

Equilibrium described(const ExtensiveForm& game, const hidden::Problem& problem,
                      const hidden::Solution& solution, std::vector<double> alphas) {
  for (std::size_t set = 0; set < game.sets.size(); ++set) {
    const int player = game.sets[set].player;
    const double reached = solution.assessment.temperatures[set];
    if (player != kChance && !(std::abs(reached - alphas[player]) <= 1e-12 * std::abs(reached)))
      alphas[player] = reached;
  }
  const auto at_root = solution.assessment.values.begin();
  return {std::move(alphas),
          {at_root, at_root + game.players()},
          set_policies(game, problem.priors, solution.assessment, false),
          solution.residual,
          solution.forks,
          solution.left_branch};
}

Plan described(const ExtensiveForm& game, const Mind& mind, int player,
               const hidden::Assessment& assessment) {
  Plan found{assessment.value(0, player), set_policies(game, game.priors, assessment, true)};
  found.is_unique = hidden::planning_problem(game, mind, player).has_one_answer;
  if (game.players() == 2) found.guarantee = game.guarantee(player, assessment.policy);
  return found;
}

Mind mind_reached(const ExtensiveForm& game, Mind mind, int player,
                  const hidden::Assessment& assessment) {
  for (std::size_t number = 0; number < game.sets.size(); ++number) {
    const ExtensiveForm::Set& set = game.sets[number];
    if (!set.temperature)
      internal::temperature_on(mind, set.player, player) = assessment.temperatures[number];
  }
  return mind;
}

}  // namespace

Plan internal::plan_with_drafts(const Game& game, const Mind& mind, int player, Progress* progress,
                                const std::function<void(const Mind&, const Plan&)>& on_draft) {
  require_player(game, player);
  const ExtensiveForm& whole = plans_of(game).game();
  const auto tell = [&](const hidden::Solution& draft) {
    if (on_draft)
      on_draft(mind_reached(whole, mind, player, draft.assessment),
               described(whole, mind, player, draft.assessment));
  };
  return described(
      whole, mind, player,
      plans_of(game).plan(Search(game, mind).mind(), player, progress, tell)->assessment);
}

Plan plan(const Game& game, const Mind& mind, int player, Progress* progress) {
  return internal::plan_with_drafts(game, mind, player, progress, {});
}

double exploitability(const Game& game, const Mind& mind, int player, Progress* progress) {
  if (game.players() != 2) throw InputError("exploitability is for games of two");
  return std::max(0.0, *plan(game, {kInfinity, -kInfinity}, player, progress).guarantee -
                           *plan(game, mind, player, progress).guarantee);
}

double internal::true_value(const Position& position, const Mind& mind, int player,
                            Progress* progress) {
  PlanCache& plans = plans_of(position.game());
  const ExtensiveForm& game = plans.game();
  const auto solution = plans.plan(mind, player, progress);
  const std::vector<double> means = game.mean_gains(solution->assessment.policy);
  const int here = plans.node_of(Access::state(position));
  return means[game.index(here, player)] + game.offset(here, player);
}

Equilibrium equilibrium(const Game& game, std::vector<double> alphas,
                        const EquilibriumOptions& options) {
  const ExtensiveForm& whole = plans_of(game).game();
  const hidden::Problem problem = equilibrium_problem(whole, alphas, options);
  return described(whole, problem, hidden::solve(whole, problem, options.progress), alphas);
}

std::vector<Equilibrium> equilibrium_path(const Game& game, std::vector<double> alphas,
                                          const EquilibriumOptions& options) {
  const ExtensiveForm& whole = plans_of(game).game();
  hidden::Problem problem = equilibrium_problem(whole, alphas, options);
  std::vector<Equilibrium> path;
  problem.most_change = kCloseSteps;
  problem.on_point = [&](const hidden::Solution& point) {
    path.push_back(described(whole, problem, point, alphas));
  };
  const hidden::Solution last = hidden::solve(whole, problem, options.progress);
  if (!last.left_branch) path.pop_back();
  path.push_back(described(whole, problem, last, alphas));
  return path;
}

EquilibriumFit fit_equilibrium(const Game& game, const std::vector<Tally>& observed,
                               const EquilibriumOptions& options) {
  const ExtensiveForm& whole = plans_of(game).game();
  const std::vector<double> counts = hidden::counts_by_action(whole, observed);
  hidden::warn_of_numbered_players(whole, observed);
  const auto log_likelihood = [&](const hidden::Solution& solution) {
    double total = 0;
    for (std::size_t action = 0; action < counts.size(); ++action)
      total += counts[action] > 0 ? counts[action] * solution.assessment.log_policy[action] : 0;
    return total;
  };
  const auto alpha_at = [&](double coordinate) {
    return std::sinh(std::max(coordinate, 0.0)) / whole.stakes();
  };
  const auto problem_at = [&](double coordinate) {
    std::vector<double> alphas{alpha_at(coordinate)};
    return equilibrium_problem(whole, alphas, options);
  };
  const auto height_at = [&](double coordinate) {
    return log_likelihood(hidden::solve(whole, problem_at(coordinate), options.progress));
  };
  EquilibriumFit found{
      .alpha = {}, .moves = io::sum(counts), .random_log_likelihood = height_at(0)};
  if (found.moves == 0) throw InputError("there is no move to fit");
  if (std::isinf(found.random_log_likelihood))
    throw InputError("a move with a prior of 0 was played, which nobody would");

  // Play can change abruptly with alpha, so a peak can be narrow. The path has its points closest
  // together just there.
  std::vector<SurfacePoint> scan{{{}, found.random_log_likelihood}};
  hidden::Problem furthest = problem_at(kScaleEnd);
  furthest.most_change = kCloseSteps;
  furthest.on_point = [&](const hidden::Solution& point) {
    const double coordinate =
        std::asinh(std::ranges::max(point.assessment.temperatures) * whole.stakes());
    if (coordinate > scan.back().scaled[Alpha])
      scan.push_back({{coordinate}, log_likelihood(point)});
  };
  if (const hidden::Solution last = hidden::solve(whole, furthest, options.progress);
      last.left_branch)
    furthest.on_point(last);
  // Peaks that are far too low to matter are levelled, as each would take many solutions to climb.
  const double highest = std::ranges::max(scan, {}, &SurfacePoint::height).height;
  for (SurfacePoint& point : scan) point.height = std::max(point.height, 1.1 * highest - 10);

  constexpr double kWall = 1e6;  // It keeps the search from negative alphas.
  LikelihoodSurface surface({Alpha}, [&](const ScaledParameters& scaled) {
    return height_at(scaled[Alpha]) + kWall * std::min(scaled[Alpha], 0.0);
  });
  const SurfacePoint top = surface.maximum_of_scan(scan);
  const Estimate scaled = surface.estimate(top, Alpha, top.height - kIntervalDrop);
  const auto limit_at = [&](double coordinate) {
    return coordinate >= kScaleEnd ? kInfinity : alpha_at(coordinate);
  };
  found.alpha = {limit_at(scaled.best.value_or(0)), limit_at(scaled.low), limit_at(scaled.high)};
  found.equilibrium = equilibrium(game, {alpha_at(top.scaled[Alpha])}, options);
  found.log_likelihood = top.height;
  return found;
}

}  // namespace satisfice
