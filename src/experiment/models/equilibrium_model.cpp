// The logit equilibrium, on the branch that starts at alpha 0 (McKelvey and Palfrey, 1995, 1998).
#include <algorithm>

#include "experiment/model.hpp"
#include "experiment/models/whole_game_solver.hpp"

namespace satisfice::experiment {
namespace {

class EquilibriumPredictor final : public Predictor {
 public:
  EquilibriumPredictor(const Problem& problem, const PredictorOptions& options)
      : form_(problem.whole()), unit_(options.unit) {
    if (form_.hides_moves()) solver_.emplace(form_, options.search.progress);
  }

  void predict(const Inputs& inputs, std::span<double> policy) override {
    hidden::Problem problem{.priors = {inputs.priors.begin(), inputs.priors.end()}};
    for (const ExtensiveForm::Set& set : form_.sets)
      problem.temperatures.push_back(set.player == kChance ? 0 : inputs.values[0] / unit_);
    std::ranges::copy(solver_ ? solver_->policy(std::move(problem), inputs.is_nearby)
                              : hidden::induce_backward(form_, problem).assessment.policy,
                      policy.begin());
  }

 private:
  const ExtensiveForm& form_;
  double unit_;
  std::optional<WholeGameSolver> solver_;
};

}  // namespace

ModelType equilibrium_model() {
  // Play can change abruptly along the branch, so the starts are close together.
  const std::vector<double> starts{0.5, 1, 2, 3, 4.5, 7, 10, 15, 25, 40, 70, 150};
  return {"equilibrium",
          {{"alpha", Scale::Temperature, ModelParameter::Fitted::Always, starts, 0}},
          make_predictor<EquilibriumPredictor>};
}

}  // namespace satisfice::experiment
