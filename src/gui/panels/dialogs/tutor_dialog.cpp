#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {

void draw_tutor_dialog(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  if (!model.tutor.objects()) {
    context.dialog = Dialog::None;
    return;
  }
  const Judgement judgement = *model.tutor.result();
  const Rect row = area.cut_bottom(34, 8);
  ui.paragraph(
      area,
      fmt::format("Against the best move, {} loses {}.",
                  context.describe(model.tutor.inputs()->second), loss_text(judgement.loss)),
      ui.body());
  if (!context.typed.empty())
    ui.paragraph(area, context.typed, ui.body().bold().in(ui.theme.accent));
  if (button(ui, "think again", row.column(0, 3, 6), "Try again", ButtonStyle::Primary))
    context.dialog = Dialog::None;
  if (button(ui, "answer", row.column(1, 3, 6), "Answer", enabled_if(context.typed.empty())))
    context.typed = "The best move is " + context.describe(judgement.best) + ".";
  if (button(ui, "play anyway", row.column(2, 3, 6), "Play it")) {
    model.overrule_tutor();
    context.dialog = Dialog::None;
  }
}

}  // namespace satisfice::gui
