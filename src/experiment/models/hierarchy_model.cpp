// A cognitive hierarchy (Camerer, Ho and Chong, 2004), with logit responses. Level 0 plays the
// prior, and each level above it responds to the mixture of all those below. In a tree, what a
// player has done so far shows something of their level, to others and to us.
#include <algorithm>
#include <numeric>

#include "experiment/model.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::experiment {
namespace {

class HierarchyPredictor final : public Predictor {
 public:
  HierarchyPredictor(const Problem& problem, const PredictorOptions& options)
      : form_(problem.whole()),
        unit_(options.unit),
        level_(form_.names.size()),
        realised_(form_.names.size()),
        masses_(form_.names.size()),
        reaches_(form_.nodes.size()),
        values_(form_.nodes.size()) {}

  /// `policy` is always the mixture of the levels so far.
  void predict(const Inputs& inputs, std::span<double> policy) override {
    constexpr int kTopLevel = 5;
    const double alpha = inputs.values[0] / unit_;
    const double tau = inputs.values[1];
    beta_ = inputs.values[2] / unit_;
    gamma_ = inputs.values[3] / unit_;
    mixture_ = policy;
    std::ranges::copy(inputs.priors, policy.begin());
    std::ranges::copy(inputs.priors, level_.begin());
    std::ranges::fill(masses_, 0);
    double share = 1;  // Poisson, up to a factor.
    for (int level = 0; level <= kTopLevel; share *= tau / ++level) {
      for (int player = 0; player < form_.players() && level > 0; ++player)
        respond(player, alpha, inputs.priors);
      join_mixture(share);
    }
  }

 private:
  /// A node that leads to a set, and what a move at that set is worth if play passes through it.
  struct Suspect {
    int node;
    double reach;
    double value;
  };

  void join_mixture(double share) {
    for (const ExtensiveForm::Set& set : form_.sets) {
      if (set.player == kChance) continue;
      const double before =
          set.earlier_action == ExtensiveForm::kNone ? 1 : realised_[set.earlier_action];
      const int end = set.first_action + set.actions;
      double total = 0;
      for (int action = set.first_action; action < end; ++action) {
        realised_[action] = before * level_[action];
        total += masses_[action] += share * realised_[action];
      }
      for (int action = set.first_action; action < end && total > 0; ++action)
        mixture_[action] = masses_[action] / total;
    }
  }

  /// The next level's play in this seat, from its last sets back.
  void respond(int player, double alpha, std::span<const double> priors) {
    reaches_[0] = 1;
    for (std::size_t node = 1; node < reaches_.size(); ++node) {
      const auto [parent, action, set, first_child] = form_.nodes[node];
      if (set == ExtensiveForm::kNone) continue;
      const bool is_own = form_.set_at(parent).player == player;
      // A set that only an impossible move leads to still needs a belief.
      reaches_[node] = std::max(1e-300, reaches_[parent] * (is_own ? 1 : mixture_[action]));
    }
    for (std::size_t number = form_.sets.size(); number-- > 0;) {
      const ExtensiveForm::Set& set = form_.sets[number];
      if (set.player != player) continue;
      moves_.clear();
      for (int move = 0; move < set.actions; ++move)
        moves_.push_back({priors[set.first_action + move], worth(set, move)});
      const auto own = set.part_of(level_);
      theory::tilt(moves_, alpha, own);
      for (const int node : set.nodes) {
        const auto children = values_.begin() + form_.nodes[node].first_child;
        values_[node] = std::inner_product(own.begin(), own.end(), children, 0.0);
      }
    }
  }

  [[nodiscard]] double temperature_at(int node) const {
    return form_.set_at(node).player == kChance ? gamma_ : beta_;
  }

  /// The player's own later nodes have their values already.
  double value_of(int node, int player) {
    if (form_.is_leaf(node)) return values_[node] = form_.gain(node, player);
    const ExtensiveForm::Set& set = form_.set_at(node);
    if (set.player == player) return values_[node];
    const int first = form_.nodes[node].first_child;
    for (int move = 0; move < set.actions; ++move) value_of(first + move, player);
    outcomes_.clear();
    for (int move = 0; move < set.actions; ++move)
      outcomes_.push_back({mixture_[set.first_action + move], values_[first + move]});
    return values_[node] = theory::certainty_equivalent(outcomes_, temperature_at(node));
  }

  /// Moves that were made unseen are weighed like those to come, each at its own temperature. So
  /// the set's nodes are joined into their parents, the last first, until one is left.
  double worth(const ExtensiveForm::Set& set, int move) {
    suspects_.clear();
    for (const int node : set.nodes)
      suspects_.push_back({node, reaches_[node], value_of(form_.child(node, move), set.player)});
    if (!std::ranges::is_sorted(set.nodes)) std::ranges::sort(suspects_, {}, &Suspect::node);
    while (suspects_.size() > 1) {
      Suspect parent{form_.nodes[suspects_.back().node].parent, 0, 0};
      outcomes_.clear();
      for (; !suspects_.empty() && form_.nodes[suspects_.back().node].parent == parent.node;
           suspects_.pop_back()) {
        outcomes_.push_back({suspects_.back().reach, suspects_.back().value});
        parent.reach += suspects_.back().reach;
      }
      parent.value = theory::certainty_equivalent(outcomes_, temperature_at(parent.node));
      suspects_.insert(std::ranges::upper_bound(suspects_, parent.node, {}, &Suspect::node),
                       parent);
    }
    return suspects_[0].value;
  }

  const ExtensiveForm& form_;
  double unit_;
  double beta_ = 0;
  double gamma_ = 0;
  // By action.
  std::span<double> mixture_;
  std::vector<double> level_;     // The latest level's policy.
  std::vector<double> realised_;  // Its chance of making all its own moves up to this one.
  std::vector<double> masses_;    // The sum of those over the levels, each times its share.
  // By node.
  std::vector<double> reaches_;  // By the moves of chance and the others.
  std::vector<double> values_;
  std::vector<Suspect> suspects_;
  std::vector<theory::Prospect> moves_;
  std::vector<theory::Prospect> outcomes_;
};

}  // namespace

ModelType hierarchy_model() {
  using Fitted = ModelParameter::Fitted;
  return {"hierarchy",
          {{"alpha", Scale::Temperature, Fitted::Always, {1, 3, 8, 20, 50, 150}, 0},
           {"tau", Scale::Log, Fitted::Always, {0.5, 1.5, 4}, 0, 1000},
           attitude("beta"),
           attitude("gamma")},
          make_predictor<HierarchyPredictor>};
}

}  // namespace satisfice::experiment
