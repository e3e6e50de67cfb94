#include "hidden/equations.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "satisfice/search.hpp"
#include "theory/certainty.hpp"

namespace satisfice::hidden {

Equations::Equations(const Extensive& game, Motives motives)
    : game_(game), motives_(std::move(motives)), width_(motives_.planner ? 1 : game.players()) {
  for (int node = 0; node < std::ssize(game.nodes); ++node) {
    for (int k = 0; k < static_cast<int>(width_); ++k)
      gains_.push_back(game.gain(node, motives_.planner.value_or(k)) / game.stakes);
  }
  for (const double goal : motives_.goals) {
    if (std::isfinite(goal)) sharpest_finite_ = std::max(sharpest_finite_, std::abs(goal));
  }
  number_unknowns();
  const std::vector<double> by_action(game.names.size());
  play_ = {std::vector<double>(game.sets.size()),
           motives_.priors,
           by_action,
           by_action,
           by_action,
           std::vector<double>(game.nodes.size()),
           std::vector<double>(gains_.size())};
  std::ranges::transform(motives_.priors, play_.log_policy.begin(),
                         [](double prior) { return std::log(prior); });
  costs_ = by_action;
}

/// The deepest come first, since eliminating them then ties no two parts of the tree together.
void Equations::number_unknowns() {
  std::vector<int> depths(game_.nodes.size());
  std::vector<int> set_depths(game_.sets.size());
  for (std::size_t node = 1; node < depths.size(); ++node) {
    const auto [parent, action, set, first_child] = game_.nodes[node];
    depths[node] = depths[parent] + 1;
    if (set != Extensive::kNone) set_depths[set] = std::max(set_depths[set], depths[node]);
  }
  std::vector<int> order(game_.sets.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int set) { return -set_depths[set]; });
  first_unknown_.assign(order.size(), Extensive::kNone);
  for (const int set : order) {
    if (motives_.goals[set] == 0 || game_.sets[set].actions == 1) continue;
    first_unknown_[set] = static_cast<int>(size_);
    size_ += game_.sets[set].actions - 1;
  }
}

/// Beside infinite temperatures, the finite ones keep pace at first and then level off. They do so
/// smoothly, as the branch may turn back anywhere.
void Equations::set_temperatures(double lambda) {
  double share = sharpest_finite_ == 0 ? 0 : lambda / end();
  if (share != 0 && sharpest_finite_ < end()) {
    const double knee = sharpest_finite_ * sharpest_finite_;
    share *= std::sqrt((knee + end() * end()) / (knee + lambda * lambda));
  }
  std::ranges::transform(motives_.goals, play_.temperatures.begin(), [&](double goal) {
    return std::isinf(goal) ? std::copysign(1, goal) * lambda : goal * share;
  });
}

void Equations::set_policies(const Eigen::VectorXd& unknowns, double lambda) {
  std::vector<theory::Prospect> prospects;
  for (std::size_t number = 0; number < game_.sets.size(); ++number) {
    const double t = play_.temperatures[number];
    if (first_unknown_[number] == Extensive::kNone) continue;
    const Extensive::Set& set = game_.sets[number];
    prospects.clear();
    for (int move = 0; move < set.actions; ++move) {
      const double advantage =
          move == 0 ? 0 : unknowns[first_unknown_[number] + move - 1] / (1 + lambda);
      prospects.push_back({motives_.priors[set.first_action + move], advantage});
    }
    // Taken from the extreme, a sharp set's likely moves lose no digits to its hopeless ones.
    const double extreme = theory::extreme_value(prospects, t);
    for (theory::Prospect& prospect : prospects) prospect.value -= extreme;
    const double value = theory::certainty_equivalent(prospects, t);
    for (int move = 0; move < set.actions; ++move) {
      const int action = set.first_action + move;
      play_.advantages[action] = prospects[move].value;
      costs_[action] = prospects[move].value - value;
      play_.log_policy[action] = std::log(prospects[move].prior) + t * costs_[action];
      play_.policy[action] =
          play_.log_policy[action] < -700 ? 0 : std::exp(play_.log_policy[action]);
    }
  }
}

void Equations::set_values() {
  std::ranges::fill(play_.values, 0);
  for (int node = static_cast<int>(game_.nodes.size()); --node > 0;) {
    const auto [parent, action, set, first_child] = game_.nodes[node];
    const double cost = motives_.planner ? costs_[action] : 0;
    for (std::size_t k = 0; k < width_; ++k)
      play_.values[parent * width_ + k] +=
          play_.policy[action] * (worth(node, static_cast<int>(k)) - cost);
  }
}

/// In logarithms, since a set may hardly be reached. Where only a move of prior 0 leads to it, the
/// nodes with the fewest such moves share the belief. A player's own moves are the same to all of a
/// set's nodes.
void Equations::set_beliefs() {
  using Reach = std::pair<int, double>;
  std::vector<Reach> reach(game_.nodes.size());
  for (std::size_t node = 1; node < reach.size(); ++node) {
    const double step = play_.log_policy[game_.nodes[node].action];
    reach[node] = reach[game_.nodes[node].parent];
    std::isinf(step) ? void(--reach[node].first) : void(reach[node].second += step);
  }
  for (const Extensive::Set& set : game_.sets) {
    const Reach top = reach[std::ranges::max(set.nodes, {}, [&](int node) { return reach[node]; })];
    double mass = 0;
    for (const int node : set.nodes) {
      const double behind = reach[node].second - top.second;
      mass += play_.beliefs[node] = reach[node].first < top.first || behind < -700 ? 0
                                    : behind == 0                                  ? 1
                                                  : std::exp(behind);
    }
    for (const int node : set.nodes) play_.beliefs[node] /= mass;
  }
}

