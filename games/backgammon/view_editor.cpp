// Setting up a backgammon position, checker by checker.
#include <fmt/format.h>

#include "games/backgammon/notation.hpp"
#include "games/backgammon/view_board.hpp"

namespace satisfice::gui {
namespace {

class CheckersEditor : public Editor {
 public:
  explicit CheckersEditor(const Position& from)
      : game_(from.game()),
        rules_(*game_.rules<Backgammon>()),
        state_(*from.state<Backgammon>()),
        tool_(state_.player) {
    state_.cube.phase = games::Cube::Phase::Settled;
  }

  std::optional<std::string> draw(Ui& ui, Rect area) override {
    Rect row = area.cut_top(30, 8);
    set_by_segments(ui, "tool", row.cut_left(270, 8), {"Add White", "Add Black", "Take off"},
                    tool_);
    bool changed = button(ui, "empty", row.cut_left(70, 8), "Empty");
    for (int side = 0; side < 2 && changed; ++side) {
      state_.sides[side] = {};
      state_.sides[side][Backgammon::kOff] = rules_.checkers();
    }
    changed |= choose_roll(ui, row.cut_right(130, 8));
    if (button(ui, "on roll", row.cut_right(120), "Turn round", ButtonStyle::Plain,
               "Put the other side on roll.")) {
      state_.player ^= 1;
      changed = true;
    }

    const bool spent = tool_ != kTakeOff && state_.sides[tool_][Backgammon::kOff] == 0;
    ui.text(area.cut_top(18, 6),
            spent
                ? "All of those checkers are on the board. Take one off first, or empty the board."
                : "Click a point. The near side is on roll.",
            ui.note());
    const int near = state_.player;
    const BackgammonBoard board(ui, area, rules_, near);
    board.draw_frame();
    board.draw_cube(state_);
    board.draw_checkers(state_);
    for (int point = 1; point <= rules_.bar() + 1; ++point) {
      const bool far_bar = point > rules_.bar();
      const Rect lane = far_bar ? board.lane(near ^ 1, rules_.bar()) : board.lane(near, point);
      const Touch touch = ui.touch(
          "to:" + (far_bar ? "far bar" : games::point_text(point, rules_.setup().points)), lane);
      if (touch.hovered) ui.fill(lane, ui.theme.accent.faded(0.12), 6);
      if (!touch.clicked) continue;
      use_tool(far_bar ? near ^ 1 : near, std::min(point, rules_.bar()));
      changed = true;
    }
    if (!changed) return std::nullopt;
    const bool has_dice = state_.high == 0 || rules_.setup().cube;  // A match ID holds them.
    return rules_.position_text(state_) + (has_dice ? "" : " " + roll_text());
  }

 private:
  static constexpr int kTakeOff = 2;

  [[nodiscard]] std::string roll_text() const {
    return fmt::format("{}{}", state_.high, state_.low);
  }

  bool choose_roll(Ui& ui, Rect area) {
    std::vector<Option> rolls{{"Not rolled yet"}};
    for (const Choice& roll : game_.start().moves()) rolls.push_back({roll.move});
    const auto picked =
        dropdown(ui, "roll", area, state_.high == 0 ? rolls[0].title : roll_text(), rolls);
    if (!picked) return false;
    state_.high = *picked == 0 ? 0 : rolls[*picked].title[0] - '0';
    state_.low = *picked == 0 ? 0 : rolls[*picked].title[1] - '0';
    return true;
  }

  void shift(int side, int from, int to) {
    if (state_.sides[side][from] == 0) return;
    --state_.sides[side][from];
    ++state_.sides[side][to];
  }

  /// `point` is by the count of `viewer`.
  void use_tool(int viewer, int point) {
    const auto own = [&](int side) {
      return side == viewer || point == rules_.bar() ? point : rules_.opposite(point);
    };
    if (tool_ == kTakeOff) {
      shift(viewer, point, Backgammon::kOff);
      if (point != rules_.bar()) shift(viewer ^ 1, own(viewer ^ 1), Backgammon::kOff);
      return;
    }
    const int other = tool_ ^ 1;
    while (point != rules_.bar() && state_.sides[other][own(other)] > 0)
      shift(other, own(other), Backgammon::kOff);
    shift(tool_, Backgammon::kOff, own(tool_));
  }

  Game game_;
  const Backgammon& rules_;
  Backgammon::State state_;
  int tool_;  ///< The side to add to, or kTakeOff.
};

}  // namespace

std::unique_ptr<Editor> make_checkers_editor(const Position& from) {
  return std::make_unique<CheckersEditor>(from);
}

}  // namespace satisfice::gui
