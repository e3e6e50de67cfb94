// All that the window asks of the system that shows it. SFML is one back end, and a web page the
// other.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "gui/backend/input.hpp"
#include "gui/model/style/theme.hpp"

namespace satisfice::gui {

class Backend {
 public:
  Backend() = default;
  Backend(const Backend&) = delete;
  Backend& operator=(const Backend&) = delete;
  virtual ~Backend() = default;

  InputQueue input;

  /// In pixels.
  [[nodiscard]] virtual Point size() const = 0;
  /// How many pixels this screen needs for a layout unit of the usual size.
  [[nodiscard]] virtual double density() const = 0;

  /// Draws ImGui's last frame, which may be out of sight until `show`.
  virtual void render(Colour ground) = 0;
  virtual void show() {}

  // These two return where the file went, in a sentence. They throw std::runtime_error.
  /// Saves part of what `render` drew as a PNG file.
  virtual std::string save_picture(Rect pixels, const std::string& name) = 0;
  /// Gives the person a file to take away.
  virtual std::string export_file(const std::string& name, std::string_view bytes) = 0;

  /// Has the system's own chooser open, or returns false if there is none.
  virtual bool choose_files() { return false; }
  /// Does what Ctrl+V does, as soon as the clipboard can be read.
  virtual void paste() { input.strike({.name = "v", .control = true}); }
  /// The page's own address, where this is a page.
  [[nodiscard]] virtual std::optional<std::string> address() const { return std::nullopt; }
  /// The box that is being typed in, in pixels, for a keyboard on the screen.
  virtual void follow_typing(std::optional<Rect> /*box*/) {}
  /// Tells a screen reader.
  virtual void announce(const std::string& /*words*/) {}
};

}  // namespace satisfice::gui
