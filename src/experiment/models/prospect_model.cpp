// Cumulative prospect theory (Tversky and Kahneman, 1992), with a logit choice. A move is a lottery
// over the game's ends, in which the other players follow the prior.
#include <algorithm>
#include <cmath>

#include "experiment/model.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::experiment {
namespace {

/// How much a chance of at least so good a gain, or so bad a loss, counts.
double decision_weight(double chance, double curvature) {
  if (chance <= 0 || chance >= 1 - 1e-14) return chance <= 0 ? 0 : 1;
  const double bent = std::pow(chance, curvature);
  return bent / std::pow(bent + std::pow(1 - chance, curvature), 1 / curvature);
}

class ProspectPredictor final : public Predictor {
 public:
  ProspectPredictor(const Problem& problem, const PredictorOptions& options)
      : problem_(problem),
        form_(problem.whole()),
        lotteries_(form_.names.size()),
        reaches_(form_.nodes.size()) {
    for (int leaf = 0; leaf < std::ssize(form_.nodes); ++leaf) {
      if (!form_.is_leaf(leaf)) continue;
      for (int node = leaf; node > 0; node = form_.nodes[node].parent) {
        const int player = mover_into(node);
        if (player == kChance) continue;
        const double payoff = form_.gain(leaf, player) + form_.offset(0, player);
        lotteries_[form_.nodes[node].action].push_back({leaf, payoff / options.unit});
      }
    }
    for (std::vector<Prize>& lottery : lotteries_)
      std::ranges::stable_sort(lottery, {}, &Prize::amount);
  }

  void predict(const Inputs& inputs, std::span<double> policy) override {
    for (const int player : players_in(problem_, inputs.situations)) {
      reaches_[0] = 1;
      for (int node = 1; node < std::ssize(reaches_); ++node) {
        const double step =
            mover_into(node) == player ? 1 : inputs.priors[form_.nodes[node].action];
        reaches_[node] = reaches_[form_.nodes[node].parent] * step;
      }
      for (std::size_t number = form_.sets.size(); number-- > 0;) {
        if (form_.sets[number].player == player) choose(form_.sets[number], inputs, policy);
      }
    }
  }

 private:
  struct Prize {
    int leaf;
    double amount;
  };

  [[nodiscard]] int mover_into(int node) const {
    return form_.set_at(form_.nodes[node].parent).player;
  }

  /// The choice then becomes a part of the lotteries that lead to it.
  void choose(const ExtensiveForm::Set& set, const Inputs& inputs, std::span<double> policy) {
    const int end = set.first_action + set.actions;
    moves_.clear();
    for (int action = set.first_action; action < end; ++action)
      moves_.push_back({inputs.priors[action], value_of(lotteries_[action], inputs.values)});
    theory::tilt(moves_, inputs.values[0], set.part_of(policy));
    for (int action = set.first_action; action < end; ++action) {
      for (const Prize& prize : lotteries_[action]) reaches_[prize.leaf] *= policy[action];
    }
  }

  [[nodiscard]] double value_of(const std::vector<Prize>& lottery,
                                std::span<const double> values) const {
    const double power = values[1];
    const double loss_aversion = values[2];
    const double curvature = values[3];
    double mass = 0;
    for (const Prize& prize : lottery) mass += reaches_[prize.leaf];
    if (mass == 0) return 0;
    // From the most extreme prize of this sign inwards.
    const auto side = [&](auto prize, auto end, double sign) {
      double value = 0;
      double reach = 0;
      double weight = 0;
      for (; prize != end && sign * prize->amount > 0; ++prize) {
        reach += reaches_[prize->leaf];
        const double wider = decision_weight(reach / mass, curvature);
        value += (wider - weight) * std::pow(sign * prize->amount, power);
        weight = wider;
      }
      return value;
    };
    return side(lottery.rbegin(), lottery.rend(), 1) -
           loss_aversion * side(lottery.begin(), lottery.end(), -1);
  }

  const Problem& problem_;
  const ExtensiveForm& form_;
  std::vector<std::vector<Prize>> lotteries_;  // By action, the worst first.
  std::vector<double> reaches_;
  std::vector<theory::Prospect> moves_;
};

}  // namespace

ModelType prospect_model() {
  constexpr auto kAlways = ModelParameter::Fitted::Always;
  // Below this, the curve no longer rises all the way.
  constexpr double kLeastCurvature = 0.28;
  return {"prospect",
          {{"alpha", Scale::LogTemperature, kAlways, {1, 5, 25, 200}, 0},
           {"power", Scale::Log, kAlways, {0.5, 1}, 0.01, 5},
           {"loss_aversion", Scale::Log, kAlways, {1.5}, 0, 1000},
           {"curvature", Scale::Log, kAlways, {0.8}, kLeastCurvature, 5}},
          make_predictor<ProspectPredictor>};
}

}  // namespace satisfice::experiment
