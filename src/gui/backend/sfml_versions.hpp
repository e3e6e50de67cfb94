// What differs between SFML 2 and 3.
#pragma once

#include <SFML/Graphics/Image.hpp>
#include <SFML/Window/Keyboard.hpp>
#include <SFML/Window/VideoMode.hpp>
#include <SFML/Window/Window.hpp>
#include <cstdint>
#include <optional>

#include "gui/kit/geometry.hpp"

namespace satisfice::gui {

struct Keystroke {
  sf::Keyboard::Key code = sf::Keyboard::Key::Unknown;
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
};

namespace sfml {

std::optional<WindowEvent> next_event(sf::Window& window);
sf::VideoMode video_mode(Point size);
Point desktop_size();
void set_icon(sf::Window& window, const sf::Image& icon);
sf::Image image_of(sf::Vector2u size, const std::uint8_t* rgba);

}  // namespace sfml
}  // namespace satisfice::gui
