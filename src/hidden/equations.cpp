#include "hidden/equations.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/lists.hpp"
#include "satisfice/search.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::hidden {

Equations::Equations(const ExtensiveForm& game, const Problem& problem, double infinity)
    : game_(game),
      problem_(problem),
      stakes_(game.stakes(problem.planner)),
      payoff_count_(problem.planner ? 1 : game.players()) {
  for (const double temperature : problem.temperatures) {
    const double t = temperature * stakes_;
    const bool is_finite = std::abs(t) < kSharpest;
    goals_.push_back(is_finite ? t : std::copysign(kInfinity, t));
    end_ = std::max(end_, is_finite ? std::abs(t) : infinity);
    if (is_finite) sharpest_finite_ = std::max(sharpest_finite_, std::abs(t));
  }
  std::vector<double> gains;
  for (int node = 0; node < std::ssize(game.nodes); ++node) {
    if (!game.is_leaf(node)) inner_nodes_.push_back(node);
    for (int k = 0; k < static_cast<int>(payoff_count_); ++k)
      gains.push_back(game.gain(node, problem_.planner.value_or(k)) / stakes_);
  }
  number_unknowns();
  const std::vector<double> by_action(game.names.size());
  const std::vector<double> by_node(game.nodes.size());
  assessment_ = {std::vector<double>(game.sets.size()),
                 problem_.priors,
                 by_action,
                 by_action,
                 by_action,
                 by_node,
                 by_node,
                 std::move(gains)};
  std::ranges::transform(problem_.priors, assessment_.log_policy.begin(),
                         [](double prior) { return std::log(prior); });
  costs_ = missed_values_ = by_action;
  lags_ = by_node;
  reaches_.resize(game.nodes.size());
}

/// The deepest come first, since eliminating them then ties no two parts of the tree together. A
/// very wide set comes before them all, or the narrow ones below it would tie all its moves
/// together.
void Equations::number_unknowns() {
  constexpr std::size_t kMostFreeChoices = 5000;
  constexpr int kWideSet = 450;  // No two such sets can meet in full within kMostNodes.
  std::size_t free_choices = 0;
  for (const ExtensiveForm::Set& set : game_.sets)
    free_choices += set.player == kChance ? 0 : set.actions - 1;
  if (free_choices > kMostFreeChoices) refuse_size(kMostFreeChoices, "free choices");
  std::vector<int> depths(game_.nodes.size());
  std::vector<int> set_depths(game_.sets.size());
  for (std::size_t node = 1; node < depths.size(); ++node) {
    const auto [parent, action, set, first_child] = game_.nodes[node];
    depths[node] = depths[parent] + 1;
    if (set != ExtensiveForm::kNone) set_depths[set] = std::max(set_depths[set], depths[node]);
  }
  const std::vector<int> order = io::indices_by<int>(game_.sets.size(), [&](int set) {
    return std::pair(game_.sets[set].actions < kWideSet, -set_depths[set]);
  });
  first_unknown_.assign(order.size(), ExtensiveForm::kNone);
  for (const int set : order) {
    if (goals_[set] == 0 || game_.sets[set].actions == 1) continue;
    first_unknown_[set] = static_cast<int>(size_);
    size_ += game_.sets[set].actions - 1;
  }
}

