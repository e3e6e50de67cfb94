// An agent's nerve: how likely it is to roll on as the pot grows.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "games/pig/rules.hpp"
#include "gui/model/analysis/position_and_mind.hpp"

namespace satisfice::gui {

using games::Pig;

/// The chance of rolling with each pot from 0, up to one that wins or `kLargestPot`.
class RollCurve : public Live<std::pair<std::string, Mind>, std::vector<double>> {
 public:
  static constexpr int kLargestPot = 50;

  /// For the player on turn, at the present scores.
  void ask(const PositionAndMind& question);
  /// The smallest pot at which it more likely holds than rolls.
  [[nodiscard]] std::optional<int> holds_at() const;
};

}  // namespace satisfice::gui
