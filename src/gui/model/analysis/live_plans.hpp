// An agent's whole plan, for the live views.
#pragma once

#include <optional>
#include <tuple>

#include "gui/model/analysis/position_and_mind.hpp"
#include "satisfice/equilibrium.hpp"

namespace satisfice::gui {

struct ShownPlan {
  Plan plan;
  std::optional<Mind>
      draft_mind{};  ///< While a slow plan is worked out, the softer mind of this one.
  std::optional<double> exploitability{};
};

/// The last plan for a seat stands while the next is worked out.
class LivePlan : public Live<std::tuple<GameInput, int, Mind>, std::optional<ShownPlan>> {
 public:
  void ask(const Game& game, const Mind& mind, int seat);
};

}  // namespace satisfice::gui
