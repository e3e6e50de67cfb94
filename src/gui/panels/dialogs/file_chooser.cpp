#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void choose_path(PanelContext& context, const std::filesystem::path& path) {
  std::error_code unreadable;
  context.typed_error.clear();
  if (is_directory(path, unreadable)) {
    context.typed.clear();
    context.model.folder_listing.open(path);
  } else if (exists(path, unreadable)) {
    context.open_file(path);
  } else {
    context.typed_error = "There is no " + path.string();
  }
}

}  // namespace

void draw_file_chooser(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const FolderListing& listing = context.model.folder_listing;
  const std::filesystem::path folder = *listing.inputs();
  std::optional<std::filesystem::path> chosen;
  ui.text(area.cut_top(20, 8), "A match, a game, a preset, a model or a backup.", ui.note());

  Rect row = area.cut_top(32, 8);
  const Rect open = row.cut_right(70, 6);
  const bool entered = ui.edit("typed", row, context.typed, "Type or paste a path, or a link");
  if (ui.pressed("ctrl+v")) {
    context.typed = typed_path(Ui::clipboard());
    ui.begin_typing("typed");
  }
  if (button(ui, "accept", open, "Open",
             enabled_if(!context.typed.empty(), ButtonStyle::Primary)) ||
      entered) {
    if (is_link(context.typed)) return context.open_link(context.typed);
    chosen = folder / typed_path(context.typed);
  }
  const std::string& error = context.typed_error.empty() ? listing.error() : context.typed_error;
  if (!error.empty()) ui.paragraph(area, error, ui.warning());

  row = area.cut_top(28, 6);
  if (button(ui, "folder up", row.cut_left(50, 6), "Up", enabled_if(folder.has_relative_path())))
    chosen = folder.parent_path();
  if (button(ui, "home folder", row.cut_left(60, 10), "Home")) chosen = typed_path("~");
  ui.text(row, folder.string(), ui.body().bold());

  ui.scroll("files of " + folder.string(), area, [&](Rect& rows) {
    for (const FolderEntry& entry : listing.result()) {
      Rect line = rows.cut_top(28);
      if (!ui.shows(line)) continue;
      if (list_row(ui, "file:" + entry.name, line).clicked) chosen = folder / entry.name;
      const Point icon = line.cut_left(32).centre();
      if (entry.is_folder) draw_icon(ui, Icon::Folder, icon, ui.theme.accent);
      ui.text(line, entry.name, ui.body());
    }
  });
  if (chosen) choose_path(context, *chosen);
}

}  // namespace satisfice::gui
