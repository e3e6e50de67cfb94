// Raises a planner's lambda level by level. Where a solution ceases to exist, play settles into the
// next, as it would if the players kept adjusting to each other.
#pragma once

#include <functional>
#include <optional>

#include "hidden/equations.hpp"
#include "hidden/newton_step.hpp"

namespace satisfice::hidden {

class DampedContinuation {
 public:
  /// From a solution. Each level adds up to this share of 1 + lambda. The equations must outlive
  /// it.
  DampedContinuation(Equations& equations, const Guess& start, double growth,
                     const Progress* progress);

  [[nodiscard]] bool has_arrived() const { return here_.guess.lambda >= equations_.end(); }

  // These return whether play settled, and leave the equations there. They throw Cancelled.

  /// Goes up a level, and comes near a solution. Play that is still restless may settle higher up,
  /// but where there is one answer it steps back, to try a lower level. Before each step it calls
  /// `meanwhile`, which may `solve`.
  bool advance(const std::function<void()>& meanwhile = {});
  /// Finds the solution at the highest level where play settled. It has no effect on those to come.
  bool solve();

 private:
  struct PathPoint {
    Guess guess;
    /// Not 0 past a fork, where the solution is kept only by symmetry.
    int instability = 0;
  };
  enum class Aim { Near, Exact };

  bool settle(PathPoint& point, Aim aim, int most_steps,
              const std::function<void()>& meanwhile = {});
  [[nodiscard]] int count_instability() const;
  std::optional<NewtonStep> stable_step(PathPoint& point, const Eigen::VectorXd& errors,
                                        double& damping);

  Equations& equations_;
  double most_growth_;
  double growth_;
  int steps_per_level_;
  const Progress* progress_;
  SparseLU lu_;
  PathPoint here_;
  PathPoint settled_;
  Eigen::VectorXd trend_;  // Of the unknowns, by lambda.
};

}  // namespace satisfice::hidden
