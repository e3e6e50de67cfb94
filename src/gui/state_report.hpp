// Tells a script what the window shows, so that it can click controls by name and wait on facts.
// It does nothing unless SATISFICE_WINDOW_STATE names a file, which each frame then replaces.
#pragma once

#include <cstdint>
#include <string>

namespace satisfice::gui {

struct PanelContext;

class StateReport {
 public:
  StateReport();

  /// Notes the facts as the frame is about to show them.
  void begin_frame(const PanelContext& context);
  /// Adds where the controls were, and how long the frame took to lay out.
  void end_frame(const PanelContext& context, double seconds);
  /// Call it once the frame is on the screen.
  void publish() const;

 private:
  void add(const std::string& key, const std::string& value);

  std::string file_;
  std::string text_;
  std::uint64_t frames_ = 0;
  std::uint64_t unsettled_frames_ = 0;
  double slowest_frame_ = 0;
};

}  // namespace satisfice::gui
