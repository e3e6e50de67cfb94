#include "search/method_choice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "game/any_rules.hpp"
#include "theory/lottery_coins.hpp"

namespace satisfice::internal {
namespace {

/// Transpositions shrink a tree of n lines to about this power of n nodes.
constexpr double kTranspositionPower = 0.75;
/// With temperature times payoff range above this, coins' cost depends too much on the values.
constexpr double kSharpestForCoins = 8;
/// Below this, few moves fall far enough behind to repay the cost of bounding them.
constexpr double kSoftestForPruning = 24;
constexpr double kSmallestTreeForPruning = 30'000;
/// A wide tree is larger than the power above makes out, since few lines transpose within four
/// moves. If it has this many of those, sharp players prune it.
constexpr double kMostShallowLinesToSolve = 50'000;
constexpr double kSoftestForPruningWideTrees = 60;
/// From here on pruning is all but alpha-beta, and repays itself in any tree of three moves.
constexpr double kNearlyAlphaBeta = 400;
/// Among dice, probing pays by trying one of a player's moves in place of all.
constexpr double kLeastChoicesAmongDice = 4;
/// A draw of more nodes than this, about a minute's work, is refused to coins.
constexpr double kMostCoinNodes = 1e9;
/// Random paths can overstate that cost by so much.
constexpr double kPathsError = 100;

struct Forecast {
  double coin_nodes = 0;  // For one draw.
  double exact_nodes = 0;
  double shallow_lines = 0;
  double later_choices = 0;    // The mean number of moves at players' nodes below the root.
  double softest = kInfinity;  // Temperature times payoff range, over players' nodes.
  bool has_chance = false;
  bool one_step = true;
};

double scaled(double temperature, const FocusedNode& focus) {
  return temperature == 0 ? 0 : temperature * focus.range.width();
}

/// The largest temperature anywhere in the tree.
double sharpest(const FocusedNode& focus, const Mind& mind) {
  return std::max({focus.own_temperature.value_or(0), std::abs(mind.alpha), std::abs(mind.beta),
                   std::abs(mind.gamma)});
}

double sharpness(const FocusedNode& focus, const Mind& mind) {
  return scaled(sharpest(focus, mind), focus);
}

/// The nodes one flip visits along this path, taking every value to be mid-range.
double nodes_per_flip(const RandomPath& path, const FocusedNode& focus) {
  double nodes = 1;
  double flips = 1;
  std::pair<double, double> last_pair{0, 0};
  double last_flips = 1;
  for (std::size_t i = 1; i < path.levels.size(); ++i) {
    const std::pair<double, double> pair = std::minmax(
        {scaled(path.levels[i].temperature, focus), scaled(path.levels[i - 1].temperature, focus)});
    if (std::max(-pair.first, pair.second) > theory::kSharpestConvertible) return kInfinity;
    // At mid-range, going up and coming back down between opposite temperatures cost the same.
    if (pair != last_pair) {
      last_flips =
          std::sqrt(theory::TemperatureConversion::flips_in_one_run(pair.first, pair.second, 0.5) *
                    theory::TemperatureConversion::flips_in_one_run(pair.second, pair.first, 0.5));
      last_pair = pair;
    }
    flips *= last_flips;
    nodes += flips;
  }
  return nodes + flips;
}

/// Knuth's estimate of the size of a tree from one path.
double tree_size(const RandomPath& path) {
  double size = 1;
  double width = 1;
  for (const RandomPath::Level& level : path.levels) size += width *= level.moves;
  return size;
}

/// The same for its lines of three or four moves. With fewer, ranking moves costs what it saves.
double shallow_lines(const RandomPath& path) {
  if (path.levels.size() < 3) return 0;
  double lines = 1;
  for (std::size_t i = 0; i < path.levels.size() && i < 4; ++i) lines *= path.levels[i].moves;
  return lines;
}

/// Samples paths until that has cost a small part of what the cheaper method will. One path may end
/// early and make the tree look tiny, so it is trusted alone only where no method can be costly for
/// it.
Forecast forecast(AnySearch& search, const FocusedNode& focus, const Mind& mind, double draws) {
  constexpr int kLeastPaths = 16;
  constexpr int kMostPaths = 64;
  const double alpha = scaled(focus.temperature, focus);
  Random random(0);
  RandomPath path;
  Forecast result;
  std::vector<theory::Prospect> totals;
  double flip_nodes = 0;
  double size = 0;
  double spent = 0;
  double choices = 0;
  double choosers = 0;
  for (int paths = 1; paths <= kMostPaths; ++paths) {
    search.random_path(random, path);
    for (const RandomPath::Level& level : path.levels) {
      const double t = std::abs(scaled(level.temperature, focus));
      if (!level.chance) result.softest = std::min(result.softest, t);
      result.has_chance = result.has_chance || level.chance;
      if (level.chance || &level == path.levels.data()) continue;
      choices += level.moves;
      result.later_choices = choices / ++choosers;
    }
    result.one_step = result.one_step && path.levels.size() == 1;
    double shortfall = std::abs(alpha) / 2;
    if (result.one_step && std::isfinite(alpha)) {
      totals.push_back({1, path.total});
      const double aspiration = alpha > 0 ? focus.range.high : focus.range.low;
      shortfall = focus.temperature *
                  (aspiration - theory::certainty_equivalent(totals, focus.temperature));
    }
    flip_nodes += nodes_per_flip(path, focus);
    size += tree_size(path);
    result.shallow_lines = std::max(result.shallow_lines, shallow_lines(path));
    spent += static_cast<double>(path.levels.size());
    result.coin_nodes = std::exp(shortfall) * flip_nodes / paths;
    result.exact_nodes = std::pow(size / paths, result.one_step ? 1 : kTranspositionPower);
    const double coin_nodes = result.coin_nodes * draws;
    const bool gentle = sharpness(focus, mind) <= 1 && coin_nodes < result.exact_nodes;
    const bool trusted = gentle || paths >= kLeastPaths;
    if (trusted && spent * 100 > std::min(coin_nodes, result.exact_nodes)) break;
  }
  return result;
}

/// The mean number of nodes in one draw by coins. Random paths take every value to be mid-range,
/// but a conversion costs far more near one end of the range, and so does a rejection.
double solved_coin_nodes(const UnrolledTree& tree, const FocusedNode& focus, const Mind& mind) {
  std::vector<theory::Prospect> prospects;
  const std::vector<double> values = tree.solve(mind, prospects);
  const double aspiration = focus.temperature > 0 ? focus.range.high : focus.range.low;
  std::vector<double> flips(values.size());
  std::vector<double> rewards(values.size());  // On the way there, summed over the flips.
  flips.back() = std::exp(focus.temperature * (aspiration - values.back()));
  double nodes = 0;
  for (std::size_t node = values.size(); node-- > 0 && nodes < kMostCoinNodes;) {
    if (flips[node] == 0) continue;
    nodes += flips[node];
    const double above = scaled(UnrolledTree::temperature(tree.nodes[node], mind), focus);
    const std::span edges = std::span(tree.edges)
                                .first(tree.nodes[node].end)
                                .subspan(node == 0 ? 0 : tree.nodes[node - 1].end);
    double mass = 0;
    for (const UnrolledTree::Edge& edge : edges) mass += edge.prior;
    for (const auto& [prior, reward, child, delay] : edges) {
      if (child == UnrolledTree::kNoNode || prior == 0) continue;
      const double below = scaled(UnrolledTree::temperature(tree.nodes[child], mind), focus);
      if (above != below &&
          std::max(std::abs(above), std::abs(below)) > theory::kSharpestConvertible)
        return kInfinity;
      const double collected = rewards[node] / flips[node] + reward;
      const double share = (collected + values[child] - focus.range.low) / focus.range.width();
      const double more = flips[node] * prior / mass *
                          theory::TemperatureConversion::expected_flips(
                              below, above, std::clamp(share, 1e-9, 1 - 1e-9));
      flips[child] += more;
      rewards[child] += more * collected;
    }
  }
  return nodes;
}

bool coins_can_finish(AnySearch& search, const FocusedNode& focus, const Mind& mind) {
  constexpr std::size_t kMostEdgesSolved = 100'000;
  constexpr double kSoftestWorthSolving = 4;
  const double most = sharpness(focus, mind);
  if ((most > kSoftestWorthSolving || focus.own_temperature) &&
      focus.move_count <= kMostEdgesSolved) {
    if (const auto tree = search.unroll({.all = true}, kMostEdgesSolved))
      return solved_coin_nodes(*tree, focus, mind) < kMostCoinNodes;
  }
  const Forecast cost = forecast(search, focus, mind, 1);
  if (cost.one_step && focus.move_count > 10'000) return true;
  return most <= theory::kSharpestConvertible && cost.coin_nodes < kPathsError * kMostCoinNodes;
}

bool coins_win(AnySearch& search, const FocusedNode& focus, const Mind& mind, const Forecast& cost,
               double draws) {
  if (cost.one_step && focus.move_count > kMostListedMoves) return true;
  // Only some paths are sampled, and a sharp node off them would stall a flip.
  const bool wide_and_shallow = cost.one_step && focus.move_count > 10'000;
  if (!wide_and_shallow && sharpness(focus, mind) > kSharpestForCoins) return false;
  const double coin_nodes = cost.coin_nodes * draws;
  if (!(coin_nodes < cost.exact_nodes)) return false;
  // Where chance deals the same positions again and again, the tree is far smaller than it looks.
  constexpr double kWorthAPilot = 5000;
  constexpr double kLongestPilot = 2e6;
  return !cost.has_chance || coin_nodes < kWorthAPilot ||
         !search.solves_within(std::min(coin_nodes / 4, kLongestPilot));
}

bool pruning_pays(const Forecast& cost) {
  if (cost.one_step) return false;
  if (cost.has_chance)
    return cost.softest >= kNearlyAlphaBeta && cost.later_choices >= kLeastChoicesAmongDice;
  constexpr double kFewestLinesToPrune = 200;
  return (cost.softest >= kNearlyAlphaBeta && cost.shallow_lines > kFewestLinesToPrune) ||
         (cost.softest >= kSoftestForPruning && cost.exact_nodes > kSmallestTreeForPruning) ||
         (cost.softest >= kSoftestForPruningWideTrees &&
          cost.shallow_lines > kMostShallowLinesToSolve);
}

}  // namespace

Method choose_method(AnySearch& search, const FocusedNode& focus, const Mind& mind,
                     std::uint64_t draws) {
  if (focus.leaf_value || focus.temperature == 0) return Method::Coin;
  // A game that sets its own temperatures is an explicit tree, small enough to have been written.
  if (focus.own_temperature) return Method::Exact;
  // It need not search at all if the filter leaves one move.
  if (mind.filter != kInfinity) return Method::Pruned;
  const Forecast cost = forecast(search, focus, mind, static_cast<double>(draws));
  if (!std::isinf(sharpest(focus, mind)) && coins_win(search, focus, mind, cost, draws))
    return Method::Coin;
  return pruning_pays(cost) ? Method::Pruned : Method::Exact;
}

bool has_vast_tree(AnySearch& search) {
  constexpr int kTrialPaths = 4;
  Random random(0);
  for (int i = 0; i < kTrialPaths; ++i) {
    RandomPath path;
    search.random_path(random, path);
    double lines = 1;
    for (const RandomPath::Level& level : path.levels) lines *= level.moves;
    if (lines > 1e18) return true;
  }
  return false;
}

void require_coins_can(AnySearch& search, const FocusedNode& focus, const Mind& mind) {
  if (std::isinf(sharpest(focus, mind))) {
    throw InputError("the method coin needs finite temperatures; auto, exact and pruned take any");
  }
  if (focus.leaf_value || focus.temperature == 0 || coins_can_finish(search, focus, mind)) return;
  throw InputError(fmt::format(
      "the method coin would take over {:.0e} nodes a draw, as its cost grows exponentially with "
      "temperature times payoff range (here {:.3g}); use auto or exact, or temperatures nearer 0",
      kMostCoinNodes, sharpness(focus, mind)));
}

}  // namespace satisfice::internal
