// What differs among the releases of Dear ImGui since 1.86.
#pragma once

#include <imgui.h>

namespace satisfice::gui::imgui {

using ReadClipboard = const char*();
using WriteClipboard = void(const char*);

void create_context(ReadClipboard* read, WriteClipboard* write);

// Input. The next frame sees only how things then stand.
void move_mouse(ImVec2 to);
void set_button(bool down);
void turn_wheels(ImVec2 turn);
void set_key(ImGuiKey key, bool down);
void set_modifiers(bool control, bool shift);

/// Later releases go back to a font's file for each new letter.
inline constexpr bool kFontsAreBuiltOnce = IMGUI_VERSION_NUM < 19200;
/// Returns false if one of the fonts that were added is unreadable.
bool build_fonts();
void set_default_font(ImFont& font, float line_height);
bool has_glyph(ImFont& font, char32_t letter);

void stroke_path(ImDrawList& list, ImU32 colour, float weight);
void stroke_rect(ImDrawList& list, ImVec2 from, ImVec2 to, ImU32 colour, float radius,
                 float weight);

}  // namespace satisfice::gui::imgui
