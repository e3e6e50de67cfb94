#include "gui/state_report.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>

#include "gui/panels/panel_context.hpp"
#include "io/numbers.hpp"

namespace satisfice::gui {
namespace {

std::string whose_turn(const ShownMatch& shown) {
  const int turn = shown.position().turn();
  if (turn < 0) return turn == kOver ? "over" : "chance";
  return shown.seating()[turn] ? "agent" : "person";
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

void StateReport::begin_frame(const PanelContext& context) {
  if (file_.empty()) return;
  context.ui.note_words();
  const WindowModel& model = context.model;
  const ShownMatch& shown = model.shown;
  const auto yes_no = [](bool fact) { return fact ? "yes" : "no"; };
  text_.clear();
  add("frame", std::to_string(++frames_));
  add("inputs", std::to_string(context.ui.inputs()));
  add("game", model.game().spec().name);
  add("file", shown.file());
  add("game number", std::to_string(shown.game_number() + 1));
  add("live", yes_no(shown.live()));
  add("turn", whose_turn(shown));
  add("thinking", yes_no(shown.thinking()));
  add("pondering", yes_no(shown.pondering()));
  add("cursor", std::to_string(shown.cursor()));
  add("length", std::to_string(shown.length()));
  add("alpha", io::number_text(shown.sliders().alpha));
  add("beta", io::number_text(shown.sliders().beta));
  add("settled", yes_no(model.live_analysis.settled()));
  if (!model.live_analysis.settled()) ++unsettled_frames_;
  add("unsettled frames", std::to_string(unsettled_frames_));
  add("judged", std::to_string(model.study.review().size()));
  add("draws", std::to_string(model.sampler.tally().draws));
  add("theme", model.preferences.theme);
  add("notice", model.notice());
  add("trouble", shown.trouble() + model.watcher.error());
  const Status status = status_of(context);
  add("headline", status.headline);
  add("detail", status.detail);
  add("position", internal::PositionAndMoves::at(shown.match(), shown.cursor()).text());
  add("near seat", std::to_string(context.scene().near_seat + 1));
  add("variation", shown.variation() ? std::to_string(*shown.variation() + 1) : "");
  add("sliders", mind_title(shown));
  add("judge", judge_words(context));
  add("retry", retry_words(context));
  add("matches",
      model.saved_matches.busy() ? "" : std::to_string(model.saved_matches.matches().size()));
  add("losses", std::to_string(model.loss_history.result().size()));
  const auto exploitability = model.live_plan.result().value_or(ShownPlan{}).exploitability;
  add("exploitability",
      exploitability && !model.live_plan.busy() ? io::number_text(*exploitability) : "");
  add("verdicts", model.study.outlooks.busy() ? "some" : "all");
  add("typed", context.typed);
  add("typed error", context.typed_error);
  const Analysis* analysis = context.analysis();
  add("bits", analysis != nullptr ? io::number_text(analysis->bits) : "");
}

void StateReport::end_frame(const PanelContext& context, double seconds) {
  if (file_.empty()) return;
  const Rect window = context.ui.in_pixels(context.ui.window());
  add("size", fmt::format("{:.0f} {:.0f}", window.width, window.height));
  add("layout seconds", io::number_text(seconds));
  add("focus", context.ui.focused());
  add("typing", Ui::typing() ? "yes" : "no");
  add("letters missing", std::to_string(context.ui.fonts().letters_missing()));
  slowest_frame_ = std::max(slowest_frame_, frames_ > 1 ? seconds : 0);
  add("slowest layout seconds", io::number_text(slowest_frame_));
  for (const std::string& words : context.ui.words_drawn()) add("'" + words, "");
  for (const auto& [name, area] : context.ui.controls()) {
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
