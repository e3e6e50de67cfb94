#include "experiment/models/whole_game_solver.hpp"

#include <algorithm>

namespace satisfice::experiment {

std::vector<double> WholeGameSolver::policy(hidden::Problem problem, bool is_nearby) {
  // At what the solver takes for infinity, a solution has too few digits to show a slope.
  const double sharpest = hidden::kSharpest / 10 / game_.stakes(problem.planner);
  for (double& t : problem.temperatures) t = std::clamp(t, -sharpest, sharpest);
  if (is_nearby) {
    if (std::optional<std::vector<double>> stepped = step_to(problem)) return std::move(*stepped);
  }
  hidden::Assessment found = hidden::solve(game_, problem, progress_).assessment;
  if (!is_nearby) {
    solved_ = std::move(problem);
    advantages_ = std::move(found.advantages);
    lu_.reset();
  }
  return std::move(found.policy);
}

hidden::Guess WholeGameSolver::guess_for(const hidden::Equations& equations) const {
  hidden::Guess guess{Eigen::VectorXd(equations.size()), equations.end()};
  const double scale = (1 + guess.lambda) / game_.stakes(solved_.planner);
  for (int number = 0; number < std::ssize(game_.sets); ++number) {
    const hidden::ExtensiveForm::Set& set = game_.sets[number];
    const int first = equations.first_unknown(number);
    for (int move = 1; move < set.actions && first != hidden::ExtensiveForm::kNone; ++move) {
      guess.unknowns[first + move - 1] =
          scale * (advantages_[set.first_action + move] - advantages_[set.first_action]);
    }
  }
  return guess;
}

std::optional<std::vector<double>> WholeGameSolver::step_to(const hidden::Problem& problem) {
  // A set at temperature 0 has no unknowns, so its leaving 0 makes other equations.
  const auto is_zero = [](double t) { return t == 0; };
  if (!std::ranges::equal(problem.temperatures, solved_.temperatures, {}, is_zero, is_zero))
    return std::nullopt;
  hidden::Equations equations(game_, problem);
  if (equations.size() == 0) return problem.priors;
  if (!lu_) {
    hidden::Equations solved(game_, solved_);
    solved.evaluate(guess_for(solved));
    const Eigen::SparseMatrix<double>& jacobian = solved.jacobian();
    if (!lu_.emplace(jacobian).compute(jacobian)) {
      lu_.reset();
      return std::nullopt;
    }
  }
  hidden::Guess guess = guess_for(equations);
  guess.unknowns -= lu_->solve(equations.evaluate(guess));
  equations.evaluate(guess);
  return equations.assessment().policy;
}

}  // namespace satisfice::experiment
