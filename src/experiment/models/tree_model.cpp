// Our agent: alpha at its own nodes, beta at other players', and gamma at chance's.
#include <cmath>
#include <map>

#include "experiment/model.hpp"
#include "experiment/models/whole_game_solver.hpp"
#include "fit/likelihood.hpp"
#include "io/lists.hpp"
#include "search/tree_queries.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::experiment {
namespace {

Mind mind_of(const Inputs& inputs, double unit) {
  const double alpha = inputs.values[0];
  const double beta = std::isnan(inputs.values[1]) ? -std::abs(alpha) : inputs.values[1];
  return {alpha / unit, beta / unit, inputs.values[2] / unit};
}

/// With nothing hidden, values follow from the last move back.
class BackwardPredictor final : public Predictor {
 public:
  BackwardPredictor(const Problem& problem, const PredictorOptions& options)
      : problem_(problem),
        form_(problem.whole()),
        unit_(options.unit),
        values_(form_.nodes.size()) {}

  void predict(const Inputs& inputs, std::span<double> policy) override {
    const Mind mind = mind_of(inputs, unit_);
    for (const int player : players_in(problem_, inputs.situations)) {
      for (int node = static_cast<int>(values_.size()); node-- > 0;) {
        if (form_.is_leaf(node)) {
          values_[node] = form_.gain(node, player);
          continue;
        }
        const ExtensiveForm::Set& set = form_.set_at(node);
        prospects_.resize(set.actions);
        for (int move = 0; move < set.actions; ++move)
          prospects_[move] = {set.part_of(inputs.priors)[move], values_[form_.child(node, move)]};
        const double t =
            set.temperature.value_or(internal::temperature_on(mind, set.player, player));
        if (set.player == player) theory::tilt(prospects_, t, set.part_of(policy));
        if (node > 0) values_[node] = theory::certainty_equivalent(prospects_, t);
      }
    }
  }

 private:
  const Problem& problem_;
  const ExtensiveForm& form_;
  double unit_;
  std::vector<double> values_;
  std::vector<theory::Prospect> prospects_;
};

/// With hidden moves, each player has a plan for the whole game.
class PlanPredictor final : public Predictor {
 public:
  PlanPredictor(const Problem& problem, const PredictorOptions& options)
      : problem_(problem),
        unit_(options.unit),
        solvers_(problem.form->players(), {*problem.form, options.search.progress}) {}

  void predict(const Inputs& inputs, std::span<double> policy) override {
    for (const int player : players_in(problem_, inputs.situations)) {
      hidden::Problem planning =
          hidden::planning_problem(*problem_.form, mind_of(inputs, unit_), player);
      planning.priors.assign(inputs.priors.begin(), inputs.priors.end());
      const std::vector<double> planned =
          solvers_[player].policy(std::move(planning), inputs.is_nearby);
      for (const ExtensiveForm::Set& set : problem_.form->sets) {
        if (set.player == player)
          std::copy_n(&planned[set.first_action], set.actions, &policy[set.first_action]);
      }
    }
  }

 private:
  const Problem& problem_;
  double unit_;
  std::vector<WholeGameSolver> solvers_;
};

/// Short of the game's end, each position is searched to a horizon, as in `fit` of one player.
class HorizonPredictor final : public Predictor {
 public:
  HorizonPredictor(const Problem& problem, const PredictorOptions& options)
      : problem_(problem), options_(options) {}

  void predict(const Inputs& inputs, std::span<double> policy) override {
    if (!std::ranges::equal(inputs.priors, problem_.priors))
      throw InputError("a prior's features are for a game that is solved whole, with no depth");
    std::unique_ptr<Searched>& searched = searched_[inputs.situations];
    if (!searched) searched = std::make_unique<Searched>(observed(inputs.situations), options_);
    Mind mind = mind_of(inputs, options_.unit);
    mind.depth = searched->base.depth;
    mind.per_stake = searched->base.per_stake;
    const LogPolicies logs = searched->likelihood.log_policies(mind);
    for (std::size_t i = 0; i < inputs.situations.size(); ++i) {
      std::ranges::transform(logs[searched->choices.picks()[i].situation],
                             &policy[problem_.situations[inputs.situations[i]].first_action],
                             [](double logged) { return std::exp(logged); });
    }
  }

 private:
  struct Searched {
    Searched(const std::vector<Observation>& observed, const PredictorOptions& options)
        : choices(observed),
          base{.depth = options.depth ? *options.depth : choices.reading_depth(),
               .per_stake = observed[0].position.game().facts().has_cube},
          likelihood(choices, base, {.beta = true, .gamma = true}, options.search) {}

    Choices choices;
    Mind base;
    Likelihood likelihood;
  };

  [[nodiscard]] Position position_in(const Situation& situation) const {
    if (situation.position) return *situation.position;
    const auto set = std::ranges::find(problem_.form->sets, situation.first_action,
                                       &ExtensiveForm::Set::first_action);
    return internal::after_line(problem_.game->start(), problem_.form->moves_to(set->nodes[0]));
  }

  [[nodiscard]] std::vector<Observation> observed(const std::vector<int>& situations) const {
    return io::mapped(situations, [&](int number) {
      const Situation& situation = problem_.situations[number];
      return Observation{position_in(situation), problem_.moves[situation.first_action]};
    });
  }

  const Problem& problem_;
  PredictorOptions options_;
  std::map<std::vector<int>, std::unique_ptr<Searched>> searched_;
};

std::unique_ptr<Predictor> tree_predictor(const Problem& problem, const PredictorOptions& options) {
  if (!problem.game && options.depth == 0)
    throw InputError("gambles have no depth; to play the prior, fix alpha at 0");
  const bool has_horizon = problem.game && options.depth.value_or(kFullDepth) != kFullDepth;
  if (!problem.form || has_horizon) return make_predictor<HorizonPredictor>(problem, options);
  return problem.form->hides_moves() ? make_predictor<PlanPredictor>(problem, options)
                                     : make_predictor<BackwardPredictor>(problem, options);
}

}  // namespace

ModelType tree_model() {
  using Fitted = ModelParameter::Fitted;
  return {"tree",
          {{"alpha", Scale::Temperature, Fitted::Always, {-6, -1, 0.5, 2, 6, 20, 100}},
           attitude("beta", std::nan(""), Fitted::IfAmbiguous),
           attitude("gamma")},
          tree_predictor,
          true};
}

}  // namespace satisfice::experiment
