#include "gui/backend/sfml/keys.hpp"

#include <map>

namespace satisfice::gui {

std::string sfml::key_name(sf::Keyboard::Key code) {
  using Key = sf::Keyboard::Key;
  static const std::map<Key, std::string> named{
      {Key::Left, "left"},           {Key::Right, "right"},      {Key::Up, "up"},
      {Key::Down, "down"},           {Key::Tab, "tab"},          {Key::PageUp, "page up"},
      {Key::PageDown, "page down"},  {Key::Home, "home"},        {Key::End, "end"},
      {Key::Space, "space"},         {Key::Enter, "enter"},      {Key::Escape, "escape"},
      {Key::Backspace, "backspace"}, {Key::Delete, "delete"},    {Key::F1, "f1"},
      {Key::Equal, "plus"},          {Key::Add, "plus"},         {Key::Hyphen, "minus"},
      {Key::Subtract, "minus"},      {Key::LControl, "control"}, {Key::RControl, "control"},
      {Key::LShift, "shift"},        {Key::RShift, "shift"}};
  const auto after = [&](Key first) { return static_cast<int>(code) - static_cast<int>(first); };
  if (code >= Key::A && code <= Key::Z) return {static_cast<char>('a' + after(Key::A))};
  if (code >= Key::Num0 && code <= Key::Num9) return std::to_string(after(Key::Num0));
  return named.contains(code) ? named.at(code) : "";
}

}  // namespace satisfice::gui
