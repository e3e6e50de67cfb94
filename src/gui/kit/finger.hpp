// What a finger on the screen means: a tap, a rest that asks for a tooltip, a drag, or scrolling.
#pragma once

#include "gui/kit/geometry.hpp"

struct ImGuiWindow;

namespace satisfice::gui {

class Finger {
 public:
  /// Call it once ImGui has begun the frame. It scrolls whatever is being dragged or was flung.
  void follow(bool in_use, double scale);

  [[nodiscard]] bool in_use() const { return in_use_; }
  /// It is down, and has not moved far enough to show what it means.
  [[nodiscard]] bool undecided() const { return gesture_ == Gesture::Undecided; }
  [[nodiscard]] bool resting() const;
  [[nodiscard]] bool scrolling() const { return gesture_ == Gesture::Scrolling; }
  /// Whether the next frame will differ, even with no more input.
  [[nodiscard]] bool busy() const { return undecided() || speed_.length() > 0; }

  /// The control under it is dragged in any direction, so nothing scrolls.
  void claim() { gesture_ = in_use_ ? Gesture::Dragging : gesture_; }
  /// A tooltip has shown, so lifting it is no tap.
  void spend() { spent_ = true; }
  [[nodiscard]] bool spent() const { return in_use_ && spent_; }

 private:
  enum class Gesture { None, Undecided, Dragging, Scrolling };

  void decide(Point moved);

  bool in_use_ = false;
  bool spent_ = false;
  Gesture gesture_ = Gesture::None;
  ImGuiWindow* window_ = nullptr;  ///< Where it came down, and then what it scrolls.
  Point speed_;                    ///< In pixels a second.
  Point last_;
};

}  // namespace satisfice::gui
