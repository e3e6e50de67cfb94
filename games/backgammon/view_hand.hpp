// A person making a play on the board, by clicks, drags or keys.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "games/backgammon/partial_play.hpp"
#include "games/backgammon/view_board.hpp"

namespace satisfice::gui {

class BackgammonHand {
 public:
  /// The rules must outlive this.
  BackgammonHand(const Backgammon& rules, const Backgammon::State& rolled)
      : rules_(rules), rolled_(rolled), play_(rules, rolled) {}

  [[nodiscard]] const games::PartialPlay& play() const { return play_; }
  [[nodiscard]] bool begun() const { return lifted_ || !play_.hops().empty(); }

  /// Draws the checkers and the dice. With `invited`, those that can move are ringed.
  void draw(Ui& ui, const BackgammonBoard& board, bool invited);
  /// Cuts them from the right of `row`. Returns the play once it is confirmed.
  std::optional<std::string> draw_buttons(Ui& ui, Rect& row);

 private:
  void follow_drag(const Ui& ui, const BackgammonBoard& board);
  void offer_points(Ui& ui, const BackgammonBoard& board, bool invited);
  /// Returns whether the lifted checker can go there.
  bool move_to(int point);

  const Backgammon& rules_;
  Backgammon::State rolled_;
  games::PartialPlay play_;
  std::vector<std::size_t> gestures_;  ///< How many hops had been made before each.
  std::optional<int> lifted_;          ///< The point whose checker is about to move.
  std::optional<int> pressed_;
  Point pressed_at_;
  bool dragging_ = false;
  Backgammon::State before_hop_;
  double hopped_ = -1;
};

}  // namespace satisfice::gui
