// What to draw: a new game, a copy, or one of the user's own.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"

namespace satisfice::gui {
namespace {

void delete_game(PanelContext& context, const std::filesystem::path& file) {
  context.drawing.deleted = {file, io::read_bytes(io::copy_into(io::deleted_folder(), file))};
  std::filesystem::remove(file);
}

void draw_own_games(PanelContext& context, Rect& rows) {
  Ui& ui = context.ui;
  DrawPage& page = context.drawing;
  if (page.own_games.empty() && !page.deleted) return;
  Rect heading = rows.cut_top(28, 4);
  bool changed = page.deleted && button(ui, "undo delete", heading.cut_right(110), "Undo delete") &&
                 context.model.attempt([&] {
                   io::write_without_replacing(page.deleted->first, page.deleted->second);
                   page.deleted.reset();
                 });
  ui.text(heading, "Your own games", ui.heading());
  for (std::size_t i = 0; i < page.own_games.size(); ++i) {
    const CatalogueEntry entry = page.own_games[i];
    Rect row = rows.cut_top(36);
    if (icon_button(ui, fmt::format("delete:{}", i + 1), row.cut_right(30, 10).band(28), Icon::Bin,
                    "Delete"))
      changed |= context.model.attempt([&] { delete_game(context, entry.source); });
    if (list_row(ui, "own:" + entry.title, row).clicked)
      return begin_drawing(context, [&] { return Draft::open(entry.source); });
    ui.text(row, entry.title, ui.body());
  }
  if (changed) context.open(Page::Draw);
}

}  // namespace

void begin_drawing(PanelContext& context, const std::function<Draft()>& make) {
  context.model.attempt([&] {
    const Draft& draft = context.model.draft.emplace(make());
    context.drawing = {.is_choosing = false, .shows_matrix = tree::is_matrix(draft.tree())};
    context.dialog = Dialog::None;
    context.open(Page::Draw);
    if (draft.has_comments())
      context.model.notify("The file's comments are kept. An edit gathers them at its top.");
  });
}

void draw_draft_chooser(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  area = panel(ui, area);
  area = Rect::around(area.centre(), std::min(area.width, 560.0),
                      area.height - (context.compact() ? 0 : 60));
  ui.scroll("drafts", area, [&](Rect& rows) {
    ui.text(rows.cut_top(30, 4), "Draw a game", ui.title());
    ui.paragraph(rows, "Its equilibria follow each change, and it is saved as you go.",
                 ui.body().in(ui.theme.muted), 14);
    const Rect pair = rows.cut_top(44, 8);
    if (button(ui, "new tree", pair.column(0, 2, 8), "New tree", ButtonStyle::Primary,
               "Players move in turn."))
      return begin_drawing(context, [] { return Draft(tree::new_tree()); });
    if (button(ui, "new matrix", pair.column(1, 2, 8), "New matrix", ButtonStyle::Primary,
               "Two players move at once."))
      return begin_drawing(context, [] { return Draft(tree::new_matrix()); });

    const Rect place = rows.cut_top(34, 22);
    const bool pressed = menu_button(ui, "copy game", place, "Copy a game", ui.body());
    if (pressed) {
      context.picker.entries = catalogue();
      std::erase_if(context.picker.entries, [](const CatalogueEntry& entry) {
        return entry.origin != Origin::Own && !entry.source.starts_with("games/trees");
      });
      context.picker.entries.insert(context.picker.entries.begin(), {"", "The game in play", ""});
    }
    if (const auto picked =
            option_menu(ui, "copy game", place, pressed, place.width,
                        options_of(context.picker.entries, &CatalogueEntry::title))) {
      const std::string source = context.picker.entries[*picked].source;
      return begin_drawing(context, [&] {
        return Draft::copy_of(source.empty() ? context.model.game() : load_game(source));
      });
    }
    draw_own_games(context, rows);
  });
}

}  // namespace satisfice::gui
