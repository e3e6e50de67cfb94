// The equilibrium as alpha rises, when everyone plays for their own payoff.

#include "gui/kit/plot.hpp"
#include "gui/model/style/scales.hpp"
#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {

void draw_logit_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  model.live_path.ask(model.game());
  ui.text(area.cut_top(22), "Equilibrium, as skill rises", ui.heading());
  ui.paragraph(area,
               "How often each move is made in the logit equilibrium, as α rises for every player "
               "from left to right.",
               ui.note());
  const std::vector<Equilibrium>& path = model.live_path.result();
  if (!model.live_path.error().empty())
    return placeholder(ui, area, "No equilibrium to show", model.live_path.error());
  if (path.empty() || path[0].sets.empty()) return;

  const std::vector<Option> options = options_of(path[0].sets, [&](const SetPolicy& set) {
    return side_name(model.game(), set.player) + ": " + set.name;
  });
  std::size_t& chosen = context.plotted_set;
  if (chosen >= options.size()) chosen = 0;
  chosen =
      dropdown(ui, "set", area.cut_top(30, 8), options[chosen].title, options).value_or(chosen);
  const SetPolicy& set = path[0].sets[chosen];
  ui.text(area.cut_bottom(18, 4),
          path.back().forks > 0 ? "The path forks, so there are other equilibria too." : "",
          ui.caption());

  const std::array colours{ui.theme.accent, ui.theme.warning, ui.theme.first,
                           ui.theme.second, ui.theme.third,   ui.theme.neutral};
  Rect key = area.cut_top(18, 6);
  const Plot plot(ui, area.cut_top(std::min(area.height, 1.2 * area.width)), {0.5, 0}, {1, 1});
  plot.rule_levels();
  plot.mark_temperatures({0, 1, 4, 16, 100});
  for (std::size_t move = 0; move < set.moves.size(); ++move) {
    std::vector<Point> curve;
    curve.reserve(path.size());
    for (const Equilibrium& point : path)
      curve.push_back({share_of_temperature(point.alphas[set.player]),
                       point.sets[chosen].moves[move].probability});
    plot.curve(curve, colours[move % colours.size()]);
    if (move < colours.size()) legend(ui, key, colours[move], set.moves[move].move);
  }
  const double now = share_of_temperature(std::max(0.0, model.shown.sliders().alpha));
  ui.dashes(plot.at({now, 0}), plot.at({now, 1}), ui.theme.neutral);
}

}  // namespace satisfice::gui
