// Offering the experiments, and saying what to do in one.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {

void draw_experiment_list(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  const std::vector<Experiment>& all = context.model.experiments();
  if (all.empty()) return;
  ui.text(area.cut_top(22, 4), "Experiments", ui.heading());
  for (std::size_t i = 0; i < all.size(); ++i) {
    Rect row = area.cut_top(28);
    if (list_row(ui, fmt::format("experiment:{}", i + 1), row).clicked)
      context.model.begin_experiment(i);
    draw_icon(ui, Icon::Forward, row.cut_right(12).centre(), ui.theme.muted);
    ui.text(row, all[i].title, ui.body());
  }
}

void draw_experiment(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  const std::size_t index = *model.experiment();
  const Experiment& experiment = model.experiments()[index];
  const double words = ui.height_of(experiment.words, ui.body(), area.width - 28);
  Rect card = panel(ui, area.cut_top(words + 114, 10));
  ui.text(card.cut_top(18),
          fmt::format("Experiment {} of {}", index + 1, model.experiments().size()), ui.caption());
  ui.text(card.cut_top(26, 4), experiment.title, ui.heading());
  ui.paragraph(card, experiment.words, ui.body());
  const Rect row = card.cut_bottom(30);
  const bool last = index + 1 == model.experiments().size();
  if (button(ui, "end experiment", row.column(0, last ? 1 : 2, 8), "Back to play",
             last ? ButtonStyle::Primary : ButtonStyle::Plain)) {
    model.end_experiment();
  }
  if (!last && button(ui, "next experiment", row.column(1, 2, 8), "Next", ButtonStyle::Primary))
    model.begin_experiment(index + 1);
}

}  // namespace satisfice::gui
