// A game, a mind and a player make a bounded-rational tree. It is generated as it is walked.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include <span>
#include "../game/any_rules.hpp"
#include "../game/cube_hooks.hpp"
#include "../model/model.hpp"
#include "compiled_walk.hpp"
#include "converged_values.hpp"
#include "move_filter.hpp"
#include "prior.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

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
        filters_(mind.filter != kInfinity && horizon_ != kEndless),
        // Haste and the filter go by the distance from the root, so entries then belong to one
        // horizon.
        context_(static_cast<std::uint32_t>(player) << 22 |
                 (horizon_ == kEndless                 ? 0x3f0000
                  : discount_factor_ == 1 && !filters_ ? 0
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
    if (counts_towards_horizon(node)) {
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
    if (node.turn == kOver) return true;
    if (node.moves_left > moves_left_at_horizon_) return false;
    // Only positions before a roll have converged values.
    if (is_cube_decision(*rules_, node.state)) return converged_values_ == nullptr;
    return node.turn != kChance || modifiers_.horizon_before_roll;
  }

  [[nodiscard]] bool has_filter() const { return filters_; }

  /// Appends the moves that pass the filter, and returns how many it had to look at.
  std::size_t list(const Node& node, std::vector<Move>& moves) const {
    const std::size_t first = moves.size();
    rules_->moves(node.state, moves);
    if (moves.size() == first) refuse_dead_end();
    return filters_ ? apply_filter(node, moves, first) : 0;
  }

  /// For each move, its shallow value if the filter rules it out. Empty if there is no filter here.
  [[nodiscard]] std::vector<std::optional<double>> filtered_out(const Node& node,
                                                                std::span<const Move> moves) const {
    // One who plays at random may play anything, and at the last move nothing would be saved.
    if (!filters_ || node.turn == kChance || moves.size() < 2 || temperature(node) == 0 ||
        node.moves_left - (counts_towards_horizon(node) ? 1 : 0) < 1)
      return {};
    std::vector<std::optional<double>> shallow(moves.size());
    for (std::size_t i = 0; i < moves.size(); ++i) {
      if (prior(node, moves[i]) > 0)
        shallow[i] = reward(node, moves[i]) + leaf_value(child(node, moves[i]));
    }
    // A shallow look errs more about the cube than about plays, and the cube has only two moves.
    const double breadth =
        (node.moves_left == horizon_ ? 1 : 0) + (is_cube_decision(*rules_, node.state) ? 1 : 0);
    const double unit = stake_of(*rules_, node.state, player_).width() / 2;
    return filter_moves(shallow, temperature(node), breadth * mind_.filter * unit);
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
    if (filters_ && node.turn != kChance) {
      std::vector<Move> moves;
      list(node, moves);
      const auto weight = [&](std::size_t i) { return prior(node, moves[i]); };
      return moves[draw_by_weight(moves.size(), weight, random)];
    }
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
    return mind_.alpha == kInfinity && mind_.beta == -kInfinity && !mind_.habits && !filters_;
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

  /// A cube decision counts only as the first move, so that every line has the same plays in it.
  [[nodiscard, gnu::always_inline]] bool counts_towards_horizon(const Node& node) const {
    return node.turn != kChance &&
           (!is_cube_decision(*rules_, node.state) || node.moves_left == horizon_);
  }

  [[gnu::noinline]] std::size_t apply_filter(const Node& node, std::vector<Move>& moves,
                                             std::size_t first) const {
    const auto dropped = filtered_out(node, std::span(moves).subspan(first));
    std::size_t end = first;
    for (std::size_t i = 0; i < dropped.size(); ++i) {
      if (!dropped[i]) moves[end++] = moves[first + i];
    }
    if (!dropped.empty()) moves.resize(end);
    return dropped.size();
  }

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
    const double value = value_of(state, model_->evaluate(features));
    const Range range = range_of(*rules_, state, player_);
    return std::clamp(value, range.low, range.high);  // Pruning relies on the range.
  }

  [[nodiscard]] double value_of(const State& state, const network::Outputs& outputs) const {
    if constexpr (MayHaveCube<R>) {
      if (facts_->has_cube) return rules_->cubeful_equity(state, outputs, player_);
    }
    return model_->bins.value(outputs, mover_of(*rules_, state), player_);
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
  bool filters_;
  std::uint32_t context_;  // Ten bits of player, and eleven each of horizon and moves left.
};

}  // namespace satisfice::internal
