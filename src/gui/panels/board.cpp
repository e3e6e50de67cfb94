// The game itself, under a line that says how it stands.
#include <fmt/format.h>

#include "gui/panels/desk.hpp"

namespace satisfice::gui {
namespace {

struct Status {
  std::string headline;
  std::string detail;
};

std::string last_step_words(const Desk& desk) {
  const Arena& arena = desk.studio.arena;
  if (arena.cursor() == 0) return "";
  const int player = arena.match().record().steps[arena.cursor() - 1].player;
  return fmt::format("{}: {}", player == kChance ? "Chance" : desk.studio.names()[player],
                     desk.describe_step(arena.cursor() - 1));
}

Status status_of(const Desk& desk) {
  const Arena& arena = desk.studio.arena;
  const Position& position = arena.position();
  const std::vector<std::string> names = desk.studio.names();
  // The result waits for the move that brings it.
  if (position.over() && arena.arrival() < 1) return {"…", ""};
  if (position.over()) {
    const std::vector<Portrait>& portraits = desk.studio.appraisal.portraits();
    return {desk.view->outcome(position, names),
            portraits.size() == 1 ? portrait_title(desk, portraits[0]) : last_step_words(desk)};
  }
  if (position.turn() == kChance) return {"Up to chance", last_step_words(desk)};

  const std::string& name = names[position.turn()];
  const std::string to_move = name == "You" ? "Your move" : name + " to move";
  if (!arena.at_present()) return {to_move, last_step_words(desk)};
  if (arena.persons_turn()) return {to_move, desk.view->prompt(position)};
  if (arena.stuck()) return {name + " cannot move", "Move a slider, and it will try again."};
  if (!arena.running()) return {to_move, "Paused. Press Space to go on, or → for one move."};
  const std::uint64_t nodes = arena.nodes_of_long_thought();
  return {name + " is thinking",
          nodes > 0 ? counted(nodes, "node") + " so far. Less depth makes it quicker."
                    : last_step_words(desk)};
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

void draw_board(Desk& desk, Rect area) {
  Ui& ui = desk.ui;
  Studio& studio = desk.studio;
  const Rect whole = area;
  area = panel(ui, area);

  const Status status = status_of(desk);
  Rect title = area.cut_top(28);
  if (icon_button(ui, "board picture", title.cut_right(28), Icon::Camera,
                  "Save a picture of the board")) {
    desk.picture = whole;
  }
  ui.text(title, status.headline, ui.heading().sized(20));
  ui.text(area.cut_top(20, 8), status.detail, ui.note());
  draw_trouble(ui, area, studio.arena.trouble());
  draw_trouble(ui, area, studio.watcher.error());

  const Gesture gesture = desk.view->draw(ui, area, desk.scene());
  desk.holding |= gesture.holding;
  if (gesture.move) studio.attempt([&] { studio.arena.play(*gesture.move); });
  if (gesture.edited_game &&
      studio.attempt([&] { studio.arena.change_game(*gesture.edited_game); })) {
    desk.viewed = gesture.edited_game;  // The view that made the edit goes on showing the game.
  }
}

}  // namespace satisfice::gui
