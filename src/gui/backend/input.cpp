#include "gui/backend/input.hpp"

#include <map>

#include "gui/backend/imgui_versions.hpp"

namespace satisfice::gui {
namespace {

using EventKind = WindowEvent::Kind;

/// Empty for a key that is never a shortcut.
std::string shortcut_of(const Keystroke& key) {
  if (key.name.empty() || key.name == "control" || key.name == "shift") return "";
  const char* held = key.control ? "ctrl+" : key.shift ? "shift+" : "";
  return std::string(key.system ? "super+" : "") + (key.alt ? "alt+" : "") + held + key.name;
}

/// Whether a key does nothing but put a character in a box.
bool only_types(const Keystroke& key) {
  return ImGui::GetIO().WantTextInput && shortcut_of(key).size() <= 1 && !key.control;
}

}  // namespace

void InputQueue::strike(const Keystroke& key) {
  push({.kind = EventKind::Key, .on = true, .key = key});
  push({.kind = EventKind::Key, .on = false, .key = {key.name}});
}

void InputQueue::apply_key(const Keystroke& key, bool down) {
  static const std::map<std::string, ImGuiKey> for_editing{{"left", ImGuiKey_LeftArrow},
                                                           {"right", ImGuiKey_RightArrow},
                                                           {"home", ImGuiKey_Home},
                                                           {"end", ImGuiKey_End},
                                                           {"enter", ImGuiKey_Enter},
                                                           {"escape", ImGuiKey_Escape},
                                                           {"backspace", ImGuiKey_Backspace},
                                                           {"delete", ImGuiKey_Delete},
                                                           {"a", ImGuiKey_A},
                                                           {"c", ImGuiKey_C},
                                                           {"v", ImGuiKey_V},
                                                           {"x", ImGuiKey_X},
                                                           {"z", ImGuiKey_Z}};
  // An event tells which modifiers were held before it.
  imgui::set_modifiers(key.name == "control" ? down : key.control,
                       key.name == "shift" ? down : key.shift);
  if (const auto found = for_editing.find(key.name); found != for_editing.end())
    imgui::set_key(found->second, down);
  const std::string name = shortcut_of(key);
  const bool leaves_field = name.ends_with("tab") || name == "escape" || name == "ctrl+q";
  if (down && (!ImGui::GetIO().WantTextInput || leaves_field) && !name.empty())
    input_.keys.push_back(name);
}

void InputQueue::apply(const WindowEvent& event) {
  const ImVec2 point(event.point.x, event.point.y);
  switch (event.kind) {
    case EventKind::Close: input_.closing = true; break;
    case EventKind::Focus:
      input_.focused = event.on;
      ImGui::GetIO().AddFocusEvent(event.on);
      break;
    case EventKind::MouseMove:
      input_.by_finger = event.by_finger;
      imgui::move_mouse(point);
      break;
    case EventKind::MouseLeave:
      if (!dragging_) imgui::move_mouse({-FLT_MAX, -FLT_MAX});
      break;
    case EventKind::LeftButton:
      dragging_ = event.on;
      imgui::move_mouse(point);
      imgui::set_button(event.on);
      break;
    case EventKind::Wheel: imgui::turn_wheels(point); break;
    case EventKind::Key: apply_key(event.key, event.on); break;
    case EventKind::Letter:
      if (event.letter >= ' ') ImGui::GetIO().AddInputCharacter(event.letter);
      break;
    case EventKind::Other: break;
  }
}

FrameInput InputQueue::poll() {
  input_.keys.clear();
  input_.any = !events_.empty();
  // ImGui sees only the state at each frame, so a quick click or key would be lost if its
  // press and release shared one. Each gets a frame to itself.
  for (bool moved = false; !events_.empty();) {
    const WindowEvent event = events_.front();
    const bool button = event.kind == EventKind::LeftButton;
    if (button && moved) break;
    events_.pop_front();
    apply(event);
    moved |= event.kind == EventKind::MouseMove;
    if (button || (event.kind == EventKind::Key && !only_types(event.key))) break;
  }
  return input_;
}

}  // namespace satisfice::gui
