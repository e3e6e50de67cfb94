#include "hidden/solution.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "hidden/branch.hpp"
#include "hidden/climb.hpp"

namespace satisfice::hidden {

Problem planning(const Extensive& game, const Mind& mind, int player) {
  Problem problem{.planner = player, .priors = game.priors, .most_change = 0.5};
  // It is a saddle point if the dice are fair, and the agent pulls one way and one other player the
  // other way.
  bool may_be_maximin = game.players() <= 2;
  bool may_be_minimax = may_be_maximin;
  for (const Extensive::Set& set : game.sets) {
    const double t = set.temperature.value_or(set.player == kChance  ? mind.gamma
                                              : set.player == player ? mind.alpha
                                                                     : mind.beta);
    problem.temperatures.push_back(t);
    const double pull = set.player == player ? t : -t;
    if (pull < 0 || (set.player == kChance && t != 0)) may_be_maximin = false;
    if (pull > 0 || (set.player == kChance && t != 0)) may_be_minimax = false;
  }
  problem.has_one_answer = may_be_maximin || may_be_minimax;
  return problem;
}

Solution solve(const Extensive& game, const Problem& problem, const Progress* progress) {
  Motives motives{problem.planner, problem.priors};
  bool is_minimax = problem.has_one_answer && game.players() == 2;
  for (std::size_t set = 0; set < game.sets.size(); ++set) {
    const double t = problem.temperatures[set] * game.stakes;
    motives.goals.push_back(std::abs(t) < kSharpest ? t : std::copysign(kInfinity, t));
    motives.end = std::max(motives.end, std::min(std::abs(t), kSharpest));
    const int player = game.sets[set].player;
    is_minimax =
        is_minimax && (player == kChance || (player == problem.planner ? t : -t) >= kSharpest);
  }
  if (is_minimax) motives.end *= 100;
  Equations equations(game, std::move(motives));
  Branch branch(equations, {problem.has_one_answer, problem.most_change}, progress);
  const auto here = [&] {
    return Solution{equations.play(), equations.residual(), branch.forks()};
  };
  const std::chrono::duration<double> pause(problem.seconds_between_points);
  auto reported = std::chrono::steady_clock::now();
  const auto report = [&] {
    if (!problem.on_point || std::chrono::steady_clock::now() - reported < pause) return;
    problem.on_point(here());
    reported = std::chrono::steady_clock::now();
  };
  const auto closes_the_gap = [&] {
    const int player = *problem.planner;
    const std::vector<double>& policy = equations.play().policy;
    return game.best_response(player, player, 1, policy) -
               game.best_response(1 - player, player, -1, policy) <=
           problem.widest_gap * game.stakes;
  };

  report();
  // A planner's temperatures only rise. The branch could turn hundreds of times, and so it is
  // followed round only where play will not settle.
  const auto meets_a_fold = [&] { return problem.planner && branch.is_turning_back(); };
  branch.follow([&] {
    report();
    return meets_a_fold() || (is_minimax && closes_the_gap());
  });
  if (meets_a_fold() && !climb(equations, branch.unknowns(), branch.lambda(), progress, report)) {
    branch.follow([&] {
      report();
      return false;
    });
  }
  return here();
}

std::vector<double> mean_payoffs(const Extensive& game, const std::vector<double>& policy,
                                 int player) {
  std::vector<double> values(game.nodes.size());
  for (int node = static_cast<int>(game.nodes.size()); --node > 0;)
    values[game.nodes[node].parent] +=
        policy[game.nodes[node].action] * (game.gain(node, player) + values[node]);
  return values;
}

}  // namespace satisfice::hidden
