#pragma once

#include "hidden/equations.hpp"
#include "hidden/factors.hpp"

namespace satisfice::hidden {

/// Takes a solution to its last digits, and leaves the equations there.
void polish(Equations& equations, Factors& factors, Guess guess);

}  // namespace satisfice::hidden
