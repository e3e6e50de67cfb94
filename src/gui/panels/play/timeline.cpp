// Stepping through the match, over a graph of who was ahead.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void draw_resign(PanelContext& context, Rect& row) {
  const std::vector<internal::Concession> ways = context.model.concessions();
  if (ways.empty()) return;
  const Rect place = row.cut_right(64, 6);
  const bool pressed = button(context.ui, "resign", place, "Resign");
  const auto title = [](const internal::Concession& way) {
    return fmt::format("{}, for {}", capitalised(way.name), counted(way.result.points, "point"));
  };
  if (const auto picked =
          option_menu(context.ui, "resign", place, pressed, 230, options_of(ways, title)))
    context.model.attempt([&] { context.model.resign(ways[*picked]); });
}

/// Cuts them from the right of `row`.
void draw_actions(PanelContext& context, Rect& row) {
  WindowModel& model = context.model;
  ShownMatch& shown = model.shown;
  const auto action = [&](const char* name, const char* words, ButtonStyle look, const char* tip) {
    const double width = context.ui.width_of(words, context.ui.body().bold()) + 20;
    return button(context.ui, name, row.cut_right(width, 6), words, look, tip);
  };
  if (shown.variation()) {
    if (action("keep", shown.variation_is_new() ? "Keep" : "Back to game", ButtonStyle::Primary,
               "Go back to the game. The variation stays in its record, and is listed under "
               "Review.")) {
      shown.leave_variation();
    }
    if (action("delete variation", "Delete", ButtonStyle::Plain, "Delete this variation.")) {
      shown.delete_variation();
      model.notify("The variation is deleted. Undo brings it back.");
    }
    return;
  }
  if (shown.can_restore_variation() && !shown.at_present() &&
      action("undo delete", "Undo", ButtonStyle::Plain, "Bring back the deleted variation. (U)")) {
    return shown.restore_variation();
  }
  if (shown.awaits_next_game() &&
      action("next game of match", "Next game", ButtonStyle::Primary, ""))
    return model.start_again();
  if (shown.played().finished() && !model.views_open()) {
    if (!shown.awaits_next_game() && action("play again", "Play again", ButtonStyle::Primary, ""))
      return model.start_again();
    if (action("open review", "Review", ButtonStyle::Plain, "Go over the game with the judge.")) {
      model.studying = true;
      model.preferences.tab = "Review";
    }
  }
  if (shown.at_present()) {
    if (action("undo", "Undo", enabled_if(shown.can_undo()), "Take back your last move. (U)"))
      shown.undo();
    return draw_resign(context, row);
  }
  const bool can_go_on = !shown.played().finished() || (!shown.live() && shown.match_is_open());
  if (can_go_on &&
      action("resume", "Resume", ButtonStyle::Primary, "Play on from where this match stopped.")) {
    model.resume();
  }
  if (action("take over", "Take over", enabled_if(!shown.position().over() && !shown.viewer()),
             "Make this move yourself, and play on as a new match.")) {
    model.take_over();
  }
}

void draw_transport(PanelContext& context, Rect row) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  const auto key = [&](const char* name, Icon icon, bool enabled, const char* shortcut,
                       const char* tip) {
    if (icon_button(ui, name, row.cut_left(ui.by_finger() ? 32 : 28), icon, tip,
                    enabled_if(enabled, ButtonStyle::Quiet)))
      run_shortcut(context, shortcut);
  };
  const bool behind = shown.cursor() < shown.length();
  const bool going = shown.at_present() && !shown.played().finished();
  const bool running = shown.running() && (going || behind);
  const bool has_room = row.width >= 350;
  if (has_room) key("first", Icon::First, shown.cursor() > 0, "home", "To the start (Home)");
  key("back", Icon::Back, shown.cursor() > 0, "left", "One step back (←)");
  key("run", running ? Icon::Pause : Icon::Play, going || shown.length() > 0, "space",
      running ? "Pause before the next move (Space)" : "Play (Space)");
  key("forward", Icon::Forward, behind || (going && !shown.persons_turn()), "right",
      "One step on (→)");
  if (has_room) key("last", Icon::Last, behind, "end", "To the end (End)");

  draw_actions(context, row);
  const std::string place = fmt::format("Step {} of {}", shown.cursor(), shown.length());
  if (ui.width_of(place, ui.note()) + 8 <= row.width) ui.text(row.moved({8, 0}), place, ui.note());
}

/// Where steps and values fall on the graph.
struct TimelineAxes {
  Rect field;
  double span;
  double swing;

  [[nodiscard]] Point at(double step, double value) const {
    return field.at(step / span, 0.5 - 0.42 * value / swing);
  }
};

