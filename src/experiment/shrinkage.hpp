// How far a prior's weights are drawn towards 0.
//
// No model explains every game, and one game's many choices then share its quirks. Unshrunk weights
// fit those quirks, and can predict new games worse than no prior at all.
#pragma once

#include "experiment/table_likelihood.hpp"

namespace satisfice::experiment {

/// Sets the likelihood's shrinkage, and moves `point` from the peak with no weights to near the
/// peak under it. It grows with the misfit, and falls with the weights' spread, which is estimated
/// by empirical Bayes. Every term must be shared.
void fit_shrinkage(TableLikelihood& likelihood, Point& point);

}  // namespace satisfice::experiment
