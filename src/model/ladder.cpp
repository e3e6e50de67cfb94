#include "model/ladder.hpp"

namespace satisfice::internal {

Ladder::Rungs Ladder::turned(const Rungs& seen, int from, int to) const {
  Rungs result{};
  const int count = rungs();
  for (int ladder = 0; ladder < ladders; ++ladder) {
    const int source = (ladder + to - from + ladders) % ladders;
    for (int k = 0; k < count; ++k) {
      result[ladder * count + k] =
          opposed && from != to ? 1 - seen[count - 1 - k] : seen[source * count + k];
    }
  }
  return result;
}

void Ladder::set(Rungs& seen, int player, double payoff) const {
  const double height = (payoff - payoffs.low) / step();
  for (int k = 0; k < rungs(); ++k)
    seen[player * rungs() + k] = static_cast<float>(std::clamp(height - k, 0.0, 1.0));
}

void Ladder::raise(Rungs& seen, int player, double reward) const {
  if (reward != 0) set(seen, player, value(seen, 0, player) + reward);
}

}  // namespace satisfice::internal
