#include "gui/model/live_strategy.hpp"

#include <algorithm>

#include "hidden/drafts.hpp"

namespace satisfice::gui {

void LivePlan::ask(const Game& game, const Mind& mind, int seat) {
  const bool same_seat = game_ && same_game(*game_, game) && seat == seat_;
  if (same_seat && mind == mind_) return;
  if (!same_seat) {
    plan_.reset();
    draft_mind_.reset();
    best_guarantee_.reset();
  }
  game_ = game;
  mind_ = mind;
  seat_ = seat;
  worker_.start([this, game, mind, seat](const Job& job) {
    Progress* progress = job.options().progress;
    const auto show = [&](const std::optional<Mind>& softer, const Plan& found) {
      job.post([this, softer, found] {
        plan_ = found;
        draft_mind_ = softer;
      });
    };
    show(std::nullopt, internal::plan_with_drafts(game, mind, seat, progress, show));
    if (game.players() != 2) return;
    job.post(
        [this, best = satisfice::plan(game, {kInfinity, -kInfinity}, seat, progress).guarantee] {
          best_guarantee_ = best;
        });
  });
}

std::optional<double> LivePlan::exploitability() const {
  if (!plan_ || !plan_->guarantee || !best_guarantee_) return std::nullopt;
  return std::max(0.0, *best_guarantee_ - *plan_->guarantee);
}

void LivePath::ask(const Game& game) {
  if (game_ && same_game(*game_, game)) return;
  game_ = game;
  path_.clear();
  worker_.start([this, game](const Job& job) {
    const double span = internal::payoff_range(game.start(), 0).width();
    job.post(
        [this, found = equilibrium_path(game, {kFurthest / (span > 0 ? span : 1)},
                                        {.progress = job.options().progress})] { path_ = found; });
  });
}

}  // namespace satisfice::gui
