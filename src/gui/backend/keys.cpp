#include "gui/backend/keys.hpp"

namespace satisfice::gui {
namespace {

using Key = sf::Keyboard::Key;

std::string key_name(Key code) {
  const auto after = [&](Key first) { return static_cast<int>(code) - static_cast<int>(first); };
  if (code >= Key::A && code <= Key::Z) return {static_cast<char>('a' + after(Key::A))};
  if (code >= Key::Num0 && code <= Key::Num9) return std::to_string(after(Key::Num0));
  switch (code) {
    case Key::Left: return "left";
    case Key::Right: return "right";
    case Key::Up: return "up";
    case Key::Down: return "down";
    case Key::Tab: return "tab";
    case Key::PageUp: return "page up";
    case Key::PageDown: return "page down";
    case Key::Home: return "home";
    case Key::End: return "end";
    case Key::Space: return "space";
    case Key::Enter: return "enter";
    case Key::Escape: return "escape";
    case Key::Backspace: return "backspace";
    case Key::F1: return "f1";
    case Key::Equal:
    case Key::Add: return "plus";
    case Key::Hyphen:
    case Key::Subtract: return "minus";
    default: return "";
  }
}

}  // namespace

std::string shortcut_name(const Keystroke& key) {
  std::string name = key_name(key.code);
  if (name.empty()) return name;
  if (key.control || key.shift) name = (key.control ? "ctrl+" : "shift+") + name;
  return std::string(key.system ? "super+" : "") + (key.alt ? "alt+" : "") + name;
}

std::optional<ImGuiKey> editing_key(Key code) {
  switch (code) {
    case Key::Left: return ImGuiKey_LeftArrow;
    case Key::Right: return ImGuiKey_RightArrow;
    case Key::Home: return ImGuiKey_Home;
    case Key::End: return ImGuiKey_End;
    case Key::Delete: return ImGuiKey_Delete;
    case Key::Backspace: return ImGuiKey_Backspace;
    case Key::Enter: return ImGuiKey_Enter;
    case Key::Escape: return ImGuiKey_Escape;
    case Key::A: return ImGuiKey_A;
    case Key::C: return ImGuiKey_C;
    case Key::V: return ImGuiKey_V;
    case Key::X: return ImGuiKey_X;
    case Key::Z: return ImGuiKey_Z;
    default: return std::nullopt;
  }
}

}  // namespace satisfice::gui
