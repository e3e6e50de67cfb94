// The mouse, a finger and the keyboard: what a back end reports, and how it reaches ImGui.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "gui/kit/geometry.hpp"

namespace satisfice::gui {

struct Keystroke {
  std::string name{};  ///< Such as "n", "7", "left", "page up" or "shift". "" if we have no use.
  bool alt = false;
  bool control = false;
  bool shift = false;
  bool system = false;
};

struct WindowEvent {
  enum class Kind { Other, Close, Focus, MouseMove, MouseLeave, LeftButton, Wheel, Key, Letter };

  Kind kind = Kind::Other;
  bool on = false;  ///< Pressed, or focused.
  Point point{};    ///< Where the mouse is, or how far the wheels turned.
  Keystroke key{};
  char32_t letter = 0;
  bool by_finger = false;
};

struct FrameInput {
  bool any = false;
  std::vector<std::string> keys;  ///< The shortcuts that were pressed, such as "n" or "ctrl+z".
  bool closing = false;
  bool focused = true;
  bool by_finger = false;  ///< What points is not a mouse.
};

class InputQueue {
 public:
  void push(const WindowEvent& event) { events_.push_back(event); }
  /// Presses the key and lets it go.
  void strike(const Keystroke& key);
  [[nodiscard]] bool empty() const { return events_.empty(); }
  /// Hands ImGui one frame's worth of input.
  FrameInput poll();

 private:
  void apply(const WindowEvent& event);
  void apply_key(const Keystroke& key, bool down);

  std::deque<WindowEvent> events_;
  FrameInput input_;
  bool dragging_ = false;
};

}  // namespace satisfice::gui
