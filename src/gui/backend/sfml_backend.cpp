#include "gui/backend/sfml_backend.hpp"

#include <SFML/OpenGL.hpp>
#include <SFML/System/Err.hpp>
#include <SFML/Window/Clipboard.hpp>
#include <clocale>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <ostream>
#include <set>
#include <stdexcept>
#include <thread>
#include <utility>

#include "gui/backend/imgui_versions.hpp"
#include "gui/backend/keys.hpp"
#include "gui/backend/sfml_versions.hpp"
#include "io/system.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

using Key = sf::Keyboard::Key;
using EventKind = WindowEvent::Kind;

/// A function of Xlib, which SFML has loaded if this is an X11 system, or else null. Its header
/// is avoided for the sake of its many macros.
template <class Function>
Function* xlib(const char* name) {
  return reinterpret_cast<Function*>(io::loaded_function(name));
}

/// Null if there is none. It stays open, as a server that loses its last client resets.
void* x_display() {
  const auto open = xlib<void*(const char*)>("XOpenDisplay");
  static void* const display = open != nullptr ? open(nullptr) : nullptr;
  return display;
}

/// While the window is made, X picks its table of accents and Compose sequences by the program's
/// locale. The default one, "C", knows only Latin-1, so a dead key could not make "č" or "ő".
void create_for_typing(sf::Window& window, Point size) {
  const std::string before = std::setlocale(LC_CTYPE, nullptr);
  const auto is_supported = xlib<int()>("XSupportsLocale");
  for (const char* wish : {"", "C.UTF-8", "en_US.UTF-8", before.c_str()}) {
    const char* name = is_supported != nullptr ? std::setlocale(LC_CTYPE, wish) : nullptr;
    if (name != nullptr && io::lower(name).find("utf") != std::string::npos && is_supported() != 0)
      break;
  }
  window.create(sfml::video_mode(size), "Satisfice");
  std::setlocale(LC_CTYPE, before.c_str());
}

/// Whether a key does nothing but put a character in a box.
bool only_types(const Keystroke& key) {
  return ImGui::GetIO().WantTextInput && meaning_of(key).shortcut.size() <= 1 && !key.control;
}

const char* read_clipboard() {
  static std::string held;
  const auto bytes = sf::Clipboard::getString().toUtf8();
  held.assign(bytes.begin(), bytes.end());
  return held.c_str();
}

void write_clipboard(const char* text) {
  const std::string bytes = text;
  sf::Clipboard::setString(sf::String::fromUtf8(bytes.begin(), bytes.end()));
}

/// ImGui's own OpenGL 2 renderer ignores vertex offsets, and so garbles a panel with more than
/// 65,536 vertices, as a large tree has.
void render_list(const ImDrawList& list, float window_height) {
  for (const ImDrawCmd& command : list.CmdBuffer) {
    const ImVec4 clip = command.ClipRect;
    if (command.ElemCount == 0 || clip.z <= clip.x || clip.w <= clip.y) continue;
    const ImDrawVert& first = list.VtxBuffer[static_cast<int>(command.VtxOffset)];
    glVertexPointer(2, GL_FLOAT, sizeof first, &first.pos);
    glTexCoordPointer(2, GL_FLOAT, sizeof first, &first.uv);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof first, &first.col);
    imgui::bind_texture(command);
    glScissor(clip.x, window_height - clip.w, clip.z - clip.x, clip.w - clip.y);
    glDrawElements(GL_TRIANGLES, command.ElemCount,
                   sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                   list.IdxBuffer.Data + command.IdxOffset);
  }
}

}  // namespace

struct SfmlBackend::Parts {
  sf::Window window;

  std::deque<WindowEvent> events;
  std::set<Key> held;
  FrameInput input;
  bool dragging = false;

  void apply(const WindowEvent& event);
  void apply_key(const Keystroke& key, bool down);
};

void SfmlBackend::Parts::apply_key(const Keystroke& key, bool down) {
  if (down) {
    held.insert(key.code);
  } else {
    held.erase(key.code);
  }
  imgui::set_modifiers(held.contains(Key::LControl) || held.contains(Key::RControl),
                       held.contains(Key::LShift) || held.contains(Key::RShift));
  const auto [name, in_text] = meaning_of(key);
  if (in_text) imgui::set_key(*in_text, down);
  const bool leaves_field = name.ends_with("tab") || name == "escape" || name == "ctrl+q";
  if (down && (!ImGui::GetIO().WantTextInput || leaves_field) && !name.empty())
    input.keys.push_back(name);
}

void SfmlBackend::Parts::apply(const WindowEvent& event) {
  const ImVec2 point(event.point.x, event.point.y);
  switch (event.kind) {
    case EventKind::Close: input.closing = true; break;
    case EventKind::Focus:
      input.focused = event.on;
      if (!event.on) held.clear();
      ImGui::GetIO().AddFocusEvent(event.on);
      break;
    case EventKind::MouseMove: imgui::move_mouse(point); break;
    case EventKind::MouseLeave:
      if (!dragging) imgui::move_mouse({-FLT_MAX, -FLT_MAX});
      break;
    case EventKind::LeftButton:
      dragging = event.on;
      imgui::move_mouse(point);
      imgui::set_button(event.on);
      break;
    case EventKind::Wheel: imgui::turn_wheels(point); break;
    case EventKind::Key: apply_key(event.key, event.on); break;
    case EventKind::Letter:
      if (event.letter >= ' ') ImGui::GetIO().AddInputCharacter(event.letter);
      break;
    case EventKind::Other: break;
  }
}

