#include <algorithm>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

/// Where the moves are numbered, a digit plays one, and Alt with it picks a live view.
void answer_digits(PanelContext& context) {
  constexpr int kDigits = 9;
  const Position start = context.model.game().start();
  const bool numbered =
      start.turn() >= 0 && start.move_count() <= kDigits && start.moves().front().move == "1";
  const std::vector<std::string> titles = tab_titles(context);
  for (std::size_t i = 0; i < kDigits; ++i) {
    const std::string digit = std::to_string(i + 1);
    if (numbered && context.ui.pressed(digit) && context.scene().may_move) context.play(digit);
    if (i >= titles.size() || !(context.ui.pressed(digit) || context.ui.pressed("alt+" + digit)))
      continue;
    context.model.preferences.tab = titles[i];
    context.model.studying = true;
  }
}

void answer_play_keys(PanelContext& context) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.model.shown;
  if (ui.pressed("space")) shown.set_running(!shown.running());
  if (ui.pressed("left") && shown.cursor() > 0) shown.seek(shown.cursor() - 1);
  if (ui.pressed("right")) shown.step();
  if (ui.pressed("home")) shown.seek(0);
  if (ui.pressed("end")) shown.seek(shown.length());
  if (ui.pressed("u") || ui.pressed("ctrl+z"))
    shown.can_restore_variation() && !shown.at_present() ? shown.restore_variation() : shown.undo();
  if (ui.pressed("e")) context.tab_enlarged = !context.tab_enlarged;
  if (ui.pressed("x")) shown.hurry();
  if (ui.pressed("k")) context.open(Dialog::Move);
  if (ui.pressed("c")) context.open(Dialog::Comment);
  if (ui.pressed("b")) context.open(Dialog::Position);
  if (ui.pressed("ctrl+c")) context.copy_position();
  if (ui.pressed("j")) go_to_next_mistake(context);
  if (ui.pressed("escape")) {
    context.model.study.end_retry();
    if (shown.variation()) shown.leave_variation();
  }
  const SeriesReview& series = context.model.study.series;
  if (ui.pressed("page up") && series.game() > 0)
    context.open_file(series.files()[series.game() - 1]);
  if (ui.pressed("page down") && series.game() + 1 < series.files().size())
    context.open_file(series.files()[series.game() + 1]);
  answer_digits(context);
}

}  // namespace

const std::vector<Shortcut>& shortcuts() {
  static const std::vector<Shortcut> all{{"Tab ↑ ↓", "Go to the board, or any control"},
                                         {"Enter", "Press it; arrows move a slider"},
                                         {"K", "Type a move"},
                                         {"X", "Have the agent move now"},
                                         {"J", "Next mistake"},
                                         {"C", "Comment on a move"},
                                         {"B", "Set up a position"},
                                         {"Ctrl C, V", "Copy a position; paste one, or a path"},
                                         {"O", "Open a file"},
                                         {"N", "New game"},
                                         {"G", "Choose a game"},
                                         {"U", "Undo"},
                                         {"R", "Rules"},
                                         {"Space", "Pause or play"},
                                         {"← →", "Step back or on"},
                                         {"Home End", "First or last move"},
                                         {"Alt 1 to 6", "One of the live views"},
                                         {"E", "Enlarge the live view"},
                                         {"H", "Open or close the live views"},
                                         {"M", "Saved matches"},
                                         {"T", "Light or dark"},
                                         {"P", "Save a picture"},
                                         {"Ctrl + −", "Larger or smaller"},
                                         {"F1", "These options"},
                                         {"Ctrl Q", "Quit"}};
  return all;
}

void answer_shortcuts(PanelContext& context, Rect window) {
  Ui& ui = context.ui;
  Preferences& preferences = context.model.preferences;
  if (ui.pressed("ctrl+plus")) preferences.zoom = std::min(3.0, preferences.zoom + 0.125);
  if (ui.pressed("ctrl+minus")) preferences.zoom = std::max(0.5, preferences.zoom - 0.125);
  if (ui.pressed("ctrl+0")) preferences.zoom = 1;
  if (context.dialog != Dialog::None) return;

  if (ui.pressed("t")) preferences.theme = preferences.theme == "dark" ? "light" : "dark";
  if (ui.pressed("p")) context.picture = window;
  if (ui.pressed("g")) {
    context.open(Dialog::Games);
    context.picker.wants_focus = true;
  }
  if (ui.pressed("r")) context.open(Dialog::Rules);
  if (ui.pressed("f1")) context.open(Dialog::Options);
  if (ui.pressed("h")) context.model.open_views(!context.model.views_open());
  if (ui.pressed("o") || ui.pressed("ctrl+o")) context.open(Dialog::Files);
  if (ui.pressed("ctrl+v")) context.paste();
  if (ui.pressed("m")) context.open(context.page == Page::Matches ? Page::Play : Page::Matches);
  if (context.page != Page::Play && ui.pressed("escape")) context.open(Page::Play);
  if (ui.pressed("n")) {
    context.model.start_again();
    context.open(Page::Play);
  }
  if (context.page == Page::Play) answer_play_keys(context);
}

}  // namespace satisfice::gui
