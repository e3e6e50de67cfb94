#include "games/backgammon/view_hand.hpp"

#include <algorithm>

#include "games/backgammon/notation.hpp"

namespace satisfice::gui {

bool BackgammonHand::move_to(int point) {
  const auto routes = play_.routes(lifted_.value_or(0));
  if (!routes.contains(point)) return false;
  gestures_.push_back(play_.hops().size());
  for (const Backgammon::Hop hop : routes.at(point)) {
    before_hop_ = play_.board();
    play_.make(hop);
  }
  lifted_.reset();
  return true;
}

void BackgammonHand::follow_drag(const Ui& ui, const BackgammonBoard& board) {
  constexpr double kLeastDrag = 6;
  if (!pressed_) return;
  if (!dragging_ && (ui.mouse() - pressed_at_).length() > kLeastDrag) {
    dragging_ = true;
    lifted_ = pressed_;
  }
  if (Ui::mouse_down()) return;
  const std::optional<int> under = board.point_at(rolled_.player, ui.mouse());
  // Let go where it was picked up, the checker stays lifted, as after a click.
  if (dragging_ && under != pressed_ && !(under && move_to(*under))) lifted_.reset();
  pressed_.reset();
  hopped_ = -1;
}

void BackgammonHand::offer_points(Ui& ui, const BackgammonBoard& board, bool invited) {
  const Backgammon::State state = play_.board();
  const std::vector<Backgammon::Hop> hops = play_.next_hops();
  const auto routes = play_.routes(lifted_.value_or(0));
  for (int point = 0; point <= rules_.bar(); ++point) {
    const bool target = routes.contains(point);
    const bool source = std::ranges::count(hops, point, &Backgammon::Hop::from) > 0;
    if (!target && !source) continue;
    const Rect lane = board.lane(state.player, point);
    const Touch touch = ui.touch(
        (target ? "to:" : "from:") + games::point_text(point, rules_.setup().points), lane);
    if (dragging_ ? target && lane.contains(ui.mouse()) : touch.hovered)
      ui.fill(lane, ui.theme.accent.faded(0.12), 6);
    const Point centre = target ? board.landing(state, point) : board.top(state, point);
    if (target || lifted_ == point)
      ui.disc(centre, board.radius(), ui.theme.accent.faded(target ? 0.35 : 0.6));
    if (target || lifted_ == point || (!lifted_ && (invited || touch.hovered)))
      ui.ring(centre, board.radius() + 0.5, ui.theme.accent, 3.5);

    if (touch.held && source && !pressed_) {
      pressed_ = point;
      pressed_at_ = ui.mouse();
    }
    if (!touch.clicked || dragging_) continue;
    if (move_to(point)) {
      hopped_ = ui.now();
    } else {
      lifted_ = lifted_ == point ? std::nullopt : std::optional(point);
    }
    return;
  }
}

void BackgammonHand::draw(Ui& ui, const BackgammonBoard& board, bool invited) {
  follow_drag(ui, board);
  Backgammon::State state = play_.board();
  const bool carried = dragging_ && pressed_ && lifted_;
  if (carried) --state.sides[state.player][*lifted_];
  if (const double progress = phase(ui.now() - hopped_, 0, 0.18);
      progress < 1 && !play_.hops().empty()) {
    board.draw_hop(before_hop_, play_.hops().back(), progress);
    ui.animate();
  } else {
    board.draw_checkers(state);
  }
  std::vector<int> dice = dice_of(rolled_);
  const std::size_t spent = dice.size() - play_.dice().size();
  if (spent == 1 && dice.front() == play_.dice().front()) std::swap(dice.front(), dice.back());
  board.draw_dice(state.player, dice, spent, 0);
  offer_points(ui, board, invited || begun());
  if (carried) board.draw_checker(ui.mouse(), state.player);
  dragging_ = carried;
}

std::optional<std::string> BackgammonHand::draw_buttons(Ui& ui, Rect& row) {
  const std::optional<Backgammon::Move> finished = play_.finished();
  const bool moved = !gestures_.empty();
  const Rect confirm = row.cut_right(84, 6);
  if (button(ui, "take back", row.cut_right(84, 6), "Take back", enabled_if(moved), "Backspace") ||
      (moved && (ui.pressed("backspace") || ui.pressed("u")))) {
    while (play_.hops().size() > gestures_.back()) play_.undo();
    gestures_.pop_back();
    lifted_.reset();
    hopped_ = -1;
    return std::nullopt;
  }
  const bool confirmed =
      button(ui, "move:confirm", confirm, finished && !moved ? "Pass" : "Confirm",
             enabled_if(finished.has_value(), ButtonStyle::Primary), "Enter");
  if (!finished || !(confirmed || ui.pressed("enter"))) return std::nullopt;
  return rules_.name(rolled_, *finished);
}

}  // namespace satisfice::gui
