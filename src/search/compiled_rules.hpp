// One game's rules behind the type-erased boundary.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "../game/any_rules.hpp"
#include "../game/hooks.hpp"
#include "../game/naming.hpp"
#include "compiled_search.hpp"
#include "plan_cache.hpp"
#include "uct.hpp"

namespace satisfice::internal {

template <Rules R>
class CompiledRules final : public AnyRules {
 public:
  using State = StateOf<R>;
  using Move = MoveOf<R>;

  explicit CompiledRules(R rules) : rules_(std::move(rules)), facts_(facts_of(rules_)) {}

  const void* rules_if(const std::type_info& type) const override {
    return type == typeid(R) ? &rules_ : nullptr;
  }
  const GameFacts& facts() const override { return facts_; }
  AnyState start() const override { return std::make_shared<State>(rules_.start()); }

  AnyState parse(std::string_view text) const override {
    return std::make_shared<State>(parsed_position(rules_, text));
  }

  int turn(const void* state) const override { return rules_.turn(own(state)); }
  int mover(const void* state) const override { return mover_of(rules_, own(state)); }

  std::uint64_t move_count(const void* state) const override {
    std::vector<Move> scratch;
    return count_moves(rules_, own(state), scratch);
  }

  std::vector<Choice> moves(const void* state) const override {
    return list_choices(rules_, own(state));
  }

  std::string draw(const void* state, Random& random) const override {
    std::vector<Move> scratch;
    return rules_.name(own(state), draw_move(rules_, own(state), random, scratch));
  }

  std::string spell(const void* state, std::string_view move) const override {
    return rules_.name(own(state), find_move(rules_, own(state), move));
  }

  AnyState after(const void* state, std::string_view text,
                 std::vector<double>& rewards) const override {
    const Move move = find_move(rules_, own(state), text);
    for (int player = 0; player < static_cast<int>(rewards.size()); ++player) {
      rewards[player] += reward_of(rules_, own(state), move, player);
    }
    return std::make_shared<State>(rules_.after(own(state), move));
  }

  double worth(const void* state, int player) const override {
    return turn(state) == kOver ? rules_.payoff(own(state), player)
                                : estimate_of(rules_, own(state), player);
  }

  std::string text(const void* state) const override {
    return position_text_of(rules_, own(state));
  }

  std::string picture(const void* state) const override { return picture_of(rules_, own(state)); }

  std::unique_ptr<AnySearch> search(const Mind& mind, const SearchOptions& options,
                                    const MindModels& models) const override {
    const bool endless = facts_.loops && mind.depth == kFullDepth;
    return std::make_unique<CompiledSearch<R>>(rules_for_search(options, endless), facts_, mind,
                                               options, models, endless ? &converged_ : nullptr);
  }

  std::unique_ptr<AnyWalk> walk(const void* state) const override {
    return std::make_unique<CompiledWalk<R>>(rules_, facts_, own(state));
  }

  PlanCache& plans() const override { return plans_; }

  std::string uct(const void* state, int playouts, const Budget& budget, Random random,
                  Progress* progress) const override {
    return rules_.name(own(state),
                       Uct<R>(rules_, own(state), random).choose(playouts, budget, progress));
  }

  std::uint64_t playouts(const void* from, std::uint64_t count, Random random) const override {
    std::vector<Move> scratch;
    std::uint64_t moves = 0;
    for (std::uint64_t i = 0; i < count; ++i) {
      for (State state = own(from); rules_.turn(state) != kOver; ++moves) {
        state = rules_.after(state, draw_move(rules_, state, random, scratch));
      }
    }
    return moves;
  }

 private:
  static const State& own(const void* state) { return *static_cast<const State*>(state); }

  /// Rules from another language keep a state for each key, so a search gets a copy that keeps its
  /// own. Value iteration's keys outlive any one search.
  std::shared_ptr<const R> rules_for_search([[maybe_unused]] const SearchOptions& options,
                                            [[maybe_unused]] bool endless) const {
    if constexpr (InAnotherLanguage<R>) {
      if (!endless) return std::make_shared<R>(rules_.with_own_keys(options.table_bytes));
    }
    return {std::shared_ptr<void>(), &rules_};
  }

  R rules_;
  GameFacts facts_;
  mutable ConvergedValuesCache converged_{!InAnotherLanguage<R>};
  mutable PlanCache plans_{*this};
};

template <Rules R>
Game compile_game(R rules, std::string name) {
  return Access::game(std::make_shared<CompiledRules<R>>(std::move(rules)),
                      GameSpec{std::move(name)});
}

}  // namespace satisfice::internal
