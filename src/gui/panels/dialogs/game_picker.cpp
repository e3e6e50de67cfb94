// The dialog that picks a game and its parameters.
#include <fmt/format.h>

#include <utility>
#include "game/registry.hpp"
#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void start_picked_game(PanelContext& context) {
  GamePicker& picker = context.picker;
  try {
    const bool named = internal::find_game_type(picker.source) != nullptr;
    if (!named) return context.open_file(picker.source);
    context.model.start(load_game(picker.source, picker.parameters));
    context.dialog = Dialog::None;
    context.open(Page::Play);
  } catch (const InputError& error) {
    picker.error = error.what();
  }
}

void pick_source(GamePicker& picker, const std::string& source) {
  picker.source = source;
  picker.parameters.clear();
  picker.error.clear();
}

void draw_catalogue(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  GamePicker& picker = context.picker;
  const Rect foot = area.cut_bottom(34, 8);
  ui.scroll("catalogue", area, [&](Rect& rows) {
    bool among_files = false;
    for (const CatalogueEntry& entry : picker.entries) {
      if (entry.from_file && !among_files)
        ui.text(rows.cut_top(30).moved({10, 3}), "From files", ui.caption());
      among_files = entry.from_file;
      const Rect row = rows.cut_top(28);
      const Touch touch = ui.touch("game:" + entry.source, row);
      const bool chosen = entry.source == picker.source;
      if (chosen || touch.hovered)
        ui.fill(row, chosen ? ui.theme.accent.faded(0.2) : ui.theme.raised, 6);
      ui.text(row.inset(10, 0), entry.title, chosen ? ui.body().bold() : ui.body());
      if (touch.clicked && chosen) return start_picked_game(context);
      if (touch.clicked || (touch.arrowed_to && !chosen)) pick_source(picker, entry.source);
      if (chosen && std::exchange(picker.wants_focus, false)) ui.focus_on("game:" + entry.source);
    }
  });
  if (button(ui, "game file", foot, "Open a file…")) context.open(Dialog::Files);
}

void draw_parameter(Ui& ui, Rect row, const Parameter& parameter, GamePicker& picker) {
  const auto set = picker.parameters.find(parameter.name);
  const std::string value = set != picker.parameters.end() ? set->second : parameter.usual;
  const Rect control = row.cut_right(140, 10).band(28);
  const std::string name = "parameter " + parameter.name;
  ui.text(row.cut_top(20), capitalised(parameter.name), ui.body().bold());
  ui.text(row.cut_top(14), capitalised(parameter.help), ui.caption());

  std::optional<std::string> changed;
  if (parameter.choices.empty()) {
    changed = ui.field(name, control, value);
  } else {
    std::vector<Option> options;
    for (const std::string& choice : parameter.choices) options.push_back({choice});
    if (const auto picked = dropdown(ui, name, control, value, options))
      changed = parameter.choices[*picked];
  }
  if (!changed) return;
  picker.parameters[parameter.name] = *changed;
  picker.error.clear();
}

}  // namespace

void draw_game_picker(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  GamePicker& picker = context.picker;
  Rect left = area.cut_left(250, 40);
  ui.line(left.at(1, 0) + Point{20, 0}, left.at(1, 1) + Point{20, 0}, ui.theme.line);
  ui.text(left.cut_top(28, 8), "Choose a game", ui.heading());
  draw_catalogue(context, left);

  const auto entry = std::ranges::find(picker.entries, picker.source, &CatalogueEntry::source);
  const bool listed = entry != picker.entries.end();
  ui.text(area.cut_top(28, 8).cut_left(area.width - 36), listed ? entry->title : "Your own game",
          ui.heading().sized(20));
  Rect footer = area.cut_bottom(34, 8);
  if (!picker.error.empty()) {
    const TextStyle type = ui.note().in(ui.theme.warning);
    Rect words = area.cut_bottom(std::min(120.0, ui.height_of(picker.error, type, area.width)), 8);
    ui.clipped(words, [&] { ui.paragraph(words, picker.error, type); });
  }
  ui.scroll("parameters", area, [&](Rect& rows) {
    ui.paragraph(rows, listed ? entry->description : picker.source, ui.body().in(ui.theme.muted),
                 14);
    if (const GameType* type = internal::find_game_type(picker.source)) {
      for (const Parameter& parameter : type->parameters) {
        const bool left_to_opening = parameter.incidental && type->open;
        if (!left_to_opening) draw_parameter(ui, rows.cut_top(36, 8), parameter, picker);
      }
    }
  });
  if (button(ui, "start", footer.cut_right(120), "Play", ButtonStyle::Primary) ||
      ui.pressed("enter")) {
    start_picked_game(context);
  }
}

}  // namespace satisfice::gui
