// With nothing hidden, the equilibrium follows from the last move back.
#include <algorithm>
#include <cmath>

#include "hidden/solution.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::hidden {

Solution induce_backward(const ExtensiveForm& game, const Problem& problem) {
  const std::vector<double> by_action(game.names.size());
  Assessment found{.temperatures = problem.temperatures,
                   .policy = by_action,
                   .log_policy = by_action,
                   .advantages = by_action,
                   .action_values = by_action,
                   .beliefs = std::vector<double>(game.nodes.size(), 1),
                   .log_beliefs = std::vector<double>(game.nodes.size()),
                   .values = game.gains};
  std::vector<theory::Prospect> prospects;
  for (int node = static_cast<int>(game.nodes.size()); node-- > 0;) {
    const auto [parent, arrival, number, first_child] = game.nodes[node];
    if (number == ExtensiveForm::kNone) continue;
    const ExtensiveForm::Set& set = game.sets[number];
    const int mover = std::max(set.player, 0);
    const double t = problem.temperatures[number];
    prospects.clear();
    for (int move = 0; move < set.actions; ++move)
      prospects.push_back(
          {problem.priors[set.first_action + move], found.value(first_child + move, mover)});
    const double extreme = theory::extreme_value(prospects, t);
    const double tie = theory::tie_margin(extreme, game.stakes(mover));
    const std::vector<double> policy = theory::policy(prospects, t, tie);
    for (int move = 0; move < set.actions; ++move) {
      const int action = set.first_action + move;
      const bool ties_with_best = std::isinf(t) && policy[move] > 0;
      found.policy[action] = policy[move];
      found.log_policy[action] = std::log(policy[move]);
      found.advantages[action] = ties_with_best ? 0 : prospects[move].value - extreme;
      found.action_values[action] = prospects[move].value + game.offset(node, mover);
      for (int player = 0; player < game.players(); ++player)
        found.values[game.index(node, player)] +=
            policy[move] * found.value(first_child + move, player);
    }
  }
  std::ranges::transform(found.values, game.offsets, found.values.begin(), std::plus{});
  return {std::move(found)};
}

}  // namespace satisfice::hidden
