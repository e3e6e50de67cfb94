// The judge's view, as players say it: a forced win, winning chances, the best line.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

std::string line_words(const PanelContext& context, const std::vector<std::string>& line) {
  std::vector<std::string> names;
  Position position = context.shown.position();
  for (const std::string& move : line) {
    names.push_back(context.view().describe(position, move));
    position = position.after(move);
  }
  return fmt::format("{}: {}", line.size() == 1 ? "Best move" : "Best line",
                     fmt::join(names, ", "));
}

}  // namespace

std::string judge_words(const PanelContext& context) {
  const Position& position = context.shown.position();
  const Outlook* outlook = context.study.outlooks.of(position);
  const bool secret = context.thoughts_are_secret();
  if (outlook == nullptr || secret || !context.model.showing_hints()) return "";
  const std::vector<std::string> names = context.model.names();
  if (outlook->winner)
    return fmt::format("{} in {}", wins_words(names[*outlook->winner]), outlook->wins_in);
  if (outlook->drawn) return "A draw with best play";
  const std::string& name = names[position.mover()];
  if (const auto chances = context.view().winning_chances(position, outlook->value)) {
    return fmt::format("{} {} about {} to win", name, name == "You" ? "have" : "has",
                       percent_text(*chances));
  }
  return fmt::format("{} can expect {}", name, value_text(outlook->value));
}

std::string verdict_words(const PanelContext& context, const Outlook& outlook) {
  const Position& position = context.shown.position();
  if (outlook.winner) {
    const char* verb = outlook.winner == position.mover() ? "wins" : "loses";
    return outlook.line.size() == 1 ? verb : fmt::format("{} in {}", verb, outlook.wins_in);
  }
  if (outlook.drawn) return "draws";
  const auto chances = context.view().winning_chances(position.after(outlook.move), outlook.value);
  return chances ? percent_text(*chances) : value_text(outlook.value);
}

std::string loss_words(const PanelContext& context, std::size_t step, const Judgement& judgement,
                       bool as_played) {
  const WindowModel& model = context.model;
  const Match& match = as_played ? model.shown.played() : model.shown.match();
  const Review& review = as_played ? model.study.game_review() : model.study.review();
  std::string words = "lost " + loss_text(judgement.loss);
  if (step >= review.size()) return words;
  const double best = review[step].values[match.record().steps[step].player];
  const auto before = context.view().winning_chances(match.positions()[step], best);
  const auto after =
      context.view().winning_chances(match.positions()[step + 1], best - judgement.loss);
  if (!before || !after || *before - *after < 0.01) return words;
  return fmt::format("{} (chances {} → {})", words, percent_text(*before), percent_text(*after));
}

void draw_judge(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  Rect card = well(ui, area.cut_top(52, 8), 10, 6);
  Rect top = card.cut_top(20);
  ui.text(top.cut_left(44), "Judge", ui.note());
  const std::string words = judge_words(context);
  if (words.empty())
    return ui.text(top, shown.position().over() ? "The game is over" : "…", ui.note());
  ui.text(top, words, ui.body().bold());

  const std::vector<std::string> line = context.study.outlooks.of(shown.position())->line;
  if (line.empty()) return;
  const Touch touch =
      ui.touch("best line", card, shown.at_present() ? Role::MouseOnly : Role::Button);
  const std::string moves = line_words(context, line);
  ui.text(card, moves, touch.hovered ? ui.note().in(ui.theme.text) : ui.note());
  if (touch.hovered) context.next_spotlight = line.front();
  ui.tip(touch, shown.at_present() ? moves : moves + "\nClick to step through it as a variation.");
  if (touch.clicked && !shown.at_present()) context.listed_moves = line;
}

}  // namespace satisfice::gui
