#include "gui/backend/keys.hpp"

#include <map>

namespace satisfice::gui {

KeyMeaning meaning_of(const Keystroke& key) {
  using Key = sf::Keyboard::Key;
  static const std::map<Key, KeyMeaning> named{{Key::Left, {"left", ImGuiKey_LeftArrow}},
                                               {Key::Right, {"right", ImGuiKey_RightArrow}},
                                               {Key::Up, {"up"}},
                                               {Key::Down, {"down"}},
                                               {Key::Tab, {"tab"}},
                                               {Key::PageUp, {"page up"}},
                                               {Key::PageDown, {"page down"}},
                                               {Key::Home, {"home", ImGuiKey_Home}},
                                               {Key::End, {"end", ImGuiKey_End}},
                                               {Key::Space, {"space"}},
                                               {Key::Enter, {"enter", ImGuiKey_Enter}},
                                               {Key::Escape, {"escape", ImGuiKey_Escape}},
                                               {Key::Backspace, {"backspace", ImGuiKey_Backspace}},
                                               {Key::Delete, {"delete", ImGuiKey_Delete}},
                                               {Key::F1, {"f1"}},
                                               {Key::Equal, {"plus"}},
                                               {Key::Add, {"plus"}},
                                               {Key::Hyphen, {"minus"}},
                                               {Key::Subtract, {"minus"}},
                                               {Key::A, {"a", ImGuiKey_A}},
                                               {Key::C, {"c", ImGuiKey_C}},
                                               {Key::V, {"v", ImGuiKey_V}},
                                               {Key::X, {"x", ImGuiKey_X}},
                                               {Key::Z, {"z", ImGuiKey_Z}}};
  KeyMeaning meaning = named.contains(key.code) ? named.at(key.code) : KeyMeaning{};
  std::string& name = meaning.shortcut;
  const auto after = [&](Key first) {
    return static_cast<int>(key.code) - static_cast<int>(first);
  };
  if (key.code >= Key::A && key.code <= Key::Z)
    name.assign(1, static_cast<char>('a' + after(Key::A)));
  if (key.code >= Key::Num0 && key.code <= Key::Num9) name = std::to_string(after(Key::Num0));
  if (name.empty()) return meaning;
  if (key.control || key.shift) name = (key.control ? "ctrl+" : "shift+") + name;
  name = std::string(key.system ? "super+" : "") + (key.alt ? "alt+" : "") + name;
  return meaning;
}

}  // namespace satisfice::gui
