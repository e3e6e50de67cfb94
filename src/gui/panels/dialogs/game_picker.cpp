// The dialog that picks a game and its parameters.
#include <utility>

#include "game/registry.hpp"
#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void start_picked_game(PanelContext& context) {
  GamePicker& picker = context.picker;
  if (internal::find_game_type(picker.source) == nullptr) return context.open_file(picker.source);
  if (!context.try_typed([&] { context.model.start(load_game(picker.source, picker.parameters)); }))
    return;
  context.dialog = Dialog::None;
  context.open(Page::Play);
}

void draw_catalogue(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  GamePicker& picker = context.picker;
  const Rect foot = area.cut_bottom(34, 8);
  ui.scroll("catalogue", area, [&](Rect& rows) {
    Origin origin = Origin::Registered;
    for (const CatalogueEntry& entry : picker.entries) {
      if (std::exchange(origin, entry.origin) != entry.origin)
        ui.text(rows.cut_top(30).moved({10, 3}), origin == Origin::Own ? "Your own" : "From files",
                ui.caption());
      const Rect row = rows.cut_top(ui.by_finger() ? 36 : 28);
      const bool chosen = entry.source == picker.source;
      const Touch touch = list_row(ui, "game:" + entry.source, row, chosen);
      ui.text(row.inset(10, 0), entry.title, chosen ? ui.body().bold() : ui.body());
      if (touch.clicked && chosen) return start_picked_game(context);
      if (touch.clicked || (touch.arrowed_to && !chosen)) {
        picker.source = entry.source;
        picker.parameters.clear();
        context.typed_error.clear();
      }
      if (chosen && std::exchange(picker.wants_focus, false)) ui.focus_on("game:" + entry.source);
    }
  });
  if (button(ui, "game file", foot, "Open a file…")) context.open(Dialog::Files);
}

void draw_parameter(PanelContext& context, Rect row, const Parameter& parameter) {
  Ui& ui = context.ui;
  GamePicker& picker = context.picker;
  const auto set = picker.parameters.find(parameter.name);
  const std::string value = set != picker.parameters.end() ? set->second : parameter.usual;
  const Rect control = row.cut_right(context.narrow() ? 96 : 140, 10).band(28);
  const std::string name = "parameter " + parameter.name;
  ui.text(row.cut_top(20), capitalised(parameter.name), ui.body().bold());
  const Rect help = row.cut_top(14);
  ui.text(help, capitalised(parameter.help), ui.caption());
  if (ui.width_of(parameter.help, ui.caption()) > help.width)
    ui.explain(name + " help", help, capitalised(parameter.help));

  std::optional<std::string> changed;
  if (parameter.choices.empty()) {
    changed = ui.field(name, control, value);
  } else if (const auto picked =
                 dropdown(ui, name, control, value, options_of(parameter.choices))) {
    changed = parameter.choices[*picked];
  }
  if (!changed) return;
  picker.parameters[parameter.name] = *changed;
  context.typed_error.clear();
}

}  // namespace

void draw_game_picker(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  GamePicker& picker = context.picker;
  Rect left = context.narrow() ? area.cut_top(area.height * 0.54, 20) : area.cut_left(250, 40);
  const Point apart = context.narrow() ? Point{0, 10} : Point{20, 0};
  ui.line((context.narrow() ? left.at(0, 1) : left.at(1, 0)) + apart, left.at(1, 1) + apart,
          ui.theme.line);
  ui.text(left.cut_top(28, 8), "Choose a game", ui.heading());
  draw_catalogue(context, left);

  const auto entry = std::ranges::find(picker.entries, picker.source, &CatalogueEntry::source);
  const bool listed = entry != picker.entries.end();
  ui.text(area.cut_top(28, 8).cut_left(area.width - 36), listed ? entry->title : "Your own game",
          ui.title());
  Rect footer = area.cut_bottom(34, 8);
  if (!context.typed_error.empty()) {
    const double height = ui.height_of(context.typed_error, ui.warning(), area.width);
    context.draw_hint_or_error(area.cut_bottom(std::min(120.0, height), 8));
  }
  ui.scroll("parameters", area, [&](Rect& rows) {
    ui.paragraph(rows, listed ? entry->description : picker.source, ui.body().in(ui.theme.muted),
                 14);
    if (const GameType* type = internal::find_game_type(picker.source)) {
      for (const Parameter& parameter : type->parameters) {
        const bool left_to_opening = parameter.incidental && !parameter.is_asked && type->open;
        if (!left_to_opening) draw_parameter(context, rows.cut_top(36, 8), parameter);
      }
    }
  });
  if (listed && entry->origin != Origin::Registered &&
      button(ui, "edit game", footer.cut_left(130),
             entry->origin == Origin::Own ? "Edit" : "Edit a copy")) {
    return begin_drawing(context, [&] {
      return entry->origin == Origin::Own ? Draft::open(picker.source)
                                          : Draft::copy_of(load_game(picker.source));
    });
  }
  if (button(ui, "start", footer.cut_right(120), "Play", ButtonStyle::Primary) ||
      ui.pressed("enter"))
    start_picked_game(context);
}

}  // namespace satisfice::gui