void draw_values(PanelContext& context, const TimelineAxes& axes, std::size_t known) {
  Ui& ui = context.ui;
  const Review& judgements = context.study.review();
  std::vector<Point> values;
  std::vector<Point> level;
  for (std::size_t i = 0; i < known; ++i) {
    values.push_back(axes.at(i, judgements[i].values[0]));
    level.push_back(axes.at(i, 0));
    if (i + 1 == known) break;
    // A point where the line crosses 0 keeps the two players' shading apart.
    const double from = judgements[i].values[0];
    const double to = judgements[i + 1].values[0];
    if (from * to >= 0) continue;
    values.push_back(axes.at(i + from / (from - to), 0));
    level.push_back(values.back());
  }
  for (int side = 0; side < 2; ++side) {
    Colour colour = context.view().colour(ui.theme, side);
    if (contrast(colour, ui.theme.board) < 1.3) colour = ui.theme.neutral;
    ui.clipped(axes.field.row(side, 2), [&] { ui.shade(values, level, colour.faded(0.4)); });
  }
  ui.path(values, ui.theme.text.faded(0.85), 1.5);
  for (std::size_t i = 1; i < known; ++i) {
    if (judgements[i].grade == Grade::Fine) continue;
    const Point point = axes.at(i, judgements[i].values[0]);
    ui.disc(point, judgements[i].grade == Grade::Blunder ? 4.5 : 4, ui.theme.warning);
    if (judgements[i].grade == Grade::Mistake) ui.disc(point, 2.2, ui.theme.board);
  }
}

std::string step_tip(const PanelContext& context, std::size_t position, std::size_t known) {
  if (position == 0) return "The start";
  const Record& record = context.shown.match().record();
  const int player = record.steps[position - 1].player;
  const std::vector<std::string> names = context.model.names();
  std::string tip =
      fmt::format("{}: {}", player == kChance ? "Chance" : context.model.name_at(position - 1),
                  context.describe_step(position - 1));
  if (position < known) {
    const JudgedPosition& judgement = context.study.review()[position];
    const std::optional<double> chances = context.view().winning_chances(
        context.shown.match().positions()[position], judgement.values[0]);
    tip +=
        fmt::format("\nWith best play, {} for {}",
                    chances ? percent_text(*chances) : value_text(judgement.values[0]), names[0]);
    if (judgement.loss > 0) tip += "\nThe move " + loss_words(context, position - 1, judgement);
  }
  const std::string change = slider_change(record, position - 1);
  return change.empty() ? tip : tip + "\nSliders moved: " + change;
}

void draw_graph(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  const Review& review = context.study.review();
  double swing = 0.5;
  for (const JudgedPosition& judged : review) swing = std::max(swing, std::abs(judged.values[0]));
  ui.fill(area, ui.theme.board, 6);
  const bool growing = shown.live() && !shown.match().position().over();
  const TimelineAxes axes{area.inset(10, 2), std::max<double>(shown.length(), growing ? 9 : 1),
                          swing};
  ui.line(axes.at(0, 0), axes.at(axes.span, 0), ui.theme.line);

  const std::size_t visible =
      shown.viewer() ? 0 : shown.length() + (context.keeping_secret() ? 0 : 1);
  const std::size_t known = std::min(visible, review.size());
  draw_values(context, axes, known);
  if (shown.length() == 0) {
    ui.text(area.row(0, 2).moved({0, 1}), "Who is ahead, move by move", ui.caption().centred());
    return;
  }
  for (std::size_t step = 0; step < shown.length(); ++step) {
    if (slider_change(shown.match().record(), step).empty()) continue;
    const Point top{axes.at(step, 0).x, area.y};
    ui.triangle(top - Point{4, 0}, top + Point{4, 0}, top + Point{0, 7}, ui.theme.third);
  }
  ui.fill(Rect::around(axes.at(shown.cursor(), 0), 2, area.height), ui.theme.accent, 1);

  const Touch touch = ui.touch("timeline", area, Role::MouseOnly);
  if (!touch.hovered && !touch.held) return;
  const auto pointed = std::min<std::size_t>(
      shown.length(),
      std::lround(phase(ui.mouse().x, axes.field.x, axes.field.right()) * axes.span));
  ui.tip(touch, step_tip(context, pointed, known));
  if (touch.held && pointed != shown.cursor()) shown.seek(pointed);
}

}  // namespace

void draw_timeline(PanelContext& context, Rect area) {
  area = panel(context.ui, area);
  const Rect transport = area.cut_bottom(28, 8);
  if (area.height > 0) draw_graph(context, area);
  draw_transport(context, transport);
}

}  // namespace satisfice::gui
