// A game, a mind and a player make a bounded-rational tree. It is generated as it is walked.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "../game/any_rules.hpp"
#include "../model/model.hpp"
#include "compiled_walk.hpp"
#include "converged_values.hpp"
#include "prior.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

/// One of `count` numbers, each as likely as its `weight`.
template <class Weight>
std::size_t draw_by_weight(std::size_t count, const Weight& weight, Random& random) {
  double total = 0;
  for (std::size_t i = 0; i < count; ++i) total += weight(i);
  double unspent = random.uniform() * total;
  std::size_t chosen = 0;
  for (std::size_t i = 0; i < count && unspent > 0; ++i) {
    const double share = weight(i);
    if (share > 0) chosen = i;
    unspent -= share;
  }
  return chosen;
}

/// `moves` is scratch space, left as it was found.
template <Rules R>
MoveOf<R> draw_from_list(const R& rules, const StateOf<R>& state, PriorModifiers modifiers,
                         Random& random, std::vector<MoveOf<R>>& moves) {
  if (offers::draw(rules)) require_listable(rules, state);
  const std::size_t first = moves.size();
  rules.moves(state, moves);
  if (moves.size() == first) refuse_dead_end();
  const std::size_t count = moves.size() - first;
  const auto weight = [&](std::size_t i) {
    return prior_of(rules, state, moves[first + i], modifiers);
  };
  const MoveOf<R> move =
      moves[first + (offers::prior(rules) || modifiers.any() ? draw_by_weight(count, weight, random)
                                                             : random.below(count))];
  moves.resize(first);
  return move;
}

/// A move from the game's own prior.
template <Rules R>
MoveOf<R> draw_move(const R& rules, const StateOf<R>& state, Random& random,
                    std::vector<MoveOf<R>>& moves) {
  if (const std::optional<MoveOf<R>> move = drawn_unlisted(rules, state, random)) return *move;
  return draw_from_list(rules, state, {}, random, moves);
}

template <Rules R>
class PlanningTree {
 public:
  using State = StateOf<R>;
  using Move = MoveOf<R>;

  struct Node {
    State state;
    int turn;
    int moves_left;   // To the horizon.
    double discount;  // What haste leaves of a payoff here.
  };

  /// The rules and the facts must outlive it.
  PlanningTree(const R& rules, const GameFacts& facts, const Mind& mind, int player,
               MindModels models)
      : rules_(&rules),
        facts_(&facts),
        only_rolls_recur_(facts.only_rolls_recur),
        model_(models.estimate),
        modifiers_{mind.habits, models.prior, facts.horizon_before_roll},
        mind_(mind),
        player_(player),
        // A reward and a discounted payoff could together leave the game's range.
        discount_factor_(facts.rewards ? 1 : 1 - mind.haste),
        horizon_(std::min(mind.depth, kEndless)),
        // When neither horizon nor haste cares how far off a position is, transpositions that
        // differ in length share one entry.
        step_(horizon_ == kEndless && discount_factor_ == 1 ? 0 : 1),
        // Haste discounts by the distance from the root, so entries then belong to one horizon.
        context_(static_cast<std::uint32_t>(player) << 22 |
                 (horizon_ == kEndless    ? 0x3f0000
                  : discount_factor_ == 1 ? 0
                                          : horizon_ << 11)) {}

  [[nodiscard]] const R& rules() const { return *rules_; }
  [[nodiscard]] const GameFacts& facts() const { return *facts_; }
  [[nodiscard]] const Mind& mind() const { return mind_; }
  [[nodiscard]] int player() const { return player_; }
  [[nodiscard]] double discount_factor() const { return discount_factor_; }
  void plan_for(int player) {
    *this = PlanningTree(*rules_, *facts_, mind_, player, {model_, modifiers_.learned});
  }
  void set_depth(int depth) {
    mind_.depth = depth;
    plan_for(player_);
  }
  [[nodiscard]] bool has_model() const { return model_ != nullptr; }

  /// Draws the horizon one move below `focus`, where `values` are those of the endless tree.
  void use_converged_values(const ConvergedValues& values, const Node& focus) {
    converged_values_ = &values;
    moves_left_at_horizon_ = focus.moves_left - 1;
    step_ = 1;
  }

  [[nodiscard]] Node root(const State& state) const {
    return {state, rules_->turn(state), horizon_, 1};
  }

  [[nodiscard, gnu::always_inline]] Node child(const Node& node, const Move& move) const {
    Node next{rules_->after(node.state, move), 0, node.moves_left, node.discount};
    next.turn = rules_->turn(next.state);
    if (node.turn != kChance) {
      next.moves_left -= step_;
      if (node.moves_left != horizon_) next.discount *= discount_factor_;
    }
    return next;
  }

