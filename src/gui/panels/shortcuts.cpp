#include <algorithm>

#include "gui/panels/desk.hpp"

namespace satisfice::gui {
namespace {

void answer_play_keys(Desk& desk) {
  Ui& ui = desk.ui;
  Arena& arena = desk.studio.arena;
  if (ui.pressed("space")) arena.set_running(!arena.running());
  if (ui.pressed("left") && arena.cursor() > 0) arena.seek(arena.cursor() - 1);
  if (ui.pressed("right")) arena.step();
  if (ui.pressed("home")) arena.seek(0);
  if (ui.pressed("end")) arena.seek(arena.length());
  if (ui.pressed("u") || ui.pressed("ctrl+z")) arena.undo();
  if (ui.pressed("e")) desk.lens_enlarged = !desk.lens_enlarged;
  const std::vector<std::string> lenses = lens_titles(desk);
  for (std::size_t i = 0; i < lenses.size(); ++i) {
    if (ui.pressed(std::to_string(i + 1))) desk.studio.preferences.lens = lenses[i];
  }
}

}  // namespace

const std::vector<Shortcut>& shortcuts() {
  static const std::vector<Shortcut> all{{"N", "New game"},
                                         {"G", "Choose a game"},
                                         {"U", "Undo"},
                                         {"R", "Rules"},
                                         {"Space", "Pause or play"},
                                         {"← →", "Step back or on"},
                                         {"Home End", "First or last move"},
                                         {"1 to 6", "Live views"},
                                         {"E", "Enlarge the live view"},
                                         {"H", "Hide or show hints"},
                                         {"M", "Saved matches"},
                                         {"T", "Light or dark"},
                                         {"P", "Save a picture"},
                                         {"Ctrl + −", "Larger or smaller"},
                                         {"F1", "These options"},
                                         {"Ctrl Q", "Quit"}};
  return all;
}

void answer_shortcuts(Desk& desk, Rect window) {
  Ui& ui = desk.ui;
  Preferences& preferences = desk.studio.preferences;
  if (ui.pressed("t")) preferences.theme = preferences.theme == "dark" ? "light" : "dark";
  if (ui.pressed("p")) desk.picture = window;
  if (ui.pressed("ctrl+plus")) preferences.zoom = std::min(3.0, preferences.zoom + 0.125);
  if (ui.pressed("ctrl+minus")) preferences.zoom = std::max(0.5, preferences.zoom - 0.125);
  if (ui.pressed("ctrl+0")) preferences.zoom = 1;
  if (desk.dialog != Dialog::None) return;

  if (ui.pressed("g")) desk.open(Dialog::Games);
  if (ui.pressed("r")) desk.open(Dialog::Rules);
  if (ui.pressed("f1")) desk.open(Dialog::Options);
  if (ui.pressed("h")) preferences.hints = !preferences.hints;
  if (ui.pressed("m")) desk.open(desk.page == Page::Matches ? Page::Play : Page::Matches);
  if (ui.pressed("escape")) desk.open(Page::Play);
  if (ui.pressed("n")) {
    desk.studio.start_again();
    desk.open(Page::Play);
  }
  if (desk.page == Page::Play) answer_play_keys(desk);
}

}  // namespace satisfice::gui
