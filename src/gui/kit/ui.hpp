// Input, scrolling and layers, on top of the painter.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "gui/backend/input.hpp"
#include "gui/kit/finger.hpp"
#include "gui/kit/focus.hpp"
#include "gui/kit/painter.hpp"

namespace satisfice::gui {

/// What the mouse, a finger or the keyboard is doing to a control.
struct Touch {
  bool hovered = false;
  bool resting = false;  ///< Hovered for long enough to want a tooltip.
  bool held = false;
  bool clicked = false;
  bool arrowed_to = false;  ///< An arrow key has just brought the focus here.
  int nudge = 0;            ///< A slider is asked to go one step left or right.
};

class Ui : public Painter {
 public:
  /// Between frames only.
  void set_scale(double scale);
  [[nodiscard]] double scale() const { return scale_; }

  /// Runs one frame. `draw` gets the whole window.
  void frame(double now, const FrameInput& input, const std::function<void(Rect)>& draw);

  [[nodiscard]] double now() const { return now_; }
  /// Asks for another frame after this one. Without it, the window sleeps until something happens.
  void animate() { animating_ = true; }
  [[nodiscard]] bool animating() const { return animating_; }

  /// Makes `area` a control. The name is never shown, and must be unique.
  Touch touch(std::string_view name, Rect area, Role role = Role::Button);
  [[nodiscard]] Point mouse() const;
  [[nodiscard]] static bool mouse_down();
  [[nodiscard]] static std::string clipboard();
  static void copy(const std::string& text);
  /// Whether a key such as "n", "left" or "ctrl+z" was pressed. The first to ask gets it.
  bool pressed(std::string_view key);

  void tip(const Touch& touch, std::string_view words);
  /// A tooltip for what is not a control.
  void explain(std::string_view name, Rect area, std::string_view words) {
    tip(touch(name, area, Role::MouseOnly), words);
  }
  /// Draws on a floating card: by the mouse, or level with it and beside a panel.
  void hover_card(Point size, const std::function<void(Rect)>& draw,
                  std::optional<Rect> beside = {});
  /// Draws over all panels; `draw` can take no input.
  void on_top(const std::function<void()>& draw);
  /// Keeps tooltips out of this frame, for a picture.
  void hide_tips() { tips_ = false; }

  /// `draw` lays out from the top of the rectangle it gets, and cuts off what it uses.
  void scroll(std::string_view name, Rect area, const std::function<void(Rect&)>& draw);
  /// A sheet of `size` seen through `area`, which scrolls both ways. `draw` gets the sheet.
  void pan(std::string_view name, Rect area, Point size, const std::function<void(Rect)>& draw);
  /// Inside `scroll` or `pan`: whether any of `area` shows, and scrolling so that it does.
  [[nodiscard]] bool shows(Rect area) const;
  void reveal(Rect area);

  /// Draws the menu under `anchor` once it `opens`, and until `draw` returns true.
  void menu(std::string_view name, Rect anchor, bool opens, Point size,
            const std::function<bool(Rect)>& draw);
  /// A card over the dimmed window, of this size if there is room. Returns true when a click
  /// outside it or Escape dismisses it.
  bool dialog(Point size, const std::function<void(Rect)>& draw);

  /// A box to type in, which shows `hint` while it is empty. Returns true on Enter.
  bool edit(std::string_view name, Rect area, std::string& words, std::string_view hint = "");
  /// The same, but it returns the new text only when the typing is done.
  std::optional<std::string> field(std::string_view name, Rect area, const std::string& words);
  /// Whether the typing has just ended in the box drawn last, and whether Enter is what ended it.
  [[nodiscard]] bool left_box() const { return left_box_; }
  [[nodiscard]] static bool entered();
  void focus_on(const std::string& name) { focus_.put_on(name); }
  /// Puts the caret in this box when it is next drawn.
  void begin_typing(std::string name) { to_type_in_ = std::move(name); }
  [[nodiscard]] static bool typing();
  /// The box that had the caret in the last frame, in pixels.
  [[nodiscard]] std::optional<Rect> typing_box() const { return typing_box_; }
  /// Whether the person points with a finger, and so may have no keyboard.
  [[nodiscard]] bool by_finger() const { return finger_.in_use(); }
  [[nodiscard]] std::string focused() const { return focus_.name(); }

  /// The controls of the last frame, in pixels.
  [[nodiscard]] const std::vector<std::pair<std::string, Rect>>& controls() const {
    return controls_;
  }
  [[nodiscard]] Rect window() const { return window_; }
  /// How many clicks and shortcuts the frames so far have seen.
  [[nodiscard]] std::size_t inputs() const { return inputs_; }
  [[nodiscard]] Rect in_pixels(Rect area) const;

 private:
  void apply_style() const;
  void layer(const char* name, int flags, const std::function<void()>& draw);
  void list_control(std::string_view name, Rect area);
  void card(Rect area);
  std::optional<Focus::Action> offer_focus(std::string_view name, Rect area, Role role);

  Rect window_;
  double now_ = 0;
  bool animating_ = false;
  bool tips_ = true;
  bool left_box_ = false;
  std::vector<std::string> keys_;
  Focus focus_;
  Finger finger_;
  std::optional<Rect> typing_box_;
  std::string to_type_in_;
  int typing_begins_ = 0;  ///< The frame by which ImGui has given a box the keyboard.
  std::vector<std::pair<std::string, Rect>> controls_;
  std::size_t inputs_ = 0;
  unsigned hovered_ = 0;
  double hovered_since_ = 0;
  /// By field: the text it had when the typing began, and has now.
  std::map<unsigned, std::pair<std::string, std::string>> edits_;
};

}  // namespace satisfice::gui
