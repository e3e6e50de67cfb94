#include "gui/kit/finger.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <utility>

namespace satisfice::gui {
namespace {

constexpr double kSlop = 8;  ///< How far a tap may wander, in layout units.
constexpr double kSecondsToRest = 0.45;
constexpr double kSecondsToSlow = 0.3;  ///< In this time, a fling loses two thirds of its speed.

Point point_at(ImVec2 pixel) { return {pixel.x, pixel.y}; }

bool can_scroll(const ImGuiWindow& window, int axis, double dragged) {
  return dragged > 0 ? window.Scroll[axis] > 0 : window.Scroll[axis] < window.ScrollMax[axis];
}

}  // namespace

bool Finger::resting() const {
  return undecided() && ImGui::GetIO().MouseDownDuration[0] > kSecondsToRest;
}

// The innermost panel that can go that way scrolls. With none, a control has the drag.
void Finger::decide(Point moved) {
  const int axis = std::abs(moved.y) > std::abs(moved.x) ? 1 : 0;
  while (window_ != nullptr && !can_scroll(*window_, axis, axis == 1 ? moved.y : moved.x))
    window_ = window_->ParentWindow;
  gesture_ = window_ != nullptr ? Gesture::Scrolling : Gesture::Dragging;
  if (scrolling()) ImGui::ClearActiveID();
}

void Finger::follow(bool in_use, double scale) {
  const ImGuiIO& io = ImGui::GetIO();
  in_use_ = in_use;
  const Point here = point_at(io.MousePos);
  if (ImGui::IsMouseClicked(0)) {
    gesture_ = in_use ? Gesture::Undecided : Gesture::None;
    spent_ = speed_.length() > 100 * scale;  // It only stops the fling.
    speed_ = {};
    last_ = here;
    window_ = ImGui::GetCurrentContext()->HoveredWindow;
  }
  if (!ImGui::IsMouseDown(0)) gesture_ = Gesture::None;
  if (undecided() && (here - last_).length() > kSlop * scale) decide(here - last_);

  Point step = speed_ * io.DeltaTime;
  if (scrolling()) {
    step = here - std::exchange(last_, here);
    speed_ = speed_.towards(step * (1 / io.DeltaTime), std::min(1.0, io.DeltaTime / 0.05));
  } else {
    speed_ =
        speed_.length() < 40 * scale ? Point{} : speed_ * std::exp(-io.DeltaTime / kSecondsToSlow);
  }
  if (step.length() == 0) return;
  ImGui::SetScrollX(window_, window_->Scroll.x - step.x);
  ImGui::SetScrollY(window_, window_->Scroll.y - step.y);
}

}  // namespace satisfice::gui
