#pragma once

#include <SFML/Window/Keyboard.hpp>
#include <string>

namespace satisfice::gui::sfml {

/// As a Keystroke has it.
std::string key_name(sf::Keyboard::Key code);

}  // namespace satisfice::gui::sfml
