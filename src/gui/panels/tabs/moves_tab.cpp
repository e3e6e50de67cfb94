// What the agent would choose and what it believes, beside what the judge knows.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void draw_value_split(Ui& ui, Rect area, const Analysis& analysis) {
  ui.fill(area, ui.theme.board, 8);
  const Rect bits = area.cut_right(area.width * 0.21);
  ui.line(bits.at(0, 0.2), bits.at(0, 0.8), ui.theme.line);
  const auto show = [&](Rect cell, const std::string& value, const char* caption, Colour colour,
                        const char* tip) {
    figure(ui, cell, value, caption, colour);
    ui.explain(caption, cell, tip);
  };
  const double cost = information_cost(analysis);
  show(area.column(0, 3), value_text(analysis.expected), "expected", ui.theme.text,
       "The payoff it expects: each move's value, weighed by how often it picks that move.");
  show(area.column(1, 3), cost > 0.005 ? value_text(cost).substr(1) : value_text(cost), "info cost",
       ui.theme.text,
       "The information cost: what it pays, in payoff, for straying from its prior. It is the "
       "information spent divided by the temperature.");
  show(area.column(2, 3), value_text(analysis.value), "value", ui.theme.accent,
       "The certainty-equivalent, or free energy: the sure payoff it would trade this choice for.");
  show(bits, fmt::format("{:.2f}", analysis.bits), "bits", ui.theme.text,
       "The information spent: how far its choice is from its prior (the Kullback-Leibler "
       "divergence). One bit halves the field.");
  ui.label(area.at(1 / 3.0, 0.36), "−", ui.body().in(ui.theme.muted));
  ui.label(area.at(2 / 3.0, 0.36), "=", ui.body().in(ui.theme.muted));
}

constexpr double kJudgeColumn = 62;
constexpr double kBeliefColumn = 48;

struct MoveColumns {
  double name_width = 24;
  double longest_bar = 0;  ///< The probability that fills the row.
};

void draw_move_row(PanelContext& context, Rect row, const MoveValue& move,
                   const MoveColumns& columns) {
  Ui& ui = context.ui;
  const ShownMatch& shown = context.model.shown;
  const Touch touch = ui.touch("row:" + move.move, row);
  const bool played = shown.cursor() < shown.length() &&
                      shown.match().record().steps[shown.cursor()].move == move.move &&
                      !context.is_secret(shown.cursor());
  if (touch.hovered || played) ui.fill(row.inset(-6, 1), ui.theme.raised, 6);
  if (touch.hovered) context.next_spotlight = move.move;

  const std::string name = context.view().describe(shown.position(), move.move);
  ui.text(row.cut_left(columns.name_width, 10), name, played ? ui.body().bold() : ui.body());
  const Outlook* verdict = context.model.study.outlooks.of(shown.position(), move.move);
  const Rect judged = row.cut_right(kJudgeColumn, 4);
  if (verdict != nullptr) {
    const Outlook* best = context.model.study.outlooks.of(shown.position());
    const bool is_best = verdict->value >= best->value - 1e-9 &&
                         (!verdict->winner || !best->winner || verdict->wins_in == best->wins_in);
    const Colour ink = is_best && shown.position().turn() >= 0 ? ui.theme.accent : ui.theme.text;
    ui.text(judged, verdict_words(context, *verdict), ui.note().in(ink).right());
  }
  ui.text(row.cut_right(kBeliefColumn, 4), value_text(move.value), ui.note().right());
  ui.text(row.cut_right(40, 6), percent_text(move.probability), ui.body().bold().right());
  Rect bars = row.band(15);
  const auto bar = [&](Rect track, double probability, Colour colour) {
    track.width =
        probability > 0 ? std::max(1.0, track.width * probability / columns.longest_bar) : 0;
    ui.fill(track, colour, 2);
  };
  bar(bars.cut_top(10, 2), move.probability, ui.theme.accent);
  bar(bars, move.prior, ui.theme.neutral);
  ui.tip(
      touch,
      fmt::format(
          "{}{}\nChosen {} of the time, and {} before any thought: {:+.0f} points.\n"
          "The agent believes it is worth {}.{}",
          name, played ? " was played" : "", percent_text(move.probability),
          percent_text(move.prior), 100 * (move.probability - move.prior), value_text(move.value),
          verdict == nullptr ? "" : " With best play it is " + value_text(verdict->value) + "."));
  if (touch.clicked && (shown.persons_turn() || !shown.at_present()))
    context.listed_moves = {move.move};
}

void draw_move_headings(Ui& ui, Rect row, bool has_habit) {
  const auto heading = [&](double width, const char* title, const char* tip) {
    const Rect cell = row.cut_right(width, 4);
    ui.text(cell, title, ui.caption().right());
    ui.explain(title, cell, tip);
  };
  heading(kJudgeColumn, "judge",
          "What the move really leads to, if both sides then play their best.");
  heading(kBeliefColumn, "believes",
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
  if (!context.model.study.retry()) draw_value_split(ui, area.cut_bottom(58, 10), *analysis);

  draw_judge(context, area);
  draw_move_headings(ui, area.cut_top(18, 2), context.model.question().mind.prior.is_learned());

  const std::vector<MoveValue> moves = ranked(*analysis);
  MoveColumns columns;
  constexpr std::ptrdiff_t kNamesMeasured = 60;
  for (const MoveValue& move : moves) {
    if (&move - moves.data() >= kNamesMeasured) break;
    const std::string name = context.view().describe(context.model.shown.position(), move.move);
    columns.name_width =
        std::clamp(ui.width_of(name, ui.body().bold()), columns.name_width, area.width * 0.36);
    columns.longest_bar = std::max({columns.longest_bar, move.probability, move.prior});
  }
  // A scale that followed the longest bar exactly would hide its growth as a slider moves.
  columns.longest_bar = std::max(columns.longest_bar, std::min(1.0, 5.0 / moves.size()));
  if (const double spare = area.height - 34.0 * moves.size(); spare > 220) {
    draw_certainty(context, area.cut_bottom(std::min(spare, 290.0) - 12, 12));
  }
  const double pitch = std::clamp(area.height / moves.size(), 28.0, 38.0);
  ui.scroll("moves", area, [&](Rect& rows) {
    for (const MoveValue& move : moves) {
      const Rect row = rows.cut_top(std::floor(pitch));
      if (ui.shows(row)) draw_move_row(context, row, move, columns);
    }
  });
}

}  // namespace satisfice::gui
