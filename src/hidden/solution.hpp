// The equations solved at given temperatures, which may be infinite.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "hidden/extensive_form.hpp"
#include "satisfice/search.hpp"

namespace satisfice::hidden {

/// Temperature times stakes from here on counts as infinite, and an infinite one is followed this
/// far.
inline constexpr double kSharpest = 1e6;

/// The game under one set of policies and beliefs. Inside the equations, values and temperatures
/// are "in stakes": scaled so that the span of the payoffs is 1.
struct Assessment {
  std::vector<double> temperatures;  ///< By set.
  std::vector<double> policy;        ///< By action, as are the next three.
  std::vector<double> log_policy;
  std::vector<double> advantages;
  std::vector<double> action_values;
  std::vector<double> beliefs;  ///< By node, as is the next.
  std::vector<double> log_beliefs;
  std::vector<double> values;  ///< By node, then by player weighed: what is still to come.

  /// In a plan, `player` must be the planner.
  [[nodiscard]] double value(int node, int player) const {
    const std::size_t weighed = values.size() / beliefs.size();
    return values[node * weighed + (weighed == 1 ? 0 : player)];
  }
};

struct Solution {
  Assessment assessment;  ///< In the game's own payoffs.
  double residual = 0;
  int forks = 0;
  bool left_branch = false;
};

struct Problem {
  /// All sets weigh this player's payoff, less information costs. With none, each weighs its own
  /// player's, at no cost.
  std::optional<int> planner{};
  std::vector<double> priors{};        ///< By action.
  std::vector<double> temperatures{};  ///< By set.
  bool has_one_answer = false;  ///< Then the way there does not matter, and the quickest is taken.
  /// The most that any probability may change from one point on the way to the next.
  double most_change = 0.1;
  /// In a game where the players have more sets, a plan is found by damped continuation alone.
  int most_sets_followed = 200;
  /// Told of the points on the way: of all, or of one each time that so many seconds have passed.
  std::function<void(const Solution&)> on_point{};
  double seconds_between_points = 0;
};

/// Throws InputError and Cancelled.
Solution solve(const ExtensiveForm& game, const Problem& problem, const Progress* progress);

/// The same for a problem with no planner, where each set is one node. It has no limit on size, and
/// is exact at infinity.
Solution induce_backward(const ExtensiveForm& game, const Problem& problem);

/// The problem of an agent with this mind, in the seat of `player`.
Problem planning_problem(const ExtensiveForm& game, const Mind& mind, int player);

}  // namespace satisfice::hidden