Eigen::VectorXd Equations::evaluate(const Eigen::VectorXd& unknowns, double lambda) {
  set_temperatures(lambda);
  set_policies(unknowns, lambda);
  set_values();
  set_beliefs();
  Eigen::VectorXd errors = unknowns;
  for (std::size_t number = 0; number < game_.sets.size(); ++number) {
    const Extensive::Set& set = game_.sets[number];
    double* values = &play_.action_values[set.first_action];
    for (int move = 0; move < set.actions; ++move) {
      values[move] = 0;
      for (const int node : set.nodes)
        values[move] +=
            play_.beliefs[node] * worth(game_.nodes[node].first_child + move, weighed_at(set));
      if (move > 0 && first_unknown_[number] != Extensive::kNone)
        errors[first_unknown_[number] + move - 1] -= (1 + lambda) * (values[move] - values[0]);
    }
  }
  return errors;
}

/// A later choice changes what an earlier move is worth, and an earlier choice changes what a later
/// player believes. So each node is paired with each above it.
template <class Add>
void Equations::for_each_derivative(const Add& add) const {
  for (int unknown = 0; unknown < size_; ++unknown) add(unknown, unknown, 1);
  for (int node = 0; node < std::ssize(game_.nodes); ++node) {
    const auto [parent, action, lower, first_child] = game_.nodes[node];
    if (lower == Extensive::kNone || first_unknown_[lower] == Extensive::kNone) continue;
    const Extensive::Set& below = game_.sets[lower];
    const int own = weighed_at(below);
    double reach = 1;
    for (int at = node; at > 0;
         reach *= play_.policy[game_.nodes[at].action], at = game_.nodes[at].parent) {
      const int upper_node = game_.nodes[at].parent;
      const int upper = game_.nodes[upper_node].set;
      if (first_unknown_[upper] == Extensive::kNone) continue;
      const Extensive::Set& above = game_.sets[upper];
      const int taken = game_.nodes[at].action - above.first_action;
      const int weighed = weighed_at(above);
      for (int move = 1; move < below.actions; ++move) {
        const int its_action = below.first_action + move;
        const int lower_unknown = first_unknown_[lower] + move - 1;
        const double gain = worth(first_child + move, weighed) -
                            (motives_.planner ? costs_[its_action] : 0) -
                            play_.values[node * width_ + weighed];
        const double pull = play_.temperatures[lower] * play_.beliefs[upper_node] * reach *
                            play_.policy[its_action] * gain;
        if (taken > 0) add(first_unknown_[upper] + taken - 1, lower_unknown, -pull);
        for (int other = 1; taken == 0 && other < above.actions; ++other)
          add(first_unknown_[upper] + other - 1, lower_unknown, pull);

        if (below.nodes.size() == 1 || above.player == below.player) continue;
        const double surprise =
            worth(first_child + move, own) - worth(first_child, own) -
            (play_.action_values[its_action] - play_.action_values[below.first_action]);
        for (int other = 1; other < above.actions; ++other) {
          const double shift = (other == taken ? 1 : 0) - play_.policy[above.first_action + other];
          add(lower_unknown, first_unknown_[upper] + other - 1,
              -play_.temperatures[upper] * play_.beliefs[node] * surprise * shift);
        }
      }
    }
  }
}

const Eigen::SparseMatrix<double>& Equations::jacobian() {
  if (slots_.empty()) {
    constexpr std::size_t kMostDerivatives = 10'000'000;
    std::vector<Eigen::Triplet<double>> places;
    for_each_derivative([&](int row, int column, double /*amount*/) {
      if (places.size() == kMostDerivatives)
        throw InputError(
            "this game must be solved whole, and it passes the limit of 10 million pairs of moves "
            "that bear on each other");
      places.emplace_back(row, column, 0);
    });
    jacobian_.resize(size_, size_);
    jacobian_.setFromTriplets(places.begin(), places.end());
    for (const auto& place : places)
      slots_.push_back(
          static_cast<int>(&jacobian_.coeffRef(place.row(), place.col()) - jacobian_.valuePtr()));
  }
  jacobian_.coeffs().setZero();
  const int* slot = slots_.data();
  for_each_derivative([&](int /*row*/, int /*column*/, double amount) {
    // What is too small to matter would soon be a denormal, which is slow.
    jacobian_.valuePtr()[*slot++] += std::abs(amount) < 1e-30 ? 0 : amount;
  });
  return jacobian_;
}

double Equations::residual() const {
  double most = 0;
  std::vector<theory::Prospect> prospects;
  for (std::size_t number = 0; number < game_.sets.size(); ++number) {
    const Extensive::Set& set = game_.sets[number];
    prospects.clear();
    for (int action = set.first_action; action < set.first_action + set.actions; ++action)
      prospects.push_back({motives_.priors[action], play_.action_values[action]});
    const std::vector<double> given = theory::policy(prospects, play_.temperatures[number]);
    for (int move = 0; move < set.actions; ++move)
      most = std::max(most, std::abs(given[move] - play_.policy[set.first_action + move]));
  }
  return most;
}

}  // namespace satisfice::hidden
