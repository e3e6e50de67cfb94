#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "hidden/extensive_form.hpp"
#include "satisfice/equilibrium.hpp"

namespace satisfice::hidden {

// These throw InputError.

/// By name, or by seat from 1. A number that could be either is a name, unless `seats_first`.
int player_named(const std::vector<std::string>& names, const std::string& name,
                 bool seats_first = false);
/// The name may be empty if the player has only one set.
const ExtensiveForm::Set& set_named(const ExtensiveForm& game, int player, const std::string& name);

std::vector<Tally> parse_tallies(std::string_view text, const std::string& name);
std::vector<double> counts_by_action(const ExtensiveForm& game, const std::vector<Tally>& tallies);

/// Gambit often calls its players 0 and 1, and then a table's player 1 may have been meant as a
/// seat.
void warn_of_numbered_players(const ExtensiveForm& game, const std::vector<Tally>& tallies);

}  // namespace satisfice::hidden
