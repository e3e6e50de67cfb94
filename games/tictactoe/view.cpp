#include "gui/view.hpp"

#include <algorithm>

#include "games/tictactoe/rules.hpp"

namespace satisfice::gui {
namespace {

using games::Grid;
using games::LargeMnk;
using games::SmallMnk;

/// Draws an X or an O as far as `progress`, as a pen would.
void draw_mark(Ui& ui, Rect cell, char mark, Colour colour, double progress) {
  const Rect box = cell.inset(cell.width * 0.27);
  const double weight = cell.width * 0.095;
  if (mark == 'x') {
    ui.stroke(box.at(0, 0), box.at(0, 0).towards(box.at(1, 1), phase(progress, 0, 0.5)), colour,
              weight);
    if (progress <= 0.5) return;
    return ui.stroke(box.at(1, 0), box.at(1, 0).towards(box.at(0, 1), phase(progress, 0.5, 1)),
                     colour, weight);
  }
  const double radius = box.width * 0.54;
  if (progress >= 1) return ui.ring(box.centre(), radius, colour, weight);
  std::vector<Point> arc;
  for (int step = 0; step <= 40; ++step) {
    const double angle = 2 * M_PI * progress * step / 40;
    arc.push_back(box.centre() + Point{-std::sin(angle), -std::cos(angle)} * radius);
  }
  ui.path(arc, colour, weight);
}

/// The posterior as a disc and the prior as a ring, each with its area in proportion.
void draw_odds(Ui& ui, Rect cell, const MoveValue& move) {
  const bool roomy = cell.width > 70;
  const Point centre = cell.at(0.5, roomy ? 0.44 : 0.5);
  const double radius = cell.width * (roomy ? 0.35 : 0.46);
  ui.disc(centre, radius * std::sqrt(move.probability), ui.theme.accent.faded(roomy ? 0.8 : 0.5));
  if (roomy) {
    ui.ring(centre, radius * std::sqrt(move.prior), ui.theme.text.faded(0.45));
    ui.label(cell.at(0.5, 0.88), percent_text(move.probability),
             ui.body().bold().sized(cell.width > 150 ? 15 : 13));
  } else if (cell.width >= 36 && move.probability >= 0.005) {
    ui.label(centre, percent_text(move.probability), ui.caption().in(ui.theme.text));
  }
}

template <class Rules>
class MnkView : public View {
 public:
  Gesture draw(Ui& ui, Rect area, const Scene& scene) override {
    const Rules& rules = *scene.position().game().rules<Rules>();
    grid_ = rules.grid();
    board_ = area.inset(16, 0);
    board_.cut_bottom(18);
    board_ = board_.fit(grid_.columns, grid_.rows).moved({6, 0});
    draw_coordinates(ui);

    const std::string marks = rules.marks(*scene.position().state<Rules>());
    Gesture gesture;
    for (int cell = 0; cell < grid_.cells(); ++cell) {
      if (draw_cell(ui, scene, cell, marks[cell])) gesture.move = grid_.name(cell);
    }
    if (scene.position().over()) draw_winning_line(ui, marks, phase(scene.arrival, 0.6, 1));
    return gesture;
  }

  [[nodiscard]] std::string prompt(const Position& position) const override {
    return "Click a square to mark it with " +
           std::string(position.turn() == 0 ? "an X." : "an O.");
  }

 private:
  [[nodiscard]] Rect square(int cell) const {
    const Rect whole = board_.column(cell % grid_.columns, grid_.columns)
                           .row(grid_.rows - 1 - cell / grid_.columns, grid_.rows);
    return whole.inset(std::clamp(whole.width * 0.03, 1.0, 5.0));
  }

  void draw_coordinates(Ui& ui) const {
    for (int column = 0; column < grid_.columns; ++column) {
      ui.label({square(column).centre().x, board_.bottom() + 9}, grid_.name(column).substr(0, 1),
               ui.caption());
    }
    for (int row = 0; row < grid_.rows; ++row) {
      ui.label({board_.x - 9, square(row * grid_.columns).centre().y}, std::to_string(row + 1),
               ui.caption());
    }
  }

  /// Returns whether it was clicked.
  bool draw_cell(Ui& ui, const Scene& scene, int cell, char mark) const {
    const Rect box = square(cell);
    const std::string name = grid_.name(cell);
    const double radius = box.width * 0.1;
    const bool latest = !scene.moves.empty() && scene.moves.back() == name;
    ui.fill(box, latest ? ui.theme.board.towards(ui.theme.text, 0.07) : ui.theme.board, radius);
    if (mark != '.') {
      draw_mark(ui, box, mark, ui.theme.player(mark == 'x' ? 0 : 1),
                latest ? phase(scene.arrival, 0, 0.6) : 1);
      return false;
    }
    const Touch touch = scene.may_move ? ui.touch("move:" + name, box) : Touch{};
    const bool lit = touch.hovered || scene.spotlight == name;
    if (lit || (scene.may_move && box.width > 36))
      ui.outline(box, ui.theme.accent.faded(lit ? 1 : 0.3), radius, lit ? 2 : 1);
    if (touch.hovered) {
      const int seat = scene.position().turn();
      draw_mark(ui, box, seat == 0 ? 'x' : 'o', ui.theme.board.towards(ui.theme.player(seat), 0.3),
                1);
    }
    if (const MoveValue* odds = scene.analysis ? find_move(*scene.analysis, name) : nullptr) {
      draw_odds(ui, box, *odds);
    }
    return touch.clicked;
  }

  void draw_winning_line(Ui& ui, const std::string& marks, double progress) const {
    for (const std::vector<int>& line : grid_.lines()) {
      const char owner = marks[line.front()];
      const auto owned = [&](int cell) { return marks[cell] == owner; };
      if (progress == 0 || owner == '.' || !std::ranges::all_of(line, owned)) continue;
      const Point from = square(line.front()).centre();
      ui.stroke(from, from.towards(square(line.back()).centre(), progress),
                ui.theme.text.faded(0.8), square(0).width * 0.05);
    }
  }

  Grid grid_;
  Rect board_;
};

}  // namespace

void add_tictactoe_view(ViewRegistry& views) {
  views.push_back(view_of<SmallMnk, MnkView<SmallMnk>>());
  views.push_back(view_of<LargeMnk, MnkView<LargeMnk>>());
}

}  // namespace satisfice::gui
