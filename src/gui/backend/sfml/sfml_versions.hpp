// What differs between SFML 2 and 3.
#pragma once

#include <SFML/Graphics/Image.hpp>
#include <SFML/Window/VideoMode.hpp>
#include <SFML/Window/Window.hpp>
#include <cstdint>
#include <optional>

#include "gui/backend/input.hpp"

namespace satisfice::gui::sfml {

std::optional<WindowEvent> next_event(sf::Window& window);
sf::VideoMode video_mode(Point size);
Point desktop_size();
void set_icon(sf::Window& window, const sf::Image& icon);
sf::Image image_of(sf::Vector2u size, const std::uint8_t* rgba);

}  // namespace satisfice::gui::sfml
