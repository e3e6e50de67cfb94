// The browser's back end: a canvas, and the page round it.
#pragma once

#include <string>

#include "gui/backend/backend.hpp"

namespace satisfice::gui {

class PageBackend final : public Backend {
 public:
  explicit PageBackend(std::string address);

  void resize(Point pixels, double density);
  /// What was pasted into the page, for the Ctrl+V that follows.
  static void set_clipboard(std::string text);
  /// After the browser has taken the graphics away, and given them back.
  static void restore_graphics();

  [[nodiscard]] Point size() const override { return size_; }
  [[nodiscard]] double density() const override { return density_; }
  void render(Colour ground) override;
  std::string save_picture(Rect pixels, const std::string& name) override;
  std::string export_file(const std::string& name, std::string_view bytes) override;
  bool choose_files() override;
  void paste() override;
  [[nodiscard]] std::optional<std::string> address() const override { return address_; }
  void follow_typing(std::optional<Rect> box) override;
  void announce(const std::string& words) override;

 private:
  std::string address_;
  Point size_{1, 1};
  double density_ = 1;
};

}  // namespace satisfice::gui
