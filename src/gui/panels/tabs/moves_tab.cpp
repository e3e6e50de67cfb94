// What the agent would choose and what it believes, beside what the judge knows.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void draw_value_split(Ui& ui, Rect area, const Analysis& analysis) {
  ui.fill(area, ui.theme.board, 8);
  const Rect bits = area.cut_right(area.width * 0.21);
  ui.line(bits.at(0, 0.2), bits.at(0, 0.8), ui.theme.line);
  const double cost = information_cost(analysis);
  figure(ui, area.column(0, 3), value_text(analysis.expected), "expected",
         "The payoff that the agent expects: the mean of the moves' values, as it chooses them.");
  figure(ui, area.column(1, 3), value_text(cost).substr(cost > 0.005 ? 1 : 0), "info cost",
         "The information cost: what thinking costs, in payoff. It is the information spent, "
         "divided by α.");
  figure(ui, area.column(2, 3), value_text(analysis.value), "value",
         "The certainty-equivalent: the sure payoff that the agent would swap this choice for.",
         ui.theme.accent);
  figure(
      ui, bits, fmt::format("{:.2f}", analysis.bits), "bits",
      "The information spent: how far thinking moved its choice (the Kullback-Leibler divergence "
      "from its prior). One bit is as much as ruling out half the moves.");
  ui.label(area.at(1 / 3.0, 0.36), "−", ui.body().in(ui.theme.muted));
  ui.label(area.at(2 / 3.0, 0.36), "=", ui.body().in(ui.theme.muted));
}

constexpr double kJudgeColumn = 66;
constexpr double kBeliefColumn = 52;

/// `longest_bar` is the probability that fills the row.
void draw_move_row(PanelContext& context, Rect row, const MoveValue& move, double name_width,
                   double longest_bar) {
  Ui& ui = context.ui;
  const ShownMatch& shown = context.shown;

  const bool played = shown.cursor() < shown.length() &&
                      shown.match().record().steps[shown.cursor()].move == move.move &&
                      !context.is_secret(shown.cursor());
  const Touch touch = list_row(ui, "row:" + move.move, row, played);
  if (touch.hovered) context.next_spotlight = move.move;

  const std::string name = context.describe(move.move);
  ui.text(row.cut_left(name_width, 10), name, played ? ui.body().bold() : ui.body());
  const Outlook* verdict = context.study.outlooks.of(shown.position(), move.move);
  const Rect judged = row.cut_right(kJudgeColumn);
  if (verdict != nullptr) {
    const Outlook* best = context.study.outlooks.of(shown.position());
    const bool is_best = verdict->value >= best->value - 1e-9 &&
                         (!verdict->winner || !best->winner || verdict->wins_in == best->wins_in);
    const Colour ink = is_best && shown.position().turn() >= 0 ? ui.theme.accent : ui.theme.text;
    ui.text(judged, verdict_words(context, *verdict), ui.note().in(ink).right());
  }
  ui.text(row.cut_right(kBeliefColumn), value_text(move.value), ui.note().right());
  ui.text(row.cut_right(40, 6), percent_text(move.probability), ui.body().bold().right());
  Rect bars = row.band(15);
  const auto bar = [&](Rect track, double probability, Colour colour) {
    track.width = probability > 0 ? std::max(1.0, track.width * probability / longest_bar) : 0;
    ui.fill(track, colour, 2);
  };
  bar(bars.cut_top(10, 2), move.probability, ui.theme.accent);
  bar(bars, move.prior, ui.theme.neutral);
  ui.tip(
      touch,
      fmt::format(
          "{}{}\nThe agent chooses it {} of the time. Without thinking, it would be {}.\n"
          "The agent believes it is worth {}.{}",
          name, played ? " was played" : "", percent_text(move.probability),
          percent_text(move.prior), value_text(move.value),
          verdict == nullptr ? "" : " With best play it is " + value_text(verdict->value) + "."));
  if (touch.clicked && (shown.persons_turn() || !shown.at_present()))
    context.listed_moves = {move.move};
}

void draw_move_headings(Ui& ui, Rect row, bool has_habit) {
  column_heading(ui, row, kJudgeColumn, "judge",
                 "What the move really leads to, if both sides then play their best.");
  column_heading(
      ui, row, kBeliefColumn, "believes",
      "What the agent believes the move is worth. That depends on its sliders: if it expects "
      "mistakes of others, it can like a move that loses.");
  legend(ui, row, ui.theme.accent, has_habit ? "with thought" : "chooses");
  legend(ui, row, ui.theme.neutral, has_habit ? "habit" : "before thought");
}

}  // namespace

void draw_moves_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  if (!draw_tab_heading(context, area)) return;
  const Analysis* analysis = context.analysis();
  if (analysis == nullptr) {
    const std::string& error = context.model.live_analysis.error();
    if (!error.empty()) placeholder(ui, area, "No list of moves", error);
    return;
  }
  if (!context.study.retry()) draw_value_split(ui, area.cut_bottom(58, 10), *analysis);

  draw_judge(context, area);
  draw_move_headings(ui, area.cut_top(18, 2), context.model.question().mind.prior.is_learned());

  const std::vector<MoveValue> moves = ranked(*analysis);
  const double name_width = context.name_width(moves, area.width * 0.36);
  // A scale that followed the longest bar exactly would hide its growth as a slider moves.
  double longest_bar = std::min(1.0, 5.0 / moves.size());
  for (const MoveValue& move : moves)
    longest_bar = std::max({longest_bar, move.probability, move.prior});
  if (const double spare = area.height - 34.0 * moves.size();
      spare > 220 && !context.model.question().mind.self_interested) {
    draw_certainty(context, area.cut_bottom(std::min(spare, 290.0) - 12, 12));
  }
  const double pitch = std::clamp(area.height / moves.size(), 28.0, 38.0);
  ui.scroll("moves", area, [&](Rect& rows) {
    for (const MoveValue& move : moves) {
      const Rect row = rows.cut_top(std::floor(pitch));
      if (ui.shows(row)) draw_move_row(context, row, move, name_width, longest_bar);
    }
  });
}

}  // namespace satisfice::gui
