// The rules of the game, and the options with the list of shortcuts.
#include <array>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

/// A row of choices for one preference, with the nearest to its value lit.
template <std::size_t Count>
void choose_number(Ui& ui, Rect row, const char* title, const std::vector<std::string>& names,
                   const std::array<double, Count>& values, double& value) {
  ui.text(row.cut_left(150), title, ui.body());
  const auto nearest =
      std::ranges::min_element(values, {}, [&](double one) { return std::abs(one - value); });
  if (const auto picked = segments(ui, title, row, names, nearest - values.begin()))
    value = values[*picked];
}

}  // namespace

void draw_rules(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  ui.scroll("rules", area, [&](Rect& rows) {
    ui.paragraph(rows, rules_words(context.model.game()), ui.body(), 0);
  });
}

void draw_options(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  Preferences& preferences = context.model.preferences;
  choose_number(ui, area.cut_top(30, 8), "Pace of play", {"Slow", "Calm", "Quick", "Instant"},
                std::array{1.6, 0.8, 0.35, 0.0}, preferences.pace);
  choose_number(ui, area.cut_top(30, 8), "Size of text and board",
                {"Small", "Usual", "Large", "Largest"}, std::array{0.875, 1.0, 1.25, 3.0},
                preferences.zoom);
  Rect row = area.cut_top(30, 18);
  ui.text(row.cut_left(150), "Theme", ui.body());
  if (const auto picked =
          segments(ui, "Theme", row, {"Dark", "Light"}, preferences.theme == "light" ? 1 : 0)) {
    preferences.theme = *picked == 0 ? "dark" : "light";
  }

  ui.text(area.cut_top(22, 6), "Shortcuts", ui.heading());
  std::vector<Shortcut> listed = shortcuts();
  std::erase_if(listed, [](const Shortcut& one) { return one.label.empty(); });
  const int count = static_cast<int>(listed.size());
  for (int i = 0; i < count; ++i) {
    Rect cell = area.column(i % 2, 2, 16).row(i / 2, (count + 1) / 2);
    const TextStyle type = ui.caption().bold().in(ui.theme.text).centred();
    Rect key = cell.cut_left(100).band(22);
    key.width = std::max(24.0, ui.width_of(listed[i].label, type) + 14);
    ui.fill(key, ui.theme.raised, 5);
    ui.text(key, listed[i].label, type);
    ui.text(cell, listed[i].meaning, ui.note());
  }
}

}  // namespace satisfice::gui
