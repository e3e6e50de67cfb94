// The loop: it draws when something has changed, and otherwise sleeps.
#include "gui/window.hpp"

#include <algorithm>
#include <chrono>
#include <csignal>

#include <utility>

#include "gui/backend/sfml_backend.hpp"
#include "gui/model/style/scales.hpp"
#include "gui/panels/panel_context.hpp"
#include "gui/state_report.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr std::chrono::microseconds kFrame{1'000'000 / 60};
/// ImGui takes a frame or two to settle after input, as when a list scrolls or a menu opens.
constexpr int kFramesAfterInput = 3;
/// SFML does not say when a covered window needs painting again.
constexpr double kSecondsBetweenRepaints = 2;

volatile std::sig_atomic_t signalled_to_quit = 0;

/// The user's own theme of this name, or else the one that ships. Throws InputError.
Theme find_theme(const std::string& name) {
  const std::string file = io::safe_file_name(name) + ".yaml";
  const std::filesystem::path own = io::config_folder() / "themes" / file;
  if (std::error_code unreadable; std::filesystem::exists(own, unreadable)) return load_theme(own);
  if (const auto shipped = io::find_resource("assets/themes/" + file)) return load_theme(*shipped);
  throw InputError("there is no theme " + file + " in assets/themes or " +
                   own.parent_path().string());
}

Point opening_size(const Preferences& preferences) {
  const Point desktop = SfmlBackend::desktop_size();
  const double height = preferences.height > 0 ? preferences.height : desktop.y * 0.8;
  const double width =
      preferences.width > 0 ? preferences.width : std::min(desktop.x * 0.9, height * 1.7);
  return {std::min(desktop.x, std::max<double>(width, kLeastWidth)),
          std::min(desktop.y, std::max<double>(height, kLeastHeight))};
}

class Application {
 public:
  explicit Application(WindowModel& model)
      : model_(model),
        backend_(opening_size(model.preferences),
                 io::find_resource("assets/satisfice.png").value_or("")),
        context_(ui_, model),
        desktop_height_(SfmlBackend::desktop_size().y) {}

  void run() {
    int frames_owed = kFramesAfterInput;
    while (!input_.closing && signalled_to_quit == 0) {
      const Clock::time_point began = Clock::now();
      input_ = backend_.poll();
      if (input_.any) frames_owed = kFramesAfterInput;
      const bool stale = !input_.focused && now() - ui_.now() > kSecondsBetweenRepaints;
      if (update() || ui_.animating() || stale) frames_owed = std::max(frames_owed, 1);
      if (frames_owed > 0) frames_owed -= draw_frame(began) ? 0 : 1;
      backend_.wait_until(began + kFrame);
    }
    model_.preferences.width = static_cast<int>(backend_.size().x);
    model_.preferences.height = static_cast<int>(backend_.size().y);
    model_.remember();
  }

 private:
  [[nodiscard]] double now() const { return Seconds(Clock::now() - opened_).count(); }

  bool update() { return model_.update(now(), context_.visible()); }

  /// Returns whether another frame is needed.
  bool draw_frame(Clock::time_point began) {
    follow_preferences();
    const std::optional<Rect> picture = std::exchange(context_.picture, std::nullopt);
    if (picture) ui_.hide_tips();
    report_.begin_frame(context_);
    ui_.frame(now(), input_.keys, [&](Rect window) {
      input_.closing |= ui_.pressed("ctrl+q");
      draw_window(context_, window);
    });
    report_.end_frame(context_, Seconds(Clock::now() - began).count());
    // The threads hear of a moved slider now, and so work while this frame is being painted.
    const bool changed = update();
    backend_.render(ui_.theme.backdrop);
    if (picture) save_picture(*picture);
    backend_.show();
    report_.publish();
    return changed || picture || context_.picture || ui_.fonts().stale();
  }

  void follow_preferences() {
    Preferences& preferences = model_.preferences;
    if (theme_ != preferences.theme) {
      if (!model_.attempt([&] { ui_.theme = find_theme(preferences.theme); })) {
        preferences.theme = theme_.empty() ? Preferences().theme : theme_;
        ui_.theme = find_theme(preferences.theme);
      }
      theme_ = preferences.theme;
    }
    const Point size = backend_.size();
    const double scale = display_scale(size.x, size.y, desktop_height_, preferences.zoom);
    if (std::exchange(scale_, scale) != scale || ui_.fonts().stale()) ui_.set_scale(scale);
  }

  void save_picture(Rect area) {
    model_.attempt([&] {
      const std::filesystem::path folder = io::data_folder() / "pictures";
      io::create_folders(folder);
      const std::filesystem::path file = io::fresh_path(folder, model_.game().spec().name, ".png");
      backend_.save_picture(ui_.in_pixels(area), file);
      model_.notify("Saved " + file.string());
    });
  }

  WindowModel& model_;
  SfmlBackend backend_;
  Ui ui_;
  PanelContext context_;
  StateReport report_;
  Clock::time_point opened_ = Clock::now();
  double desktop_height_;
  std::string theme_;
  double scale_ = 0;
  FrameInput input_;
};

}  // namespace

void open_window(const Launch& launch) {
  WindowModel model(launch);
  SfmlBackend::require_display();
  // Ctrl-C and logging out close the window in good order, so that settings are kept.
  for (const int signal : {SIGINT, SIGTERM}) {
    std::signal(signal, [](int /*signal*/) { signalled_to_quit = 1; });
  }
  Application(model).run();
}

}  // namespace satisfice::gui
