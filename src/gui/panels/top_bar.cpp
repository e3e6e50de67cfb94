#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void draw_pages(PanelContext& context, Rect area) {
  const auto page = tabs(context.ui, "page", area, {"Play", "Draw", "Matches", "Sweep"},
                         static_cast<int>(context.page));
  if (page) context.open(static_cast<Page>(*page));
}

/// These two cut what they use from the right of `row`.
void draw_tools(PanelContext& context, Rect& row) {
  Ui& ui = context.ui;
  if (icon_button(ui, "options", row.cut_right(32, 2), Icon::Gear, "Options and shortcuts (F1)"))
    context.open(Dialog::Options);
  if (icon_button(ui, "theme", row.cut_right(32, 10), Icon::Contrast, "Light or dark (T)"))
    run_shortcut(context, "t");
  if (bool open = context.model.views_open();
      toggle(ui, "hints", row.cut_right(104, 18), "Live views", open,
             "See what the agent thinks, and what the judge makes of each move. Leave them off for "
             "a fair game. (H)")) {
    context.model.open_views(open);
  }
}

void draw_tools_menu(PanelContext& context, Rect& row) {
  const std::vector<std::pair<std::string, std::string>> keys{
      {"Rules", "r"},
      {context.model.views_open() ? "Hide live views" : "Show live views", "h"},
      {"Draw a game", "d"},
      {"Matches", "m"},
      {"Sweep", "w"},
      {"Open a file…", "o"},
      {"Light or dark", "t"},
      {"Options", "f1"}};
  const Rect place = row.cut_right(38, 2);
  const bool pressed = icon_button(context.ui, "menu", place, Icon::Menu, "");
  const auto picked = option_menu(context.ui, "menu", place, pressed, 180,
                                  options_of(keys, [](const auto& entry) { return entry.first; }));
  if (picked) run_shortcut(context, keys[*picked].second);
}

}  // namespace

void draw_top_bar(PanelContext& context, Rect area) {
  constexpr const char* kShareTip = "Copy a link to this game, position or match. (S)";
  Ui& ui = context.ui;
  const bool compact = context.compact();
  area = area.band(32).inset(4, 0);
  draw_logo(ui, area.cut_left(26, 9).band(26));
  if (area.width > 1060) ui.text(area.cut_left(78, 6), "Satisfice", ui.heading());
  const bool only_pages =
      context.page == Page::Draw || (context.narrow() && context.page != Page::Play);
  if (only_pages || !context.narrow()) draw_pages(context, area.cut_left(236, 10));
  compact ? draw_tools_menu(context, area) : draw_tools(context, area);
  if (only_pages) return;

  if (compact && icon_button(ui, "share", area.cut_right(36, 6), Icon::Share, kShareTip))
    context.open(Dialog::Share);
  if (button(ui, "new", area.cut_right(context.narrow() ? 52 : 96, 8),
             context.narrow() ? "New" : "New game", ButtonStyle::Primary,
             "Start again with the same players. (N)"))
    run_shortcut(context, "n");
  if (!compact &&
      button(ui, "share", area.cut_right(64, 8), "Share", ButtonStyle::Plain, kShareTip))
    context.open(Dialog::Share);
  if (!compact && button(ui, "rules", area.cut_right(64, 8), "Rules")) context.open(Dialog::Rules);

  const std::string title = game_title(context.model.game());
  const double wanted = std::max(180.0, ui.width_of(title, ui.body().bold()) + 44);
  if (menu_button(ui, "games", area.cut_right(std::min(area.width, wanted)), title,
                  ui.body().bold(), "Choose another game. (G)"))
    context.open(Dialog::Games);
}

}  // namespace satisfice::gui
