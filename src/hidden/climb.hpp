// Raises a planner's lambda rung by rung. Where a solution ceases to exist, play settles into the
// next, as it would if the players kept adjusting to each other.
#pragma once

#include <functional>
#include <optional>

#include "hidden/equations.hpp"
#include "hidden/stride.hpp"

namespace satisfice::hidden {

class Climb {
 public:
  /// From a solution. Each rung adds up to this share of 1 + lambda. The equations must outlive it.
  Climb(Equations& equations, const Guess& start, double rise, const Progress* progress);

  [[nodiscard]] bool is_at_top() const { return here_.guess.lambda >= equations_.end(); }

  // These return whether play settled, and leave the equations there. They throw Cancelled.

  /// Goes up a rung, and comes near a solution. Play that is still restless may settle higher up,
  /// but where there is one answer it steps back, to try a lower rung. Before each step it calls
  /// `meanwhile`, which may `solve`.
  bool rise(const std::function<void()>& meanwhile = {});
  /// Finds the solution at the highest rung where play settled. It has no effect on those to come.
  bool solve();

 private:
  struct Footing {
    Guess guess;
    /// Not 0 past a fork, where the solution is kept only by symmetry.
    int instability = 0;
  };
  enum class Aim { Near, Exact };

  bool settle(Footing& footing, Aim aim, int most_steps,
              const std::function<void()>& meanwhile = {});
  [[nodiscard]] int count_instability() const;
  std::optional<Stride> stable_stride(Footing& footing, const Eigen::VectorXd& errors,
                                      double& drag);

  Equations& equations_;
  double most_rise_;
  double rise_;
  int patience_;  // Steps that a rung may take.
  const Progress* progress_;
  Factors factors_;
  Footing here_;
  Footing settled_;
  Eigen::VectorXd trend_;  // Of the unknowns, by lambda.
};

}  // namespace satisfice::hidden
