#pragma once

#include <vector>

namespace satisfice::hidden {

/// The game under one set of policies. Inside the equations, values are in stakes.
struct Play {
  std::vector<double> temperatures;  ///< By set.
  std::vector<double> policy;        ///< By action, as are the next three.
  std::vector<double> log_policy;
  std::vector<double> advantages;
  std::vector<double> action_values;
  std::vector<double> beliefs;  ///< By node, as is the next.
  std::vector<double> log_beliefs;
  std::vector<double> values;  ///< By node, then by player weighed: what is still to come.
};

}  // namespace satisfice::hidden
