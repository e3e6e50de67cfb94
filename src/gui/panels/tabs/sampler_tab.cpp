// The sampler at work: its proposals, and its draws settling on the exact policy.
#include <fmt/format.h>

#include <array>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void draw_sampler_controls(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  SamplerDemo& sampler = context.model.sampler;
  Rect row = area.cut_top(28, 6);
  if (icon_button(ui, "sampler run", row.cut_left(30, 4),
                  context.sampler_paused ? Icon::Play : Icon::Pause,
                  context.sampler_paused ? "Run" : "Pause", ButtonStyle::Plain)) {
    context.sampler_paused = !context.sampler_paused;
  }
  if (button(ui, "sampler step", row.cut_left(44, 4), "Step", ButtonStyle::Plain,
             "Make one proposal.")) {
    context.sampler_paused = true;
    sampler.step();
  }
  if (button(ui, "sampler clear", row.cut_left(46, 8), "Clear")) sampler.restart();
  if (set_by_segments(ui, "speed", row, {"Slow", "Brisk", "Fast"}, context.sampler_speed))
    context.sampler_paused = false;
  constexpr std::array<double, 3> kTrialsASecond{1.5, 20, 3000};
  sampler.set_speed(context.sampler_paused ? 0 : kTrialsASecond[context.sampler_speed]);

  row = area.cut_top(26, 10);
  const Rect title = row.cut_left(56);
  ui.text(title, "Method", ui.note());
  ui.explain(
      "method title", title,
      "How a proposal is accepted or rejected. Coin flips coins and computes no values, Exact "
      "computes them, Pruned only bounds them, and Auto picks one. All draw from the same policy.");
  set_by_segments(ui, "method", row, {"Auto", "Coin", "Exact", "Pruned"},
                  context.model.sampler_method);
}

/// The latest proposals, as many as fit, with the newest first.
void draw_trials(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  area = well(ui, area, 8, 8);
  const std::deque<Trial>& trials = context.model.sampler.tally().trials;
  if (trials.empty())
    return ui.text(
        area, context.sampler_paused ? "Press Step for a proposal" : "Waiting for the first draw",
        ui.note().centred());
  Rect row = area.cut_top(24, 4);
  for (auto trial = trials.rbegin(); trial != trials.rend(); ++trial) {
    const std::string name = context.describe(trial->move);
    const double width = std::min(area.width, ui.width_of(name, ui.note()) + 30);
    if (width > row.width && area.height < 24) break;
    if (width > row.width) row = area.cut_top(24, 4);
    Rect chip = row.cut_left(width, 4);
    const Colour colour = trial->accepted ? ui.theme.accent : ui.theme.warning;
    ui.fill(chip, colour.faded(trial->accepted ? 0.3 : 0.12), 6);
    if (trial == trials.rbegin()) ui.outline(chip, colour, 6);
    draw_icon(ui, trial->accepted ? Icon::Tick : Icon::Cross, chip.cut_left(22).at(0.55, 0.5),
              colour);
    ui.text(chip, name, trial->accepted ? ui.note().in(ui.theme.text) : ui.note());
  }
  if (context.sampler_paused || context.sampler_speed == 0)
    context.next_spotlight = trials.back().move;
}

void draw_sampler_figures(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const SamplerTally& tally = context.model.sampler.tally();
  const Analysis* exact = tally.draws > 0 ? context.analysis() : nullptr;
  figure(ui, area.column(0, 4), count_text(tally.draws), "accepted",
         "Each accepted proposal is one exact draw of a move.");
  figure(ui, area.column(1, 4), count_text(tally.effort.rejections), "rejected",
         "The higher α is, the more proposals are turned down.");
  figure(ui, area.column(2, 4), tally.draws > 0 ? method_name(tally.effort.method) : "–", "method",
         "How the last draw was decided.");
  figure(ui, area.column(3, 4), exact != nullptr ? percent_text(tally.distance(*exact)) : "–",
         "off by",
         "The total variation distance from the draws to the exact policy. It shrinks with more "
         "draws.");
}

void draw_histogram(PanelContext& context, Rect area, const Analysis& exact) {
  Ui& ui = context.ui;
  Rect key = area.cut_top(18, 2);
  legend(ui, key, ui.theme.accent, "share of the draws");
  legend(ui, key, ui.theme.muted, "exact policy");

  const std::vector<MoveValue> moves = ranked(exact);
  const double longest = std::min(1.0, 1.5 * moves.front().probability);
  const double name_width = context.name_width(moves, area.width * 0.42);
  const double pitch = std::floor(std::clamp(area.height / moves.size(), 21.0, 32.0));
  ui.scroll("histogram", area, [&](Rect& rows) {
    for (const MoveValue& move : moves) {
      Rect row = rows.cut_top(pitch);
      if (!ui.shows(row)) continue;
      const double share = context.model.sampler.tally().share(move.move);
      ui.text(row.cut_left(name_width, 10), context.describe(move.move), ui.body());
      ui.text(row.cut_right(38, 6), percent_text(share), ui.note().right());
      meter(ui, row.band(10), share / longest, ui.theme.accent, move.probability / longest);
    }
  });
}

std::string last_decision_words(const PanelContext& context) {
  for (std::size_t step = context.shown.cursor(); step-- > 0;) {
    const std::optional<Effort>& effort = context.shown.match().record().steps[step].effort;
    if (!effort) continue;
    return fmt::format("Its last real move, {}, took {}.", context.describe_step(step),
                       effort_text(*effort));
  }
  return "The agent proposes moves until it accepts one. A worse move is rejected more often.";
}

}  // namespace

void draw_sampler_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  if (!draw_tab_heading(context, area)) return;
  draw_sampler_controls(context, area);
  if (const std::string& error = context.model.sampler.error(); !error.empty()) {
    return placeholder(ui, area, "This method cannot be used here", capitalised(error));
  }
  const std::string words = last_decision_words(context);
  Rect footnote = area.cut_bottom(ui.height_of(words, ui.caption(), area.width), 6);
  ui.paragraph(footnote, words, ui.caption());

  const Analysis* exact = context.analysis();
  const bool listed = context.model.live_analysis.error().empty();
  const int lines = !listed ? static_cast<int>((area.height - 64) / 28) : area.height > 520 ? 4 : 3;
  draw_trials(context, area.cut_top(12 + 28 * lines, 4));
  draw_sampler_figures(context, area.cut_top(48, 4));
  if (exact != nullptr && !exact->moves.empty()) draw_histogram(context, area, *exact);
}

}  // namespace satisfice::gui
