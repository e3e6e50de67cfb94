#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "../game/any_rules.hpp"
#include "../game/any_walk.hpp"
#include "../game/cube_hooks.hpp"
#include "../game/naming.hpp"
#include "prior.hpp"

namespace satisfice::internal {

template <class Key>
std::string_view bytes_of(const Key& key) {
  return {reinterpret_cast<const char*>(&key), sizeof key};
}

template <Rules R>
class CompiledWalk final : public AnyWalk {
 public:
  CompiledWalk(const R& rules, const GameFacts& facts, const StateOf<R>& from)
      : rules_(rules), horizon_before_roll_(facts.horizon_before_roll), line_{{from, 0}} {}

  [[nodiscard]] int turn() const override { return rules_.turn(state()); }
  [[nodiscard]] int mover() const override { return mover_of(rules_, state()); }
  [[nodiscard]] bool is_stop() const override { return is_stop_on(turn(), horizon_before_roll_); }
  [[nodiscard]] double payoff(int player) const override { return rules_.payoff(state(), player); }
  [[nodiscard]] Range range(int player) const override { return range_of(rules_, state(), player); }
  [[nodiscard]] std::optional<double> temperature() const override {
    return temperature_of(rules_, state());
  }
  [[nodiscard]] bool is_cube_decision() const override {
    return internal::is_cube_decision(rules_, state());
  }
  [[nodiscard]] Range stake(int player) const override { return stake_of(rules_, state(), player); }
  void features(Features& list) const override { features_of(rules_, state(), list); }
  std::string_view key() override { return bytes_of(key_.emplace(key_of(rules_, state()))); }

  std::size_t list_moves() override {
    require_listable(rules_, state());
    moves_.resize(line_.back().first_move);
    rules_.moves(state(), moves_);
    if (moves_.size() == line_.back().first_move) refuse_dead_end();
    return moves_.size() - line_.back().first_move;
  }
  [[nodiscard]] double prior(std::size_t move, PriorModifiers modifiers) const override {
    return prior_of(rules_, state(), listed(move), modifiers);
  }
  void move_features(std::size_t move, Features& list) const override {
    move_features_of(rules_, state(), listed(move), horizon_before_roll_, list);
  }
  [[nodiscard]] double reward(std::size_t move, int player) const override {
    return reward_of(rules_, state(), listed(move), player);
  }
  [[nodiscard]] std::string name(std::size_t move) const override {
    return rules_.name(state(), listed(move));
  }
  [[nodiscard]] std::string sees(int player) const override {
    return seen_by(rules_, state(), player);
  }
  void enter(std::size_t move) override {
    line_.push_back({rules_.after(state(), listed(move)), moves_.size()});
  }
  void leave() override {
    moves_.resize(line_.back().first_move);
    line_.pop_back();
  }

  void bookmark() override { bookmarks_.push_back(state()); }
  void go_to(std::size_t bookmark) override {
    line_.clear();
    line_.push_back({bookmarks_[bookmark], 0});
    moves_.clear();
  }

 private:
  struct Place {
    StateOf<R> state;
    std::size_t first_move;
  };

  [[nodiscard]] const StateOf<R>& state() const { return line_.back().state; }
  [[nodiscard]] MoveOf<R> listed(std::size_t move) const {
    return moves_[line_.back().first_move + move];
  }

  const R& rules_;
  bool horizon_before_roll_;
  std::vector<Place> line_;
  std::vector<MoveOf<R>> moves_;
  std::vector<StateOf<R>> bookmarks_;
  std::optional<KeyOf<R>> key_;
};

}  // namespace satisfice::internal
