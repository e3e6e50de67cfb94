#include "gui/model/analysis/live_plans.hpp"

#include <algorithm>

#include "hidden/plan_drafts.hpp"

namespace satisfice::gui {

void LivePlan::ask(const Game& game, const Mind& mind, int seat) {
  if (inputs() && inputs() != std::tuple(GameInput{game}, seat, std::get<Mind>(*inputs()))) stop();
  if (!inputs()) forget();
  follow({{game}, seat, mind}, [=](const LiveJob<std::optional<ShownPlan>>& job, const auto&) {
    Progress* progress = job.options().progress;
    auto& safest = job.kept<std::optional<double>>();  // The guarantee of the minimax plan.
    const auto shown = [&](const std::optional<Mind>& softer, const Plan& found) {
      ShownPlan result{found, softer};
      if (safest && found.guarantee)
        result.exploitability = std::max(0.0, *safest - *found.guarantee);
      return result;
    };
    const Plan found = internal::plan_with_drafts(
        game, mind, seat, progress,
        [&](const Mind& softer, const Plan& draft) { job.publish(shown(softer, draft)); });
    if (!safest && game.players() == 2) {
      job.publish(shown({}, found));
      safest = plan(game, {kInfinity, -kInfinity}, seat, progress).guarantee;
    }
    return shown({}, found);
  });
}

}  // namespace satisfice::gui
