// The rules of the game, and the options with the list of shortcuts.
#include <array>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

/// Draws an option's title, beside its control or on a phone above it, and returns the control's
/// place.
Rect option_place(PanelContext& context, Rect& rows, const char* title) {
  if (context.narrow()) context.ui.text(rows.cut_top(22), title, context.ui.body());
  Rect row = rows.cut_top(30, 8);
  if (!context.narrow()) context.ui.text(row.cut_left(150), title, context.ui.body());
  return row;
}

/// A row of choices for one preference, with the nearest to its value lit.
template <std::size_t Count>
void choose_number(PanelContext& context, Rect& rows, const char* title,
                   const std::vector<std::string>& names, const std::array<double, Count>& values,
                   double& value) {
  const auto nearest =
      std::ranges::min_element(values, {}, [&](double one) { return std::abs(one - value); });
  if (const auto picked = segments(context.ui, title, option_place(context, rows, title), names,
                                   nearest - values.begin()))
    value = values[*picked];
}

void draw_preferences(PanelContext& context, Rect& rows) {
  Preferences& preferences = context.model.preferences;
  choose_number(context, rows, "Pace of play", {"Slow", "Calm", "Quick", "Instant"},
                std::array{1.6, 0.8, 0.35, 0.0}, preferences.pace);
  choose_number(context, rows, "Size of text and board", {"Small", "Usual", "Large", "Largest"},
                std::array{0.875, 1.0, 1.25, 3.0}, preferences.zoom);
  if (const auto picked = segments(context.ui, "Theme", option_place(context, rows, "Theme"),
                                   {"Dark", "Light"}, preferences.theme == "light" ? 1 : 0)) {
    preferences.theme = *picked == 0 ? "dark" : "light";
  }
  toggle(context.ui, "tutor", rows.cut_top(26, 4), "A tutor stops me before a blunder",
         preferences.tutor);
  toggle(context.ui, "alternates", rows.cut_top(26), "Players swap sides after each game",
         preferences.alternates);
}

void draw_shortcuts(PanelContext& context, Rect& rows) {
  Ui& ui = context.ui;
  ui.text(rows.cut_top(22, 6), "Shortcuts", ui.heading());
  std::vector<Shortcut> listed = shortcuts();
  // Only its browser can close a page.
  std::erase_if(listed, [&](const Shortcut& one) {
    return one.label.empty() || (one.label == "Ctrl Q" && context.backend.address());
  });
  const int columns = context.narrow() ? 1 : 2;
  Rect row;
  for (int i = 0; i < std::ssize(listed); ++i) {
    if (i % columns == 0) row = rows.cut_top(25);
    Rect cell = row.column(i % columns, columns, 16);
    const TextStyle type = ui.caption().bold().in(ui.theme.text).centred();
    Rect key = cell.cut_left(100).band(22);
    key.width = std::max(24.0, ui.width_of(listed[i].label, type) + 14);
    ui.fill(key, ui.theme.raised, 5);
    ui.text(key, listed[i].label, type);
    ui.text(cell, listed[i].meaning, ui.note());
  }
}

}  // namespace

void draw_rules(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  ui.scroll("rules", area, [&](Rect& rows) {
    ui.paragraph(rows, rules_words(context.model.game()), ui.body(), 0);
  });
}

void draw_options(PanelContext& context, Rect area) {
  context.ui.scroll("options and shortcuts", area, [&](Rect& rows) {
    draw_preferences(context, rows);
    rows.cut_top(10);
    if (context.ui.by_finger())
      context.ui.paragraph(rows, "Rest a finger on anything to have it explained.",
                           context.ui.note(), 14);
    draw_shortcuts(context, rows);
  });
}

}  // namespace satisfice::gui
