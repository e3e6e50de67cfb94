#include "satisfice/game.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "game/any_rules.hpp"
#include "game/any_walk.hpp"
#include "game/require_player.hpp"

namespace satisfice {

using internal::Access;

const GameFacts& Game::facts() const { return rules_->facts(); }

Position Game::start() const { return Access::position(*this, rules_->start()); }

Position Game::position(std::string_view text) const {
  if (text.empty()) return start();
  try {
    return Access::position(*this, rules_->parse(text));
  } catch (const InputError& error) {
    throw InputError(fmt::format("position '{:.80}': {}", text, error.what()));
  }
}

const void* Game::rules_if(const std::type_info& type) const { return rules_->rules_if(type); }

Position::Position(Game game, std::shared_ptr<const void> state)
    : game_(std::move(game)), state_(std::move(state)), rewards_(game_.players()) {}

int Position::turn() const { return Access::rules(game_).turn(state_.get()); }

int Position::mover() const { return Access::rules(game_).mover(state_.get()); }

std::uint64_t Position::move_count() const {
  return over() ? 0 : Access::rules(game_).move_count(state_.get());
}

std::vector<Choice> Position::moves() const {
  return over() ? std::vector<Choice>{} : Access::rules(game_).moves(state_.get());
}

std::string Position::draw(Random& random) const {
  if (over()) throw InputError("the game is over, so there is no move to draw");
  return Access::rules(game_).draw(state_.get(), random);
}

std::string Position::spell(std::string_view move) const {
  if (over()) internal::refuse_move(move, {});
  return Access::rules(game_).spell(state_.get(), move);
}

Position Position::after(std::string_view move) const {
  if (over()) internal::refuse_move(move, {});
  Position next = *this;
  next.state_ = Access::rules(game_).after(state_.get(), move, next.rewards_);
  return next;
}

std::vector<double> Position::payoffs() const {
  std::vector<double> totals = rewards_;
  if (over()) {
    for (int player = 0; player < game_.players(); ++player) totals[player] += estimate(player);
  }
  return totals;
}

double Position::estimate(int player) const {
  internal::require_player(game_, player);
  return Access::rules(game_).worth(state_.get(), player);
}

std::string Position::text() const { return Access::rules(game_).text(state_.get()); }

std::string Position::seen_by(int player) const {
  internal::require_player(game_, player);
  return internal::walk_from(*this)->sees(player);
}

std::string Position::picture() const { return Access::rules(game_).picture(state_.get()); }

namespace internal {

Game Access::game(std::shared_ptr<const AnyRules> rules, GameSpec spec) {
  Game game;
  game.rules_ = std::move(rules);
  game.spec_ = std::make_shared<const GameSpec>(std::move(spec));
  return game;
}

Game Access::with_spec(const Game& game, GameSpec spec) {
  return Access::game(game.rules_, std::move(spec));
}

Position Access::position(const Game& game, AnyState state) { return {game, std::move(state)}; }

std::unique_ptr<AnyWalk> walk_from(const Position& position) {
  return Access::rules(position.game()).walk(Access::state(position));
}

void refuse_move(std::string_view move, const std::vector<Choice>& legal) {
  if (legal.empty()) throw InputError(fmt::format("'{:.80}' comes after the game is over", move));
  constexpr std::size_t kMostShown = 12;
  std::string shown;
  for (std::size_t i = 0; i < std::min(legal.size(), kMostShown); ++i) {
    shown += (i == 0 ? "" : ", ") + legal[i].move;
  }
  if (legal.size() > kMostShown) shown += fmt::format(" and {} more", legal.size() - kMostShown);
  throw InputError(fmt::format("'{:.80}' is not legal here; the choices are {}", move, shown));
}

void refuse_dead_end() {
  throw InputError("the rules list no move in a position whose turn() is not kOver");
}

void require_listable(std::uint64_t count) {
  if (count <= kMostListedMoves) return;
  throw InputError(
      fmt::format("{} moves are too many to list (the limit is {}); they can still be sampled "
                  "at a finite alpha, with the method coin or auto",
                  count, kMostListedMoves));
}

}  // namespace internal
}  // namespace satisfice
