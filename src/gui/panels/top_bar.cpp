#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {

void draw_top_bar(PanelContext& context, Rect area) {
  Ui& ui = context.ui;

  area = area.band(32).inset(4, 0);

  draw_logo(ui, area.cut_left(26, 9).band(26));
  ui.text(area.cut_left(78, 6), "Satisfice", ui.heading());
  const auto page = tabs(ui, "page", area.cut_left(204, 10), {"Play", "Matches", "Sweep"},
                         static_cast<int>(context.page));
  if (page) context.open(static_cast<Page>(*page));

  if (icon_button(ui, "options", area.cut_right(32, 2), Icon::Gear, "Options and shortcuts (F1)"))
    context.open(Dialog::Options);
  if (icon_button(ui, "theme", area.cut_right(32, 10), Icon::Contrast, "Light or dark (T)"))
    run_shortcut(context, "t");
  if (bool open = context.model.views_open();
      toggle(ui, "hints", area.cut_right(104, 18), "Live views", open,
             "See what the agent thinks, and what the judge makes of each move. Leave them off for "
             "a fair game. (H)")) {
    context.model.open_views(open);
  }

  if (button(ui, "new", area.cut_right(96, 8), "New game", ButtonStyle::Primary,
             "Start again with the same players. (N)"))
    run_shortcut(context, "n");
  if (button(ui, "rules", area.cut_right(64, 8), "Rules")) context.open(Dialog::Rules);

  const std::string title = game_title(context.model.game());
  const double wanted = std::max(180.0, ui.width_of(title, ui.body().bold()) + 44);
  if (menu_button(ui, "games", area.cut_right(std::min(area.width, wanted)), title,
                  ui.body().bold(), "Choose another game. (G)"))
    context.open(Dialog::Games);
}

}  // namespace satisfice::gui
