// Offering the lessons, saying what to do in one, and adding a step to one's own.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"
#include "io/words.hpp"

namespace satisfice::gui {

void draw_lesson_list(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  Rect heading = area.cut_top(24, 4);
  if (button(ui, "add step", heading.cut_right(84).moved({6, 0}), "Add a step", ButtonStyle::Quiet,
             "Save the game, the position, the sliders and the view as a step of a lesson of your "
             "own. (L)"))
    context.open(Dialog::Step);
  ui.text(heading, "Lessons", ui.heading());
  const std::vector<LessonFile>& all = context.model.lessons();
  for (std::size_t i = 0; i < all.size(); ++i) {
    Rect row = area.cut_top(ui.by_finger() ? 34 : 28);
    if (list_row(ui, fmt::format("lesson:{}", i + 1), row).clicked) context.open_file(all[i].path);
    draw_icon(ui, Icon::Forward, row.cut_right(12).centre(), ui.theme.muted);
    ui.text(row, all[i].title, ui.body());
  }
}

double lesson_card_height(const PanelContext& context, double width) {
  const LessonStep& step = *context.model.lesson_step();
  return 96 + context.ui.height_of(step.title, context.ui.heading(), width - 28) +
         context.ui.height_of(step.text, context.ui.body(), width - 28);
}

void draw_lesson_card(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  const TakenLesson& taken = *model.lesson();
  const std::size_t index = taken.step;
  const bool is_last = index + 1 == taken.lesson.steps.size();
  Rect card = panel(ui, area.cut_top(std::min(lesson_card_height(context, area.width),
                                              std::max(200.0, area.height - 150)),
                                     10));
  Rect top = card.cut_top(22, 2);
  Rect row = card.cut_bottom(30, 6);
  const bool leaves = icon_button(ui, "end lesson", top.cut_right(24).moved({4, 0}), Icon::Cross,
                                  "Leave the lesson, and go back to your game.");
  const bool removes = taken.is_own && icon_button(ui, "remove step", top.cut_right(24), Icon::Bin,
                                                   "Remove this step from the lesson.");
  ui.text(top,
          fmt::format("{} of {} · {}", index + 1, taken.lesson.steps.size(), taken.lesson.title),
          ui.caption());
  ui.scroll(fmt::format("step {}", index), card, [&](Rect& rows) {
    ui.paragraph(rows, model.lesson_step()->title, ui.heading(), 4);
    ui.paragraph(rows, model.lesson_step()->text, ui.body(), 0);
  });
  const bool back = button(ui, "previous step", row.column(0, 2, 8), "Back", enabled_if(index > 0));
  const bool on = button(ui, "next step", row.column(1, 2, 8), is_last ? "Finish" : "Next",
                         ButtonStyle::Primary);
  model.attempt([&] {
    if (leaves || (on && is_last)) return model.end_lesson();
    if (back || on) return model.go_to_step(on ? index + 1 : index - 1);
    if (!removes) return;
    model.remove_step();
    model.notify("The step is removed.");
  });
}

void draw_step_dialog(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  Rect footer = area.cut_bottom(34, 8);
  const auto ask = [&](const char* name, const char* label, std::string& words, const char* hint) {
    ui.text(area.cut_top(20), label, ui.body().bold());
    return ui.edit(name, area.cut_top(30, 8), words, hint);
  };
  if (ask("lesson title", "Lesson", context.lesson_title,
          "A new lesson's name, or one of your own"))
    ui.begin_typing("step title");
  if (ask("step title", "Title of this step", context.step_title, "")) ui.begin_typing("typed");
  const bool entered = ask("typed", "What the class should read and try", context.typed, "");
  context.draw_hint_or_error(area, context.typed.empty()
                                       ? "The step keeps the game, the position, the players, the "
                                         "sliders and the view as they are now."
                                       : context.typed);
  if (!button(ui, "accept", footer.cut_right(120), "Add the step", ButtonStyle::Primary) &&
      !entered)
    return;
  context.try_typed([&] {
    const std::string lesson(io::trim(context.lesson_title));
    const std::size_t steps = context.model.add_step(
        lesson, context.model.step_on_show(context.step_title, context.typed));
    context.model.notify(
        fmt::format("{} now has {}. It is under Lessons, and Share gives its link.", lesson,
                    counted(steps, "step")));
    context.dialog = Dialog::None;
  });
}

}  // namespace satisfice::gui
