// Which control the keyboard is on. Tab goes through them in order, and the arrows by place.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gui/kit/geometry.hpp"

namespace satisfice::gui {

/// How a control is worked. The keyboard reaches only the first two. A `Pad` is dragged in any
/// direction, so a finger on it never scrolls.
enum class Role { Button, Slider, MouseOnly, Pad };

class Focus {
 public:
  /// What this frame's keys did to the control that has the focus.
  struct Action {
    bool arrived = false;
    bool tabbed = false;
    bool pressed = false;
    int nudge = 0;
  };

  /// Acts on the controls of the last frame, and takes the keys that it uses out of `keys`.
  void begin_frame(std::vector<std::string>& keys);
  /// Lists a control of this frame. Returns what was done to it, if it has the focus.
  std::optional<Action> offer(std::string_view name, Rect place, Role role);
  /// Only the controls offered between these two calls can be reached, as in a menu.
  void begin_trap();
  void end_trap() { closed_ = true; }
  /// On a control that has been offered in this frame.
  void put_on(const std::string& name);
  void clear();

  /// "" if no control on show has it.
  [[nodiscard]] std::string name() const { return showing_ ? current_->name : ""; }

 private:
  struct Stop {
    std::string name;
    Rect place;
    Role role;
  };

  [[nodiscard]] const Stop* find(const std::string& name) const;
  [[nodiscard]] const Stop* first() const;
  [[nodiscard]] const Stop* towards(Point direction) const;
  void recover();
  void move_to(const Stop* stop);
  bool take(const std::string& key);

  std::vector<Stop> stops_;
  std::optional<Stop> current_;
  std::vector<Stop> earlier_;  ///< Where to go back to, when a dialog closes.
  Action action_;
  bool showing_ = false;
  bool trapped_ = false;
  bool closed_ = false;
};

}  // namespace satisfice::gui
