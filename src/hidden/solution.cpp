#include "hidden/solution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <climits>
#include <cmath>

#include "hidden/arc_length_continuation.hpp"
#include "hidden/damped_continuation.hpp"
#include "io/stopwatch.hpp"

namespace satisfice::hidden {
namespace {

/// The way from temperature 0 to a problem's own. Each method leaves the equations where it stops.
class Homotopy {
 public:
  Homotopy(const ExtensiveForm& game, const Problem& problem, const Progress* progress,
           double infinity = kSharpest)
      : problem_(problem),
        progress_(progress),
        equations_(game, problem, infinity),
        start_(equations_.start()) {}

  Solution finish() { return with_history(equations_.final_solution()); }

  /// Follows the branch, on from where it last stopped, until it has turned this often. Returns
  /// whether it arrived. If not, the other methods start from there.
  bool follow(int most_turns) {
    if (!branch_) {
      branch_.emplace(equations_, problem_.most_change, progress_);
      if (is_report_due()) report(true);
    }
    branch_->follow([&] {
      if (is_report_due()) report(true);
      if (branch_->lambda() >= start_.lambda || branch_->turns() == most_turns)
        start_ = branch_->guess();
      return branch_->turns() >= most_turns;
    });
    return branch_->lambda() == equations_.end();
  }

  /// Returns false if play goes round and round at the top.
  bool continue_damped(double growth) {
    DampedContinuation continuation(equations_, start_, growth, progress_);
    bool has_settled = true;
    while (!continuation.has_arrived()) {
      has_settled = continuation.advance([&] {
        if (is_report_due()) report(continuation.solve());
      });
    }
    return has_settled && continuation.solve();
  }

  /// A plan's branch can turn hundreds of times, so damped continuation is far quicker. But it can
  /// stray to another solution where two pass close by.
  bool find_plan() {
    const auto sets = std::ranges::count_if(equations_.game().sets,
                                            [](const auto& set) { return set.player != kChance; });
    const bool takes_care = !problem_.has_one_answer && sets <= problem_.most_sets_followed;
    return (takes_care && follow(1)) || continue_damped(0.5) || continue_damped(0.3) ||
           continue_damped(0.8) || follow(INT_MAX);
  }

  /// An equilibrium's branch can turn exponentially often, as it does in the traveller's dilemma.
  /// It is left early only on a long way, and if play then ends alike from two starts.
  bool find_equilibrium() {
    constexpr double kLongWay = 5e4;
    constexpr int kFewTurns = 40;
    constexpr int kManyTurns = 1000;
    if (follow(equations_.end() < kLongWay ? kManyTurns : kFewTurns)) return true;
    if (respond_in_turn(equations_.start())) {
      const std::vector<double> first = equations_.assessment().policy;
      const auto is_near = [](double a, double b) { return std::abs(a - b) < 1e-6; };
      if (respond_in_turn(start_) &&
          std::ranges::equal(first, equations_.assessment().policy, is_near))
        return left_branch_ = true;
    }
    left_branch_ = !follow(INT_MAX);
    return !left_branch_ || respond_in_turn(start_) || continue_damped(0.5) || continue_damped(0.3);
  }

  [[noreturn]] void refuse() const {
    throw InputError(
        fmt::format("the solution cannot be followed past a temperature of {:.6g} over the span of "
                    "the payoffs; ask for a lower one",
                    start_.lambda));
  }

 private:
  [[nodiscard]] Solution with_history(Solution solution) const {
    solution.forks = branch_ ? branch_->forks() : 0;
    solution.left_branch = left_branch_;
    return solution;
  }
  [[nodiscard]] bool is_report_due() const {
    return problem_.on_point && since_report_.seconds() >= problem_.seconds_between_points;
  }
  void report(bool is_solved) {
    if (is_solved) problem_.on_point(with_history(equations_.solution()));
    since_report_ = {};
  }

  /// At the final temperatures, each player in turn responds to the others' latest play. Returns
  /// whether that comes to rest.
  bool respond_in_turn(Guess guess) {
    const ExtensiveForm& game = equations_.game();
    guess = {guess.unknowns * (1 + equations_.end()) / (1 + guess.lambda), equations_.end()};
    for (Eigen::Index round = 0; round < 100 + 2 * equations_.size(); ++round) {
      internal::throw_if_cancelled(progress_);
      const Eigen::VectorXd errors = equations_.evaluate(guess);
      if (errors.lpNorm<Eigen::Infinity>() <= Equations::tolerance(guess.lambda)) return true;
      for (int set = 0; set < std::ssize(game.sets); ++set) {
        const int first = equations_.first_unknown(set);
        const int count = game.sets[set].actions - 1;
        if (first != ExtensiveForm::kNone && game.sets[set].player == round % game.players())
          guess.unknowns.segment(first, count) -= errors.segment(first, count);
      }
    }
    return false;
  }

  const Problem& problem_;
  const Progress* progress_;
  Equations equations_;
  Guess start_;
  std::optional<ArcLengthContinuation> branch_;
  bool left_branch_ = false;
  io::Stopwatch since_report_;
};

}  // namespace

Problem planning_problem(const ExtensiveForm& game, const Mind& mind, int player) {
  if (mind.self_interested) {
    Problem problem{.priors = game.priors};
    for (const ExtensiveForm::Set& set : game.sets)
      problem.temperatures.push_back(set.player == kChance  ? 0
                                     : set.player == player ? mind.alpha
                                                            : std::abs(mind.beta));
    problem.has_one_answer = !game.hides_moves();
    return problem;
  }
  Problem problem{.planner = player, .priors = game.priors, .most_change = 0.5};
  // It is a saddle point if the dice are fair, and the agent pulls one way and one other player the
  // other way.
  bool may_be_maximin = game.players() <= 2;
  bool may_be_minimax = may_be_maximin;
  for (const ExtensiveForm::Set& set : game.sets) {
    const double t = set.temperature.value_or(internal::temperature_on(mind, set.player, player));
    problem.temperatures.push_back(t);
    const double pull = set.player == player ? t : -t;
    if (pull < 0 || (set.player == kChance && t != 0)) may_be_maximin = false;
    if (pull > 0 || (set.player == kChance && t != 0)) may_be_minimax = false;
  }
  problem.has_one_answer = may_be_maximin || may_be_minimax;
  return problem;
}

Solution solve(const ExtensiveForm& game, const Problem& problem, const Progress* progress) {
  // A unique plan is taken nearer to its limit, unless rounding gets in the way.
  const auto is_infinite = [stakes = game.stakes(problem.planner)](double t) {
    return std::abs(t) * stakes >= kSharpest;
  };
  if (problem.has_one_answer && std::ranges::any_of(problem.temperatures, is_infinite)) {
    for (const double infinity : {100 * kSharpest, 10 * kSharpest}) {
      Homotopy homotopy(game, problem, progress, infinity);
      if (homotopy.continue_damped(0.5)) return homotopy.finish();
    }
  }
  Homotopy homotopy(game, problem, progress);
  if (!(problem.planner ? homotopy.find_plan() : homotopy.find_equilibrium())) homotopy.refuse();
  return homotopy.finish();
}

}  // namespace satisfice::hidden
