#pragma once

#include "gui/model/style/theme.hpp"

namespace satisfice::gui {

/// Draws ImGui's last frame with OpenGL 1.1, which every desktop has.
void render_frame(Colour ground);

}  // namespace satisfice::gui
