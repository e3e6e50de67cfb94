#include "gui/kit/bridge.hpp"

#include <dlfcn.h>
#include <imgui.h>

#include <SFML/Graphics/Image.hpp>
#include <SFML/OpenGL.hpp>
#include <SFML/System/Err.hpp>
#include <SFML/Window/Clipboard.hpp>
#include <SFML/Window/Event.hpp>
#include <SFML/Window/Window.hpp>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <stdexcept>
#include <utility>

namespace satisfice::gui {
namespace {

using Keyboard = sf::Keyboard;

/// A function of Xlib, which SFML has loaded if this is an X11 system, or else null. Its header
/// is avoided for the sake of its many macros.
template <class Function>
Function* xlib(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

/// Null if there is none. It stays open, as a server that loses its last client resets.
void* x_display() {
  const auto open = xlib<void*(const char*)>("XOpenDisplay");
  static void* const display = open != nullptr ? open(nullptr) : nullptr;
  return display;
}

std::string shortcut_name(const sf::Event::KeyEvent& key) {
  std::string name;
  if (key.code >= Keyboard::A && key.code <= Keyboard::Z) {
    name += static_cast<char>('a' + (key.code - Keyboard::A));
  }
  if (key.code >= Keyboard::Num0 && key.code <= Keyboard::Num9) {
    name += static_cast<char>('0' + (key.code - Keyboard::Num0));
  }
  switch (key.code) {
    case Keyboard::Left: name = "left"; break;
    case Keyboard::Right: name = "right"; break;
    case Keyboard::Up: name = "up"; break;
    case Keyboard::Down: name = "down"; break;
    case Keyboard::Tab: name = "tab"; break;
    case Keyboard::PageUp: name = "page up"; break;
    case Keyboard::PageDown: name = "page down"; break;
    case Keyboard::Home: name = "home"; break;
    case Keyboard::End: name = "end"; break;
    case Keyboard::Space: name = "space"; break;
    case Keyboard::Enter: name = "enter"; break;
    case Keyboard::Escape: name = "escape"; break;
    case Keyboard::Backspace: name = "backspace"; break;
    case Keyboard::F1: name = "f1"; break;
    case Keyboard::Equal:
    case Keyboard::Add: name = "plus"; break;
    case Keyboard::Hyphen:
    case Keyboard::Subtract: name = "minus"; break;
    default: break;
  }
  if (name.empty()) return name;
  return std::string(key.system ? "super+" : "") + (key.alt ? "alt+" : "") +
         (key.control ? "ctrl+"
          : key.shift ? "shift+"
                      : "") +
         name;
}

void map_editing_keys(ImGuiIO& io) {
  io.KeyMap[ImGuiKey_LeftArrow] = Keyboard::Left;
  io.KeyMap[ImGuiKey_RightArrow] = Keyboard::Right;
  io.KeyMap[ImGuiKey_Home] = Keyboard::Home;
  io.KeyMap[ImGuiKey_End] = Keyboard::End;
  io.KeyMap[ImGuiKey_Delete] = Keyboard::Delete;
  io.KeyMap[ImGuiKey_Backspace] = Keyboard::Backspace;
  io.KeyMap[ImGuiKey_Enter] = Keyboard::Enter;
  io.KeyMap[ImGuiKey_Escape] = Keyboard::Escape;
  io.KeyMap[ImGuiKey_A] = Keyboard::A;
  io.KeyMap[ImGuiKey_C] = Keyboard::C;
  io.KeyMap[ImGuiKey_V] = Keyboard::V;
  io.KeyMap[ImGuiKey_X] = Keyboard::X;
  io.KeyMap[ImGuiKey_Z] = Keyboard::Z;
}

/// Whether a key does nothing but put a character in a box.
bool only_types(const sf::Event::KeyEvent& key) {
  const std::string name = shortcut_name(key);
  const bool edits = name.size() > 1 || key.code == Keyboard::Delete || key.control;
  return ImGui::GetIO().WantTextInput && !edits;
}

void join_clipboard(ImGuiIO& io) {
  io.SetClipboardTextFn = [](void* /*unused*/, const char* text) {
    const std::string bytes = text;
    sf::Clipboard::setString(sf::String::fromUtf8(bytes.begin(), bytes.end()));
  };
  io.GetClipboardTextFn = [](void* /*unused*/) {
    static std::string held;
    const auto bytes = sf::Clipboard::getString().toUtf8();
    held.assign(bytes.begin(), bytes.end());
    return held.c_str();
  };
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
    glScissor(clip.x, window_height - clip.w, clip.z - clip.x, clip.w - clip.y);
    glDrawElements(GL_TRIANGLES, command.ElemCount,
                   sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                   list.IdxBuffer.Data + command.IdxOffset);
  }
}

}  // namespace

struct Bridge::Parts {
  sf::Window window;

