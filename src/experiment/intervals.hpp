// 95% intervals for a model's parameters.
#pragma once

#include <vector>

#include "experiment/maximum.hpp"

namespace satisfice::experiment {

/// One for each coordinate.
///
/// A shared parameter's is from its profile likelihood. That of one subject, group or game is from
/// the profile over that one's own parameters, widened by as much as the uncertainty of all the
/// others adds to its variance, so that the work grows with the table and not with its square. A
/// weight's is from the information, since the likelihood is nearly quadratic in it. It allows for
/// the dispersion, as the weight's shrinkage does.
std::vector<Estimate> estimates(const Maximum& maximum);

}  // namespace satisfice::experiment
