#include "gui/backend/browser/page_backend.hpp"

#include <GLES3/gl3.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>
#include <utility>

#include "gui/backend/browser/page.hpp"
#include "gui/backend/imgui_versions.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

std::string pasted_text;

}  // namespace

PageBackend::PageBackend(std::string address) : address_(std::move(address)) {
  imgui::create_context([] { return pasted_text.c_str(); }, page_copy);
  ImGui_ImplOpenGL3_Init("#version 300 es");
}

void PageBackend::resize(Point pixels, double density) {
  size_ = {std::max(1.0, pixels.x), std::max(1.0, pixels.y)};
  density_ = density;
}

void PageBackend::set_clipboard(std::string text) { pasted_text = std::move(text); }

void PageBackend::restore_graphics() { ImGui_ImplOpenGL3_CreateDeviceObjects(); }

void PageBackend::render(Colour ground) {
  glClearColor(ground.red, ground.green, ground.blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

std::string PageBackend::save_picture(Rect pixels, const std::string& name) {
  const std::string file = io::fresh_path("", name, ".png");
  page_download_picture(file.c_str(), pixels.x, pixels.y, pixels.width, pixels.height);
  return "Downloaded " + file;
}

std::string PageBackend::export_file(const std::string& name, std::string_view bytes) {
  page_download(name.c_str(), bytes.data(), bytes.size());
  return "Downloaded " + name;
}

bool PageBackend::choose_files() {
  page_choose_files();
  return true;
}

void PageBackend::paste() { page_ask_for_clipboard(); }

void PageBackend::follow_typing(std::optional<Rect> box) {
  const Rect place = box.value_or(Rect{});
  page_follow_typing(place.x, place.y, place.width, place.height);
}

void PageBackend::announce(const std::string& words) { page_announce(words.c_str()); }

}  // namespace satisfice::gui
