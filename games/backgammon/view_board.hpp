// Where everything on a backgammon board is, and drawing it.
#pragma once

#include <optional>
#include <vector>

#include "games/backgammon/rules.hpp"
#include "gui/view.hpp"

namespace satisfice::gui {

using games::Backgammon;

/// Points are named by their owner's own count, with the bar and "off" among them.
class BackgammonBoard {
 public:
  /// `near` has its home at the bottom right.
  BackgammonBoard(Ui& ui, Rect area, const Backgammon& rules, int near);

  [[nodiscard]] double radius() const { return unit_ * 0.46; }
  /// The room that a point's checkers stand in.
  [[nodiscard]] Rect lane(int player, int point) const;
  /// The centre of checker `index`, from 0, in a stack of `count`.
  [[nodiscard]] Point slot(int player, int point, int index, int count) const;
  /// The top checker of a point, and the place for one more.
  [[nodiscard]] Point top(const Backgammon::State& state, int point) const;
  [[nodiscard]] Point landing(const Backgammon::State& state, int point) const;

  /// The point of `player` at this place, if any.
  [[nodiscard]] std::optional<int> point_at(int player, Point place) const;
  /// `place`, moved out of the band in which the dice lie.
  [[nodiscard]] Point clear_of_dice(Point place) const;

  /// Each side counts the points its own way, so each point has both numbers, in their colours.
  void draw_frame() const;
  void draw_checkers(const Backgammon::State& state) const;
  void draw_checker(Point centre, int player) const;
  /// `state` with one of its mover's checkers `progress` of the way through `hop`.
  void draw_hop(Backgammon::State state, Backgammon::Hop hop, double progress) const;
  /// The first `spent` dice are dimmed.
  void draw_dice(int player, const std::vector<int>& dice, std::size_t spent, double lift,
                 double strength = 1) const;
  /// On the bar, at its owner's end; or while it is offered, before the player who must answer.
  void draw_cube(const Backgammon::State& state) const;
  /// Returns the top of its curve.
  Point draw_arrow(const Backgammon::State& state, Backgammon::Hop hop, Colour colour,
                   double weight) const;

 private:
  [[nodiscard]] Rect half(bool right) const;

  Ui& ui_;
  const Backgammon& rules_;
  int near_;
  double unit_;
  Rect frame_;
  Rect field_;
  Rect tray_;
};

/// Sets a position up on such a board, checker by checker.
std::unique_ptr<Editor> make_checkers_editor(const Position& from);

}  // namespace satisfice::gui
