// The browser of saved matches.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"
#include "io/backup.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

struct MatchColumns {
  Rect remove, action, started, moves, game, players, outcome;

  /// A row that is `stacked` has three lines, and no count of moves.
  MatchColumns(Rect row, bool stacked)
      : remove(row.cut_right(30, 6)), action(row.cut_right(78, 12)) {
    if (stacked) {
      row = row.inset(0, 6);
      game = row.row(0, 3);
      players = row.row(1, 3);
      outcome = row.row(2, 3);
      started = game.cut_right(116);
      return;
    }
    started = row.cut_right(140, 32);
    moves = row.cut_right(50, 24);
    game = row.cut_left(row.width * 0.2, 10);
    players = row.cut_left(row.width * 0.55, 10);
    outcome = row;
  }
};

bool stacks_rows(const PanelContext& context) { return context.ui.window().width < 940; }

void open_saved_match(PanelContext& context, const SavedMatch& match, bool to_play_on) {
  if (!to_play_on) return context.open_file(match.file);
  context.model.open_file(match.file, [&context] {
    context.model.resume();
    context.open(Page::Play);
  });
}

/// Returns whether it is to be deleted.
bool draw_saved_match(PanelContext& context, Rect row, const SavedMatch& match, std::size_t index) {
  Ui& ui = context.ui;
  ui.line(row.at(0, 0), row.at(1, 0), ui.theme.line.faded(0.6));
  const MatchColumns columns(row, stacks_rows(context));
  const Rect words{row.x, row.y, columns.action.x - row.x, row.height};
  if (match.error.empty()) {
    const Touch touch =
        list_row(ui, fmt::format("match:{}", index + 1), words, false, Role::MouseOnly);
    ui.text(columns.game, match.game, ui.body().bold());
    ui.text(columns.players, match.players, ui.body());
    if (ui.width_of(match.players, ui.body()) > columns.players.width) ui.tip(touch, match.players);
    ui.text(columns.outcome, match.outcome,
            match.finished ? ui.body() : ui.body().in(ui.theme.muted));
    ui.text(columns.moves, count_text(match.moves), ui.note().right());
    ui.text(columns.started, match.date, ui.note());
    const bool pressed =
        button(ui, fmt::format("{}:{}", match.finished ? "review" : "resume", index + 1),
               columns.action.band(28), match.finished ? "Review" : "Resume");
    if (pressed || touch.clicked) open_saved_match(context, match, pressed && !match.finished);
  } else {
    ui.explain(fmt::format("damaged:{}", index + 1), words, match.error);
    ui.text(words, match.error, ui.warning());
  }
  return icon_button(ui, fmt::format("delete:{}", index + 1), columns.remove.band(28), Icon::Bin,
                     "Delete");
}

void draw_undo_bar(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  SavedMatches& saved = context.model.saved_matches;
  const SavedMatch* last = saved.last_removed();
  if (last == nullptr) return;
  Rect bar = area.cut_bottom(40, 6);
  ui.fill(bar, ui.theme.raised, 8);
  bar = bar.inset(12, 6);
  const Rect undo = bar.cut_right(70, 8);
  ui.text(bar,
          "Deleted " + (last->error.empty() ? last->game + ", " + last->players
                                            : last->file.filename().string()),
          ui.body());
  if (button(ui, "undo delete", undo, "Undo", ButtonStyle::Primary) || ui.pressed("ctrl+z") ||
      ui.pressed("u"))
    context.model.attempt([&] { saved.undo_removal(); });
}

void back_up(PanelContext& context) {
  context.model.remember();
  context.model.in_background([&context] {
    return [&context, text = io::backup_text()] {
      const std::string name = "satisfice-backup-" + io::utc_now().substr(0, 10) + ".yaml";
      context.model.notify(context.backend.export_file(name, text));
    };
  });
}

void draw_heading(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  Rect title = area.cut_top(32, 12);
  if (button(ui, "open file", title.cut_right(104, 8), "Open a file…", ButtonStyle::Plain,
             "A .mat match, a record, a game or a backup. (O)")) {
    context.open(Dialog::Files);
  }
  if (button(ui, "back up", title.cut_right(76, 8), "Back up", ButtonStyle::Plain,
             "Save all your matches, presets, games and settings as one file. Open that file to "
             "bring them back, in a browser or on the desktop."))
    back_up(context);
  ui.edit("filter", context.narrow() ? area.cut_top(32, 12) : title.cut_right(270, 8),
          context.model.saved_matches.filter, "Filter by game, player, result or date");
  ui.text(title, context.narrow() ? "Matches" : "Saved matches", ui.title());
}

void draw_column_titles(Ui& ui, Rect row) {
  const MatchColumns header(row, false);
  ui.text(header.game, "Game", ui.caption());
  ui.text(header.players, "Players", ui.caption());
  ui.text(header.outcome, "Result", ui.caption());
  ui.text(header.moves, "Moves", ui.caption().right());
  ui.text(header.started, "Started", ui.caption());
}

}  // namespace

void draw_matches_page(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  SavedMatches& saved = context.model.saved_matches;
  area = panel(ui, area).inset(context.narrow() ? 0 : 12, 6);
  area = Rect::around(area.centre(), std::min(area.width, 1180.0), area.height);
  draw_heading(context, area);
  draw_undo_bar(context, area);

  const std::vector<const SavedMatch*> matches = saved.matches();
  if (matches.empty()) {
    if (saved.busy()) return;
    if (!saved.filter.empty()) return placeholder(ui, area, "No saved match fits this filter");
    return placeholder(ui, area, "Nothing here yet",
                       "Each match is saved as you play it. You can also open a file.");
  }
  // On a small screen the chart scrolls away with the list.
  const bool stacked = stacks_rows(context);
  if (!context.compact()) draw_loss_chart(context, area, matches);
  if (!context.compact()) draw_column_titles(ui, area.cut_top(24));
  std::optional<SavedMatch> unwanted;
  ui.scroll("matches", area, [&](Rect& rows) {
    if (context.compact()) draw_loss_chart(context, rows, matches);
    for (std::size_t i = 0; i < matches.size(); ++i) {
      const Rect row = rows.cut_top(stacked ? 68 : 44);
      if (ui.shows(row) && draw_saved_match(context, row, *matches[i], i)) unwanted = *matches[i];
    }
  });
  if (unwanted) context.model.remove_match(*unwanted);
}

}  // namespace satisfice::gui
