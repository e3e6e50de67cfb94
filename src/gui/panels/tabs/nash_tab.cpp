// Every Nash equilibrium of a game, as a list to pick from.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "gui/panels/panel_context.hpp"
#include "gui/views/tree_drawing.hpp"
#include "io/folders.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

/// Returns whether it was clicked.
bool draw_equilibrium(Ui& ui, Rect& rows, const Game& game, const NashEquilibria& found,
                      std::size_t index, bool picked) {
  const NashEquilibrium& one = found.equilibria[index];
  double names = 0;
  for (int seat = 0; seat < game.players(); ++seat)
    names = std::clamp(ui.width_of(side_name(game, seat), ui.note()), names, 84.0);
  const double width = rows.width - 20 - names - 8;
  const auto words = [&](int seat) { return strategy_words(one, seat); };
  double height = 40;
  for (int seat = 0; seat < game.players(); ++seat)
    height += ui.height_of(words(seat), ui.note(), width) + 2;
  Rect card = rows.cut_top(height, 6);
  if (!ui.shows(card)) return false;

  const Touch touch = ui.touch(fmt::format("equilibrium:{}", index + 1), card);
  ui.fill(card,
          ui.theme.board.towards(ui.theme.accent, picked          ? 0.2
                                                  : touch.hovered ? 0.08
                                                                  : 0),
          8);
  card = card.inset(10, 7);
  Rect top = card.cut_top(20, 4);
  const auto mark = [&](const std::string& text, Colour colour) {
    badge(ui, top.cut_right(ui.width_of(text, ui.caption().bold()) + 11, 4).centre(), text, colour);
  };
  if (one.logit_limit) mark("logit", ui.theme.third);
  const bool any_imperfect =
      !std::ranges::all_of(found.equilibria, &NashEquilibrium::subgame_perfect);
  if (one.subgame_perfect && any_imperfect) mark("subgame perfect", ui.theme.accent);
  const bool is_joined =
      std::ranges::count(found.equilibria, one.component, &NashEquilibrium::component) > 1;
  if (is_joined) mark(fmt::format("set {}", one.component + 1), ui.theme.neutral);
  ui.text(top, fmt::format("{}. Pays {}", index + 1, fmt::join(one.exact_payoffs, ", ")),
          ui.body().bold());
  for (int seat = 0; seat < game.players(); ++seat) {
    Rect line = card.cut_top(ui.height_of(words(seat), ui.note(), width), 2);
    ui.text(line.cut_left(names, 8).cut_top(17), side_name(game, seat),
            ui.note().in(ink_of(ui, seat)));
    ui.paragraph(line, words(seat), ui.note().in(ui.theme.text));
  }
  return touch.clicked;
}

std::string footnote_of(const NashEquilibria& found) {
  std::string words;
  if (found.only_pure) words += "With more than two players, only the pure equilibria are sought. ";
  if (found.components < std::ssize(found.equilibria) && !found.only_pure)
    words += "Between those of one set there are more equilibria. ";
  if (std::ranges::any_of(found.equilibria, &NashEquilibrium::logit_limit))
    words += "\"Logit\" marks where play tends as every player's skill rises from 0.";
  else if (found.logit_component)
    words += fmt::format("As every player's skill rises from 0, play tends to a point in set {}.",
                         *found.logit_component + 1);
  return words;
}

}  // namespace

std::string equilibrium_title(const NashEquilibria& found, std::size_t index) {
  const bool any_imperfect =
      !std::ranges::all_of(found.equilibria, &NashEquilibrium::subgame_perfect);
  return fmt::format("Nash equilibrium {} of {}{}", index + 1, found.equilibria.size(),
                     !any_imperfect                            ? ""
                     : found.equilibria[index].subgame_perfect ? ", subgame perfect"
                                                               : ", not subgame perfect");
}

void draw_equilibria(PanelContext& context, Rect area, const Game& game, LiveEquilibria& solver,
                     double alpha) {
  Ui& ui = context.ui;
  solver.ask(game);
  const std::optional<SolvedGame>& solved = solver.result();
  const std::size_t count = solved ? solved->found.equilibria.size() : 0;
  ui.text(area.cut_top(22, 8),
          !solved ? "Nash equilibria"
                  : fmt::format("{} {}{}", count_text(count),
                                solved->found.only_pure ? "pure " : "Nash ",
                                count == 1 ? "equilibrium" : "equilibria"),
          ui.heading());
  if (!solver.error().empty())
    return placeholder(ui, area, "They cannot be listed", solver.error());
  if (!solved) return ui.paragraph(area, "Working them out…", ui.note());

  const NashEquilibria& found = solved->found;
  ui.scroll("equilibria", area, [&](Rect& rows) {
    // Each is measured in every frame.
    constexpr std::size_t kMostListed = 200;
    for (std::size_t i = 0; i < std::min(count, kMostListed); ++i) {
      if (draw_equilibrium(ui, rows, game, found, i, solver.picked == i))
        solver.picked = solver.picked == i ? std::nullopt : std::optional(i);
    }
    if (count > kMostListed) ui.paragraph(rows, "The table has the rest.", ui.note());
    const tree::Tree* tree = tree::tree_of(game);
    if (tree != nullptr && tree->nodes.size() == 7 && tree::is_matrix(*tree) &&
        tree->nodes.back().moves.size() == 2)
      draw_best_responses(context, rows.cut_top(std::min(rows.width, 340.0) + 10, 8).moved({0, 4}),
                          game, found, alpha);
    ui.paragraph(rows,
                 (tree != nullptr && count > 0 ? "Pick one to see it on the game. " : "") +
                     footnote_of(found),
                 ui.caption());
    if (count == 0 ||
        !button(ui, "equilibria table", rows.cut_top(28, 4), "Export the list as CSV"))
      return;
    context.export_file(io::safe_file_name(game_title(game)) + "-equilibria.csv",
                        [&] { return equilibria_csv(game, found); });
  });
}

void draw_nash_tab(PanelContext& context, Rect area) {
  WindowModel& model = context.model;
  draw_equilibria(context, area, model.game(), model.equilibria, model.shown.sliders().alpha);
}

}  // namespace satisfice::gui
