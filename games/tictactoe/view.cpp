#include "gui/view.hpp"

#include <algorithm>
#include <numbers>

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
    const double angle = 2 * std::numbers::pi * progress * step / 40;
    arc.push_back(box.centre() + Point{-std::sin(angle), -std::cos(angle)} * radius);
  }
  ui.path(arc, colour, weight);
}

/// A tint, and where there is room a bar with a tick at the prior. Neither looks like a piece.
void draw_odds(Ui& ui, Rect cell, const MoveValue& move) {
  ui.fill(cell, ui.theme.accent.faded(0.45 * std::sqrt(move.probability) * move.probability),
          cell.width * 0.1);
  if (cell.width > 70) {
    Rect foot = cell.inset(cell.width * 0.12);
    meter(ui, foot.cut_bottom(5, 4), move.probability, ui.theme.accent, move.prior);
    ui.text(foot.cut_bottom(18), percent_text(move.probability), ui.body().bold());
  } else if (cell.width >= 36 && move.probability >= 0.005) {
    ui.label(cell.centre(), percent_text(move.probability), ui.caption().in(ui.theme.text));
  } else {
    ui.fill(cell, ui.theme.accent.faded(0.4 * std::sqrt(move.probability)), cell.width * 0.1);
  }
}

/// Where the squares are.
struct Squares {
  Grid grid;
  Rect board;

  Squares(const Grid& shape, Rect area) : grid(shape), board(area.inset(16, 0)) {
    board.cut_bottom(18);
    board = board.fit(grid.columns, grid.rows).moved({6, 0});
  }

  [[nodiscard]] Rect at(int cell) const {
    const Rect whole = board.column(cell % grid.columns, grid.columns)
                           .row(grid.rows - 1 - cell / grid.columns, grid.rows);
    return whole.inset(std::clamp(whole.width * 0.03, 1.0, 5.0));
  }

  void draw_coordinates(Ui& ui) const {
    for (int column = 0; column < grid.columns; ++column) {
      ui.label({at(column).centre().x, board.bottom() + 9}, grid.name(column).substr(0, 1),
               ui.caption());
    }
    for (int row = 0; row < grid.rows; ++row) {
      ui.label({board.x - 9, at(row * grid.columns).centre().y}, std::to_string(row + 1),
               ui.caption());
    }
  }
};

class MarksEditor : public Editor {
 public:
  MarksEditor(const Grid& grid, std::string marks) : grid_(grid), marks_(std::move(marks)) {}

  std::optional<std::string> draw(Ui& ui, Rect area) override {
    ui.text(area.cut_top(20, 8), "Click a square to make it X, then O, then empty.", ui.note());
    const Squares squares(grid_, area);
    squares.draw_coordinates(ui);
    std::optional<std::string> edited;
    for (int cell = 0; cell < grid_.cells(); ++cell) {
      const Rect box = squares.at(cell);
      const Touch touch = ui.touch("move:" + grid_.name(cell), box);
      ui.fill(box, touch.hovered ? ui.theme.raised : ui.theme.board, box.width * 0.1);
      char& mark = marks_[cell];
      if (mark != '.') draw_mark(ui, box, mark, ui.theme.player(mark == 'x' ? 0 : 1), 1);
      if (!touch.clicked) continue;
      mark = mark == '.' ? 'x' : mark == 'x' ? 'o' : '.';
      edited = grid_.text(marks_);
    }
    return edited;
  }

 private:
  Grid grid_;
  std::string marks_;
};

template <class Rules>
class MnkView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    const Rules& rules = *scene.position().game().rules<Rules>();
    const Squares squares(rules.grid(), area);
    squares.draw_coordinates(ui);

    const std::string marks = rules.marks(*scene.position().state<Rules>());
    for (int cell = 0; cell < squares.grid.cells(); ++cell)
      draw_cell(ui, scene, squares.at(cell), squares.grid.name(cell), marks[cell]);
    if (scene.position().over())
      draw_winning_line(ui, squares, marks, phase(scene.arrival, 0.6, 1));
  }

  [[nodiscard]] std::string prompt(const Position& position) const override {
    return "Click a square to mark it with " +
           std::string(position.turn() == 0 ? "an X." : "an O.");
  }

  [[nodiscard]] std::unique_ptr<Editor> editor(const Position& from) const override {
    const Rules& rules = *from.game().rules<Rules>();
    return std::make_unique<MarksEditor>(rules.grid(), rules.marks(*from.state<Rules>()));
  }

 private:
  static void draw_cell(Ui& ui, Scene& scene, Rect box, const std::string& name, char mark) {
    const double radius = box.width * 0.1;
    const bool latest = !scene.moves.empty() && scene.moves.back() == name;
    ui.fill(box, latest ? ui.theme.board.towards(ui.theme.text, 0.07) : ui.theme.board, radius);
    if (mark != '.')
      return draw_mark(ui, box, mark, ui.theme.player(mark == 'x' ? 0 : 1),
                       latest ? phase(scene.arrival, 0, 0.6) : 1);
    const Touch touch = scene.offer(ui, box, name);
    const bool lit = touch.hovered || scene.spotlight == name;
    if (lit || (scene.invited && box.width > 36))
      ui.outline(box, ui.theme.accent.faded(lit ? 1 : 0.3), radius, lit ? 2 : 1);
    if (touch.hovered) {
      const int seat = scene.position().turn();
      draw_mark(ui, box, seat == 0 ? 'x' : 'o', ui.theme.board.towards(ui.theme.player(seat), 0.3),
                1);
    }
    if (const MoveValue* odds = scene.odds(name)) draw_odds(ui, box, *odds);
  }

  static void draw_winning_line(Ui& ui, const Squares& squares, const std::string& marks,
                                double progress) {
    for (const std::vector<int>& line : squares.grid.lines()) {
      const char owner = marks[line.front()];
      const auto owned = [&](int cell) { return marks[cell] == owner; };
      if (progress == 0 || owner == '.' || !std::ranges::all_of(line, owned)) continue;
      const Point from = squares.at(line.front()).centre();
      ui.stroke(from, from.towards(squares.at(line.back()).centre(), progress),
                ui.theme.text.faded(0.8), squares.at(0).width * 0.05);
    }
  }
};

}  // namespace

void add_tictactoe_view(ViewRegistry& views) {
  views.push_back(view_of<SmallMnk, MnkView<SmallMnk>>());
  views.push_back(view_of<LargeMnk, MnkView<LargeMnk>>());
}

}  // namespace satisfice::gui