void SfmlBackend::require_display() {
  // SFML aborts when it cannot reach the display, so Xlib is asked first.
  if (xlib<void()>("XOpenDisplay") == nullptr || x_display() != nullptr) return;
  throw std::runtime_error(
      "there is no display to open a window on. These commands need none: solve, sample, match, "
      "replay --check, tournament and fit (see satisfice --help)");
}

Point SfmlBackend::desktop_size() {
  if (void* display = x_display()) {  // SFML 2.5 takes some virtual screens to be on their side.
    const int screen = xlib<int(void*)>("XDefaultScreen")(display);
    return {static_cast<double>(xlib<int(void*, int)>("XDisplayWidth")(display, screen)),
            static_cast<double>(xlib<int(void*, int)>("XDisplayHeight")(display, screen))};
  }
  return sfml::desktop_size();
}

SfmlBackend::SfmlBackend(Point size, const std::filesystem::path& icon)
    : parts_(std::make_unique<Parts>()) {
  // SFML remarks on harmless things, such as a display that cannot wait for its refresh.
  sf::err().rdbuf(nullptr);

  create_for_typing(parts_->window, size);
  if (!parts_->window.setActive() || glGetString(GL_VERSION) == nullptr) {
    throw std::runtime_error("the display offers no OpenGL, which the window needs");
  }
  if (parts_->window.getPosition().y + size.y > desktop_size().y)
    parts_->window.setPosition({0, 0});
  if (sf::Image image; image.loadFromFile(icon)) sfml::set_icon(parts_->window, image);

  imgui::create_context(read_clipboard, write_clipboard);
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // A blink would keep an idle window awake.
  io.ConfigMacOSXBehaviors = false;       // Our own shortcuts use Ctrl everywhere.
  io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
}

SfmlBackend::~SfmlBackend() { ImGui::DestroyContext(); }

// A key means what the keyboard's map says when its event is read. On-screen keyboards and programs
// that type lend a spare key to a letter for only a few milliseconds, which is less than a frame.
// So while a box has the keyboard, events are read at once, and drawing waits for a pause.
void SfmlBackend::wait_until(std::chrono::steady_clock::time_point end) {
  using namespace std::chrono_literals;
  using Steady = std::chrono::steady_clock;
  if (!ImGui::GetIO().WantTextInput) std::this_thread::sleep_until(end);
  const Steady::time_point latest = Steady::now() + 1s;
  while (true) {
    while (const auto event = sfml::next_event(parts_->window)) {
      parts_->events.push_back(*event);
      if (event->kind == EventKind::Letter && event->letter >= ' ' && ImGui::GetIO().WantTextInput)
        end = std::min(latest, Steady::now() + 25ms);
    }
    if (Steady::now() >= end) return;
    std::this_thread::sleep_for(500us);
  }
}

FrameInput SfmlBackend::poll() {
  parts_->input.keys.clear();
  parts_->input.any = !parts_->events.empty();
  // ImGui sees only the state at each frame, so a quick click or key would be lost if its
  // press and release shared one. Each gets a frame to itself.
  for (bool moved = false; !parts_->events.empty();) {
    const WindowEvent event = parts_->events.front();
    const bool button = event.kind == EventKind::LeftButton;
    if (button && moved) break;
    parts_->events.pop_front();
    parts_->apply(event);
    moved |= event.kind == EventKind::MouseMove;
    if (button || (event.kind == EventKind::Key && !only_types(event.key))) break;
  }
  ImGui::GetIO().DisplaySize = ImVec2(size().x, size().y);
  return parts_->input;
}

Point SfmlBackend::size() const {
  const sf::Vector2u pixels = parts_->window.getSize();
  return {static_cast<double>(pixels.x), static_cast<double>(pixels.y)};
}

void SfmlBackend::render(Colour ground) {
  const ImDrawData& frame = *ImGui::GetDrawData();
  glViewport(0, 0, frame.DisplaySize.x, frame.DisplaySize.y);
  glDisable(GL_SCISSOR_TEST);
  glClearColor(ground.red, ground.green, ground.blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);

  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(0, frame.DisplaySize.x, frame.DisplaySize.y, 0, -1, 1);
  for (const GLenum feature : {GL_BLEND, GL_SCISSOR_TEST, GL_TEXTURE_2D}) glEnable(feature);
  for (const GLenum array : {GL_VERTEX_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY}) {
    glEnableClientState(array);
  }
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  imgui::upload_textures();
  for (const ImDrawList* list : imgui::lists_of(frame)) render_list(*list, frame.DisplaySize.y);
}

void SfmlBackend::save_picture(Rect pixels, const std::filesystem::path& file) {
  const auto width = static_cast<int>(pixels.width);
  const auto height = static_cast<int>(pixels.height);
  std::vector<std::uint8_t> bytes(std::size_t{4} * width * height);
  glReadPixels(pixels.x, size().y - pixels.bottom(), width, height, GL_RGBA, GL_UNSIGNED_BYTE,
               bytes.data());
  for (std::size_t opacity = 3; opacity < bytes.size(); opacity += 4) bytes[opacity] = 255;
  sf::Image image = sfml::image_of(sf::Vector2u(width, height), bytes.data());
  image.flipVertically();
  if (!image.saveToFile(file)) throw std::runtime_error("cannot write " + file.string());
}

void SfmlBackend::show() { parts_->window.display(); }

}  // namespace satisfice::gui
