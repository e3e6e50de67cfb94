#include "gui/kit/widgets.hpp"

#include "gui/model/style/scales.hpp"

namespace satisfice::gui {
namespace {

constexpr double kControlRadius = 6;

std::string part_name(std::string_view whole, std::string_view part) {
  return std::string(whole) + ":" + std::string(part);
}

/// Returns whether it was clicked, and the colour for what is drawn on it.
std::pair<bool, Colour> pressable(Ui& ui, std::string_view name, Rect area, ButtonStyle look,
                                  std::string_view tip) {
  const Theme& theme = ui.theme;
  if (look == ButtonStyle::Disabled) return {false, theme.muted.faded(0.45)};
  const Touch touch = ui.touch(name, area);
  const double lift = touch.held ? 0.18 : touch.hovered ? 0.1 : 0;
  const Colour ground = look == ButtonStyle::Primary ? theme.accent : theme.raised;
  ui.fill(area,
          look == ButtonStyle::Quiet ? theme.text.faded(lift) : ground.towards(theme.text, lift),
          kControlRadius);
  ui.tip(touch, tip);
  if (look == ButtonStyle::Primary) return {touch.clicked, ink_on(theme.accent)};
  return {touch.clicked, look == ButtonStyle::Quiet && !touch.hovered ? theme.muted : theme.text};
}

/// Options list their titles in one column, and their details in a second.
constexpr double kTitleColumn = 92;

double detail_column(const Ui& ui) {
  return std::min(390.0, ui.window().width - kTitleColumn - 44);
}

double option_height(const Ui& ui, const Option& option) {
  return (ui.by_finger() ? 22 : 12) +
         std::max(17.0, ui.height_of(option.detail, ui.note(), detail_column(ui)));
}

bool option_row(Ui& ui, std::string_view name, Rect row, const Option& option, bool chosen) {
  const Touch touch = list_row(ui, part_name(name, option.title), row);
  row.cut_top(ui.by_finger() ? 11 : 6);
  Rect detail = row.cut_right(option.detail.empty() ? 0 : detail_column(ui));
  ui.text(row.cut_top(17), option.title, chosen ? ui.body().bold().in(ui.theme.accent) : ui.body());
  ui.paragraph(detail, option.detail, ui.note());
  return touch.clicked;
}

}  // namespace

Rect panel(Ui& ui, Rect area) {
  ui.fill(area, ui.theme.panel, 10);
  return area.inset(14, 12);
}

Rect well(Ui& ui, Rect area, double sides, double ends) {
  ui.fill(area, ui.theme.board, 8);
  return area.inset(sides, ends);
}

Touch list_row(Ui& ui, std::string_view name, Rect row, bool chosen, Role role) {
  const Touch touch = ui.touch(name, row, role);
  if (chosen || touch.hovered)
    ui.fill(row.inset(-6, 1), ui.theme.raised.faded(chosen ? 1 : 0.7), kControlRadius);
  return touch;
}

bool button(Ui& ui, std::string_view name, Rect area, std::string_view words, ButtonStyle look,
            std::string_view tip) {
  if (look == ButtonStyle::Disabled) ui.fill(area, ui.theme.raised.faded(0.5), kControlRadius);
  const auto [clicked, ink] = pressable(ui, name, area, look, tip);
  ui.text(area.inset(4, 0), words, {ink, 13, look == ButtonStyle::Primary, Align::Centre});
  return clicked;
}

bool icon_button(Ui& ui, std::string_view name, Rect area, Icon icon, std::string_view tip,
                 ButtonStyle look) {
  const auto [clicked, ink] = pressable(ui, name, area, look, tip);
  draw_icon(ui, icon, area.centre(), ink);
  return clicked;
}

bool toggle(Ui& ui, std::string_view name, Rect area, std::string_view words, bool& on,
            std::string_view tip) {
  const Touch touch = ui.touch(name, area);
  if (touch.clicked) on = !on;
  const Rect track = area.cut_right(30, 6).band(17);
  ui.text(area, words, ui.body());
  ui.fill(track, on ? ui.theme.accent : ui.theme.neutral.faded(touch.hovered ? 0.8 : 0.55), 9);
  ui.disc(track.at(on ? 0.72 : 0.28, 0.5), 6.5, kWhite);
  ui.tip(touch, tip);
  return touch.clicked;
}

std::optional<int> segments(Ui& ui, std::string_view name, Rect area,
                            const std::vector<std::string>& choices, int chosen) {
  ui.fill(area, ui.theme.raised, kControlRadius);
  std::optional<int> picked;
  const int count = static_cast<int>(choices.size());
  for (int i = 0; i < count; ++i) {
    const Rect cell = area.inset(2).column(i, count);
    const Touch touch = ui.touch(part_name(name, choices[i]), cell);
    if (i == chosen) ui.fill(cell, ui.theme.accent.faded(0.2), kControlRadius - 1);
    const Colour ink = i == chosen || touch.hovered ? ui.theme.text : ui.theme.muted;
    ui.text(cell, choices[i], ui.note().in(ink).centred());
    if (touch.clicked) picked = i;
  }
  return picked;
}

std::optional<int> tabs(Ui& ui, std::string_view name, Rect area,
                        const std::vector<std::string>& choices, int chosen) {
  const TextStyle type =
      ui.body().bold().centred().sized(area.width < 50.0 * choices.size() ? 11 : 13);
  double spare = area.width;
  for (const std::string& choice : choices) spare -= ui.width_of(choice, type);
  const double padding = std::min(26.0, spare / choices.size());
  std::optional<int> picked;
  for (int i = 0; i < static_cast<int>(choices.size()); ++i) {
    Rect cell = area.cut_left(ui.width_of(choices[i], type) + padding);
    const Touch touch = ui.touch(part_name(name, choices[i]), cell);
    ui.text(cell, choices[i], i == chosen || touch.hovered ? type : type.in(ui.theme.muted));
    if (i == chosen) ui.fill(cell.cut_bottom(2).inset(padding / 2 - 3, 0), ui.theme.accent, 1);
    if (touch.clicked) picked = i;
  }
  return picked;
}

bool menu_button(Ui& ui, std::string_view name, Rect area, std::string_view words,
                 const TextStyle& style, std::string_view tip) {
  const bool clicked = button(ui, name, area, "", ButtonStyle::Plain, tip);
  area = area.inset(10, 0);
  draw_icon(ui, Icon::Down, area.cut_right(10, 4).centre(), ui.theme.muted);
  ui.text(area, words, style);
  return clicked;
}

std::optional<int> dropdown(Ui& ui, std::string_view name, Rect area, std::string_view chosen,
                            const std::vector<Option>& options) {
  const bool pressed = menu_button(ui, name, area, chosen, ui.body());
  return option_menu(ui, name, area, pressed, area.width, options, chosen);
}

std::optional<int> option_menu(Ui& ui, std::string_view name, Rect button, bool pressed,
                               double width, const std::vector<Option>& options,
                               std::string_view chosen) {
  const Rect anchor{button.right() - width, button.y, width, button.height};
  const bool detailed = std::ranges::count(options, "", &Option::detail) < std::ssize(options);
  width = std::max(width, 28 + kTitleColumn + (detailed ? detail_column(ui) : 0));
  double height = 12;
  for (const Option& option : options) height += option_height(ui, option);

  std::optional<int> picked;
  ui.menu(name, anchor, pressed, {width, height}, [&](Rect menu) {
    ui.scroll("options", menu.inset(14, 6), [&](Rect& rows) {
      for (int i = 0; i < static_cast<int>(options.size()); ++i) {
        const Rect row = rows.cut_top(option_height(ui, options[i]));
        if (option_row(ui, name, row, options[i], options[i].title == chosen)) picked = i;
      }
    });
    return picked.has_value();
  });
  return picked;
}

std::optional<double> slider(Ui& ui, std::string_view name, Rect area, double share, double origin,
                             Colour colour, double step) {
  const Touch touch = ui.touch(name, area, Role::Slider);
  const Rect track = area.inset(8, 0).band(4);
  ui.fill(track, ui.theme.line, 2);
  ui.fill({track.at(std::min(share, origin), 0).x, track.y, std::abs(share - origin) * track.width,
           track.height},
          colour, 2);
  if (origin > 0) ui.fill(Rect::around(track.at(origin, 0.5), 2, 10), ui.theme.neutral, 1);
  const Point knob = track.at(share, 0.5);
  if (touch.hovered || touch.held) ui.disc(knob, 12, colour.faded(0.25));
  ui.disc(knob, 8, colour);
  ui.disc(knob, 4, ui.theme.panel);
  if (touch.nudge != 0)
    return std::clamp((std::round(share / step) + touch.nudge) * step, 0.0, 1.0);
  if (!touch.held) return std::nullopt;
  return phase(ui.mouse().x, track.x, track.right());
}

std::optional<double> temperature_slider(Ui& ui, std::string_view name, Rect area, double value) {
  const Colour colour = value == 0 ? ui.theme.neutral : ui.theme.temperature(value * HUGE_VAL);
  const auto share = slider(ui, name, area, ui.temperatures.share_of(value), 0.5, colour);
  if (!share) return std::nullopt;
  return ui.temperatures.at(*share);
}

void sheet(Ui& ui, std::string_view name, Rect area, Point size,
           const std::function<void(Rect)>& draw) {
  constexpr double kLeastZoom = 0.6;
  constexpr double kBar = 10;
  const double zoom = std::clamp(
      std::min((area.width - kBar) / size.x, (area.height - kBar) / size.y), kLeastZoom, 1.0);
  ui.fitted(area, Point{area.width, area.height} * (1 / zoom), [&](Rect room) {
    ui.pan(name, room, {std::max(size.x, room.width - kBar), std::max(size.y, room.height - kBar)},
           draw);
  });
}

void figure(Ui& ui, Rect area, std::string_view value, std::string_view caption,
            std::string_view tip, std::optional<Colour> colour) {
  ui.explain(caption, area, tip);
  area = area.band(38);
  ui.text(area.cut_top(22), value, ui.heading().in(colour.value_or(ui.theme.text)).centred());
  ui.text(area, caption, ui.caption().centred());
}

void column_heading(Ui& ui, Rect& row, double width, std::string_view title, std::string_view tip) {
  const Rect cell = row.cut_right(width);
  ui.text(cell, title, ui.caption().right());
  ui.explain(title, cell, tip);
}

void meter(Ui& ui, Rect track, double share, Colour colour, std::optional<double> mark) {
  ui.fill(track, ui.theme.line, 3);
  ui.fill({track.x, track.y, track.width * std::min(1.0, share), track.height}, colour, 3);
  if (mark) ui.fill(Rect::around(track.at(*mark, 0.5), 2, track.height + 6), ui.theme.muted);
}

void legend(Ui& ui, Rect& row, Colour colour, std::string_view words) {
  ui.fill(row.cut_left(9, 5).band(9), colour, 2);
  const double width = std::min(row.width, ui.width_of(words, ui.caption()));
  ui.text(row.cut_left(width, 12), words, ui.caption());
}

void badge(Ui& ui, Point centre, std::string_view words, Colour ground, double size) {
  const TextStyle type{ink_on(ground), size, true};
  ui.fill(Rect::around(centre, ui.width_of(words, type) + size, size * 1.6), ground, size * 0.8);
  ui.label(centre, words, type);
}

void draw_trouble(Ui& ui, Rect& area, const std::string& words) {
  if (words.empty()) return;
  const TextStyle type = ui.note().in(ui.theme.text);
  Rect box = area.cut_top(ui.height_of(words, type, area.width - 20) + 14, 8);
  ui.fill(box, ui.theme.warning.faded(0.2), 6);
  box = box.inset(10, 7);
  ui.paragraph(box, words, type);
}

void placeholder(Ui& ui, Rect area, std::string_view title, std::string_view words) {
  const double width = std::min(area.width - 16, 340.0);
  area = Rect::around(area.centre(), width, 30 + ui.height_of(words, ui.note(), width));
  ui.text(area.cut_top(24, 6), title, ui.heading().centred());
  ui.paragraph(area, words, ui.note().centred());
}

}  // namespace satisfice::gui
