#include "games/straws/view_model.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace satisfice::gui {
namespace {

Spread spread_of(std::vector<double> values) {
  std::ranges::sort(values);
  const std::size_t decile = values.size() / 10;
  return {std::accumulate(values.begin(), values.end(), 0.0) / values.size(), values[decile],
          values[values.size() - 1 - decile]};
}

StrawTrials measure_straws(const Game& game, double alpha, const Job& job) {
  SearchOptions options = job.options();
  options.method = Method::Coin;  // The paper's sampler, which never lists the straws.
  Search search(game, {.alpha = alpha}, options);
  const Position start = game.start();
  std::vector<double> utilities;
  std::vector<double> inspected;
  for (int draw = 0; draw < StrawFigure::kDraws; ++draw) {
    job.check();
    const Decision decision = search.decide(start, draw);
    utilities.push_back(start.after(decision.move).payoffs()[0]);
    inspected.push_back(decision.effort.proposals);
  }
  return {alpha, spread_of(utilities), spread_of(inspected)};
}

double axis_reach(double alpha) {
  const double size = std::abs(alpha);
  const double reach = size <= 50 || size > StrawFigure::kSharpest ? 50
                       : size <= 200                               ? 200
                                                                   : StrawFigure::kSharpest;
  return alpha < 0 ? -reach : reach;
}

}  // namespace

void StrawFigure::ask(const Game& game, double alpha) {
  if (std::exchange(alpha_, alpha) == alpha) return;
  if (std::abs(alpha) > kSharpest) {
    present_worker_.cancel();
    present_.reset();
  } else {
    present_worker_.start([this, game, alpha](const Job& job) {
      job.post([this, trials = measure_straws(game, alpha, job)] { present_ = trials; });
    });
  }
  if (std::exchange(reach_, axis_reach(alpha)) == axis_reach(alpha)) return;
  curve_.clear();
  curve_worker_.start([this, game, reach = reach_](const Job& job) {
    for (int i = 0; i < kSettings; ++i) {
      // Closer together near 0, where the curves bend.
      const double setting = reach * std::pow(i / (kSettings - 1.0), 2);
      job.post([this, trials = measure_straws(game, setting, job)] { curve_.push_back(trials); });
    }
  });
}

bool StrawFigure::update() {
  const bool changed = curve_worker_.deliver();
  return present_worker_.deliver() || changed;
}

std::vector<double> some_straws(const Straws& rules, int count) {
  Random random(1);
  std::vector<double> utilities(count);
  for (double& utility : utilities) utility = rules.utility(rules.draw({}, random));
  return utilities;
}

}  // namespace satisfice::gui
