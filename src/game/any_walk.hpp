// Stepping through a game without knowing its types, for work whose every step costs far more than
// a virtual call: self-play, and mapping a game for value iteration.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>

#include <string>
#include "concept.hpp"

namespace satisfice::internal {

struct Model;

/// What a mind adds to the game's own prior at players' nodes.
struct PriorModifiers {
  bool habits = false;
  const Model* learned = nullptr;
  bool horizon_before_roll = false;  ///< The game's fact, which says what position a model reads.

  [[nodiscard]] bool any() const { return habits || learned != nullptr; }
  bool operator==(const PriorModifiers&) const = default;
};

/// A line of positions. Every question is about its last.
class AnyWalk {
 public:
  virtual ~AnyWalk() = default;

  [[nodiscard]] virtual int turn() const = 0;
  [[nodiscard]] virtual int mover() const = 0;
  /// Whether a horizon can fall here, in a game that is not over.
  [[nodiscard]] virtual bool is_stop() const = 0;
  [[nodiscard]] virtual double payoff(int player) const = 0;
  [[nodiscard]] virtual Range range(int player) const = 0;
  [[nodiscard]] virtual std::optional<double> temperature() const = 0;
  [[nodiscard]] virtual bool is_cube_decision() const = 0;
  [[nodiscard]] virtual Range stake(int player) const = 0;
  /// Throws InputError if the game has none.
  virtual void features(Features& list) const = 0;
  /// "" if it is seen in full.
  [[nodiscard]] virtual std::string sees(int player) const = 0;
  /// Good until the next call.
  virtual std::string_view key() = 0;

  /// Lists the moves, for the members that take one's number, and says how many there are.
  virtual std::size_t list_moves() = 0;
  [[nodiscard]] virtual double prior(std::size_t move, PriorModifiers modifiers) const = 0;
  /// Throws InputError if the game has no features.
  virtual void move_features(std::size_t move, Features& list) const = 0;
  [[nodiscard]] virtual double reward(std::size_t move, int player) const = 0;
  [[nodiscard]] virtual std::string name(std::size_t move) const = 0;
  virtual void enter(std::size_t move) = 0;
  virtual void leave() = 0;

  /// Bookmarks the position. They are numbered from 0.
  virtual void bookmark() = 0;
  /// Begins a new line there.
  virtual void go_to(std::size_t bookmark) = 0;
};

/// The game must outlive it.
std::unique_ptr<AnyWalk> walk_from(const Position& position);

}  // namespace satisfice::internal
