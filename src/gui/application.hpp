// The window from frame to frame, on any back end. It draws only when something has changed.
#pragma once

#include <string>

#include "gui/announcer.hpp"
#include "gui/backend/backend.hpp"
#include "gui/panels/panel_context.hpp"
#include "gui/state_report.hpp"
#include "io/stopwatch.hpp"

namespace satisfice::gui {

class Application {
 public:
  Application(WindowModel& model, Backend& backend)
      : model_(model), backend_(backend), context_(ui_, model, backend) {}

  /// Takes a frame's worth of input, moves the match on, and draws if there is anything new. Call
  /// it about 60 times a second.
  void advance();
  /// Acts on all the input that is waiting, without painting. A browser opens a file chooser or a
  /// keyboard only while it is still reporting the click that asked for one.
  void catch_up();
  /// For a change that did not come as input.
  void redraw();

  [[nodiscard]] bool closing() const { return input_.closing; }
  [[nodiscard]] PanelContext& context() { return context_; }

 private:
  [[nodiscard]] double now() const { return since_opening_.seconds(); }
  bool update() { return model_.update(now(), context_.visible()); }
  void lay_out();
  /// Returns whether another frame is needed.
  bool draw_frame();
  void follow_preferences();

  WindowModel& model_;
  Backend& backend_;
  Ui ui_;
  PanelContext context_;
  StateReport report_;
  Announcer announcer_;
  io::Stopwatch since_opening_;
  std::string theme_;
  double scale_ = 0;
  FrameInput input_;
  int frames_owed_ = 1;
};

}  // namespace satisfice::gui
