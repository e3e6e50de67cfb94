// For those who watch a plan being worked out.
#pragma once

#include <functional>

#include "satisfice/equilibrium.hpp"

namespace satisfice::internal {

/// As `plan`. If that takes long, `on_draft` is told now and then of the softer mind that has been
/// reached, and of its plan.
Plan plan_with_drafts(const Game& game, const Mind& mind, int player, Progress* progress,
                      const std::function<void(const Mind&, const Plan&)>& on_draft);

}  // namespace satisfice::internal
