// P(x|I) is proportional to Q(x|I) exp(t E[value of x | I]), at every set at once.
//
// The unknowns are each move's advantage over its set's first, in stakes, times 1 + lambda. They
// are well behaved at temperature 0, and far out they grow in step with lambda.
#pragma once

#include <Eigen/SparseCore>
#include <optional>
#include <vector>

#include "hidden/solution.hpp"
#include "hidden/sparse_lu.hpp"

namespace satisfice::hidden {

struct Guess {
  Eigen::VectorXd unknowns;
  double lambda = 0;
  /// By node. They may lag behind Bayes's rule, which gives them if there are none.
  std::vector<double> log_beliefs{};
};

class Equations {
 public:
  /// Lambda is the sharpest temperature, in stakes. It runs from 0 to the problem's own, or to
  /// `infinity` if that is infinite. The game and the problem must outlive it. Throws InputError
  /// if the game is too large.
  Equations(const ExtensiveForm& game, const Problem& problem, double infinity = kSharpest);

  [[nodiscard]] const ExtensiveForm& game() const { return game_; }
  [[nodiscard]] Eigen::Index size() const { return size_; }
  [[nodiscard]] bool has_one_answer() const { return problem_.has_one_answer; }
  [[nodiscard]] double end() const { return end_; }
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
  /// Takes a solution to its last digits, and evaluates it.
  void polish(Guess guess, SparseLU& lu);

  // These are about the point last evaluated.
  [[nodiscard]] const Assessment& assessment() const { return assessment_; }
  /// How far the logarithm of a belief is behind Bayes's rule.
  [[nodiscard]] double lag(int node) const { return lags_[node]; }
  /// Its pattern never changes. A planner's leaves out terms that vanish at a solution. Throws
  /// InputError if it is too large.
  const Eigen::SparseMatrix<double>& jacobian();
  [[nodiscard]] Solution solution() const;
  /// The same where lambda has reached its end, and so stands for infinity.
  Solution final_solution();

 private:
  [[nodiscard]] double residual() const;
  void number_unknowns();
  void set_policies(const Eigen::VectorXd& unknowns, double lambda);
  void set_values();
  void set_beliefs(const std::vector<double>& held);
  [[nodiscard]] double settled_cost(const ExtensiveForm::Set& set, int move) const;
  void set_action_values();
  struct SharedTerms;
  template <class Add>
  void add_pairs(int node, int move, double cost, SharedTerms& shared, const Add& add) const;
  template <class Add>
  void for_each_derivative(const Add& add) const;

  [[nodiscard]] int payoff_index_at(const ExtensiveForm::Set& set) const {
    return problem_.planner ? 0 : std::max(set.player, 0);
  }
  [[nodiscard]] double& value_of(int node, int payoff_index) {
    return assessment_.values[node * payoff_count_ + payoff_index];
  }
  [[nodiscard]] double value_of(int node, int payoff_index) const {
    return assessment_.values[node * payoff_count_ + payoff_index];
  }

  /// Minus the number of moves of prior 0 on the way, and the log-probability of the others.
  using Reach = std::pair<int, double>;

  const ExtensiveForm& game_;
  const Problem& problem_;
  double stakes_;
  std::vector<double> goals_;  // By set: the temperature in stakes, where lambda ends.
  double end_ = 0;
  double sharpest_finite_ = 0;
  std::size_t payoff_count_;      // How many players' payoffs are weighed.
  std::vector<int> inner_nodes_;  // Parents first.
  std::vector<Reach> reaches_;
  std::vector<int> first_unknown_;
  Eigen::Index size_ = 0;
  Assessment assessment_;
  std::vector<double> costs_;  // By action: log(P / Q) / t.
  std::vector<double> lags_;
  std::vector<double> missed_values_;  // By action: what the lags would add, to first order.
  Eigen::SparseMatrix<double> jacobian_;
  std::vector<int> slots_;  // Where each derivative goes in it.
};

}  // namespace satisfice::hidden
