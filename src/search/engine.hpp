// What answers a `Search`'s questions: a search of the tree, or a plan for the whole game.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "satisfice/search.hpp"
#include "search/sampler.hpp"

namespace satisfice::internal {

/// Its members are those of `Search`, which has checked the mind and the positions.
class Engine {
 public:
  virtual ~Engine() = default;

  [[nodiscard]] virtual const Mind& mind() const = 0;
  virtual Analysis solve(const Position& root, const std::vector<std::string>& line) = 0;
  virtual Analysis value(const Position& root, int player) = 0;
  /// The game must not be over.
  virtual Draws draw(const Position& root, const DrawRequest& request) = 0;
  /// Only an engine that keeps to a budget gains by it.
  virtual void ponder(const std::vector<Position>& /*roots*/) {}
};

/// If neither the game nor the mind stated a depth, it gives up on a tree that proves too large.
std::unique_ptr<Engine> make_tree_engine(const Game& game, const Mind& mind,
                                         const SearchOptions& options, Budget budget,
                                         bool depth_is_stated);
/// In src/hidden. It answers from the mover's information set, never from the position itself.
std::unique_ptr<Engine> make_plan_engine(const Game& game, const Mind& mind,
                                         const SearchOptions& options);

/// Appends a move, and adds its share of the expected payoff and of the bits.
void add_move(Analysis& analysis, MoveValue move);

}  // namespace satisfice::internal
