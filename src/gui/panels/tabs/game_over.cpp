// What a finished match says about the people who played it.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {

std::string fit_title(const PanelContext& context, const PlayerFit& fitted) {
  if (const auto summary = context.view().summary(context.shown.played(), fitted.seat))
    return summary->title;
  const std::string& name = fitted.name;
  if (fitted.too_early())
    return fmt::format("It is too early to rate {} skill", name == "You" ? "your" : name + "'s");
  return fmt::format("{} α is {}", name == "You" ? "Your own" : name + "'s", fitted.alpha_words());
}

void draw_player_fits(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  for (const PlayerFit& fitted : context.model.player_fits.result()) {
    const auto summary = context.view().summary(context.shown.played(), fitted.seat);
    const std::string words = summary ? summary->words : fitted.detail_words();
    const TextStyle type = ui.note().in(ui.theme.text);
    Rect card = area.cut_top(44 + ui.height_of(words, type, area.width - 24), 10);
    ui.fill(card, ui.theme.accent.faded(0.14), 8);
    card = card.inset(12, 10);
    const Rect title = card.cut_top(22, 2);
    ui.text(title, fit_title(context, fitted), ui.heading());
    ui.explain(fmt::format("portrait:{}", fitted.seat + 1), title,
               summary ? "" : "An agent with this α would be the likeliest to make these moves.");
    ui.paragraph(card, words, type);
  }
}

void draw_game_over(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  if (context.shown.variation()) return placeholder(ui, area, "The variation ends here");
  ui.text(area.cut_top(22), "The game is over", ui.heading());
  ui.paragraph(area, "Step back to see the thinking behind any move.", ui.note());
  draw_player_fits(context, area);
  const Rect buttons = area.cut_top(34);
  if (button(ui, "play again", buttons.column(0, 2, 8),
             context.shown.awaits_next_game() ? "Next game" : "Play again", ButtonStyle::Primary))
    context.model.start_again();
  if (button(ui, "open review", buttons.column(1, 2, 8), "Review the match"))
    context.model.preferences.tab = "Review";
}

}  // namespace satisfice::gui
