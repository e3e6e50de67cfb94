#include "games/straws/view_model.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace satisfice::gui {
namespace {

Spread spread_of(std::vector<double> values) {
  std::ranges::sort(values);
  const std::size_t decile = values.size() / 10;
  return {std::accumulate(values.begin(), values.end(), 0.0) / values.size(), values[decile],
          values[values.size() - 1 - decile]};
}

StrawTrials measure_straws(const Job& job, double alpha, const Game& game) {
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
  curve.follow_afresh(
      axis_reach(alpha), [game](const LiveJob<std::vector<StrawTrials>>& job, double reach) {
        std::vector<StrawTrials> points;
        for (int i = 0; i < kSettings; ++i) {
          // Closer together near 0, where the curves bend.
          points.push_back(measure_straws(job, reach * std::pow(i / (kSettings - 1.0), 2), game));
          job.publish_now_and_then(points);
        }
        return points;
      });
  if (std::abs(alpha) > kSharpest) return present.stop();
  present.follow(alpha, measure_straws, game);
}

std::vector<double> some_straws(const Straws& rules, int count) {
  Random random(1);
  std::vector<double> utilities(count);
  for (double& utility : utilities) utility = rules.utility(rules.draw({}, random));
  return utilities;
}

}  // namespace satisfice::gui
