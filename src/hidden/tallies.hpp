#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "hidden/extensive_form.hpp"
#include "satisfice/equilibrium.hpp"

namespace satisfice::hidden {

/// These throw InputError.
std::vector<Tally> parse_tallies(std::string_view text, const std::string& name);
std::vector<double> counts_by_action(const ExtensiveForm& game, const std::vector<Tally>& tallies);

}  // namespace satisfice::hidden
