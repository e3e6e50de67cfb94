// The equilibria of two players are a union of polytopes. These are their vertices.
#pragma once

#include <vector>

#include "nash/sequence_form.hpp"

namespace satisfice::nash {

/// The vertices of the other player's plans that form an equilibrium with this one.
std::vector<RealizationPlan> equilibrium_partners(const SequenceForm& game, int player,
                                                  const RealizationPlan& plan, WorkLimit& work);

/// Tries each vertex of one player's best-reply polyhedron, as Avis, Rosenberg, Savani and von
/// Stengel (2010) do in a matrix. Throws InputError and Cancelled.
std::vector<Profile> extreme_equilibria(const SequenceForm& game, WorkLimit& work);

/// For each, a number from 0 that it shares with those that a path of equilibria joins it to.
std::vector<int> components_of(const std::vector<Profile>& extreme);

}  // namespace satisfice::nash