  GLuint font_texture = 0;
  std::deque<sf::Event> events;
  std::vector<std::string> keys;
  bool closing = false;
  bool focused = true;

  void apply(const sf::Event& event);
  void apply_key(const sf::Event::KeyEvent& key, bool down);
};

void Bridge::Parts::apply_key(const sf::Event::KeyEvent& key, bool down) {
  ImGuiIO& io = ImGui::GetIO();
  if (key.code < 0) return;
  io.KeysDown[key.code] = down;
  io.KeyCtrl = io.KeysDown[Keyboard::LControl] || io.KeysDown[Keyboard::RControl];
  io.KeyShift = io.KeysDown[Keyboard::LShift] || io.KeysDown[Keyboard::RShift];
  const std::string name = shortcut_name(key);
  const bool leaves_field = name.ends_with("tab") || name == "escape" || name == "ctrl+q";
  if (down && (!io.WantTextInput || leaves_field) && !name.empty()) keys.push_back(name);
}

void Bridge::Parts::apply(const sf::Event& event) {
  ImGuiIO& io = ImGui::GetIO();
  switch (event.type) {
    case sf::Event::Closed: closing = true; break;
    case sf::Event::GainedFocus:
    case sf::Event::LostFocus:
      focused = event.type == sf::Event::GainedFocus;
      io.AddFocusEvent(focused);
      break;
    case sf::Event::MouseMoved: io.MousePos = ImVec2(event.mouseMove.x, event.mouseMove.y); break;
    case sf::Event::MouseLeft:
      if (!io.MouseDown[0]) io.MousePos = {-FLT_MAX, -FLT_MAX};
      break;
    case sf::Event::MouseButtonPressed:
    case sf::Event::MouseButtonReleased:
      io.MousePos = ImVec2(event.mouseButton.x, event.mouseButton.y);
      if (event.mouseButton.button == sf::Mouse::Left) {
        io.MouseDown[0] = event.type == sf::Event::MouseButtonPressed;
      }
      break;
    case sf::Event::MouseWheelScrolled:
      (event.mouseWheelScroll.wheel == sf::Mouse::VerticalWheel ? io.MouseWheel : io.MouseWheelH) +=
          event.mouseWheelScroll.delta;
      break;
    case sf::Event::KeyPressed:
    case sf::Event::KeyReleased: apply_key(event.key, event.type == sf::Event::KeyPressed); break;
    case sf::Event::TextEntered:
      if (event.text.unicode >= ' ') io.AddInputCharacter(event.text.unicode);
      break;
    default: break;
  }
}

void Bridge::require_display() {
  // SFML aborts when it cannot reach the display, so Xlib is asked first.
  if (xlib<void()>("XOpenDisplay") == nullptr || x_display() != nullptr) return;
  throw std::runtime_error(
      "there is no display to open a window on. These commands need none: solve, sample, match, "
      "replay --check, tournament and fit (see satisfice --help)");
}

Point Bridge::desktop_size() {
  if (void* display = x_display()) {  // SFML 2.5 takes some virtual screens to be on their side.
    const int screen = xlib<int(void*)>("XDefaultScreen")(display);
    return {static_cast<double>(xlib<int(void*, int)>("XDisplayWidth")(display, screen)),
            static_cast<double>(xlib<int(void*, int)>("XDisplayHeight")(display, screen))};
  }
  const sf::VideoMode desktop = sf::VideoMode::getDesktopMode();
  return {static_cast<double>(desktop.width), static_cast<double>(desktop.height)};
}

Bridge::Bridge(Point size, const std::filesystem::path& icon) : parts_(std::make_unique<Parts>()) {
  // SFML remarks on harmless things, such as a display that cannot wait for its refresh.
  sf::err().rdbuf(nullptr);

  parts_->window.create(sf::VideoMode(size.x, size.y), "Satisfice");
  if (!parts_->window.setActive() || glGetString(GL_VERSION) == nullptr) {
    throw std::runtime_error("the display offers no OpenGL, which the window needs");
  }
  if (parts_->window.getPosition().y + size.y > desktop_size().y)
    parts_->window.setPosition({0, 0});
  if (sf::Image image; image.loadFromFile(icon)) {
    parts_->window.setIcon(image.getSize().x, image.getSize().y, image.getPixelsPtr());
  }
  glGenTextures(1, &parts_->font_texture);

  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // A blink would keep an idle window awake.
  io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
  map_editing_keys(io);
  join_clipboard(io);
}

Bridge::~Bridge() { ImGui::DestroyContext(); }

bool Bridge::poll() {
  for (sf::Event event{}; parts_->window.pollEvent(event);) parts_->events.push_back(event);
  const bool any = !parts_->events.empty();
  // ImGui 1.86 sees only the state at each frame, so a quick click or key would be lost if its
  // press and release shared one. Each gets a frame to itself.
  for (bool moved = false; !parts_->events.empty();) {
    const sf::Event event = parts_->events.front();
    const bool button =
        event.type == sf::Event::MouseButtonPressed || event.type == sf::Event::MouseButtonReleased;
    if (button && moved) break;
    parts_->events.pop_front();
    parts_->apply(event);
    moved |= event.type == sf::Event::MouseMoved;
    const bool key = event.type == sf::Event::KeyPressed || event.type == sf::Event::KeyReleased;
    if (button || (key && !only_types(event.key))) break;
  }
  ImGui::GetIO().DisplaySize = ImVec2(size().x, size().y);
  return any;
}

std::vector<std::string> Bridge::take_keys() { return std::exchange(parts_->keys, {}); }

bool Bridge::closing() const { return parts_->closing; }

bool Bridge::focused() const { return parts_->focused; }

Point Bridge::size() const {
  const sf::Vector2u pixels = parts_->window.getSize();
  return {static_cast<double>(pixels.x), static_cast<double>(pixels.y)};
}

void Bridge::upload_fonts() {
  unsigned char* pixels = nullptr;
  int width = 0;
  int height = 0;
  ImGui::GetIO().Fonts->GetTexDataAsAlpha8(&pixels, &width, &height);
  glBindTexture(GL_TEXTURE_2D, parts_->font_texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, width, height, 0, GL_ALPHA, GL_UNSIGNED_BYTE, pixels);
  ImGui::GetIO().Fonts->ClearTexData();
}

void Bridge::render(Colour ground) {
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
  glBindTexture(GL_TEXTURE_2D, parts_->font_texture);
  for (int i = 0; i < frame.CmdListsCount; ++i)
    render_list(*frame.CmdLists[i], frame.DisplaySize.y);
}

void Bridge::save_picture(Rect pixels, const std::filesystem::path& file) {
  const auto width = static_cast<int>(pixels.width);
  const auto height = static_cast<int>(pixels.height);
  std::vector<std::uint8_t> bytes(std::size_t{4} * width * height);
  glReadPixels(pixels.x, size().y - pixels.bottom(), width, height, GL_RGBA, GL_UNSIGNED_BYTE,
               bytes.data());
  for (std::size_t opacity = 3; opacity < bytes.size(); opacity += 4) bytes[opacity] = 255;
  sf::Image image;
  image.create(width, height, bytes.data());
  image.flipVertically();
  if (!image.saveToFile(file)) throw std::runtime_error("cannot write " + file.string());
}

void Bridge::show() { parts_->window.display(); }

}  // namespace satisfice::gui
