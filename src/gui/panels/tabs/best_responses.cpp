// The best-response curves of a 2 by 2 game, which soften as alpha falls.
#include <fmt/format.h>

#include "gui/kit/plot.hpp"
#include "gui/panels/panel_context.hpp"
#include "gui/views/tree_drawing.hpp"
#include "io/csv.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

constexpr int kResponseSteps = 400;

struct Responses {
  const tree::Tree& tree;
  PayoffTable table;
  const NashEquilibria& found;
  double alpha;

  [[nodiscard]] std::string axis_title(int player) const {
    return fmt::format("{} plays {}", capitalised(tree.players[player]),
                       table.form.strategies(player)[0].name);
  }

  /// The row player's probability is up, and the column player's across.
  [[nodiscard]] std::vector<Point> curve(int player, double temperature) const {
    std::vector<Point> points;
    for (int step = 0; step <= kResponseSteps; ++step) {
      const double other = 1.0 * step / kResponseSteps;
      const double own = table.response(player, other, temperature, tree);
      points.push_back(player == 0 ? Point{other, own} : Point{own, other});
    }
    return points;
  }

  void draw(Ui& ui, Rect area) const {
    ui.text(area.cut_top(18), "↑ How often " + axis_title(0), ui.caption().in(ink_of(ui, 0)));
    ui.text(area.cut_bottom(16), "How often " + axis_title(1) + " →",
            ui.caption().in(ink_of(ui, 1)).right());
    const Plot plot(ui, area, {0, 0}, {1, 1});
    for (const double share : {0.0, 0.5, 1.0}) {
      plot.mark_level(share, percent_text(share));
      plot.mark_across(share, percent_text(share));
    }
    for (int player = 0; player < 2; ++player) {
      if (alpha != kInfinity)
        plot.curve(curve(player, kInfinity), ui.theme.player(player).faded(0.35), 1.5);
      plot.curve(curve(player, alpha), ui.theme.player(player), 2.5);
    }
    for (const NashEquilibrium& one : found.equilibria) {
      const auto first = [&](int player) {
        return std::ranges::find(one.sets, player, &SetPolicy::player)->moves[0].probability;
      };
      plot.dot({first(1), first(0)}, ui.theme.text);
    }
  }

  [[nodiscard]] std::string csv() const {
    std::string text = "player,other_plays_first,plays_first\n";
    for (int player = 0; player < 2; ++player) {
      for (const auto [x, y] : curve(player, alpha))
        text += io::csv_row(tree.players[player], player == 0 ? x : y, player == 0 ? y : x);
    }
    return text;
  }
};

}  // namespace

void draw_best_responses(PanelContext& context, Rect area, const Game& game,
                         const NashEquilibria& found, double alpha) {
  Ui& ui = context.ui;
  const tree::Tree& tree = *tree::tree_of(game);
  const Responses responses{tree, PayoffTable::of(tree).value(), found, alpha};
  const std::string title =
      alpha == kInfinity ? "Best responses" : "Responses at α " + short_text(alpha);
  Rect top = area.cut_top(24);
  context.draw_export("responses", top.cut_right(28), game_title(game), [&] {
    return Figure{{400, 400},
                  [&](Rect room) { responses.draw(ui, room); },
                  [&] { return responses.csv(); },
                  title + ". The dots are the Nash equilibria."};
  });
  ui.text(top, title, ui.body().bold());
  responses.draw(ui, area);
}

}  // namespace satisfice::gui