/// Beside sharper temperatures, the others keep pace at first and then level off: together, or each
/// by itself if the way does not matter. They do so smoothly, as a branch may turn back anywhere.
std::vector<double> Equations::temperatures_at(double lambda) const {
  std::vector<double> temperatures = goals_;
  for (double& t : temperatures) {
    if (std::isinf(t)) {
      t = std::copysign(1, t) * lambda;
    } else if (t != 0) {
      const double knee = problem_.has_one_answer ? std::abs(t) : sharpest_finite_;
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
    const double t = assessment_.temperatures[number];
    if (first_unknown_[number] == ExtensiveForm::kNone) continue;
    const ExtensiveForm::Set& set = game_.sets[number];
    prospects.clear();
    for (int move = 0; move < set.actions; ++move) {
      const double advantage =
          move == 0 ? 0 : unknowns[first_unknown_[number] + move - 1] / (1 + lambda);
      prospects.push_back({problem_.priors[set.first_action + move], advantage});
    }
    // Taken from the extreme, a sharp set's likely moves lose no digits to its hopeless ones.
    const double extreme = theory::extreme_value(prospects, t);
    for (theory::Prospect& prospect : prospects) prospect.value -= extreme;
    const double value = theory::certainty_equivalent(prospects, t);
    for (int move = 0; move < set.actions; ++move) {
      const int action = set.first_action + move;
      assessment_.advantages[action] = prospects[move].value;
      costs_[action] = prospects[move].value - value;
      assessment_.log_policy[action] = std::log(prospects[move].prior) + t * costs_[action];
      assessment_.policy[action] =
          assessment_.log_policy[action] < -700 ? 0 : std::exp(assessment_.log_policy[action]);
    }
  }
}

void Equations::set_values() {
  for (std::size_t left = inner_nodes_.size(); left-- > 0;) {
    const int node = inner_nodes_[left];
    const ExtensiveForm::Set& set = game_.set_at(node);
    for (int k = 0; k < static_cast<int>(payoff_count_); ++k) {
      double value = 0;
      for (int move = set.actions; move-- > 0;) {
        const int action = set.first_action + move;
        if (assessment_.policy[action] == 0) continue;
        const double cost = problem_.planner ? costs_[action] : 0;
        value += assessment_.policy[action] * (value_of(game_.child(node, move), k) - cost);
      }
      value_of(node, k) = value;
    }
  }
}

/// In logarithms, since a set may hardly be reached. Where only a move of prior 0 leads to it, the
/// nodes with the fewest such moves share the belief. A player's own moves are the same to all of a
/// set's nodes.
void Equations::set_beliefs(const std::vector<double>& held) {
  std::vector<Reach>& reach = reaches_;
  for (const int node : inner_nodes_) {
    if (node == 0) continue;
    const double step = assessment_.log_policy[game_.nodes[node].action];
    reach[node] = reach[game_.nodes[node].parent];
    std::isinf(step) ? void(--reach[node].first) : void(reach[node].second += step);
  }
  for (const ExtensiveForm::Set& set : game_.sets) {
    const Reach top = reach[std::ranges::max(set.nodes, {}, [&](int node) { return reach[node]; })];
    double highest = -kInfinity;
    for (const int node : set.nodes) {
      lags_[node] = reach[node].first < top.first ? -kInfinity : reach[node].second - top.second;
      assessment_.log_beliefs[node] = held.empty() ? lags_[node] : held[node];
      highest = std::max(highest, assessment_.log_beliefs[node]);
    }
    double mass = 0;
    double mean_lag = 0;
    for (const int node : set.nodes) {
      const double behind = assessment_.log_beliefs[node] -= highest;
      mass += assessment_.beliefs[node] = behind < -700 ? 0 : behind == 0 ? 1 : std::exp(behind);
      lags_[node] = std::isinf(behind) ? 0 : lags_[node] - behind;
      mean_lag += assessment_.beliefs[node] * lags_[node];
    }
    const double log_mass = std::log(mass);
    for (const int node : set.nodes) {
      assessment_.beliefs[node] /= mass;
      assessment_.log_beliefs[node] -= log_mass;
      lags_[node] -= mean_lag / mass;
    }
  }
}

void Equations::set_action_values() {
  for (const ExtensiveForm::Set& set : game_.sets) {
    double* const values = &assessment_.action_values[set.first_action];
    double* const missed = &missed_values_[set.first_action];
    std::fill_n(values, set.actions, 0);
    std::fill_n(missed, set.actions, 0);
    for (const int node : set.nodes) {
      for (int move = 0; move < set.actions && assessment_.beliefs[node] > 0; ++move) {
        const double part =
            assessment_.beliefs[node] * value_of(game_.child(node, move), payoff_index_at(set));
        values[move] += part;
        missed[move] += part * lags_[node];
      }
    }
  }
}

Eigen::VectorXd Equations::evaluate(const Guess& guess) {
  assessment_.temperatures = temperatures_at(guess.lambda);
  set_policies(guess.unknowns, guess.lambda);
  set_values();
  set_beliefs(guess.log_beliefs);
  set_action_values();
  const auto value = [&](int action) {
    return assessment_.action_values[action] + missed_values_[action];
  };
  Eigen::VectorXd errors = guess.unknowns;
  for (std::size_t number = 0; number < game_.sets.size(); ++number) {
    const ExtensiveForm::Set& set = game_.sets[number];
    for (int move = 1; move < set.actions && first_unknown_[number] != ExtensiveForm::kNone; ++move)
      errors[first_unknown_[number] + move - 1] -=
          (1 + guess.lambda) * (value(set.first_action + move) - value(set.first_action));
  }
  return errors;
}

void Equations::polish(Guess guess, SparseLU& lu) {
  Eigen::VectorXd errors = evaluate(guess);
  if (!lu.compute(jacobian())) return;
  for (int steps = 0; steps < 3; ++steps) {
    const Guess better{guess.unknowns - lu.solve(errors), guess.lambda};
    const Eigen::VectorXd left = evaluate(better);
    if (!left.allFinite() || left.lpNorm<Eigen::Infinity>() >= errors.lpNorm<Eigen::Infinity>())
      break;
    errors = left;
    guess = better;
  }
  evaluate(guess);
}

/// Information is free in the limit, though it is not at the temperature that stands for it. Beside
/// a finite temperature the costs stay, since its policies were made with them.
Solution Equations::final_solution() {
  if (sharpest_finite_ > 0 || !problem_.planner) return solution();
  const double before = residual();
  std::ranges::fill(costs_, 0);
  set_values();
  set_action_values();
  return {solution().assessment, before};
}

Solution Equations::solution() const {
  Assessment assessment = assessment_;
  for (double& t : assessment.temperatures) t /= stakes_;
  for (double& advantage : assessment.advantages) advantage *= stakes_;
  for (const ExtensiveForm::Set& set : game_.sets) {
    const int player = problem_.planner.value_or(payoff_index_at(set));
    const double first = game_.offset(set.nodes[0], player);
    double offset = first;
    for (const int node : set.nodes)
      offset += assessment.beliefs[node] * (game_.offset(node, player) - first);
    for (double& value : set.part_of(assessment.action_values)) value = value * stakes_ + offset;
  }
  for (int node = 0; node < std::ssize(game_.nodes); ++node) {
    for (int k = 0; k < static_cast<int>(payoff_count_); ++k)
      assessment.values[node * payoff_count_ + k] =
          value_of(node, k) * stakes_ + game_.offset(node, problem_.planner.value_or(k));
  }
  return {std::move(assessment), residual()};
}

Guess Equations::start() {
  return {-evaluate({Eigen::VectorXd::Zero(size_)})};  // There no value depends on the unknowns.
}

/// A planner's cost for a move, as it will be at a solution. With the present one the Jacobian can
/// be singular on the way. With this, a player's later choices change nothing for their earlier.
double Equations::settled_cost(const ExtensiveForm::Set& set, int move) const {
  const double value = assessment_.action_values[set.first_action + move];
  double cost = 0;
  for (int rival = set.first_action; rival < set.first_action + set.actions; ++rival)
    cost += assessment_.policy[rival] * (value - assessment_.action_values[rival] + costs_[rival]);
  return cost;
}

/// By upper set, the terms that bear alike on all its moves. They are summed over a lower set's
/// nodes before they are spread, or an n by n matrix would take n cubed steps.
struct Equations::SharedTerms {
  std::vector<std::optional<double>> pulls;
  std::vector<std::optional<double>> surprises;
  std::vector<int> touched{};

  void add(std::vector<std::optional<double>>& sums, int set, double amount) {
    if (!pulls[set] && !surprises[set]) touched.push_back(set);
    sums[set] = sums[set].value_or(0) + amount;
  }
};

/// A later choice changes what an earlier move is worth, and an earlier choice changes what a later
/// player believes. So a move at a node is paired with each move above it.
template <class Add>
void Equations::add_pairs(int node, int move, double cost, SharedTerms& shared,
                          const Add& add) const {
  const ExtensiveForm::Node& at_node = game_.nodes[node];
  const ExtensiveForm::Set& below = game_.sets[at_node.set];
  const int action = below.first_action + move;
  const int child = at_node.first_child + move;
  const int unknown = first_unknown_[at_node.set] + move - 1;
  const int own = payoff_index_at(below);
  const double surprise =
      assessment_.beliefs[node] *
      (value_of(child, own) - value_of(at_node.first_child, own) -
       (assessment_.action_values[action] - assessment_.action_values[below.first_action]));
  double sway = assessment_.temperatures[at_node.set] * assessment_.policy[action];
  for (int at = node; at > 0;
       sway *= assessment_.policy[game_.nodes[at].action], at = game_.nodes[at].parent) {
    const int upper_node = game_.nodes[at].parent;
    const int upper = game_.nodes[upper_node].set;
    const int first = first_unknown_[upper];
    const ExtensiveForm::Set& above = game_.sets[upper];
    const bool is_same_player = above.player == below.player;
    if (first == ExtensiveForm::kNone || (problem_.planner && is_same_player)) continue;
    const int taken = game_.nodes[at].action - above.first_action;
    const int payoff_index = payoff_index_at(above);
    const double pull = sway * assessment_.beliefs[upper_node] *
                        (value_of(child, payoff_index) - cost - value_of(node, payoff_index));
    if (taken > 0) add(first + taken - 1, unknown, -pull);
    if (taken == 0) shared.add(shared.pulls, upper, pull);

    if (below.nodes.size() == 1 || is_same_player) continue;
    if (taken > 0) add(unknown, first + taken - 1, -assessment_.temperatures[upper] * surprise);
    shared.add(shared.surprises, upper, assessment_.temperatures[upper] * surprise);
  }
}

template <class Add>
void Equations::for_each_derivative(const Add& add) const {
  for (int unknown = 0; unknown < size_; ++unknown) add(unknown, unknown, 1);
  const std::vector<std::optional<double>> none(game_.sets.size());
  SharedTerms shared{none, none};
  for (std::size_t number = 0; number < game_.sets.size(); ++number) {
    const ExtensiveForm::Set& set = game_.sets[number];
    if (first_unknown_[number] == ExtensiveForm::kNone) continue;
    if (problem_.planner && set.nodes.size() == 1) continue;
    for (int move = 1; move < set.actions; ++move) {
      const int unknown = first_unknown_[number] + move - 1;
      const double cost = problem_.planner ? settled_cost(set, move) : 0;
      for (const int node : set.nodes) add_pairs(node, move, cost, shared, add);
      for (const int upper : shared.touched) {
        const std::optional<double> pull = std::exchange(shared.pulls[upper], {});
        const std::optional<double> surprise = std::exchange(shared.surprises[upper], {});
        const ExtensiveForm::Set& above = game_.sets[upper];
        for (int other = 1; other < above.actions; ++other) {
          const int rival = first_unknown_[upper] + other - 1;
          if (pull) add(rival, unknown, *pull);
          if (surprise)
            add(unknown, rival, *surprise * assessment_.policy[above.first_action + other]);
        }
      }
      shared.touched.clear();
    }
  }
}

const Eigen::SparseMatrix<double>& Equations::jacobian() {
  if (slots_.empty()) {
    constexpr std::size_t kMostDerivatives = 10'000'000;
    std::vector<Eigen::Triplet<double>> places;
    for_each_derivative([&](int row, int column, double /*amount*/) {
      if (places.size() == kMostDerivatives)
        refuse_size(kMostDerivatives, "pairs of moves that bear on each other");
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
    const ExtensiveForm::Set& set = game_.sets[number];
    prospects.clear();
    for (int action = set.first_action; action < set.first_action + set.actions; ++action)
      prospects.push_back({problem_.priors[action], assessment_.action_values[action]});
    const std::vector<double> given = theory::policy(prospects, assessment_.temperatures[number]);
    for (int move = 0; move < set.actions; ++move)
      most = std::max(most, std::abs(given[move] - assessment_.policy[set.first_action + move]));
  }
  return most;
}

}  // namespace satisfice::hidden
