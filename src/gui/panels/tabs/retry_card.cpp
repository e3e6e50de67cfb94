// Trying a mistake again, before the answer is shown.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {

std::string retry_words(const PanelContext& context) {
  const Study& study = context.study;
  if (!study.retry()) return "";
  const LosingMove& mistake = study.retry()->mistake;
  if (!study.attempted()) {
    if (!study.retry()->answer_shown) return "Find a better move, and play it on the board.";
    return "The best move is " + context.describe(mistake.judgement.best) + ".";
  }
  const Judgement* attempt = study.attempt();
  if (attempt == nullptr) return "…";
  if (!context.shown.variation()) return "That is the move that was played.";
  if (attempt->best.empty()) return "Yes, that is the best move.";
  if (attempt->loss == 0)
    return attempt->winner == mistake.seat ? "That wins, but another move wins sooner."
                                           : "Another move holds out for longer.";
  const char* verdict = attempt->loss > mistake.judgement.loss * 1.25 ? "That is worse"
                        : attempt->loss >= mistake.judgement.loss     ? "That is no better"
                        : attempt->grade == Grade::Fine               ? "Good, though not the best"
                                                        : "Better, but still a mistake";
  return fmt::format("{}: it {}.", verdict, loss_words(context, mistake.step, *attempt));
}

void go_to_next_mistake(PanelContext& context) {
  WindowModel& model = context.model;
  if (model.shown.viewer()) return model.notify("Mistakes must wait until this game is over.");
  if (const std::optional<LosingMove> next = model.study.next_mistake(); next && model.views_open())
    return model.go_to(*next);
  model.notify(!model.views_open()     ? "Open the live views (H) to go over mistakes."
               : model.study.judging() ? "The judge has found none so far."
                                       : "There is no mistake to go over.");
}

void draw_retry(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  Study& study = context.study;
  const Retry retry = *study.retry();
  const Match& game = context.shown.played();
  const std::size_t step = retry.mistake.step;
  if (step >= game.record().steps.size()) return;
  const std::string& name = retry.mistake.name;
  const Judgement& judgement = retry.mistake.judgement;

  Rect title = area.cut_top(28, 4);
  const bool done =
      icon_button(ui, "end retry", title.cut_right(28), Icon::Cross, "Back to the review (Esc)");
  ui.text(title,
          fmt::format("{} {}", name == "You" ? "Your" : name + "'s",
                      retry.is_worst                      ? "worst move"
                      : judgement.grade == Grade::Blunder ? "blunder"
                      : judgement.grade == Grade::Mistake ? "mistake"
                                                          : "slip"),
          ui.heading());
  ui.paragraph(
      area,
      fmt::format(
          "At step {}{}, {} played {}. Against the best move, that {}.", step + 1,
          context.shown.game_count() == 1 ? "" : fmt::format(" of game {}", retry.mistake.game + 1),
          name == "You" ? "you" : name,
          context.view().describe(game.positions()[step], game.record().steps[step].move),
          loss_words(context, step, judgement, true)),
      ui.body().in(ui.theme.muted));
  const Judgement* attempt = study.attempt();
  const bool solved = attempt != nullptr && attempt->best.empty();
  ui.paragraph(area, retry_words(context),
               ui.body().bold().in(solved ? ui.theme.accent : ui.theme.text), 12);

  const Rect row = area.cut_top(32, 14);
  const bool attempted = study.attempted();
  if (button(ui, "try again", row.column(0, 3, 6), "Try again", enabled_if(attempted)))
    study.try_again();
  if (button(ui, "answer", row.column(1, 3, 6), "Answer",
             enabled_if(!retry.answer_shown || attempted)))
    study.show_answer();
  if (button(ui, "next mistake", row.column(2, 3, 6), "Next mistake",
             solved || retry.answer_shown ? ButtonStyle::Primary : ButtonStyle::Plain)) {
    go_to_next_mistake(context);
  }
  if (done) study.end_retry();
}

}  // namespace satisfice::gui
