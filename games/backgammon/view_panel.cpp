#include "games/backgammon/view_panel.hpp"

#include <fmt/format.h>

#include "games/backgammon/position_ids.hpp"

namespace satisfice::gui {
namespace {

using games::Cube;

std::string equity_text(double equity) {
  return fmt::format("{}{:.3f}", equity < 0 ? "−" : "+", std::abs(equity));
}

void draw_chances(Ui& ui, Rect& rows, const Scene& scene) {
  const Backgammon::State& state = *scene.position().state<Backgammon>();
  const std::optional<games::Chances> chances = cubeless_chances(scene.position());
  if (!chances) return;
  ui.text(rows.cut_top(18, 4), "Before the roll, if nobody doubled", ui.note());
  Rect table = well(ui, rows.cut_top(78, 14), 10, 6);
  Rect header = table.cut_top(20);
  for (const char* title : {"backgammon", "gammon", "win"})
    ui.text(header.cut_right(84), title, ui.caption().right());
  for (const int side : {0, 1}) {
    Rect row = table.cut_top(22);
    for (const double chance : {chances->backgammon[side], chances->gammon[side],
                                side == 0 ? chances->win : 1 - chances->win})
      ui.text(row.cut_right(84), fmt::format("{:.1f}%", 100 * chance), ui.body().right());
    ui.text(row, scene.names[state.player ^ side], ui.body().bold());
  }
}

void draw_ids(Ui& ui, Rect& rows, const Position& position) {
  if (position.game().rules<Backgammon>()->setup().points != Backgammon::kMostPoints) return;
  const Backgammon::State& state = *position.state<Backgammon>();
  const auto offer = [&](const char* name, const std::string& id) {
    Rect row = rows.cut_top(26, 4);
    if (button(ui, std::string("copy ") + name, row.cut_right(56, 6), "Copy", ButtonStyle::Plain,
               name))
      Ui::copy(id);
    ui.text(row, id, ui.caption());
  };
  offer("GNU Backgammon's ID",
        games::write_position_id({state.sides[state.player], state.sides[state.player ^ 1]}) + ':' +
            games::write_match_id(state));
  offer("XGID", games::write_xgid(state));
}

}  // namespace

void BackgammonPanel::draw_cube_decision(Ui& ui, Rect& rows, const Scene& scene) {
  // The decision of this turn stays on show until its play has been made.
  const auto turn_began =
      std::find_if(scene.positions.rbegin(), scene.positions.rend(), [&](const Position& one) {
        const Backgammon::State& state = *one.state<Backgammon>();
        return state.cube.phase == Cube::Phase::Deciding ||
               state.player != scene.position().state<Backgammon>()->player;
      });
  const int player = scene.position().state<Backgammon>()->player;
  if (turn_began == scene.positions.rend() || turn_began->state<Backgammon>()->player != player) {
    decision_.stop();
    return ui.paragraph(rows, "The player on roll cannot double.", ui.note(), 14);
  }
  decision_.ask(*turn_began);
  const std::vector<Outlook>& outlooks = decision_.result();
  Rect card = well(ui, rows.cut_top(104, 14), 10, 6);
  if (outlooks.empty())
    return ui.paragraph(card, decision_.busy() ? "…" : decision_.error(), ui.note());
  ui.text(card.cut_top(24, 2), cube_verdict(outlooks), ui.heading().in(ui.theme.accent));
  const double proper = std::max(outlooks[0].value, std::min(outlooks[1].value, outlooks[2].value));
  for (std::size_t i = 0; i < outlooks.size(); ++i) {
    Rect row = card.cut_top(22);
    const TextStyle type = outlooks[i].value == proper ? ui.body().bold() : ui.body();
    ui.text(row.cut_right(64),
            outlooks[i].value == proper ? "" : equity_text(outlooks[i].value - proper),
            ui.note().right());
    ui.text(row.cut_right(64), equity_text(outlooks[i].value), type.right());
    ui.text(row, std::array{"No double", "Double, take", "Double, drop"}[i], type);
  }
}

void BackgammonPanel::draw_rollout(Ui& ui, Rect& rows, const Position& position, const View& view) {
  if (rollout_.inputs() && !same_moment(rollout_.inputs()->first.position, position))
    rollout_.stop();
  const int games = rollout_.inputs() ? rollout_.inputs()->second : 0;
  if (!rollout_.result().empty())
    ui.text(rows.cut_top(18, 2),
            fmt::format("After {} each, with 95% intervals", counted(games, "game")), ui.note());
  for (const Rollout& one : rollout_.result()) {
    Rect row = rows.cut_top(22);
    ui.text(row.cut_right(64), fmt::format("± {:.3f}", one.high - one.value), ui.note().right());
    ui.text(row.cut_right(64), equity_text(one.value), ui.body().bold().right());
    const std::string first =
        one.line.empty() ? "as it stands" : view.describe(position, one.line[0]);
    ui.text(row, capitalised(one.line.size() > 1 ? first + ", " + one.line[1] : first), ui.body());
  }
  draw_trouble(ui, rows, rollout_.error());
  const int next = games == 0 ? RolloutOptions().games / 2 : 4 * games;
  if (button(ui, "roll out", rows.cut_top(38, 14).band(30),
             rollout_.busy() ? "Stop" : "Roll out " + counted(next, "game"), ButtonStyle::Plain,
             "Play the likeliest moves out to the end many times, with the same dice for each."))
    rollout_.busy() ? rollout_.stop() : rollout_.ask(position, next);
}

void BackgammonPanel::draw(Ui& ui, Rect area, const Scene& scene, const View& view) {
  const Position& position = scene.position();
  if (position.over()) return placeholder(ui, area, "The game is over");
  const bool has_cube = position.game().facts().has_cube;
  ui.text(area.cut_top(22, 8), has_cube ? "The cube" : "Rolling out", ui.heading());
  ui.scroll("backgammon panel", area, [&](Rect& rows) {
    if (has_cube) draw_cube_decision(ui, rows, scene);
    draw_chances(ui, rows, scene);
    draw_rollout(ui, rows, position, view);
    draw_ids(ui, rows, position);
  });
}

}  // namespace satisfice::gui
