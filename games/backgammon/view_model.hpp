// A policy over whole plays, as arrows on the board; and equity, as winning chances.
#pragma once

#include <string>
#include <vector>

#include "games/backgammon/rules.hpp"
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

}  // namespace satisfice::gui
