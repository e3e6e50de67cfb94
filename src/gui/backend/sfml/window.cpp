// The desktop's loop.
#include "gui/window.hpp"

#include <algorithm>
#include <chrono>
#include <csignal>

#include "gui/application.hpp"
#include "gui/backend/sfml/sfml_backend.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

constexpr std::chrono::microseconds kFrame{1'000'000 / 60};
/// The first window is no smaller than this, if the desktop has the room.
constexpr Point kLeastOpeningSize{1024, 700};

volatile std::sig_atomic_t signalled_to_quit = 0;

Point opening_size(const Preferences& preferences) {
  const Point desktop = SfmlBackend::desktop_size();
  const double height =
      preferences.height > 0 ? preferences.height : std::max(kLeastOpeningSize.y, desktop.y * 0.8);
  const double width = preferences.width > 0
                           ? preferences.width
                           : std::max(kLeastOpeningSize.x, std::min(desktop.x * 0.9, height * 1.7));
  return {std::min(desktop.x, width), std::min(desktop.y, height)};
}

}  // namespace

void open_window(const Launch& launch) {
  WindowModel model(launch);
  SfmlBackend::require_display();
  // Ctrl-C and logging out close the window in good order, so that settings are kept.
  for (const int signal : {SIGINT, SIGTERM}) {
    std::signal(signal, [](int /*signal*/) { signalled_to_quit = 1; });
  }
  SfmlBackend backend(opening_size(model.preferences),
                      io::find_resource("assets/satisfice.png").value_or(""));
  Application application(model, backend);
  while (!application.closing() && signalled_to_quit == 0) {
    const auto began = std::chrono::steady_clock::now();
    application.advance();
    backend.wait_until(began + kFrame);
  }
  model.preferences.width = static_cast<int>(backend.size().x);
  model.preferences.height = static_cast<int>(backend.size().y);
  model.remember();
}

}  // namespace satisfice::gui
