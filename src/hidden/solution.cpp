#include "hidden/solution.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "hidden/branch.hpp"
#include "hidden/climb.hpp"

namespace satisfice::hidden {
namespace {

bool is_minimax(const Extensive& game, const Problem& problem) {
  if (!problem.has_one_answer || game.players() != 2) return false;
  for (std::size_t set = 0; set < game.sets.size(); ++set) {
    const int player = game.sets[set].player;
    const double t = problem.temperatures[set] * game.stakes;
    if (player != kChance && (player == problem.planner ? t : -t) < kSharpest) return false;
  }
  return true;
}

/// The way from temperature 0 to a problem's own. Both means leave the equations where they stop.
class Ascent {
 public:
  Ascent(const Extensive& game, const Problem& problem, const Progress* progress)
      : game_(game),
        problem_(problem),
        progress_(progress),
        is_minimax_(is_minimax(game, problem)),
        equations_(game, motives_of(game, problem)),
        start_(equations_.start()) {}

  [[nodiscard]] Solution here() const { return {equations_.play(), equations_.residual(), forks_}; }

  /// Returns false if it stopped at a fold, which is then where a climb starts.
  bool follow(bool stop_at_a_fold) {
    Branch branch(equations_, problem_.most_change, progress_);
    const auto must_stop = [&] { return stop_at_a_fold && branch.is_turning_back(); };
    if (is_report_due()) report(true);
    branch.follow([&] {
      forks_ = branch.forks();
      if (is_report_due()) report(true);
      return must_stop() || closes_the_gap();
    });
    start_ = branch.guess();
    return !must_stop() || branch.lambda() == equations_.end();
  }

  /// Returns false if play goes round and round at the top.
  bool climb(double rise) {
    Climb climb(equations_, start_, rise, progress_);
    bool has_settled = true;
    while (!climb.is_at_top()) {
      has_settled = climb.rise([&] {
        if (is_report_due()) report(climb.solve());
      });
      if (has_settled && closes_the_gap() && climb.solve() && closes_the_gap()) return true;
    }
    return has_settled && climb.solve();
  }

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] bool is_report_due() const {
    return problem_.on_point && std::chrono::duration<double>(Clock::now() - reported_).count() >=
                                    problem_.seconds_between_points;
  }
  void report(bool is_solved) {
    if (is_solved) problem_.on_point(here());
    reported_ = Clock::now();
  }
  [[nodiscard]] bool closes_the_gap() const {
    if (!is_minimax_) return false;
    const int player = *problem_.planner;
    const std::vector<double>& policy = equations_.play().policy;
    return game_.best_response(player, player, 1, policy) -
               game_.best_response(1 - player, player, -1, policy) <=
           problem_.widest_gap * game_.stakes;
  }

  const Extensive& game_;
  const Problem& problem_;
  const Progress* progress_;
  bool is_minimax_;
  Equations equations_;
  Guess start_;
  int forks_ = 0;
  Clock::time_point reported_ = Clock::now();
};

}  // namespace

Motives motives_of(const Extensive& game, const Problem& problem) {
  Motives motives{problem.planner, problem.priors, {}, 0, problem.has_one_answer};
  for (const double temperature : problem.temperatures) {
    const double t = temperature * game.stakes;
    motives.goals.push_back(std::abs(t) < kSharpest ? t : std::copysign(kInfinity, t));
    motives.end = std::max(motives.end, std::min(std::abs(t), kSharpest));
  }
  if (is_minimax(game, problem)) motives.end *= 100;
  return motives;
}

Problem planning(const Extensive& game, const Mind& mind, int player) {
  Problem problem{.planner = player, .priors = game.priors, .most_change = 0.5};
  // It is a saddle point if the dice are fair, and the agent pulls one way and one other player the
  // other way.
  bool may_be_maximin = game.players() <= 2;
  bool may_be_minimax = may_be_maximin;
  for (const Extensive::Set& set : game.sets) {
    const double t = set.temperature.value_or(set.player == kChance  ? mind.gamma
                                              : set.player == player ? mind.alpha
                                                                     : mind.beta);
    problem.temperatures.push_back(t);
    const double pull = set.player == player ? t : -t;
    if (pull < 0 || (set.player == kChance && t != 0)) may_be_maximin = false;
    if (pull > 0 || (set.player == kChance && t != 0)) may_be_minimax = false;
  }
  problem.has_one_answer = may_be_maximin || may_be_minimax;
  return problem;
}

Solution solve(const Extensive& game, const Problem& problem, const Progress* progress) {
  Ascent ascent(game, problem, progress);
  if (problem.planner) {
    // A plan's branch can turn hundreds of times, so climbing is far quicker. But it can stray to
    // another solution where two pass close by.
    const auto sets =
        std::ranges::count_if(game.sets, [](const auto& set) { return set.player != kChance; });
    const bool takes_care = !problem.has_one_answer && sets <= problem.most_sets_followed;
    if (takes_care && ascent.follow(true)) return ascent.here();
    for (const double rise : {0.5, 0.3, 0.8}) {
      if (ascent.climb(rise)) return ascent.here();
    }
  }
  ascent.follow(false);
  return ascent.here();
}

std::vector<double> mean_payoffs(const Extensive& game, const std::vector<double>& policy,
                                 int player) {
  std::vector<double> values(game.nodes.size());
  for (int node = static_cast<int>(game.nodes.size()); --node > 0;)
    values[game.nodes[node].parent] +=
        policy[game.nodes[node].action] * (game.gain(node, player) + values[node]);
  return values;
}

}  // namespace satisfice::hidden
