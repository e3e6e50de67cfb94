#include "gui/application.hpp"

#include <imgui.h>

#include <algorithm>
#include <utility>

#include "gui/model/style/scales.hpp"

namespace satisfice::gui {
namespace {

/// ImGui takes a frame or two to settle after input, as when a list scrolls or a menu opens.
constexpr int kFramesAfterInput = 3;
/// SFML does not say when a covered window needs painting again.
constexpr double kSecondsBetweenRepaints = 2;

}  // namespace

void Application::redraw() { frames_owed_ = kFramesAfterInput; }

void Application::advance() {
  input_ = backend_.input.poll();
  if (input_.any) redraw();
  const bool stale = !input_.focused && now() - ui_.now() > kSecondsBetweenRepaints;
  if (update() || ui_.animating() || stale) frames_owed_ = std::max(frames_owed_, 1);
  if (frames_owed_ > 0) frames_owed_ -= draw_frame() ? 0 : 1;
}

void Application::catch_up() {
  for (int calm = 0; calm < kFramesAfterInput; calm = input_.any ? 0 : calm + 1) {
    input_ = backend_.input.poll();
    lay_out();
  }
  redraw();
}

void Application::lay_out() {
  follow_preferences();
  ImGui::GetIO().DisplaySize = ImVec2(backend_.size().x, backend_.size().y);
  ui_.frame(now(), input_, [&](Rect window) {
    input_.closing |= ui_.pressed("ctrl+q");
    draw_window(context_, window);
  });
  backend_.follow_typing(ui_.typing_box());
  for (const std::string& words : announcer_.news(context_)) backend_.announce(words);
}

bool Application::draw_frame() {
  const io::Stopwatch spent;
  const std::optional<Rect> picture = std::exchange(context_.picture, std::nullopt);
  if (picture) ui_.hide_tips();
  report_.begin_frame(context_);
  lay_out();
  report_.end_frame(context_, spent.seconds());
  // The threads hear of a moved slider now, and so work while this frame is being painted.
  const bool changed = update();
  backend_.render(ui_.theme.backdrop);
  if (picture) {
    model_.attempt([&] {
      model_.notify(backend_.save_picture(ui_.in_pixels(*picture), model_.game().spec().name));
    });
  }
  backend_.show();
  report_.publish();
  return changed || picture || context_.picture || ui_.fonts().stale();
}

void Application::follow_preferences() {
  Preferences& preferences = model_.preferences;
  if (theme_ != preferences.theme) {
    if (!model_.attempt([&] { ui_.theme = find_theme(preferences.theme); })) {
      preferences.theme = theme_.empty() ? Preferences().theme : theme_;
      ui_.theme = find_theme(preferences.theme);
    }
    theme_ = preferences.theme;
  }
  const Point size = backend_.size();
  const double scale = display_scale(size.x, size.y, backend_.density(), preferences.zoom);
  if (std::exchange(scale_, scale) != scale || ui_.fonts().stale()) ui_.set_scale(scale);
}

}  // namespace satisfice::gui
