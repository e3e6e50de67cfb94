#include "gui/backend/sfml/sfml_backend.hpp"

#include <SFML/OpenGL.hpp>
#include <SFML/System/Err.hpp>
#include <SFML/Window/Clipboard.hpp>
#include <clocale>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <stdexcept>
#include <thread>
#include <utility>

#include "gui/backend/imgui_versions.hpp"
#include "gui/backend/sfml/opengl.hpp"
#include "gui/backend/sfml/sfml_versions.hpp"
#include "io/folders.hpp"
#include "io/system.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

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

}  // namespace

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
    : density_(std::max(1.0, std::floor(desktop_size().y / 1080 * 8) / 8)) {
  // SFML remarks on harmless things, such as a display that cannot wait for its refresh.
  sf::err().rdbuf(nullptr);

  create_for_typing(window_, size);
  if (!window_.setActive() || glGetString(GL_VERSION) == nullptr) {
    throw std::runtime_error("the display offers no OpenGL, which the window needs");
  }
  if (window_.getPosition().y + size.y > desktop_size().y) window_.setPosition({0, 0});
  if (sf::Image image; image.loadFromFile(icon)) sfml::set_icon(window_, image);

  imgui::create_context(read_clipboard, write_clipboard);
  ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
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
    while (const auto event = sfml::next_event(window_)) {
      input.push(*event);
      if (event->kind == WindowEvent::Kind::Letter && event->letter >= ' ' &&
          ImGui::GetIO().WantTextInput)
        end = std::min(latest, Steady::now() + 25ms);
    }
    if (Steady::now() >= end) return;
    std::this_thread::sleep_for(500us);
  }
}

Point SfmlBackend::size() const {
  const sf::Vector2u pixels = window_.getSize();
  return {static_cast<double>(pixels.x), static_cast<double>(pixels.y)};
}

void SfmlBackend::render(Colour ground) { render_frame(ground); }

std::string SfmlBackend::save_picture(Rect pixels, const std::string& name) {
  const std::filesystem::path folder = io::data_folder() / "pictures";
  io::create_folders(folder);
  const std::filesystem::path file = io::fresh_path(folder, name, ".png");
  const auto width = static_cast<int>(pixels.width);
  const auto height = static_cast<int>(pixels.height);
  std::vector<std::uint8_t> bytes(std::size_t{4} * width * height);
  glReadPixels(pixels.x, size().y - pixels.bottom(), width, height, GL_RGBA, GL_UNSIGNED_BYTE,
               bytes.data());
  for (std::size_t opacity = 3; opacity < bytes.size(); opacity += 4) bytes[opacity] = 255;
  sf::Image image = sfml::image_of(sf::Vector2u(width, height), bytes.data());
  image.flipVertically();
  if (!image.saveToFile(file)) throw std::runtime_error("cannot write " + file.string());
  return "Saved " + file.string();
}

std::string SfmlBackend::export_file(const std::string& name, std::string_view bytes) {
  return "Saved " + io::write_without_replacing(io::downloads_folder() / name, bytes).string();
}

}  // namespace satisfice::gui
