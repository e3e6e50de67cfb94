#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "games/backgammon/rules.hpp"

namespace satisfice::games {

/// One side's checkers, like "24x2,13x5,bar". Throws InputError.
Backgammon::Side parse_layout(std::string_view text, int points);
std::string layout_text(const Backgammon::Side& side, int points);

/// Throws InputError if both sides stand on one point.
void require_apart(const Backgammon::Side& one, const Backgammon::Side& other, int points);

/// A point's number, "bar" or "off". Throws InputError.
int parse_point(std::string_view text, int points);
std::string point_text(int point, int points);

/// The hops of a play as `Backgammon::name` spells it, in an order in which they can be made.
std::vector<Backgammon::Hop> hops_of(const Backgammon& rules, std::string_view play);

/// That play as players write it, like "24/18*/13" or "8/5(2)".
std::string short_play(const Backgammon& rules, Backgammon::State rolled, std::string_view play);

}  // namespace satisfice::games
