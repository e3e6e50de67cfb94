#include "hidden/polish.hpp"

namespace satisfice::hidden {

void polish(Equations& equations, Factors& factors, Guess guess) {
  Eigen::VectorXd errors = equations.evaluate(guess);
  if (!factors.compute(equations.jacobian())) return;
  for (int steps = 0; steps < 3; ++steps) {
    const Guess better{guess.unknowns - factors.solve(errors), guess.lambda};
    const Eigen::VectorXd left = equations.evaluate(better);
    if (!left.allFinite() || left.lpNorm<Eigen::Infinity>() >= errors.lpNorm<Eigen::Infinity>())
      break;
    errors = left;
    guess = better;
  }
  equations.evaluate(guess);
}

}  // namespace satisfice::hidden
