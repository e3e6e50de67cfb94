#include <fmt/format.h>
#include <fmt/ranges.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr double kSeatPitch = 38;
constexpr int kSeatsInSight = 4;
constexpr double kSeriesHeight = 44;

std::string rated_title(const Agent& agent) {
  return title_text(agent.name) + (agent.rating.empty() ? "" : " · " + agent.rating);
}

std::string sitting_words(const PanelContext& context) {
  return context.model.sitting().words(context.model.names(), context.view().pays_in_chips());
}

void draw_seat(PanelContext& context, Rect row, int seat, double name_width) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  const Point dot = row.cut_left(18, 8).centre();

  if (!shown.position().over() && shown.position().mover() == seat) {
    ui.ring(dot, 9.5, ui.theme.accent, 1.5);
  }
  context.draw_seat_dot(dot, 6, seat);
  ui.text(row.cut_left(name_width, 8), side_name(context.model.game(), seat), ui.body());

  const std::optional<Agent>& agent = shown.seating()[seat];
  if (!shown.live()) return ui.text(row, context.model.names()[seat], ui.body().bold().right());

  std::vector<Option> options = options_of(context.model.presets(), preset_option);
  options.insert(options.begin(), {"Person", "You, or a friend at the same screen."});
  const int presets_end = static_cast<int>(options.size());
  if (!context.model.game().facts().hidden)
    options.push_back(
        {"Like you",
         "An opponent with your habits and skill, learned from your saved matches of this game."});
  if (agent) options.push_back({"Save…", "Keep this agent's sliders as a preset of your own."});
  if (!agent)
    options.insert(options.begin() + 1,
                   {"Name…", "Give this person a name, which is saved with their matches."});
  const std::string person = shown.person_name(
      std::count(shown.seating().begin(), shown.seating().begin() + seat, std::nullopt));
  std::optional<int> picked = dropdown(ui, fmt::format("seat{}", seat + 1), row,
                                       agent                ? rated_title(*agent)
                                       : person == "person" ? "Person"
                                                            : person,
                                       options);
  if (!picked) return;
  if (*picked == (agent ? std::ssize(options) - 1 : 1)) {
    context.dialog_seat = seat;
    return context.open(agent ? Dialog::Preset : Dialog::Name);
  }
  if (!agent && *picked > 1) --*picked;
  if (*picked == presets_end) return context.model.seat_imitator(seat);
  shown.seat(seat,
             *picked == 0 ? std::nullopt : std::optional(context.model.presets()[*picked - 1]));
}

void draw_series(PanelContext& context, Rect row) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  const auto arrow = [&](const char* name, Icon icon, const char* tip, int ahead) {
    if (icon_button(ui, name, row.cut_right(30, 4).band(30), icon, tip,
                    enabled_if(shown.game_number() + ahead < shown.game_count())))
      shown.show_game(shown.game_number() + ahead);
  };
  arrow("next game", Icon::Forward, "The next game (Page Down)", 1);
  arrow("previous game", Icon::Back, "The game before (Page Up)", -1);
  ui.text(row.cut_top(20),
          fmt::format("Game {} of {}", shown.game_number() + 1, shown.game_count()),
          ui.body().bold());
  if (const auto& stored = context.shown.played().record().series) {
    ui.text(row,
            fmt::format("Score {}{}", fmt::join(stored->score, "–"),
                        stored->length > 0 ? fmt::format(", playing to {}", stored->length) : ""),
            ui.caption());
  }
}

}  // namespace

Option preset_option(const Agent& preset) { return {rated_title(preset), preset.description}; }

double seats_height(const PanelContext& context) {
  return (context.shown.game_count() == 1 ? 52 : 52 + kSeriesHeight) +
         (sitting_words(context).empty() ? 0 : kSeriesHeight) +
         kSeatPitch * std::min(kSeatsInSight, context.model.game().players());
}

void draw_seats(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const Game game = context.model.game();
  area = panel(ui, area);
  Rect title = area.cut_top(26, 6);
  const Rect corner = title.cut_right(78).moved({6, 0});
  if (game.players() > 1 && context.shown.live() &&
      button(ui, "swap", corner, "Swap sides", ButtonStyle::Quiet,
             "Start a new game from the other side.")) {
    context.model.swap_seats();
  }
  if (game.players() > 1 && !context.shown.live() &&
      button(ui, "other side", corner, "Other side", ButtonStyle::Quiet,
             "See the board from the other player's side, and go over their mistakes.")) {
    context.study.seat = (context.scene().near_seat + 1) % game.players();
  }
  if (const std::string words = sitting_words(context); !words.empty()) {
    Rect rows = area.cut_bottom(kSeriesHeight - 8, 8);
    ui.text(rows.cut_top(16), words.substr(0, words.find('\n')), ui.caption());
    ui.text(rows, words.substr(words.find('\n') + 1), ui.body().bold());
  }
  if (context.shown.game_count() > 1) draw_series(context, area.cut_bottom(kSeriesHeight - 8, 8));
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
