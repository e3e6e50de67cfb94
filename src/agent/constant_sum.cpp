// Whether being hostile and being out for oneself are the same thing in a game.
#include <algorithm>
#include <cmath>

#include "game/any_rules.hpp"
#include "io/failures.hpp"
#include "io/lists.hpp"
#include "satisfice/equilibrium.hpp"
#include "search/plan_cache.hpp"
#include "tree/tree_game.hpp"

namespace satisfice {
namespace {

/// The least and the greatest sum of the players' payoffs that have been seen.
struct PayoffSums {
  double low = kInfinity;
  double high = -kInfinity;
  double largest_term = 0;

  static PayoffSums of(const std::vector<double>& payoffs) {
    PayoffSums one{io::sum(payoffs), io::sum(payoffs)};
    for (const double payoff : payoffs)
      one.largest_term = std::max(one.largest_term, std::abs(payoff));
    return one;
  }
  void include(const PayoffSums& more, const PayoffSums& on_the_way = of({})) {
    low = std::min(low, more.low + on_the_way.low);
    high = std::max(high, more.high + on_the_way.high);
    largest_term = std::max({largest_term, more.largest_term, on_the_way.largest_term});
  }
  [[nodiscard]] bool differ_beyond_rounding() const { return high - low > 1e-12 * largest_term; }
};

PayoffSums sums_in_tree(const tree::Tree& tree) {
  std::vector<PayoffSums> below;
  below.reserve(tree.nodes.size());
  for (const tree::Node& node : tree.nodes) {
    PayoffSums sums = node.turn == kOver ? PayoffSums::of(node.payoffs) : PayoffSums{};
    for (const tree::Move& move : node.moves)
      sums.include(below[move.to], PayoffSums::of(move.rewards));
    below.push_back(sums);
  }
  return below.back();
}

/// A short game is played many times, and a long one a few.
PayoffSums sums_in_playouts(const Game& game) {
  constexpr int kMostGames = 200;
  constexpr int kMostSteps = 3000;
  Random random(1);
  PayoffSums sums;
  for (int games = 0, steps = 0; games < kMostGames && steps < kMostSteps / 3; ++games) {
    Position position = game.start();
    for (const int last = steps + kMostSteps; steps < last && !position.over(); ++steps)
      position = position.after(position.draw(random));
    if (position.over()) sums.include(PayoffSums::of(position.payoffs()));
  }
  return sums;
}

template <class Find>
bool found_once(std::atomic<internal::PlanCache::Finding>& kept, const Find& find) {
  using Finding = internal::PlanCache::Finding;
  if (kept == Finding::Unknown) kept = find() ? Finding::Yes : Finding::No;
  return kept == Finding::Yes;
}

}  // namespace

bool is_constant_sum(const Game& game) {
  if (game.players() == 1) return true;
  return found_once(internal::Access::rules(game).plans().constant_sum, [&] {
    const tree::Tree* tree = tree::tree_of(game);
    return !(tree != nullptr ? sums_in_tree(*tree) : sums_in_playouts(game))
                .differ_beyond_rounding();
  });
}

bool internal::has_mixed_motives(const Game& game) {
  if (is_constant_sum(game)) return false;
  PlanCache& plans = Access::rules(game).plans();
  return found_once(plans.mixed_motives, [&] { return io::is_accepted([&] { plans.game(); }); });
}

}  // namespace satisfice
