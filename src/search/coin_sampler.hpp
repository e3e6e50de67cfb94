// `coin`: the recursive rejection sampler. It decides each trial by flips, and never computes a
// certainty-equivalent or lists a node's moves.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "../theory/lottery_coins.hpp"
#include "any_search.hpp"
#include "planning_tree.hpp"

namespace satisfice::internal {

template <Rules R>
class CoinSampler final : public AnyCoinSampler {
 public:
  using Node = typename PlanningTree<R>::Node;
  using Move = MoveOf<R>;

  CoinSampler(const PlanningTree<R>& tree, const Node& root, SearchWorker& worker)
      : tree_(tree),
        root_(root),
        worker_(worker),
        range_(tree.range(root)),
        alpha_(scaled_temperature(root)),
        outright_(std::exp(-std::abs(alpha_))) {}

  /// Proposes a move from the prior, and accepts it with probability exp(alpha (V - aspiration)).
  /// The aspiration is the top of the payoff range, or its bottom if alpha is negative.
  bool trial(Random random) override {
    random_ = random;
    worker_.visit();
    proposal_ = tree_.draw(root_, random_, moves_);
    return tree_.is_leaf(root_) || random_.uniform() < outright_ ||
           flip_move(root_, proposal_, 0, alpha_) == (alpha_ > 0);
  }
  [[nodiscard]] std::string proposal() const override {
    return tree_.rules().name(root_.state, proposal_);
  }

 private:
  /// The node's lottery coin at its own temperature: that of one move, drawn from the prior.
  bool flip_node(const Node& node, double collected, double t) {
    if (worker_.is_stack_low())
      return worker_.on_large_stack([=, this] { return flip_node(node, collected, t); });
    return flip_move(node, tree_.draw(node, random_, moves_), collected, t);
  }

  /// The lottery coin of a move's value, at temperature t.
  bool flip_move(const Node& node, const Move& move, double collected, double t) {
    collected += tree_.reward(node, move);
    const Node child = tree_.child(node, move);
    if (tree_.is_leaf(child)) {
      worker_.visit();
      const double share = (collected + tree_.leaf_value(child) - range_.low) / range_.width();
      return random_.uniform() < theory::lottery_chance(t, share);
    }
    const double own = scaled_temperature(child);
    const auto coin = [&] {
      worker_.visit();
      return flip_node(child, collected, own);
    };
    return own == t ? coin() : conversion(own, t).flip(coin, random_);
  }

  double scaled_temperature(const Node& node) const {
    const double t = tree_.temperature(node);
    return t == 0 ? 0 : t * range_.width();
  }

  /// A mind has three temperatures, so the same few conversions come up again and again.
  theory::TemperatureConversion conversion(double from, double to) {
    for (const Known& known : conversions_) {
      if (known.from == from && known.to == to) return known.conversion;
    }
    const theory::TemperatureConversion made(from, to);
    if (conversions_.size() < 6) conversions_.push_back({from, to, made});
    return made;
  }

  struct Known {
    double from;
    double to;
    theory::TemperatureConversion conversion;
  };

  const PlanningTree<R> tree_;
  const Node root_;
  SearchWorker& worker_;
  Range range_;
  double alpha_;
  double outright_;
  Random random_{0};
  Move proposal_{};
  std::vector<Move> moves_;
  std::vector<Known> conversions_;
};

}  // namespace satisfice::internal
