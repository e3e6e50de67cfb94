// The match judged: each player's skill and luck, and every move's loss.
#include <fmt/format.h>

#include <utility>

#include "gui/panels/desk.hpp"

namespace satisfice::gui {
namespace {

constexpr int kMostTallies = 4;

void draw_tallies(Desk& desk, Rect& area) {
  Ui& ui = desk.ui;
  const std::vector<std::string> names = desk.studio.names();
  const int count = std::min<int>(kMostTallies, names.size());
  Rect table = area.cut_top(34 + 24 * count, 10);
  ui.fill(table, ui.theme.board, 8);
  table = table.inset(10, 6);

  const double width = std::clamp(table.width / 6, 48.0, 80.0);
  Rect header = table.cut_top(20);
  const auto column = [&](const char* title, const char* tip) {
    const Rect cell = header.cut_right(width);
    ui.text(cell, title, ui.caption().right());
    ui.tip(ui.touch(title, cell), tip);
  };
  column("luck", "What the dice and draws gave, beyond what they give on average.");
  column("skill", "All that the player's moves lost against the best ones. 0 is flawless.");
  column("blunders", "Moves that lost a quarter or more of what a game is usually played for.");
  for (int seat = 0; seat < count; ++seat) {
    const Tally tally = desk.studio.review.tally(seat);
    Rect row = table.cut_top(24);
    ui.text(row.cut_right(width), value_text(tally.luck), ui.body().right());
    ui.text(row.cut_right(width), value_text(-tally.loss), ui.body().right());
    ui.text(row.cut_right(width * 0.6), std::to_string(tally.blunders), ui.body().right());
    desk.draw_seat_dot(row.cut_left(10, 6).centre(), 5, seat);
    ui.text(row, names[seat], ui.body().bold());
  }
}

void draw_judgement(Desk& desk, Rect& row, std::size_t step, const Judgement& judgement) {
  Ui& ui = desk.ui;
  const Position& before = desk.studio.arena.match().positions()[step];
  if (!judgement.luck.empty()) {
    return ui.text(row.cut_right(76), "luck " + value_text(judgement.luck[before.mover()]),
                   ui.note().right());
  }
  if (judgement.loss == 0) {
    return draw_icon(ui, Icon::Tick, row.cut_right(12).centre(), ui.theme.accent);
  }
  const bool graded = judgement.grade != Grade::Fine;
  ui.text(row.cut_right(44), value_text(-judgement.loss),
          ui.note().in(graded ? ui.theme.warning : ui.theme.muted).right());
  if (graded) {
    badge(ui, row.cut_right(26).centre(), judgement.grade == Grade::Blunder ? "??" : "?",
          ui.theme.warning);
  }
}

/// The second line of a step's row: what was better, and how the sliders had moved.
std::string step_footnote(const Desk& desk, std::size_t step, const Judgement* judgement) {
  const Match& match = desk.studio.arena.match();
  std::vector<std::string> notes;
  if (judgement != nullptr && judgement->grade != Grade::Fine) {
    notes.push_back("Best was " + desk.view->describe(match.positions()[step], judgement->best));
  }
  if (const std::string change = slider_change(match.record(), step); !change.empty()) {
    notes.push_back(change);
  }
  if (!match.record().steps[step].note.empty()) notes.push_back(match.record().steps[step].note);
  return fmt::format("{}", fmt::join(notes, "  ·  "));
}

void draw_step(Desk& desk, Rect& rows, std::size_t step) {
  Ui& ui = desk.ui;
  Arena& arena = desk.studio.arena;
  const std::vector<Judgement>& judgements = desk.studio.review.judgements();
  const bool secret = step + 1 == arena.length() && desk.keeping_secret();
  const Judgement* judgement =
      step + 1 < judgements.size() && !secret ? &judgements[step + 1] : nullptr;
  const std::string footnote = step_footnote(desk, step, judgement);
  Rect block = rows.cut_top(footnote.empty() ? 26 : 42);
  const bool current = step + 1 == arena.cursor();
  if (current && std::exchange(desk.listed_step, step) != step) ui.reveal(block);
  if (!ui.shows(block)) return;

  const Touch touch = ui.touch(fmt::format("step:{}", step + 1), block);
  if (current || touch.hovered)
    ui.fill(block.inset(-6, 1), ui.theme.raised.faded(current ? 1 : 0.6), 6);
  if (touch.clicked) arena.seek(step + 1);
  const int player = arena.match().record().steps[step].player;
  ui.text(block.cut_left(26).cut_top(26), std::to_string(step + 1), ui.caption());
  const Point dot = block.cut_left(10, 8).cut_top(26).centre();
  if (player >= 0) desk.draw_seat_dot(dot, 4.5, player);
  Rect row = block.cut_top(26);
  if (judgement != nullptr) draw_judgement(desk, row, step, *judgement);
  ui.text(row, desk.describe_step(step), player >= 0 ? ui.body() : ui.note());
  ui.text(block.moved({0, -4}), footnote, ui.caption());
}

}  // namespace

void draw_review_lens(Desk& desk, Rect area) {
  Ui& ui = desk.ui;
  const Studio& studio = desk.studio;
  ui.text(area.cut_top(22), "Skill and luck", ui.heading());
  const int depth = studio.game().facts().usual_depth;
  ui.text(area.cut_top(18, 8), "Against minimax, looking ahead " + depth_words(depth), ui.note());
  if (studio.appraisal.portraits().size() == 1) draw_portraits(desk, area);
  if (!studio.review.error().empty()) {
    ui.paragraph(area, "This match cannot be judged: " + studio.review.error(), ui.note());
  } else if (!desk.keeping_secret()) {
    draw_tallies(desk, area);
  } else {
    area.cut_top(44 + 24 * std::min(kMostTallies, studio.game().players()));
  }
  if (studio.arena.length() == 0) {
    return placeholder(ui, area, "No moves yet", "Each one will be listed here with what it lost.");
  }
  ui.scroll("steps", area, [&](Rect& rows) {
    for (std::size_t step = 0; step < studio.arena.length(); ++step) draw_step(desk, rows, step);
  });
}

}  // namespace satisfice::gui
