// The equations solved at given temperatures, which may be infinite.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "hidden/extensive.hpp"
#include "hidden/play.hpp"
#include "satisfice/search.hpp"

namespace satisfice::hidden {

/// Temperature times stakes from here on counts as infinite, and an infinite one is followed this
/// far.
inline constexpr double kSharpest = 1e6;

struct Solution {
  Play play;  ///< In the game's own payoffs.
  double residual = 0;
  int forks = 0;
  bool left_branch = false;
};

struct Problem {
  std::optional<int> planner{};        ///< See Motives.
  std::vector<double> priors{};        ///< By action.
  std::vector<double> temperatures{};  ///< By set.
  bool has_one_answer = false;
  /// The most that any probability may change from one point on the way to the next.
  double most_change = 0.1;
  /// In a game where the players have more sets, a plan is climbed to from the start.
  int most_sets_followed = 200;
  /// Told of the points on the way: of all, or of one each time that so many seconds have passed.
  std::function<void(const Solution&)> on_point{};
  double seconds_between_points = 0;
};

struct Motives;
Motives motives_of(const Extensive& game, const Problem& problem, double infinity = kSharpest);

/// Throws InputError and Cancelled.
Solution solve(const Extensive& game, const Problem& problem, const Progress* progress);

/// The problem of an agent with this mind, in the seat of `player`.
Problem planning(const Extensive& game, const Mind& mind, int player);

/// What `player` can expect from each node on, at no information cost.
std::vector<double> mean_payoffs(const Extensive& game, const std::vector<double>& policy,
                                 int player);

}  // namespace satisfice::hidden