  /// The one that stands for a node and its mirror images. A model need not judge them alike.
  [[nodiscard, gnu::always_inline]] Node canonical(Node node) const {
    if (offers::canonical(*rules_) && model_ == nullptr && modifiers_.learned == nullptr)
      node.state = canonical_of(*rules_, node.state);
    return node;
  }

  /// Chance does not count towards the horizon, so the last move's luck is still played out.
  [[nodiscard]] bool is_leaf(const Node& node) const {
    return node.turn == kOver || (node.moves_left <= moves_left_at_horizon_ &&
                                  (node.turn != kChance || modifiers_.horizon_before_roll));
  }

  [[nodiscard]] bool is_last_move(const Node& node) const {
    return node.turn != kChance && node.moves_left - step_ <= moves_left_at_horizon_;
  }

  [[nodiscard, gnu::always_inline]] double leaf_value(const Node& node) const {
    return node.discount *
           (node.turn == kOver ? rules_->payoff(node.state, player_) : estimate(node.state));
  }

  [[nodiscard]] double temperature(const Node& node) const {
    if (const std::optional<double> own = temperature_of(*rules_, node.state)) return *own;
    return temperature_on(mind_, node.turn, player_);
  }

  /// A weight: the priors of a node need not sum to 1.
  [[nodiscard]] double prior(const Node& node, const Move& move) const {
    return prior_of(*rules_, node.state, move, modifiers_);
  }
  [[nodiscard]] PriorModifiers modifiers() const { return modifiers_; }

  Move draw(const Node& node, Random& random, std::vector<Move>& scratch) const {
    return modifiers_.any() ? draw_from_list(*rules_, node.state, modifiers_, random, scratch)
                            : draw_move(*rules_, node.state, random, scratch);
  }

  [[nodiscard]] double reward(const Node& node, const Move& move) const {
    return reward_of(*rules_, node.state, move, player_);
  }

  /// How many times haste has discounted a payoff here.
  [[nodiscard]] int delay(const Node& node) const {
    return discount_factor_ == 1 ? 0 : std::max(0, horizon_ - node.moves_left - 1);
  }

  /// Bounds on the total of any path from here.
  [[nodiscard]] Range range(const Node& node) const {
    const Range range = range_of(*rules_, node.state, player_);
    if (discount_factor_ == 1) return range;
    return {std::min(range.low, 0.0) * node.discount, std::max(range.high, 0.0) * node.discount};
  }

  /// Whether both players are flawless, and care for nothing but the game's own rules.
  [[nodiscard]] bool is_minimax() const {
    return mind_.alpha == kInfinity && mind_.beta == -kInfinity && !mind_.habits;
  }

  /// Bounds on the node's value: its range, or what the game can prove.
  [[nodiscard]] Range bounds(const Node& node) const {
    if (offers::proven(*rules_) && step_ == 0 && is_minimax())
      return proven_range(*rules_, node.state, player_);
    return range(node);
  }

  [[nodiscard]] bool can_recur(const Node& node) const {
    return !only_rolls_recur_ || node.turn == kChance;
  }

  /// Everything besides the position that a node's value depends on, under one mind.
  [[nodiscard]] std::uint32_t context(const Node& node) const {
    return context_ | std::max(node.moves_left, 0);
  }

 private:
  static constexpr int kEndless = 0xffff;

  [[nodiscard, gnu::always_inline]] double estimate(const State& state) const {
    if (model_ == nullptr && converged_values_ == nullptr)
      return estimate_of(*rules_, state, player_);
    return informed_estimate(state);
  }

  /// Out of line, so that its large frame does not weigh on the searches that never call it.
  [[nodiscard, gnu::noinline]] double informed_estimate(const State& state) const {
    if (converged_values_ != nullptr) {
      // Anywhere but at a stop, the question is only which move to try first.
      return is_stop_on(rules_->turn(state), facts_->horizon_before_roll)
                 ? converged_values_->at(bytes_of(key_of(*rules_, state)))
                 : estimate_of(*rules_, state, player_);
    }
    Features features;
    features_of(*rules_, state, features);
    const double value =
        model_->bins.value(model_->evaluate(features), mover_of(*rules_, state), player_);
    const Range range = range_of(*rules_, state, player_);
    return std::clamp(value, range.low, range.high);  // Pruning relies on the range.
  }

  const R* rules_;
  const GameFacts* facts_;
  bool only_rolls_recur_;  // A copy, since every node asks.
  const Model* model_;
  PriorModifiers modifiers_;
  const ConvergedValues* converged_values_ = nullptr;
  int moves_left_at_horizon_ = 0;  // The horizon falls where this many moves are left.
  Mind mind_;
  int player_;
  double discount_factor_;
  int horizon_;
  int step_;
  std::uint32_t context_;  // Ten bits of player, and eleven each of horizon and moves left.
};

}  // namespace satisfice::internal
