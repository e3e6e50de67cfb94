#include "gui/backend/imgui_versions.hpp"

static_assert(IMGUI_VERSION_NUM >= 18600, "The window needs Dear ImGui 1.86 or later.");

namespace satisfice::gui::imgui {
namespace {

ReadClipboard* read_clipboard = nullptr;
WriteClipboard* write_clipboard = nullptr;

}  // namespace

void create_context(ReadClipboard* read, WriteClipboard* write) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  read_clipboard = read;
  write_clipboard = write;
  const auto get = [](auto* /*context*/) { return read_clipboard(); };
  const auto set = [](auto* /*context*/, const char* text) { write_clipboard(text); };
#if IMGUI_VERSION_NUM >= 19110
  ImGui::GetPlatformIO().Platform_GetClipboardTextFn = get;
  ImGui::GetPlatformIO().Platform_SetClipboardTextFn = set;
#else
  io.GetClipboardTextFn = get;
  io.SetClipboardTextFn = set;
#endif
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // A blink would keep an idle window awake.
  io.ConfigMacOSXBehaviors = false;       // Our own shortcuts use Ctrl everywhere.
#if IMGUI_VERSION_NUM >= 18700
  io.ConfigInputTrickleEventQueue = false;  // InputQueue does that, and knows when it is done.
#else
  for (int key = 0; key < ImGuiKey_COUNT; ++key) io.KeyMap[key] = key;
#endif
#if IMGUI_VERSION_NUM >= 19200
  io.BackendFlags |= ImGuiBackendFlags_RendererHasTextures;
  io.Fonts->TexDesiredFormat = ImTextureFormat_Alpha8;
  // An unreadable font among the system's is no reason to stop.
  io.ConfigErrorRecoveryEnableAssert = io.ConfigErrorRecoveryEnableTooltip = false;
#endif
}

#if IMGUI_VERSION_NUM >= 18700  // Input became a queue of events.

void move_mouse(ImVec2 to) { ImGui::GetIO().AddMousePosEvent(to.x, to.y); }

void set_button(bool down) { ImGui::GetIO().AddMouseButtonEvent(0, down); }

void turn_wheels(ImVec2 turn) { ImGui::GetIO().AddMouseWheelEvent(turn.x, turn.y); }

void set_key(ImGuiKey key, bool down) { ImGui::GetIO().AddKeyEvent(key, down); }

void set_modifiers(bool control, bool shift) {
#if IMGUI_VERSION_NUM >= 18900
  set_key(ImGuiMod_Ctrl, control);
  set_key(ImGuiMod_Shift, shift);
#else
  set_key(ImGuiKey_ModCtrl, control);
  set_key(ImGuiKey_ModShift, shift);
#endif
}

#else

void move_mouse(ImVec2 to) { ImGui::GetIO().MousePos = to; }

void set_button(bool down) { ImGui::GetIO().MouseDown[0] = down; }

void turn_wheels(ImVec2 turn) {
  ImGui::GetIO().MouseWheelH += turn.x;
  ImGui::GetIO().MouseWheel += turn.y;
}

void set_key(ImGuiKey key, bool down) { ImGui::GetIO().KeysDown[key] = down; }

void set_modifiers(bool control, bool shift) {
  ImGui::GetIO().KeyCtrl = control;
  ImGui::GetIO().KeyShift = shift;
}

#endif

#if IMGUI_VERSION_NUM >= 19200  // Letters came to be rasterised as they are needed, at any size.

bool build_fonts() { return true; }  // An unreadable one was never added.

void set_default_font(ImFont& font, float line_height) {
  ImGui::GetIO().FontDefault = &font;
  ImGui::GetStyle().FontSizeBase = line_height;
}

bool has_glyph(ImFont& font, char32_t letter) {
  return letter <= IM_UNICODE_CODEPOINT_MAX && font.IsGlyphInFont(letter);
}

#else

bool build_fonts() { return ImGui::GetIO().Fonts->Build(); }

void set_default_font(ImFont& font, float /*line_height*/) { ImGui::GetIO().FontDefault = &font; }

bool has_glyph(ImFont& font, char32_t letter) {
  return letter <= IM_UNICODE_CODEPOINT_MAX && font.FindGlyphNoFallback(letter) != nullptr;
}

#endif

void stroke_path(ImDrawList& list, ImU32 colour, float weight) {
#if IMGUI_VERSION_NUM >= 19280
  list.PathStroke(colour, weight);
#else
  list.PathStroke(colour, 0, weight);
#endif
}

void stroke_rect(ImDrawList& list, ImVec2 from, ImVec2 to, ImU32 colour, float radius,
                 float weight) {
#if IMGUI_VERSION_NUM >= 19280
  list.AddRect(from, to, colour, radius, weight);
#else
  list.AddRect(from, to, colour, radius, 0, weight);
#endif
}

}  // namespace satisfice::gui::imgui
