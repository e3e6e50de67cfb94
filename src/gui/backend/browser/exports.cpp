// What the page's scripts call. site/engine.d.ts declares the same functions for them.

#include "gui/application.hpp"
#include "gui/backend/browser/page_backend.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

struct PageWindow {
  PageWindow(const Launch& launch, const char* address) : model(launch), backend(address) {}

  WindowModel model;
  PageBackend backend;
  Application application{model, backend};
};

/// It is never destroyed, since a page just stops.
PageWindow* page_window = nullptr;

void push_event(const WindowEvent& event) { page_window->backend.input.push(event); }

}  // namespace

extern "C" {

void window_open(const char* address, const char* match, bool beside_another, bool with_threads) {
  if (!with_threads) work_without_threads();
  page_window = new PageWindow(
      {.copies_files = true, .beside_another = beside_another, .own_match = match}, address);
}

const char* window_match_in_play() {
  const ShownMatch& shown = page_window->model.shown;
  return shown.live() ? shown.file().c_str() : "";
}

void window_advance() { page_window->application.advance(); }

void window_catch_up() { page_window->application.catch_up(); }

void window_resize(double width, double height, double density) {
  page_window->backend.resize({width, height}, density);
  page_window->application.redraw();
}

void window_restore_graphics() {
  PageBackend::restore_graphics();
  page_window->application.redraw();
}

void window_point(double x, double y, bool by_finger) {
  push_event({.kind = WindowEvent::Kind::MouseMove, .point = {x, y}, .by_finger = by_finger});
}

void window_press(double x, double y, bool down) {
  push_event({WindowEvent::Kind::LeftButton, down, {x, y}});
}

void window_leave() { push_event({WindowEvent::Kind::MouseLeave}); }

void window_wheel(double across, double down) {
  push_event({WindowEvent::Kind::Wheel, false, {across, down}});
}

void window_key(const char* name, bool alt, bool control, bool shift) {
  page_window->backend.input.strike({name, alt, control, shift});
}

void window_letter(char32_t letter) {
  push_event({.kind = WindowEvent::Kind::Letter, .letter = letter});
}

void window_paste(const char* text) {
  PageBackend::set_clipboard(text);
  window_key("v", false, true, false);
}

void window_open_files(const char* folder) {
  page_window->application.context().open_files(io::entries_of(folder));
  page_window->application.redraw();
}

void window_open_link(const char* text) {
  page_window->application.context().open_link(text);
  page_window->application.redraw();
}

/// Another tab has changed what is stored.
void window_reread(bool lists) {
  PanelContext& context = page_window->application.context();
  if (lists) context.model.reload_lists();
  if (context.page == Page::Matches) context.open(Page::Matches);
  page_window->application.redraw();
}

}  // extern "C"

}  // namespace satisfice::gui
