// A policy over whole plays, as arrows on the board; equity, as winning chances; and what the panel
// for the cube and for rollouts shows.
#pragma once

#include <string>
#include <vector>

#include <optional>
#include "games/backgammon/rules.hpp"
#include "gui/model/background/live.hpp"
#include "satisfice/review.hpp"
#include "satisfice/search.hpp"

namespace satisfice::gui {

using games::Backgammon;

struct HopChance {
  Backgammon::Hop hop;
  double probability = 0;  ///< That the play includes it, once or more.
};

/// The likeliest first.
std::vector<HopChance> hop_chances(const Backgammon& rules, const Analysis& analysis);

/// Roughly, from a player's equity. It is exact once no gammon can be won, and in a race nearly so.
double chances_from_equity(const Position& position, double equity);

/// For the player on roll, before the roll. None if no model ships for the game.
std::optional<games::Chances> cubeless_chances(const Position& position);

/// No double, double and take, and double and drop.
class LiveCubeDecision : public Live<PositionInput, std::vector<Outlook>> {
 public:
  void ask(const Position& deciding);
};

/// "Double, take", "No double, take" or "Too good to double, drop".
std::string cube_verdict(const std::vector<Outlook>& outlooks);

class LiveRollout : public Live<std::pair<PositionInput, int>, std::vector<Rollout>> {
 public:
  LiveRollout() : Live(Priority::Background) {}
  void ask(const Position& position, int games);
};

}  // namespace satisfice::gui
