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

template <Dialog Which>
void open_dialog(PanelContext& context) {
  context.open(Which);
  context.picker.wants_focus = true;
}

template <Page Which>
void toggle_page(PanelContext& context) {
  context.open(context.page == Which ? Page::Play : Which);
}

void start_new_game(PanelContext& context) {
  context.model.start_again();
  context.open(Page::Play);
}

void switch_theme(PanelContext& context) {
  std::string& theme = context.model.preferences.theme;
  theme = theme == "dark" ? "light" : "dark";
}

void undo_last(PanelContext& context) {
  ShownMatch& shown = context.shown;
  shown.can_restore_variation() && !shown.at_present() ? shown.restore_variation() : shown.undo();
}

void go_back(PanelContext& context) {
  if (context.page != Page::Play) return context.open(Page::Play);
  context.study.end_retry();
  if (context.shown.variation()) context.shown.leave_variation();
}

}  // namespace

const std::vector<Shortcut>& shortcuts() {
  using C = PanelContext&;
  constexpr auto kPlay = Shortcut::PlayPage;
  static const std::vector<Shortcut> all{
      {"Tab ↑ ↓", "Go to the board, or any control"},
      {"Enter", "Press it; arrows move a slider"},
      {"K", "Type a move", {"k"}, open_dialog<Dialog::Move>, kPlay},
      {"X", "Have the agent move now", {"x"}, [](C c) { c.shown.hurry(); }, kPlay},
      {"J", "Next mistake", {"j"}, go_to_next_mistake, kPlay},
      {"C", "Comment on a move", {"c"}, open_dialog<Dialog::Comment>, kPlay},
      {"B", "Set up a position", {"b"}, open_dialog<Dialog::Position>, kPlay},
      {"Ctrl C", "Copy the position", {"ctrl+c"}, [](C c) { c.copy_position(); }, kPlay},
      {"Ctrl V", "Paste a position or a link", {"ctrl+v"}, [](C c) { c.paste(); }},
      {"O", "Open a file", {"o", "ctrl+o"}, open_dialog<Dialog::Files>},
      {"S", "Share a link", {"s"}, open_dialog<Dialog::Share>},
      {"N", "New game", {"n"}, start_new_game},
      {"G", "Choose a game", {"g"}, open_dialog<Dialog::Games>},
      {"U", "Undo", {"u", "ctrl+z"}, undo_last, kPlay},
      {"R", "Rules", {"r"}, open_dialog<Dialog::Rules>},
      {"Space",
       "Pause or play",
       {"space"},
       [](C c) { c.shown.set_running(!c.shown.running()); },
       kPlay},
      {"← →", "Step back or on", {"left"}, [](C c) { c.shown.step_back(); }, kPlay},
      {"", "", {"right"}, [](C c) { c.shown.step(); }, kPlay},
      {"Home End", "First or last move", {"home"}, [](C c) { c.shown.seek(0); }, kPlay},
      {"", "", {"end"}, [](C c) { c.shown.seek(c.shown.length()); }, kPlay},
      {"", "", {"page up"}, [](C c) { c.shown.show_game(c.shown.game_number() - 1); }, kPlay},
      {"", "", {"page down"}, [](C c) { c.shown.show_game(c.shown.game_number() + 1); }, kPlay},
      {"", "", {"escape"}, go_back},
      {"Alt 1 to 7", "One of the live views"},
      {"E", "Enlarge the live view", {"e"}, [](C c) { c.tab_enlarged ^= true; }, kPlay},
      {"H",
       "Show or hide the live views",
       {"h"},
       [](C c) { c.model.open_views(!c.model.views_open()); }},
      {"M", "Saved matches", {"m"}, toggle_page<Page::Matches>},
      {"D", "Draw a game", {"d"}, toggle_page<Page::Draw>},
      {"L", "Save as a lesson's step", {"l"}, open_dialog<Dialog::Step>, kPlay},
      {"W", "Sweep", {"w"}, toggle_page<Page::Sweep>},
      {"T", "Light or dark", {"t"}, switch_theme},
      {"P", "Save a picture", {"p"}, [](C c) { c.picture = c.ui.window(); }},
      {"Ctrl + −", "Larger or smaller"},
      {"F1", "These options", {"f1"}, open_dialog<Dialog::Options>},
      {"Ctrl Q", "Quit"}};
  return all;
}

void run_shortcut(PanelContext& context, const std::string& key) {
  for (const Shortcut& shortcut : shortcuts()) {
    if (std::ranges::count(shortcut.keys, key) > 0) shortcut.act(context);
  }
}

void answer_shortcuts(PanelContext& context) {
  Ui& ui = context.ui;
  double& zoom = context.model.preferences.zoom;
  if (ui.pressed("ctrl+plus")) zoom = std::min(3.0, zoom + 0.125);
  if (ui.pressed("ctrl+minus")) zoom = std::max(0.5, zoom - 0.125);
  if (ui.pressed("ctrl+0")) zoom = 1;
  if (context.dialog != Dialog::None) return;
  for (const Shortcut& shortcut : shortcuts()) {
    if (shortcut.scope == Shortcut::PlayPage && context.page != Page::Play) continue;
    if (std::ranges::any_of(shortcut.keys, std::bind_front(&Ui::pressed, &ui)))
      shortcut.act(context);
  }
  if (context.page == Page::Play) answer_digits(context);
}

}  // namespace satisfice::gui
