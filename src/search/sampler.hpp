// The rejection sampler at the root: propose a move from the prior, accept it with probability
// exp(alpha (V - aspiration)), and repeat. The methods differ in how they decide one trial.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "search/any_search.hpp"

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

/// `exact` and `pruned`. They run the same trials and reach the same verdicts.
Draws draw_by_values(AnySearch& search, const Focus& focus, Method method,
                     const DrawRequest& request);

/// `coin`.
Draws draw_by_coins(AnySearch& search, const Focus& focus, const DrawRequest& request);

/// How far apart two values near `value` may be and still tie, at an infinite temperature.
inline double tie_margin(const Focus& focus, double value) {
  return theory::tie_margin(value, std::max(-focus.range.low, focus.range.high));
}

}  // namespace satisfice::internal
