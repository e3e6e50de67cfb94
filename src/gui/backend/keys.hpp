// What a key means: as a shortcut, and in a box of text.
#pragma once

#include <imgui.h>

#include <optional>
#include <string>

#include "gui/backend/sfml_versions.hpp"

namespace satisfice::gui {

/// Such as "n", "left" or "ctrl+z". Empty for a key that is never a shortcut.
std::string shortcut_name(const Keystroke& key);

/// ImGui's name for a key that editing text needs.
std::optional<ImGuiKey> editing_key(sf::Keyboard::Key code);

}  // namespace satisfice::gui
