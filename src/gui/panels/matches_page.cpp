// The browser of saved matches.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

struct MatchColumns {
  Rect action, started, moves, game, players, outcome;

  explicit MatchColumns(Rect row)
      : action(row.cut_right(84, 16)),
        started(row.cut_right(140, 32)),
        moves(row.cut_right(50, 24)),
        game(row.cut_left(row.width * 0.28, 10)),
        players(row.cut_left(row.width * 0.55, 10)),
        outcome(row) {}
};

void draw_saved_match(PanelContext& context, Rect row, const SavedMatch& match, std::size_t index) {
  Ui& ui = context.ui;
  ui.line(row.at(0, 0), row.at(1, 0), ui.theme.line.faded(0.6));
  if (!match.error.empty()) {
    ui.tip(ui.touch(fmt::format("damaged:{}", index + 1), row), match.error);
    return ui.text(row, match.error, ui.note().in(ui.theme.warning));
  }
  const MatchColumns columns(row);
  const Touch touch = ui.touch(fmt::format("match:{}", index + 1),
                               {row.x, row.y, columns.action.x - row.x, row.height});
  if (touch.hovered) ui.fill(row.inset(-8, 2), ui.theme.raised.faded(0.7), 6);
  ui.text(columns.game, match.game, ui.body().bold());
  ui.text(columns.players, match.players, ui.body());
  ui.text(columns.outcome, match.outcome,
          match.finished ? ui.body() : ui.body().in(ui.theme.muted));
  ui.text(columns.moves, count_text(match.moves), ui.note().right());
  ui.text(columns.started, match.started, ui.note());
  const bool pressed =
      button(ui, fmt::format("{}:{}", match.finished ? "review" : "resume", index + 1),
             columns.action.band(28), match.finished ? "Review" : "Resume");
  if (!touch.clicked && !pressed) return;
  if (!context.model.attempt([&] { context.model.open_record(match.file); })) return;
  context.open(Page::Play);
  if (pressed && !match.finished) {
    context.model.shown.resume();
  } else {
    context.model.preferences.lens = "Review";
  }
}

}  // namespace

void draw_matches_page(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const SavedMatches& saved_matches = context.model.saved_matches;
  area = panel(ui, area).inset(12, 6);
  area = Rect::around(area.centre(), std::min(area.width, 1180.0), area.height);
  ui.text(area.cut_top(28), "Saved matches", ui.heading().sized(20));
  ui.text(area.cut_top(20, 12),
          "Every match is saved as it goes. Open one to replay it, or to take over at any move.",
          ui.note());
  if (saved_matches.matches().empty()) {
    if (!saved_matches.busy())
      placeholder(ui, area, "Nothing here yet", "Make a move, and the match will appear.");
    return;
  }
  const MatchColumns header(area.cut_top(24));
  ui.text(header.game, "Game", ui.caption());
  ui.text(header.players, "Players", ui.caption());
  ui.text(header.outcome, "Result", ui.caption());
  ui.text(header.moves, "Moves", ui.caption().right());
  ui.text(header.started, "Started", ui.caption());
  ui.scroll("matches", area, [&](Rect& rows) {
    for (std::size_t i = 0; i < saved_matches.matches().size(); ++i) {
      const Rect row = rows.cut_top(44);
      if (ui.shows(row)) draw_saved_match(context, row, saved_matches.matches()[i], i);
    }
  });
}

}  // namespace satisfice::gui
