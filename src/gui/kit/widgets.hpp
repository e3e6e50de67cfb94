// The controls. Each takes a name, which is never shown, and the rectangle it is to fill.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gui/kit/icons.hpp"
#include "gui/kit/ui.hpp"
#include "io/lists.hpp"

namespace satisfice::gui {

enum class ButtonStyle { Plain, Primary, Quiet, Disabled };

inline ButtonStyle enabled_if(bool enabled, ButtonStyle look = ButtonStyle::Plain) {
  return enabled ? look : ButtonStyle::Disabled;
}

/// Draws a panel, and returns the room inside it.
Rect panel(Ui& ui, Rect area);

/// Draws a sunken box within a panel, and returns the room inside it.
Rect well(Ui& ui, Rect area, double sides = 0, double ends = 0);

/// A row of a list that can be clicked. It is lit while it is `chosen` or under the mouse.
Touch list_row(Ui& ui, std::string_view name, Rect row, bool chosen = false,
               Role role = Role::Button);

bool button(Ui& ui, std::string_view name, Rect area, std::string_view words,
            ButtonStyle look = ButtonStyle::Plain, std::string_view tip = "");
bool icon_button(Ui& ui, std::string_view name, Rect area, Icon icon, std::string_view tip,
                 ButtonStyle look = ButtonStyle::Quiet);

/// Returns true when it has flipped `on`.
bool toggle(Ui& ui, std::string_view name, Rect area, std::string_view words, bool& on,
            std::string_view tip = "");

/// A row of choices, one of them lit. Returns the one that was clicked.
std::optional<int> segments(Ui& ui, std::string_view name, Rect area,
                            const std::vector<std::string>& choices, int chosen);
/// The same for a number, a flag or an enumeration. Returns true when a click has set it.
template <class Value>
bool set_by_segments(Ui& ui, std::string_view name, Rect area,
                     const std::vector<std::string>& choices, Value& value) {
  const std::optional<int> picked = segments(ui, name, area, choices, static_cast<int>(value));
  if (picked) value = static_cast<Value>(*picked);
  return picked.has_value();
}
/// The same as `segments`, as underlined tabs.
std::optional<int> tabs(Ui& ui, std::string_view name, Rect area,
                        const std::vector<std::string>& choices, int chosen);

struct Option {
  std::string title;
  std::string detail{};
};

/// A button that looks as if it opens a list.
bool menu_button(Ui& ui, std::string_view name, Rect area, std::string_view words,
                 const TextStyle& style, std::string_view tip = "");
/// Shows `chosen`, and opens a list. Returns the option that was picked from it.
std::optional<int> dropdown(Ui& ui, std::string_view name, Rect area, std::string_view chosen,
                            const std::vector<Option>& options);
/// Only the list, which opens under any button when that is `pressed`, and ends where it does.
std::optional<int> option_menu(Ui& ui, std::string_view name, Rect button, bool pressed,
                               double width, const std::vector<Option>& options,
                               std::string_view chosen = "");

template <class Items, class Describe = std::identity>
std::vector<Option> options_of(const Items& items, Describe describe = {}) {
  return io::mapped(items, [&](const auto& item) { return Option{std::invoke(describe, item)}; });
}

/// A knob at `share` of the way along a track that is lit from `origin`. While it is held, returns
/// where the mouse is. An arrow key moves it by `step`.
std::optional<double> slider(Ui& ui, std::string_view name, Rect area, double share, double origin,
                             Colour colour, double step = 0.05);

/// A slider from minus to plus infinity, with a notch at 0.
std::optional<double> temperature_slider(Ui& ui, std::string_view name, Rect area, double value);

/// Gives `draw` a sheet of at least `size`. It is shrunk to fit `area` for as long as it stays
/// legible, and beyond that it scrolls.
void sheet(Ui& ui, std::string_view name, Rect area, Point size,
           const std::function<void(Rect)>& draw);

/// A figure with its caption underneath.
void figure(Ui& ui, Rect area, std::string_view value, std::string_view caption,
            std::string_view tip, std::optional<Colour> colour = {});

/// The heading of a column of figures, cut from the right of `row`.
void column_heading(Ui& ui, Rect& row, double width, std::string_view title, std::string_view tip);

/// A track filled to `share` of its length, with a tick at the share `mark`.
void meter(Ui& ui, Rect track, double share, Colour colour, std::optional<double> mark = {});

/// A swatch and its meaning, cut from the left of `row`.
void legend(Ui& ui, Rect& row, Colour colour, std::string_view words);

/// Words on a rounded ground, centred on a point.
void badge(Ui& ui, Point centre, std::string_view words, Colour ground, double size = 11);

/// A warning, cut from the top of `area`, unless there are no words.
void draw_trouble(Ui& ui, Rect& area, const std::string& words);

/// Says, in the middle of a panel, why there is nothing to see.
void placeholder(Ui& ui, Rect area, std::string_view title, std::string_view words = "");

}  // namespace satisfice::gui
