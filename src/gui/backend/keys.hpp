// What a key means: as a shortcut, and in a box of text.
#pragma once

#include <imgui.h>

#include <optional>
#include <string>

#include "gui/backend/sfml_versions.hpp"

namespace satisfice::gui {

struct KeyMeaning {
  std::string shortcut;  ///< Such as "n", "left" or "ctrl+z". Empty for a key that is never one.
  std::optional<ImGuiKey> in_text{};  ///< ImGui's name for it, if editing text needs it.
};

KeyMeaning meaning_of(const Keystroke& key);

}  // namespace satisfice::gui
