// A sweep over alpha and beta, as a heat map that fills in while it runs.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr std::array<int, 3> kSweepGames{20, 100, 400};

Colour heat(const Theme& theme, double score) {
  return theme.raised.towards(score < 0.5 ? theme.warning : theme.accent, std::abs(2 * score - 1));
}

void draw_sweep_progress(Ui& ui, Rect& area, const Sweep& sweep) {
  if (!sweep.tournament()) return;
  const std::size_t total = sweep.tournament()->total_games();
  meter(ui, area.cut_top(6, 6), 1.0 * sweep.played() / total, ui.theme.accent);
  std::string words = fmt::format("{} of {} games", count_text(sweep.played()), count_text(total));
  if (const auto seconds = sweep.seconds_left()) {
    words += *seconds < 90 ? fmt::format(", about {:.0f} s left", *seconds)
                           : fmt::format(", about {:.0f} minutes left", *seconds / 60);
  }
  ui.paragraph(area, words, ui.note());
  ui.paragraph(area, sweep.error(), ui.warning());
}

void draw_sweep_controls(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  area = panel(ui, area);
  ui.text(area.cut_top(28, 4), "Sweep α and β", ui.heading());
  ui.paragraph(
      area,
      "An agent at every α and β plays " + game_title(model.game()) +
          " against one opponent, from both sides. Its other settings are those on the sliders. "
          "You can play on while it runs.",
      ui.note(), 14);
  if (model.game().players() != 2 || model.presets().empty()) {
    return ui.paragraph(area, "A sweep needs a game for two players.", ui.body());
  }

  const std::vector<Agent>& presets = model.presets();
  auto opponent = std::ranges::find(presets, context.sweep_opponent, &Agent::name);
  if (opponent == presets.end()) opponent = presets.begin();

  ui.text(area.cut_top(22), "Opponent", ui.body().bold());
  if (const auto picked = dropdown(ui, "opponent", area.cut_top(32, 12), title_text(opponent->name),
                                   options_of(presets, preset_option))) {
    context.sweep_opponent = presets[*picked].name;
  }
  ui.text(area.cut_top(22), "Games in each cell", ui.body().bold());
  set_by_segments(ui, "sweep size", area.cut_top(30, 18), {"20", "100", "400"}, context.sweep_size);

  const Rect go = area.cut_top(34, 14);
  if (model.sweep.busy()) {
    if (button(ui, "stop sweep", go, "Stop")) model.sweep.cancel();
  } else if (button(ui, "run sweep", go, "Run the sweep", ButtonStyle::Primary)) {
    model.attempt([&] {
      model.sweep.play(model.game(), model.shown.sliders(), *opponent,
                       kSweepGames[context.sweep_size], fresh_seed());
    });
  }
  draw_sweep_progress(ui, area, model.sweep);
}

void draw_heat_cell(PanelContext& context, Rect box, int column, int row) {
  Ui& ui = context.ui;
  const PairStanding* cell = context.model.sweep.cell(column, row);
  if (cell == nullptr) return ui.fill(box, ui.theme.board, 5);
  const Outcomes& outcomes = cell->outcomes;
  // A cell's first few games say little, so it comes to its colour as they add up.
  const double weight = std::min(1.0, static_cast<double>(outcomes.games()) / kSweepGames[0]);
  const Colour colour = heat(ui.theme, 0.5 + weight * (outcomes.score() - 0.5));
  ui.fill(box, colour, 5);
  ui.label(box.centre(), percent_text(outcomes.score()),
           (box.width < 44 ? ui.caption() : ui.body()).bold().in(ink_on(colour)));

  const double alpha = Sweep::kAlphas[column];
  const double beta = Sweep::kBetas[row];
  const Touch touch = ui.touch(fmt::format("cell:{},{}", column, row), box);
  if (touch.hovered) ui.outline(box, ui.theme.text, 5, 2);
  ui.tip(touch, fmt::format("α {}, β {}\nWon {}, drew {}, lost {}\n95% interval: {} to {}\nClick "
                            "to put it on the sliders.",
                            short_text(alpha), short_text(beta), outcomes.wins, outcomes.draws,
                            outcomes.losses, percent_text(cell->score.low),
                            percent_text(cell->score.high)));
  if (!touch.clicked) return;
  Mind mind = context.shown.sliders();
  mind.alpha = alpha;
  mind.beta = beta;
  ShownMatch& shown = context.shown;
  if (shown.at_present() && shown.tuned_seat()) {  // The sweep's agent did not adapt.
    shown.seat(*shown.tuned_seat(), Agent{"custom", "", mind});
  } else {
    shown.tune(mind);
  }
  context.open(Page::Play);
}

