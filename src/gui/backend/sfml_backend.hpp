// Joins an SFML window to ImGui.
#pragma once

#include <chrono>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "gui/kit/geometry.hpp"
#include "gui/model/style/theme.hpp"

namespace satisfice::gui {

struct FrameInput {
  bool any = false;
  std::vector<std::string> keys;  ///< The shortcuts that were pressed.
  bool closing = false;
  bool focused = true;
};

class SfmlBackend {
 public:
  /// Throws std::runtime_error if no window can be opened.
  static void require_display();
  static Point desktop_size();

  SfmlBackend(Point size, const std::filesystem::path& icon);
  SfmlBackend(const SfmlBackend&) = delete;
  SfmlBackend& operator=(const SfmlBackend&) = delete;
  ~SfmlBackend();

  /// Gathers input until `end`, or a little longer if letters keep coming.
  void wait_until(std::chrono::steady_clock::time_point end);
  /// Hands ImGui one frame's worth of input.
  FrameInput poll();
  [[nodiscard]] Point size() const;

  /// Draws ImGui's last frame, out of sight until `show`.
  void render(Colour ground);
  /// Saves part of what `render` drew as a PNG file. Throws std::runtime_error.
  void save_picture(Rect pixels, const std::filesystem::path& file);
  void show();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace satisfice::gui
