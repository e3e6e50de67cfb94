#include "hidden/solution.hpp"

#include <algorithm>
#include <cmath>

#include "hidden/branch.hpp"

namespace satisfice::hidden {

Problem planning(const Extensive& game, const Mind& mind, int player) {
  Problem problem{.planner = player, .priors = game.priors, .has_one_answer = game.players() <= 2};
  for (const Extensive::Set& set : game.sets) {
    const double t = set.temperature.value_or(set.player == kChance  ? mind.gamma
                                              : set.player == player ? mind.alpha
                                                                     : mind.beta);
    problem.temperatures.push_back(t);
    const bool keeps_the_saddle = set.player == kChance  ? t == 0
                                  : set.player == player ? t >= 0
                                                         : t <= 0;
    problem.has_one_answer = problem.has_one_answer && keeps_the_saddle;
  }
  return problem;
}

Solution solve(const Extensive& game, const Problem& problem, const Progress* progress) {
  const std::size_t sets = game.sets.size();
  std::vector<double> finite(sets);
  std::vector<double> endless(sets);
  std::vector<bool> is_cold(sets);
  bool is_minimax = problem.has_one_answer && game.players() == 2;
  double end = 0;
  for (std::size_t set = 0; set < sets; ++set) {
    const double t = problem.temperatures[set] * game.stakes;
    (std::abs(t) < kSharpest ? finite[set] : endless[set]) =
        std::abs(t) < kSharpest ? t : std::copysign(1, t);
    is_cold[set] = t == 0;
    is_minimax = is_minimax && (game.sets[set].player == kChance || endless[set] != 0);
    end = std::max(end, std::abs(finite[set]));
  }
  // Those that are infinite keep up with the sharpest of the others, and then go on alone.
  std::vector<double> rise(sets);
  for (std::size_t set = 0; set < sets; ++set)
    rise[set] = endless[set] + (end > 0 ? finite[set] / end : 0);
  Equations equations(game, {problem.planner, problem.priors, std::vector<double>(sets), rise},
                      is_cold);
  Branch branch(equations, {problem.has_one_answer, problem.on_point ? 0.02 : 0.1}, progress);
  const auto here = [&] {
    return Solution{equations.play(), equations.residual(), branch.forks()};
  };
  const auto is_enough = [&] {
    if (problem.on_point) problem.on_point(here());
    if (!is_minimax) return false;
    const int player = *problem.planner;
    const std::vector<double>& policy = equations.play().policy;
    return game.best_response(player, player, 1, policy) -
               game.best_response(1 - player, player, -1, policy) <=
           problem.widest_gap * game.stakes;
  };
  if (problem.on_point) problem.on_point(here());
  branch.follow(end, is_enough);
  if (std::ranges::count(endless, 0.0) < std::ssize(endless)) {
    branch.turn(endless);
    branch.follow((is_minimax ? 100 : 1) * kSharpest - end, is_enough);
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
