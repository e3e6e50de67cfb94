// Taking what is on show elsewhere: as a link, or as a file.

#include <array>

#include "gui/panels/panel_context.hpp"
#include "io/folders.hpp"
#include "match/record_files.hpp"

namespace satisfice::gui {
namespace {

constexpr std::array kWhatItOpens{
    "The link starts a new game with these rules, players and sliders.",
    "The link plays on from the position on show, with these players and sliders.",
    "The link replays the game on show, with its comments and variations.",
    "The link opens this lesson at its first step."};

/// In the format that `ending` names.
void export_record(PanelContext& context, const std::string& ending) {
  const auto& taken = context.model.lesson();
  const bool is_lesson = context.sharing == Sharing::Lesson;
  const std::string name =
      is_lesson ? io::safe_file_name(taken->lesson.title) + ending
                : io::fresh_path("", context.model.game().spec().name, ending).string();
  const auto write = [&] {
    return is_lesson ? lesson_yaml(taken->lesson)
                     : internal::series_text(context.shown.games(), name);
  };
  if (context.export_file(name, write)) context.dialog = Dialog::None;
}

/// A page knows its own address, and the desktop has to be told one.
void draw_address(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  std::string& site = context.model.preferences.site;
  Rect row = area.cut_top(30, 4);
  ui.text(row.cut_left(84), "Leads to", ui.body());
  if (const auto typed = ui.field("site", row, site)) {
    site = *typed;
    share(context, context.sharing);
  }
  ui.paragraph(area,
               "Where the browser app is published. The desktop app opens any link, with Ctrl+V.",
               ui.caption());
}

}  // namespace

void share(PanelContext& context, Sharing sharing) {
  context.sharing = sharing;
  context.typed.clear();
  context.try_typed([&] {
    if ((sharing == Sharing::Position || sharing == Sharing::Match) && context.keeping_secret())
      throw InputError("that would give a hidden move or card away");
    const std::string address = context.backend.address().value_or(context.model.preferences.site);
    context.typed = sharing == Sharing::Lesson
                        ? link_text(context.model.lesson()->lesson, address)
                        : link_text(link_to(context.shown, sharing), address);
    Ui::copy(context.typed);
  });
}

void draw_share_dialog(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const Rect footer = area.cut_bottom(34, 8);
  std::vector<std::string> choices{"Game", "Position", "Match"};
  if (context.model.lesson()) choices.emplace_back("Lesson");
  if (set_by_segments(ui, "sharing", area.cut_top(34, 10), choices, context.sharing))
    share(context, context.sharing);

  const bool is_lesson = context.sharing == Sharing::Lesson;
  const bool has_link = context.typed_error.empty();
  if (has_link) {
    ui.paragraph(area, kWhatItOpens[static_cast<int>(context.sharing)], ui.body());
    Rect box = well(ui, area.cut_top(32, 10), 10);
    ui.text(box.cut_right(64, 6), "Copied", ui.note().bold().in(ui.theme.accent).right());
    ui.text(box, context.typed, ui.note());
  } else {
    ui.paragraph(area, "There is no link: " + context.typed_error + ".",
                 ui.body().in(ui.theme.warning));
  }
  if (!context.backend.address()) draw_address(context, area);

  const std::string foreign = is_lesson ? "" : context.view().foreign_ending();
  const int columns = foreign.empty() ? 2 : 3;
  if (!foreign.empty() && button(ui, "export foreign", footer.column(1, 3, 8), "Save as " + foreign,
                                 ButtonStyle::Plain, "For other programs."))
    export_record(context, foreign);
  if (button(ui, "export record", footer.column(0, columns, 8),
             is_lesson ? "Save the lesson" : "Save the match",
             enabled_if(is_lesson || !context.keeping_secret()),
             "As a file, which either app opens."))
    export_record(context, ".yaml");
  if (button(ui, "done", footer.column(columns - 1, columns, 8), "Done", ButtonStyle::Primary))
    context.dialog = Dialog::None;
}

}  // namespace satisfice::gui
