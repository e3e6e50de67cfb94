// What differs among the releases of Dear ImGui since 1.86.
#pragma once

#include <imgui.h>

#include <span>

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

/// Makes the fonts that were added ready for use. Returns false if one of them is unreadable.
bool finish_fonts();
void set_default_font(ImFont& font, float line_height);
bool has_glyph(ImFont& font, char32_t letter);

void stroke_path(ImDrawList& list, ImU32 colour, float weight);
void stroke_rect(ImDrawList& list, ImVec2 from, ImVec2 to, ImU32 colour, float radius,
                 float weight);

std::span<ImDrawList* const> lists_of(const ImDrawData& frame);
/// Gives OpenGL whatever has changed in the pictures of the letters.
void upload_textures();
void bind_texture(const ImDrawCmd& command);

}  // namespace satisfice::gui::imgui
