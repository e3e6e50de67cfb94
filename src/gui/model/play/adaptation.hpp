// What the agents that adapt have learned so far, and the minds that this gives them.
#pragma once

#include <map>
#include <optional>

#include "agent/adapt.hpp"
#include "gui/model/background/live.hpp"
#include "gui/model/play/seating.hpp"

namespace satisfice::gui {

/// By seat.
class Adaptation
    : public Live<std::pair<PositionInput, std::map<int, Agent>>, std::map<int, AdaptedMind>> {
 public:
  void ask(const Match& match, const Seating& seating);
  /// The latest, or null if the seat does not adapt or has none yet.
  [[nodiscard]] const AdaptedMind* of(std::optional<int> seat) const {
    return seat && result_.contains(*seat) ? &result_.at(*seat) : nullptr;
  }

 private:
  std::optional<Position> start_;
};

}  // namespace satisfice::gui
