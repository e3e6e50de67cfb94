#include "satisfice/equilibrium.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "fit/surface.hpp"
#include "game/any_rules.hpp"
#include "game/require_player.hpp"
#include "hidden/drafts.hpp"
#include "hidden/solution.hpp"
#include "hidden/tallies.hpp"
#include "search/inspect.hpp"
#include "search/plans.hpp"

namespace satisfice {
namespace {

using hidden::Extensive;

/// The most that a probability changes between points that are close enough to plot.
constexpr double kCloseSteps = 0.02;

internal::Plans& plans_of(const Game& game) { return internal::Access::rules(game).plans(); }

std::vector<SetPolicy> set_policies(const Extensive& game, const std::vector<double>& priors,
                                    const hidden::Play& play, bool with_beliefs) {
  std::vector<SetPolicy> policies;
  for (const Extensive::Set& set : game.sets) {
    if (set.player == kChance) continue;
    SetPolicy& policy = policies.emplace_back(SetPolicy{set.player, set.name});
    for (int action = set.first_action; action < set.first_action + set.actions; ++action)
      policy.moves.push_back(
          {game.names[action], priors[action], play.action_values[action], play.policy[action]});
    if (!with_beliefs) continue;
    for (const int node : set.nodes)
      policy.beliefs.push_back({game.moves_to(node), play.beliefs[node]});
  }
  std::ranges::stable_sort(policies, {}, &SetPolicy::player);
  return policies;
}

/// A node's own temperature is a belief of one agent about the others, so it plays no part here.
hidden::Problem everyone_for_themselves(const Extensive& game, std::vector<double>& alphas,
                                        const EquilibriumOptions& options) {
  if (alphas.size() == 1) alphas.resize(game.players(), alphas[0]);
  if (std::ssize(alphas) != game.players())
    throw InputError(fmt::format("give one alpha, or one for each of the {} players, not {}",
                                 game.players(), alphas.size()));
  if (std::ranges::any_of(alphas, [](double alpha) { return std::isnan(alpha); }))
    throw InputError("alpha must be a number, not NaN");
  hidden::Problem problem{.priors = game.priors};
  const std::vector<double> shares = hidden::counts_by_action(game, options.prior);
  for (const Extensive::Set& set : game.sets) {
    problem.temperatures.push_back(set.player == kChance ? 0 : alphas[set.player]);
    const auto own = std::span(shares).subspan(set.first_action, set.actions);
    const double mass = std::accumulate(own.begin(), own.end(), 0.0);
    for (int move = 0; move < set.actions && mass > 0; ++move)
      problem.priors[set.first_action + move] = own[move] / mass;
  }
  return problem;
}

Equilibrium described(const Extensive& game, const hidden::Problem& problem,
                      const hidden::Solution& solution, std::vector<double> alphas) {
  for (std::size_t set = 0; set < game.sets.size(); ++set) {
    const int player = game.sets[set].player;
    const double reached = solution.play.temperatures[set];
    if (player != kChance && !(std::abs(reached - alphas[player]) <= 1e-12 * std::abs(reached)))
      alphas[player] = reached;
  }
  const auto at_root = solution.play.values.begin();
  return {std::move(alphas),
          {at_root, at_root + game.players()},
          set_policies(game, problem.priors, solution.play, false),
          solution.residual,
          solution.forks,
          solution.left_branch};
}

Plan described(const Extensive& game, const Mind& mind, int player, const hidden::Play& play) {
  Plan found{play.values[0], set_policies(game, game.priors, play, true)};
  found.is_unique = hidden::planning(game, mind, player).has_one_answer;
  if (game.players() == 2) found.guarantee = game.guarantee(player, play.policy);
  return found;
}

Mind mind_reached(const Extensive& game, Mind mind, int player, const hidden::Play& play) {
  for (std::size_t number = 0; number < game.sets.size(); ++number) {
    const Extensive::Set& set = game.sets[number];
    if (!set.temperature)
      internal::temperature_on(mind, set.player, player) = play.temperatures[number];
  }
  return mind;
}

}  // namespace

Plan internal::plan_with_drafts(const Game& game, const Mind& mind, int player, Progress* progress,
                                const std::function<void(const Mind&, const Plan&)>& on_draft) {
  require_player(game, player);
  const Extensive& whole = plans_of(game).game();
  const auto tell = [&](const hidden::Solution& draft) {
    if (on_draft)
      on_draft(mind_reached(whole, mind, player, draft.play),
               described(whole, mind, player, draft.play));
  };
  return described(whole, mind, player,
                   plans_of(game).plan(Search(game, mind).mind(), player, progress, tell)->play);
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
  Plans& plans = plans_of(position.game());
  const Extensive& game = plans.game();
  const auto solution = plans.plan(mind, player, progress);
  std::vector<double> values(game.nodes.size());
  for (int node = static_cast<int>(values.size()); --node > 0;)
    values[game.nodes[node].parent] +=
        solution->play.policy[game.nodes[node].action] * (game.gain(node, player) + values[node]);
  const int here = plans.node_of(Access::state(position));
  return values[here] + game.offset(here, player);
}

Equilibrium equilibrium(const Game& game, std::vector<double> alphas,
                        const EquilibriumOptions& options) {
  const Extensive& whole = plans_of(game).game();
  const hidden::Problem problem = everyone_for_themselves(whole, alphas, options);
  return described(whole, problem, hidden::solve(whole, problem, options.progress), alphas);
}

std::vector<Equilibrium> equilibrium_path(const Game& game, std::vector<double> alphas,
                                          const EquilibriumOptions& options) {
  const Extensive& whole = plans_of(game).game();
  hidden::Problem problem = everyone_for_themselves(whole, alphas, options);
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
  const Extensive& whole = plans_of(game).game();
  const std::vector<double> counts = hidden::counts_by_action(whole, observed);
  const auto log_likelihood = [&](const hidden::Solution& solution) {
    double total = 0;
    for (std::size_t action = 0; action < counts.size(); ++action)
      total += counts[action] > 0 ? counts[action] * solution.play.log_policy[action] : 0;
    return total;
  };
  const auto alpha_at = [&](double mark) {
    return std::sinh(std::max(mark, 0.0)) / whole.stakes();
  };
  const auto problem_at = [&](double mark) {
    std::vector<double> alphas{alpha_at(mark)};
    return everyone_for_themselves(whole, alphas, options);
  };
  const auto height_at = [&](double mark) {
    return log_likelihood(hidden::solve(whole, problem_at(mark), options.progress));
  };
  EquilibriumFit found{.alpha = {},
                       .moves = std::accumulate(counts.begin(), counts.end(), 0.0),
                       .random_log_likelihood = height_at(0)};
  if (found.moves == 0) throw InputError("there is no move to fit");
  if (std::isinf(found.random_log_likelihood))
    throw InputError("a move with a prior of 0 was played, which nobody would");

  // Play can change abruptly with alpha, so a peak can be narrow. The path has its points closest
  // together just there.
  std::vector<Peak> scan{{{}, found.random_log_likelihood}};
  hidden::Problem furthest = problem_at(kEndMark);
  furthest.most_change = kCloseSteps;
  furthest.on_point = [&](const hidden::Solution& point) {
    const double mark = std::asinh(std::ranges::max(point.play.temperatures) * whole.stakes());
    if (mark > scan.back().marks[Alpha]) scan.push_back({{mark}, log_likelihood(point)});
  };
  if (const hidden::Solution last = hidden::solve(whole, furthest, options.progress);
      last.left_branch)
    furthest.on_point(last);
  // Crests that are far too low to matter are levelled, as each would take many solutions to climb.
  const double highest = std::ranges::max(scan, {}, &Peak::height).height;
  for (Peak& point : scan) point.height = std::max(point.height, 1.1 * highest - 10);

  constexpr double kWall = 1e6;  // It keeps the search from negative alphas.
  Surface surface({Alpha}, [&](const Marks& marks) {
    return height_at(marks[Alpha]) + kWall * std::min(marks[Alpha], 0.0);
  });
  const Peak top = surface.summit_along(scan);
  const Estimate marks = surface.estimate(top, Alpha, top.height - kIntervalDrop);
  const auto limit_at = [&](double mark) { return mark >= kEndMark ? kInfinity : alpha_at(mark); };
  found.alpha = {limit_at(marks.best.value_or(0)), limit_at(marks.low), limit_at(marks.high)};
  found.equilibrium = equilibrium(game, {alpha_at(top.marks[Alpha])}, options);
  found.log_likelihood = top.height;
  return found;
}

}  // namespace satisfice
