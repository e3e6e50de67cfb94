// The map of decision rules, and the certainty-equivalent as a curve.
#include "gui/kit/plot.hpp"
#include "gui/model/style/scales.hpp"
#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

Point place_on_pad(const Ui& ui, Rect pad, double alpha, double beta) {
  return pad.at(ui.temperatures.share_of(alpha), 1 - ui.temperatures.share_of(beta));
}

void draw_pad_ground(Ui& ui, Rect pad) {
  // The tint grows with skill, and with how strongly the other player is felt to help or hinder.
  const auto tint = [&](double skill, double stance) {
    return ui.theme.board.towards(stance > 0 ? ui.theme.accent : ui.theme.warning,
                                  0.36 * skill * std::abs(stance));
  };
  constexpr int kBands = 16;
  ui.fill(pad, ui.theme.board);
  for (int band = 0; band < kBands; ++band) {
    const double top = 1 - 2.0 * band / kBands;
    const double foot = top - 2.0 / kBands;
    ui.blend(pad.column(1, 2).row(band, kBands), tint(0, top), tint(1, top), tint(1, foot),
             tint(0, foot));
  }
  ui.line(pad.at(0.5, 0), pad.at(0.5, 1), ui.theme.line);
  ui.line(pad.at(0, 0.5), pad.at(1, 0.5), ui.theme.line);
  ui.outline(pad, ui.theme.line);

  const Rect inside = pad.inset(8, 14);
  ui.text({inside.x, inside.y, 200, 0}, "↑ β: helpful", ui.caption());
  ui.text({inside.x, inside.bottom(), 200, 0}, "↓ β: hostile", ui.caption());
  const Rect below{pad.x, pad.bottom() + 13, pad.width, 0};
  ui.text(below, "← α: plays to lose", ui.caption());
  ui.text(below.inset(10, 0), "α: plays to win →", ui.caption().right());

  for (const DecisionRule& rule : decision_rules()) {
    const Point point = place_on_pad(ui, pad, rule.alpha, rule.beta);
    const TextStyle type = ui.note().in(ui.theme.text);
    const double reach = ui.width_of(rule.name, type) / 2 + 10;
    ui.disc(point, 3.5, ui.theme.text);
    ui.label(point + Point{rule.alpha > 0   ? -reach
                           : rule.alpha < 0 ? reach
                                            : 0,
                           rule.beta > 0 ? 14.0 : -14.0},
             rule.name, type);
  }
}

void draw_pad(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  area.cut_bottom(18);
  const Rect pad = area.inset(8);
  draw_pad_ground(ui, pad);

  Mind mind = context.shown.sliders();
  const Touch touch = ui.touch("pad", area, Role::Pad);
  if (touch.held) {
    mind.alpha = ui.temperatures.at(phase(ui.mouse().x, pad.x, pad.right()));
    mind.beta = ui.temperatures.at(1 - phase(ui.mouse().y, pad.y, pad.bottom()));
    context.shown.tune(mind);
    context.holding = true;
  }
  const Point puck = place_on_pad(ui, pad, mind.alpha, mind.beta);
  ui.disc(puck, touch.hovered || touch.held ? 15 : 12, ui.theme.text.faded(0.18));
  ui.disc(puck, 8, ui.theme.text);
  ui.disc(puck, 5.5, ui.theme.accent);
}

void draw_certainty_curve(Ui& ui, Rect area, const Analysis& analysis) {
  constexpr int kPoints = 81;
  const std::vector<double> values = certainty_curve(analysis, ui.temperatures, kPoints);
  if (values.empty()) return;
  const Plot plot(ui, area, {0, values.front()}, {1, values.back()});
  plot.rule_levels();
  plot.mark_temperatures({-kInfinity, -5, 0, 5, kInfinity});
  std::vector<Point> curve;
  curve.reserve(kPoints);
  for (int i = 0; i < kPoints; ++i) curve.push_back({i / (kPoints - 1.0), values[i]});
  plot.curve(curve, ui.theme.accent);
  const Point now{ui.temperatures.share_of(analysis.temperature), analysis.value};
  ui.dashes(plot.at(now), {plot.at(now).x, plot.field().bottom()}, ui.theme.neutral);
  plot.dot(now, ui.theme.text);
}

}  // namespace

void draw_certainty(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const bool by_chance = context.shown.position().turn() == kChance;
  ui.text(area.cut_top(20),
          by_chance ? "Certainty-equivalent over γ" : "Certainty-equivalent over α",
          ui.body().bold());
  ui.paragraph(area, "What this position is worth to the agent, at each setting", ui.caption(), 4);
  if (const Analysis* analysis = context.analysis())
    return draw_certainty_curve(ui, area, *analysis);
  ui.text(well(ui, area), "No choice to show", ui.note().centred());
}

void draw_map_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  ui.text(area.cut_top(22), "The map of decision rules", ui.heading());
  Rect words = area.cut_top(area.width > 440 ? 22 : 38, 2);
  ui.paragraph(words, rule_words(context.shown.sliders()), ui.note());

  const Rect lower = area.cut_bottom(std::max(190.0, area.height * 0.38), 8);
  draw_pad(context, area);
  draw_certainty(context, lower);
}

}  // namespace satisfice::gui
