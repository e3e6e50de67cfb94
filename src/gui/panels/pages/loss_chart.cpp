// A person's loss per move, match by match.
#include <fmt/format.h>

#include "gui/kit/plot.hpp"
#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr std::size_t kSmoothedOver = 5;

std::string person_title(const PersonInGame& charted) {
  return fmt::format("{}, {}", charted.person == "person" ? "You" : charted.person, charted.game);
}

std::string trend_words(const LossHistory& history) {
  const std::size_t count = history.result().size();
  if (count == 0) return history.busy() ? "Judging…" : "No choice has been made yet.";
  if (count < 4)
    return fmt::format("{:.3f} so far. Lower is better; play more to see a trend.",
                       history.mean(0, count));
  const std::size_t half = count / 2;
  return fmt::format("{:.3f} in the last {} matches, and {:.3f} in the {} before. Lower is better.",
                     history.mean(count - half, count), half, history.mean(0, count - half),
                     count - half);
}

void draw_losses(Ui& ui, Rect area, const LossHistory& history) {
  const std::vector<MatchLoss>& losses = history.result();
  double highest = 0.01;
  for (const MatchLoss& loss : losses) highest = std::max(highest, loss.performance.mean_loss());
  const Plot plot(ui, area, {-0.5, 0}, {losses.size() - 0.5, 1.1 * highest});
  plot.rule_levels();
  const Rect foot = area.inset(36, 0).cut_bottom(16);
  ui.text(foot, "earlier", ui.caption());
  ui.text(foot.moved({28, 0}), "later", ui.caption().right());
  std::vector<Point> smoothed;
  for (std::size_t i = 0; i < losses.size(); ++i) {
    const Performance& match = losses[i].performance;
    smoothed.push_back(
        {static_cast<double>(i), history.mean(i - std::min(i, kSmoothedOver - 1), i + 1)});
    const Point dot = plot.at({static_cast<double>(i), match.mean_loss()});
    ui.disc(dot, 3, ui.theme.muted);
    ui.explain(fmt::format("loss:{}", i + 1), Rect::around(dot, 8, 8),
               fmt::format("{}\n{:.3f} a move, over {}", losses[i].label, match.mean_loss(),
                           counted(match.moves, "choice")));
  }
  plot.curve(smoothed, ui.theme.accent);
}

}  // namespace

void draw_loss_chart(PanelContext& context, Rect& area,
                     const std::vector<const SavedMatch*>& matches) {
  constexpr std::size_t kMostPeople = 20;
  Ui& ui = context.ui;
  std::vector<PersonInGame> all = people_in_games(matches);
  if (all.empty()) return;
  all.resize(std::min(all.size(), kMostPeople));
  const PersonInGame charted = context.charted && std::ranges::count(all, *context.charted) > 0
                                   ? *context.charted
                                   : all.front();
  LossHistory& history = context.model.loss_history;
  if (!context.model.saved_matches.busy()) history.ask(charted, matches);

  Rect card = well(ui, area.cut_top(context.narrow() ? 222 : 132, 12), 14, 10);
  Rect words = context.narrow() ? card.cut_top(98, 4) : card.cut_left(260, 16);
  ui.text(words.cut_top(22, 4), "Loss per move", ui.heading());

  if (const auto picked = dropdown(ui, "career", words.cut_top(28, 8), person_title(charted),
                                   options_of(all, person_title)))
    context.charted = all[*picked];
  ui.paragraph(words, trend_words(history), ui.note());
  if (!history.result().empty()) draw_losses(ui, card, history);
}

}  // namespace satisfice::gui
