// P(x|I) is proportional to Q(x|I) exp(t E[value of x | I]), at every set at once.
//
// The unknowns are each move's advantage over its set's first, in stakes, times 1 + lambda. They
// are well behaved at temperature 0, and far out they grow in step with lambda.
#pragma once

#include <Eigen/SparseCore>
#include <optional>
#include <vector>

#include "hidden/extensive.hpp"
#include "hidden/play.hpp"

namespace satisfice::hidden {

/// The equations' two switches, and the temperatures along a path.
struct Motives {
  /// All sets weigh this player's payoff, less information costs. With none, each weighs its own
  /// player's, at no cost.
  std::optional<int> planner{};
  std::vector<double> priors{};  ///< By action.
  /// By set, the temperature times the stakes when lambda is at its `end`. An infinite one is
  /// lambda.
  std::vector<double> goals{};
  double end = 0;
  /// Then the way to the goals does not matter, and the quickest is taken.
  bool has_one_answer = false;
};

struct Guess {
  Eigen::VectorXd unknowns;
  double lambda = 0;
  /// By node. They may lag behind Bayes's rule, which gives them if there are none.
  std::vector<double> log_beliefs{};
};

class Equations {
 public:
  /// The game must outlive it. Throws InputError if it is too large.
  Equations(const Extensive& game, Motives motives);

  [[nodiscard]] const Extensive& game() const { return game_; }
  [[nodiscard]] Eigen::Index size() const { return size_; }
  [[nodiscard]] bool has_one_answer() const { return motives_.has_one_answer; }
  [[nodiscard]] double end() const { return motives_.end; }
  /// The error at which they hold. Beliefs come from logarithms as large as lambda, so they cannot
  /// be finer than its last digits.
  static double tolerance(double lambda) { return (1 + lambda) * (1e-11 + 4e-15 * lambda); }

  /// That of the set's second move, or none.
  [[nodiscard]] int first_unknown(int set) const { return first_unknown_[set]; }
  [[nodiscard]] std::vector<double> temperatures_at(double lambda) const;

  /// The solution where every temperature is 0.
  Guess start();
  /// How far each equation is from holding there, to first order in the beliefs' lags.
  Eigen::VectorXd evaluate(const Guess& guess);

  // These are about the point last evaluated.
  [[nodiscard]] const Play& play() const { return play_; }
  /// How far the logarithm of a belief is behind Bayes's rule.
  [[nodiscard]] double lag(int node) const { return lags_[node]; }
  /// Its pattern never changes. A planner's leaves out terms that vanish at a solution. Throws
  /// InputError if it is too large.
  const Eigen::SparseMatrix<double>& jacobian();
  /// The most by which a probability differs from what the values give.
  [[nodiscard]] double residual() const;
  /// With temperatures and values in the game's own payoffs.
  [[nodiscard]] Play play_in_payoffs() const;
  /// Values the present policies at no information cost, as infinite temperatures do.
  void waive_costs();

 private:
  void number_unknowns();
  void set_policies(const Eigen::VectorXd& unknowns, double lambda);
  void set_values();
  void set_beliefs(const std::vector<double>& held);
  [[nodiscard]] double settled_cost(const Extensive::Set& set, int move) const;
  void set_action_values();
  struct SharedTerms;
  template <class Add>
  void add_pairs(int node, int move, double cost, SharedTerms& shared, const Add& add) const;
  template <class Add>
  void for_each_derivative(const Add& add) const;

  [[nodiscard]] int weighed_at(const Extensive::Set& set) const {
    return motives_.planner ? 0 : std::max(set.player, 0);
  }
  [[nodiscard]] double& value_of(int node, int weighed) {
    return play_.values[node * width_ + weighed];
  }
  [[nodiscard]] double value_of(int node, int weighed) const {
    return play_.values[node * width_ + weighed];
  }

  /// Minus the number of moves of prior 0 on the way, and the log-probability of the others.
  using Reach = std::pair<int, double>;

  const Extensive& game_;
  Motives motives_;
  double sharpest_finite_ = 0;
  std::size_t width_;             // How many players' payoffs are weighed.
  std::vector<int> inner_nodes_;  // Parents first.
  std::vector<Reach> reaches_;
  std::vector<int> first_unknown_;
  Eigen::Index size_ = 0;
  Play play_;
  std::vector<double> costs_;  // By action: log(P / Q) / t.
  std::vector<double> lags_;
  std::vector<double> missed_values_;  // By action: what the lags would add, to first order.
  Eigen::SparseMatrix<double> jacobian_;
  std::vector<int> slots_;  // Where each derivative goes in it.
};

}  // namespace satisfice::hidden
