#include "nash/pure_equilibria.hpp"

#include <algorithm>
#include <boost/range/adaptor/reversed.hpp>
#include <iterator>
#include <utility>

namespace satisfice::nash {
namespace {

/// By sequence: whether it is played.
using PureStrategy = std::vector<bool>;

double count_pure_strategies(const Sequences& own) {
  std::vector<double> ways(own.count, 1);
  for (const auto& set : boost::adaptors::reverse(own.sets)) {
    double sum = 0;
    for (int sequence = set.first; sequence < set.last; ++sequence) sum += ways[sequence];
    ways[set.parent] *= sum;
  }
  return ways[0];
}

std::vector<PureStrategy> pure_strategies(const Sequences& own, WorkLimit& work) {
  std::vector<PureStrategy> strategies{PureStrategy(own.count)};
  strategies[0][0] = true;
  for (const Sequences::Set& set : own.sets) {
    work.spend(strategies.size());
    for (std::size_t left = strategies.size(); left-- > 0;) {
      if (!strategies[left][set.parent]) continue;
      for (int sequence = set.first + 1; sequence < set.last; ++sequence) {
        PureStrategy variant = strategies[left];
        variant[sequence] = true;
        strategies.push_back(std::move(variant));
      }
      strategies[left][set.first] = true;
    }
  }
  return strategies;
}

/// Strikes out each profile in which someone has a better reply.
class ProfileTable {
 public:
  ProfileTable(const SequenceForm& game, WorkLimit& work) : game_(game), work_(work) {
    std::size_t profiles = 1;
    for (int player = 0; player < game.players(); ++player) {
      strides_.push_back(profiles);
      profiles *= strategies_.emplace_back(pure_strategies(game.of(player), work)).size();
    }
    is_stable_.assign(profiles, true);
    Leaves all;
    for (const SequenceForm::Leaf& leaf : game.leaves()) all.push_back(&leaf);
    for (int player = 0; player < game.players(); ++player) {
      if (strategies_[player].size() > 1) strike_out(player, 0, 0, all);
    }
  }

  [[nodiscard]] std::vector<Profile> equilibria() const {
    require_few_equilibria(std::count(is_stable_.begin(), is_stable_.end(), true));
    std::vector<Profile> found;
    for (std::size_t index = 0; index < is_stable_.size(); ++index) {
      if (!is_stable_[index]) continue;
      Profile& profile = found.emplace_back(game_.players());
      for (int player = 0; player < game_.players(); ++player) {
        const std::vector<PureStrategy>& own = strategies_[player];
        for (const bool plays : own[index / strides_[player] % own.size()])
          profile[player].emplace_back(plays ? 1 : 0);
      }
    }
    return found;
  }

 private:
  using Leaves = std::vector<const SequenceForm::Leaf*>;

  /// The players before `next` have chosen, which gives this `index` and leaves these `leaves`.
  void strike_out(int replier, int next, std::size_t index, const Leaves& leaves) {
    while (next < game_.players() && (next == replier || strategies_[next].size() == 1)) ++next;
    if (next == game_.players()) return keep_best_replies(replier, index, leaves);
    for (const PureStrategy& strategy : strategies_[next]) {
      work_.spend(4 * leaves.size() + WorkLimit::kArithmetic);
      Leaves left;
      std::ranges::copy_if(leaves, std::back_inserter(left),
                           [&](const auto* leaf) { return strategy[leaf->sequences[next]]; });
      strike_out(replier, next + 1, index, left);
      index += strides_[next];
    }
  }

  void keep_best_replies(int replier, std::size_t index, const Leaves& leaves) {
    const Sequences& own = game_.of(replier);
    work_.spend(WorkLimit::kArithmetic * (leaves.size() + own.count) +
                strategies_[replier].size() * own.count);
    Vector gains(own.count);
    for (const auto* leaf : leaves) gains[leaf->sequences[replier]] += leaf->gains[replier];
    const std::vector<bool> best = own.best_replies(std::move(gains)).plays;
    for (const PureStrategy& strategy : strategies_[replier]) {
      if (!std::equal(strategy.begin(), strategy.end(), best.begin(),
                      [](bool plays, bool is_best) { return is_best || !plays; }))
        is_stable_[index] = false;
      index += strides_[replier];
    }
  }

  const SequenceForm& game_;
  WorkLimit& work_;
  std::vector<std::vector<PureStrategy>> strategies_;  // By player, as are the strides.
  std::vector<std::size_t> strides_;
  std::vector<bool> is_stable_;
};

}  // namespace

std::vector<Profile> pure_equilibria(const SequenceForm& game, WorkLimit& work) {
  double profiles = 1;
  for (int player = 0; player < game.players(); ++player)
    profiles *= count_pure_strategies(game.of(player));
  if (profiles > 1e6)
    refuse_to_list("its players have more than 1,000,000 combinations of pure strategies");
  return ProfileTable(game, work).equilibria();
}

}  // namespace satisfice::nash
