// The rejection sampler at the root: propose a move from the prior, accept it with probability
// exp(alpha (V - aspiration)), and repeat. The methods differ in how they decide one trial.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "search/acceptance_test.hpp"

namespace satisfice::internal {

/// Draw number `k` uses `random.fork(k)`, so a decision is the first draw of a sample.
struct DrawRequest {
  Random random;
  std::uint64_t count = 1;
  std::size_t rejections_to_name = 0;
};

struct Draws {
  std::vector<MoveCount> moves;  ///< In the game's order, where its moves can be listed.
  Effort effort;
  std::vector<std::string> rejected;
};

/// Makes draws at the node in focus. Its search must be looking at that node whenever it is called.
using Sampler = std::function<Draws(const DrawRequest&)>;
using MoveNamer = std::function<std::string(std::size_t)>;

/// `exact` and `pruned`, which run the same trials and reach the same verdicts. What one call
/// learns of the moves' values serves the next.
Sampler sampler_by_values(AnySearch& search, const FocusedNode& focus, Method method);

/// The same for any one choice. With no `test`, every proposal is accepted.
Sampler sampler_by_values(std::vector<double> priors, MoveNamer name,
                          std::optional<AcceptanceTest> test, Method method,
                          const Progress* progress);

/// `coin`.
Draws draw_by_coins(AnySearch& search, const FocusedNode& focus, const DrawRequest& request);

}  // namespace satisfice::internal
