// The game itself, under a line that says how it stands.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

struct Status {
  std::string headline;
  std::string detail;
};

std::string last_step_words(const PanelContext& context) {
  const ShownMatch& shown = context.model.shown;
  if (shown.cursor() == 0) return "";
  const int player = shown.match().record().steps[shown.cursor() - 1].player;
  return fmt::format("{}: {}", player == kChance ? "Chance" : context.model.names()[player],
                     context.describe_step(shown.cursor() - 1));
}

Status status_of(const PanelContext& context) {
  const ShownMatch& shown = context.model.shown;
  const Position& position = shown.position();
  const std::vector<std::string> names = context.model.names();
  // The result waits for the move that brings it.
  if (position.over() && shown.arrival() < 1) return {"…", ""};
  if (position.over()) {
    const std::vector<Portrait>& portraits = context.model.own_alphas.portraits();
    return {context.view->outcome(position, names), portraits.size() == 1
                                                        ? portrait_title(context, portraits[0])
                                                        : last_step_words(context)};
  }
  if (shown.cursor() == shown.length() && shown.match().finished())
    return {concession_words(shown.match().record(), names), last_step_words(context)};
  if (position.turn() == kChance) return {"Up to chance", last_step_words(context)};

  const std::string& name = names[position.turn()];
  const std::string to_move = name == "You" ? "Your move" : name + " to move";
  if (!shown.at_present()) return {to_move, last_step_words(context)};
  if (shown.persons_turn()) return {to_move, context.view->prompt(position)};
  if (shown.stuck()) return {name + " cannot move", "Move a slider, and it will try again."};
  if (!shown.running()) return {to_move, "Paused. Press Space to go on, or → for one move."};
  const std::uint64_t nodes = shown.nodes_of_long_thought();
  return {name + " is thinking",
          nodes > 0 ? counted(nodes, "node") + " so far. Less depth makes it quicker."
                    : last_step_words(context)};
}

void draw_trouble(Ui& ui, Rect& area, const std::string& words) {
  if (words.empty()) return;
  const Type type = ui.note().in(ui.theme.text);
  Rect box = area.cut_top(ui.height_of(words, type, area.width - 20) + 14, 8);
  ui.fill(box, ui.theme.warning.faded(0.2), 6);
  box = box.inset(10, 7);
  ui.paragraph(box, words, type);
}

}  // namespace

void draw_board(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  const Rect whole = area;
  area = panel(ui, area);

  const Status status = status_of(context);
  Rect title = area.cut_top(28);
  if (icon_button(ui, "board picture", title.cut_right(28), Icon::Camera,
                  "Save a picture of the board")) {
    context.picture = whole;
  }
  ui.text(title, status.headline, ui.heading().sized(20));
  ui.text(area.cut_top(20, 8), status.detail, ui.note());
  draw_trouble(ui, area, model.shown.trouble());
  draw_trouble(ui, area, model.watcher.error());

  const Gesture gesture = context.view->draw(ui, area, context.scene());
  context.holding |= gesture.holding;
  if (gesture.move) model.attempt([&] { model.shown.play(*gesture.move); });
  if (gesture.edited_game &&
      model.attempt([&] { model.shown.change_game(*gesture.edited_game); })) {
    context.viewed = gesture.edited_game;  // The view that made the edit goes on showing the game.
  }
}

}  // namespace satisfice::gui
