// The equilibria in which nobody mixes, for any number of players.
#pragma once

#include <vector>

#include "nash/sequence_form.hpp"

namespace satisfice::nash {

/// Throws InputError and Cancelled.
std::vector<Profile> pure_equilibria(const SequenceForm& game, WorkLimit& work);

}  // namespace satisfice::nash
