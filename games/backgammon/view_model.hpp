// A policy over whole plays, as arrows on the board.
#pragma once

#include <string>
#include <vector>

#include "games/backgammon/rules.hpp"
#include "satisfice/search.hpp"

namespace satisfice::gui {

using games::Backgammon;

/// The hops of a legal play, in an order in which they can be made.
std::vector<Backgammon::Hop> hops_of(const Position& rolled, const std::string& play);

struct HopChance {
  Backgammon::Hop hop;
  double probability = 0;  ///< That the play includes it, once or more.
};

/// The likeliest first.
std::vector<HopChance> hop_chances(const Backgammon& rules, const Analysis& analysis);

}  // namespace satisfice::gui