void draw_heat_key(Ui& ui, Rect area) {
  ui.text(area.cut_left(72, 8), "always loses", ui.caption().right());
  ui.text(area.cut_right(70, 8), "always wins", ui.caption());
  const Colour loses = heat(ui.theme, 0);
  const Colour even = heat(ui.theme, 0.5);
  const Colour wins = heat(ui.theme, 1);
  ui.blend(area.band(8).column(0, 2), loses, even, even, loses);
  ui.blend(area.band(8).column(1, 2), even, wins, wins, even);
}

void draw_heat_map(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const Rect whole = area;
  const bool narrow = context.narrow();
  area = panel(ui, area).inset(narrow ? 0 : 8, 4);
  const std::optional<Tournament>& tournament = context.model.sweep.tournament();
  Rect title = area.cut_top(28);
  context.draw_camera("sweep", title.cut_right(28), whole);
  ui.text(title,
          tournament ? fmt::format("{}: score against {}", game_title(tournament->game),
                                   title_text(tournament->players.front().name))
                     : "No sweep has been run yet",
          narrow ? ui.heading() : ui.title());
  Rect subtitle = area.cut_top(20, 10);
  draw_heat_key(ui, narrow ? area.cut_top(20, 10) : subtitle.cut_right(300));
  ui.text(subtitle, "A win counts 1, and a draw a half.", ui.note());

  const int columns = static_cast<int>(Sweep::kAlphas.size());
  const int rows = static_cast<int>(Sweep::kBetas.size());
  Rect betas = area.cut_left(narrow ? 38 : 100, narrow ? 6 : 10);
  ui.text(area.cut_bottom(18), "α: skill", ui.body().bold().centred());
  const Rect alphas = area.cut_bottom(24);
  betas.height = area.height;
  for (int row = 0; row < rows; ++row) {
    const double beta = Sweep::kBetas[row];
    const Rect label = betas.row(rows - 1 - row, rows, 4);
    ui.text(label, "β " + short_text(beta), ui.body().right());
    if (!narrow && (beta == 0 || std::isinf(beta)))
      ui.text(label, beta == 0 ? "random" : beta < 0 ? "hostile" : "helpful", ui.note());
    for (int column = 0; column < columns; ++column) {
      draw_heat_cell(context, area.column(column, columns, 4).row(rows - 1 - row, rows, 4), column,
                     row);
    }
  }
  for (int column = 0; column < columns; ++column) {
    ui.text(alphas.column(column, columns, 4), short_text(Sweep::kAlphas[column]),
            ui.body().centred());
  }
}

}  // namespace

void draw_sweep_page(PanelContext& context, Rect area) {
  if (!context.compact()) {
    draw_sweep_controls(context, area.cut_left(std::clamp(area.width * 0.2, 252.0, 310.0), 10));
    return draw_heat_map(context, area);
  }
  context.ui.scroll("sweep", area, [&](Rect& rows) {
    const double controls = context.narrow() ? 360 : 330;
    draw_sweep_controls(context, rows.cut_top(controls, 10));
    draw_heat_map(context, rows.cut_top(std::max(420.0, area.height - controls - 10)));
  });
}

}  // namespace satisfice::gui
