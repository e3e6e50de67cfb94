// What a finished match says about the people who played it.
#include <fmt/format.h>

#include "gui/panels/desk.hpp"

namespace satisfice::gui {

std::string portrait_title(const Desk& desk, const Portrait& portrait) {
  if (const auto remark = desk.view->remark(desk.studio.arena.match(), portrait.seat))
    return remark->title;
  const std::string name = desk.studio.names()[portrait.seat];
  return fmt::format("{} α is {}", name == "You" ? "Your own" : name + "'s",
                     portrait.alpha_words());
}

void draw_portraits(Desk& desk, Rect& area) {
  Ui& ui = desk.ui;
  for (const Portrait& portrait : desk.studio.appraisal.portraits()) {
    const auto remark = desk.view->remark(desk.studio.arena.match(), portrait.seat);
    const std::string words = remark ? remark->words : portrait.detail_words();
    const Type type = ui.note().in(ui.theme.text);
    Rect card = area.cut_top(44 + ui.height_of(words, type, area.width - 24), 10);
    ui.fill(card, ui.theme.accent.faded(0.14), 8);
    card = card.inset(12, 10);
    const Rect title = card.cut_top(22, 2);
    ui.text(title, portrait_title(desk, portrait), ui.heading());
    const Touch touch = ui.touch(fmt::format("portrait:{}", portrait.seat + 1), title);
    if (!remark) {
      ui.tip(touch,
             "The skill that makes these moves likeliest. One match says little; the fit command "
             "reads many.");
    }
    ui.paragraph(card, words, type);
  }
}

void draw_result(Desk& desk, Rect area) {
  Ui& ui = desk.ui;
  ui.text(area.cut_top(22), "The game is over", ui.heading());
  ui.paragraph(area, "Step back to see the thinking behind any move.", ui.note());
  draw_portraits(desk, area);
  const Rect buttons = area.cut_top(34);
  if (button(ui, "play again", buttons.column(0, 2, 8), "Play again", Look::Primary))
    desk.studio.start_again();
  if (button(ui, "open review", buttons.column(1, 2, 8), "Review the match"))
    desk.studio.preferences.lens = "Review";
}

}  // namespace satisfice::gui
