// The desktop's back end: an SFML window.
#pragma once

#include <SFML/Window/Window.hpp>
#include <chrono>
#include <filesystem>

#include "gui/backend/backend.hpp"

namespace satisfice::gui {

class SfmlBackend final : public Backend {
 public:
  /// Throws std::runtime_error if no window can be opened.
  static void require_display();
  static Point desktop_size();

  SfmlBackend(Point size, const std::filesystem::path& icon);
  ~SfmlBackend() override;

  /// Gathers input until `end`, or a little longer if letters keep coming.
  void wait_until(std::chrono::steady_clock::time_point end);

  [[nodiscard]] Point size() const override;
  [[nodiscard]] double density() const override { return density_; }
  void render(Colour ground) override;
  void show() override { window_.display(); }
  std::string save_picture(Rect pixels, const std::string& name) override;
  std::string export_file(const std::string& name, std::string_view bytes) override;

 private:
  sf::Window window_;
  double density_;
};

}  // namespace satisfice::gui
