#include "model/payoff_bins.hpp"

namespace satisfice::internal {

PayoffBins::Outputs PayoffBins::seen_from(const Outputs& seen, int from, int to) const {
  Outputs result{};
  const int size = count();
  for (int player = 0; player < players; ++player) {
    const int source = (player + to - from + players) % players;
    for (int k = 0; k < size; ++k) {
      result[player * size + k] =
          opposed && from != to ? 1 - seen[size - 1 - k] : seen[source * size + k];
    }
  }
  return result;
}

void PayoffBins::set(Outputs& seen, int player, double payoff) const {
  const double height = (payoff - payoffs.low) / step();
  for (int k = 0; k < count(); ++k)
    seen[player * count() + k] = static_cast<float>(std::clamp(height - k, 0.0, 1.0));
}

void PayoffBins::add_reward(Outputs& seen, int player, double reward) const {
  if (reward != 0) set(seen, player, value(seen, 0, player) + reward);
}

}  // namespace satisfice::internal
