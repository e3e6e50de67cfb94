// The one type-erased boundary. It is crossed once a decision, never once a node.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <typeinfo>
#include <vector>

#include "satisfice/game.hpp"

namespace satisfice {
struct Budget;
struct Mind;
struct Progress;
struct SearchOptions;
}  // namespace satisfice

namespace satisfice::internal {

class AnySearch;
class AnyWalk;
class PlanCache;
struct MindModels;

/// Points to the rules' own `State`.
using AnyState = std::shared_ptr<const void>;

class AnyRules {
 public:
  virtual ~AnyRules() = default;

  virtual const void* rules_if(const std::type_info& type) const = 0;
  virtual const GameFacts& facts() const = 0;
  virtual AnyState start() const = 0;
  virtual AnyState parse(std::string_view text) const = 0;

  virtual int turn(const void* state) const = 0;
  virtual int mover(const void* state) const = 0;
  virtual std::uint64_t move_count(const void* state) const = 0;
  virtual std::vector<Choice> moves(const void* state) const = 0;
  virtual std::string draw(const void* state, Random& random) const = 0;
  virtual std::string spell(const void* state, std::string_view move) const = 0;
  /// Adds the move's reward for each player to `rewards`.
  virtual AnyState after(const void* state, std::string_view move,
                         std::vector<double>& rewards) const = 0;
  /// The payoff if the game is over, and otherwise the estimate.
  virtual double worth(const void* state, int player) const = 0;
  virtual std::string text(const void* state) const = 0;
  virtual std::string picture(const void* state) const = 0;

  virtual std::unique_ptr<AnySearch> search(const Mind& mind, const SearchOptions& options,
                                            const MindModels& models) const = 0;
  virtual std::unique_ptr<AnyWalk> walk(const void* state) const = 0;
  virtual PlanCache& plans() const = 0;
  /// The move that UCT picks after this many random playouts, or those that a `budget` pays for.
  virtual std::string uct(const void* state, int playouts, const Budget& budget, Random random,
                          Progress* progress) const = 0;
  /// Plays `count` random games to the end, and returns how many moves they took.
  virtual std::uint64_t playouts(const void* state, std::uint64_t count, Random random) const = 0;
};

/// The library's way into Game and Position, kept out of their public faces.
struct Access {
  static Game game(std::shared_ptr<const AnyRules> rules, GameSpec spec);
  static Game with_spec(const Game& game, GameSpec spec);
  static Position position(const Game& game, AnyState state);
  static const AnyRules& rules(const Game& game) { return *game.rules_; }
  static const void* state(const Position& position) { return position.state_.get(); }
};

/// Whether one position is a copy of the other. Equal positions reached apart are not.
inline bool same_moment(const Position& one, const Position& other) {
  return Access::state(one) == Access::state(other);
}

/// Throws the InputError for a move that is not among `legal`.
[[noreturn]] void refuse_move(std::string_view move, const std::vector<Choice>& legal);

/// Throws the InputError for rules that offer no move in a game that is not over.
[[noreturn]] void refuse_dead_end();

/// Throws InputError if `count` moves are more than can be listed.
void require_listable(std::uint64_t count);
inline constexpr std::uint64_t kMostListedMoves = 10'000'000;

}  // namespace satisfice::internal
