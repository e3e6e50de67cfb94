// Solves a game with hidden moves, and then tells cheaply how the solution would shift.
#pragma once

#include <optional>
#include <vector>

#include "hidden/equations.hpp"

namespace satisfice::experiment {

class WholeGameSolver {
 public:
  /// The game must outlive it.
  WholeGameSolver(const hidden::ExtensiveForm& game, const Progress* progress)
      : game_(game), progress_(progress) {}

  /// The policy, by action. If the problem `is_nearby` the last that was not, it takes one Newton
  /// step from that one's solution. Throws InputError and Cancelled.
  std::vector<double> policy(hidden::Problem problem, bool is_nearby);

 private:
  [[nodiscard]] hidden::Guess guess_for(const hidden::Equations& equations) const;
  std::optional<std::vector<double>> step_to(const hidden::Problem& problem);

  const hidden::ExtensiveForm& game_;
  const Progress* progress_;
  hidden::Problem solved_;
  std::vector<double> advantages_;  // At its solution.
  std::optional<hidden::SparseLU> lu_;
};

}  // namespace satisfice::experiment
