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
  const std::vector<double> by_node(game.nodes.size());
  play_ = {std::vector<double>(game.sets.size()),
           motives_.priors,
           by_action,
           by_action,
           by_action,
           by_node,
           by_node,
           std::vector<double>(gains_.size())};
  std::ranges::transform(motives_.priors, play_.log_policy.begin(),
                         [](double prior) { return std::log(prior); });
  costs_ = by_action;
  lags_ = by_node;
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

/// Beside sharper temperatures, the others keep pace at first and then level off: together, or each
/// by itself if the way does not matter. They do so smoothly, as a branch may turn back anywhere.
std::vector<double> Equations::temperatures_at(double lambda) const {
  std::vector<double> temperatures = motives_.goals;
  for (double& t : temperatures) {
    if (std::isinf(t)) {
      t = std::copysign(1, t) * lambda;
    } else if (t != 0) {
      const double knee = motives_.has_one_answer ? std::abs(t) : sharpest_finite_;
      t *= lambda / end();
      if (knee < end() && lambda != 0 && lambda != end())
        t *= std::sqrt((knee * knee + end() * end()) / (knee * knee + lambda * lambda));
    }
  }
  return temperatures;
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
void Equations::set_beliefs(const std::vector<double>& held) {
  using Reach = std::pair<int, double>;
  std::vector<Reach> reach(game_.nodes.size());
  for (std::size_t node = 1; node < reach.size(); ++node) {
    const double step = play_.log_policy[game_.nodes[node].action];
    reach[node] = reach[game_.nodes[node].parent];
    std::isinf(step) ? void(--reach[node].first) : void(reach[node].second += step);
  }
  for (const Extensive::Set& set : game_.sets) {
    const Reach top = reach[std::ranges::max(set.nodes, {}, [&](int node) { return reach[node]; })];
    double highest = -kInfinity;
    for (const int node : set.nodes) {
      lags_[node] = reach[node].first < top.first ? -kInfinity : reach[node].second - top.second;
      play_.log_beliefs[node] = held.empty() ? lags_[node] : held[node];
      highest = std::max(highest, play_.log_beliefs[node]);
    }
    double mass = 0;
    double mean_lag = 0;
    for (const int node : set.nodes) {
      const double behind = play_.log_beliefs[node] -= highest;
      mass += play_.beliefs[node] = behind < -700 ? 0 : behind == 0 ? 1 : std::exp(behind);
      lags_[node] = std::isinf(behind) ? 0 : lags_[node] - behind;
      mean_lag += play_.beliefs[node] * lags_[node];
    }
    const double log_mass = std::log(mass);
    for (const int node : set.nodes) {
      play_.beliefs[node] /= mass;
      play_.log_beliefs[node] -= log_mass;
      lags_[node] -= mean_lag / mass;
    }
  }
}

Eigen::VectorXd Equations::evaluate(const Guess& guess) {
  play_.temperatures = temperatures_at(guess.lambda);
  set_policies(guess.unknowns, guess.lambda);
  set_values();
  set_beliefs(guess.log_beliefs);
  Eigen::VectorXd errors = guess.unknowns;
  for (std::size_t number = 0; number < game_.sets.size(); ++number) {
    const Extensive::Set& set = game_.sets[number];
    double first = 0;
    for (int move = 0; move < set.actions; ++move) {
      double value = 0;
      double missed = 0;
      for (const int node : set.nodes) {
        const double part =
            play_.beliefs[node] * worth(game_.nodes[node].first_child + move, weighed_at(set));
        value += part;
        missed += part * lags_[node];
      }
      play_.action_values[set.first_action + move] = value;
      if (move == 0) first = value + missed;
      if (move > 0 && first_unknown_[number] != Extensive::kNone)
        errors[first_unknown_[number] + move - 1] -= (1 + guess.lambda) * (value + missed - first);
    }
  }
  return errors;
}

Guess Equations::start() {
  return {-evaluate({Eigen::VectorXd::Zero(size_)})};  // There no value depends on the unknowns.
}

/// A planner's cost for a move, as it will be at a solution. With the present one the Jacobian can
/// be singular on the way. With this, a player's later choices change nothing for their earlier.
double Equations::settled_cost(const Extensive::Set& set, int move) const {
  const double value = play_.action_values[set.first_action + move];
  double cost = 0;
  for (int rival = set.first_action; rival < set.first_action + set.actions; ++rival)
    cost += play_.policy[rival] * (value - play_.action_values[rival] + costs_[rival]);
  return cost;
}

/// A later choice changes what an earlier move is worth, and an earlier choice changes what a later
/// player believes. So a move at a node is paired with each move above it.
template <class Add>
void Equations::add_pairs(int node, int move, double cost, const Add& add) const {
  const Extensive::Node& at_node = game_.nodes[node];
  const Extensive::Set& below = game_.sets[at_node.set];
  const int action = below.first_action + move;
  const int child = at_node.first_child + move;
  const int unknown = first_unknown_[at_node.set] + move - 1;
  const int own = weighed_at(below);
  const double surprise = play_.beliefs[node] *
                          (worth(child, own) - worth(at_node.first_child, own) -
                           (play_.action_values[action] - play_.action_values[below.first_action]));
  double sway = play_.temperatures[at_node.set] * play_.policy[action];
  for (int at = node; at > 0;
       sway *= play_.policy[game_.nodes[at].action], at = game_.nodes[at].parent) {
    const int upper_node = game_.nodes[at].parent;
    const int upper = game_.nodes[upper_node].set;
    const int first = first_unknown_[upper];
    const Extensive::Set& above = game_.sets[upper];
    const bool is_same_player = above.player == below.player;
    if (first == Extensive::kNone || (motives_.planner && is_same_player)) continue;
    const int taken = game_.nodes[at].action - above.first_action;
    const int weighed = weighed_at(above);
    const double pull = sway * play_.beliefs[upper_node] *
                        (worth(child, weighed) - cost - play_.values[node * width_ + weighed]);
    if (taken > 0) add(first + taken - 1, unknown, -pull);
    for (int other = 1; taken == 0 && other < above.actions; ++other)
      add(first + other - 1, unknown, pull);

    if (below.nodes.size() == 1 || is_same_player) continue;
    for (int other = 1; other < above.actions; ++other) {
      const double shift = (other == taken ? 1 : 0) - play_.policy[above.first_action + other];
      add(unknown, first + other - 1, -play_.temperatures[upper] * surprise * shift);
    }
  }
}

template <class Add>
void Equations::for_each_derivative(const Add& add) const {
  for (int unknown = 0; unknown < size_; ++unknown) add(unknown, unknown, 1);
  for (std::size_t number = 0; number < game_.sets.size(); ++number) {
    const Extensive::Set& set = game_.sets[number];
    if (first_unknown_[number] == Extensive::kNone) continue;
    if (motives_.planner && set.nodes.size() == 1) continue;
    for (int move = 1; move < set.actions; ++move) {
      const double cost = motives_.planner ? settled_cost(set, move) : 0;
      for (const int node : set.nodes) add_pairs(node, move, cost, add);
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
