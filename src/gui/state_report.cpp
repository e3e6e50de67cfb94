#include "gui/state_report.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>

#include "gui/panels/desk.hpp"
#include "io/numbers.hpp"

namespace satisfice::gui {
namespace {

std::string whose_turn(const Arena& arena) {
  const int turn = arena.position().turn();
  if (turn < 0) return turn == kOver ? "over" : "chance";
  return arena.seating()[turn] ? "agent" : "person";
}

}  // namespace

StateReport::StateReport() {
  if (const char* file = std::getenv("SATISFICE_WINDOW_STATE")) file_ = file;
}

void StateReport::add(const std::string& key, const std::string& value) {
  std::string line = key + '\t' + value;
  std::ranges::replace(line, '\n', ' ');
  text_ += line + '\n';
}

void StateReport::begin_frame(const Desk& desk) {
  if (file_.empty()) return;
  const Studio& studio = desk.studio;
  const Arena& arena = studio.arena;
  const auto yes_no = [](bool fact) { return fact ? "yes" : "no"; };
  text_.clear();
  add("frame", std::to_string(++frames_));
  add("inputs", std::to_string(desk.ui.inputs()));
  add("game", studio.game().spec().name);
  add("file", arena.file());
  add("live", yes_no(arena.live()));
  add("turn", whose_turn(arena));
  add("thinking", yes_no(arena.thinking()));
  add("cursor", std::to_string(arena.cursor()));
  add("length", std::to_string(arena.length()));
  add("alpha", io::number_text(arena.sliders().alpha));
  add("beta", io::number_text(arena.sliders().beta));
  add("settled", yes_no(studio.analyst.settled()));
  if (!studio.analyst.settled()) ++unsettled_frames_;
  add("unsettled frames", std::to_string(unsettled_frames_));
  add("judged", std::to_string(studio.review.judgements().size()));
  add("draws", std::to_string(studio.sampler.draws()));
  add("theme", studio.preferences.theme);
  add("notice", studio.notice());
  add("trouble", arena.trouble() + studio.watcher.error());
  const Analysis* analysis = desk.analysis();
  add("bits", analysis != nullptr ? io::number_text(analysis->bits) : "");
}

void StateReport::end_frame(const Desk& desk, double seconds) {
  if (file_.empty()) return;
  const Rect window = desk.ui.in_pixels(desk.ui.window());
  add("size", fmt::format("{:.0f} {:.0f}", window.width, window.height));
  add("layout seconds", io::number_text(seconds));
  for (const auto& [name, area] : desk.ui.controls()) {
    add("@" + name,
        fmt::format("{:.0f} {:.0f} {:.0f} {:.0f}", area.x, area.y, area.width, area.height));
  }
}

void StateReport::publish() const {
  if (file_.empty()) return;
  const std::string draft = file_ + ".new";
  std::ofstream(draft) << text_;
  std::rename(draft.c_str(), file_.c_str());
}

}  // namespace satisfice::gui
