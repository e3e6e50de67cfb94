#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr double kSeatPitch = 38;
constexpr int kSeatsInSight = 4;

void draw_seat(PanelContext& context, Rect row, int seat, double name_width) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.model.shown;
  const Point dot = row.cut_left(18, 8).centre();

  if (!shown.position().over() && shown.position().mover() == seat) {
    ui.ring(dot, 9.5, ui.theme.accent, 1.5);
  }
  context.draw_seat_dot(dot, 6, seat);
  ui.text(row.cut_left(name_width, 8), capitalised(context.model.game().facts().players[seat]),
          ui.body());

  const std::optional<Agent>& agent = shown.seating()[seat];
  if (!shown.live()) return ui.text(row, context.model.names()[seat], ui.body().bold().right());

  std::vector<Option> options{{"Person", "You, or a friend at the same screen."}};
  for (const Agent& preset : context.model.presets()) {
    options.push_back({title_text(preset.name), preset.description});
  }
  const auto picked = dropdown(ui, fmt::format("seat{}", seat + 1), row,
                               agent ? title_text(agent->name) : "Person", options);
  if (!picked) return;
  shown.seat(seat,
             *picked == 0 ? std::nullopt : std::optional(context.model.presets()[*picked - 1]));
}

}  // namespace

double seats_height(const PanelContext& context) {
  return 52 + kSeatPitch * std::min(kSeatsInSight, context.model.game().players());
}

void draw_seats(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const Game game = context.model.game();
  area = panel(ui, area);
  Rect title = area.cut_top(26, 6);
  if (game.players() > 1 && button(ui, "swap", title.cut_right(78).moved({6, 0}), "Swap sides",
                                   Look::Quiet, "Start a new game from the other side.")) {
    context.model.swap_seats();
  }
  ui.text(title, "Players", ui.heading());

  double name_width = 0;
  for (const std::string& name : game.facts().players) {
    name_width = std::clamp(ui.width_of(capitalised(name), ui.body()), name_width, 84.0);
  }
  area.height += 4;
  ui.scroll("seats", area, [&](Rect& rows) {
    for (int seat = 0; seat < game.players(); ++seat) {
      const Rect row = rows.cut_top(kSeatPitch - 6, 6);
      if (ui.shows(row)) draw_seat(context, row, seat, name_width);
    }
  });
}

}  // namespace satisfice::gui
