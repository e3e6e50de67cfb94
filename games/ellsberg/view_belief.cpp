#include "games/ellsberg/view_belief.hpp"

#include <fmt/format.h>

#include "games/ellsberg/view_model.hpp"
#include "gui/kit/plot.hpp"

namespace satisfice::gui {
namespace {

void draw_urn_belief(Ui& ui, Rect area, const UrnBelief& belief, Ellsberg::Colour winning) {
  area = well(ui, area, 12, 10);
  Rect title = area.cut_top(20, 4);
  draw_ball(ui, title.cut_left(16, 6).centre(), 7, winning);
  ui.text(title, winning == Ellsberg::Black ? "If black wins" : "If white wins", ui.body().bold());
  ui.text(title, fmt::format("it expects {:.0f} black", belief.expected_black), ui.note().right());

  meter(ui, area.cut_bottom(8), belief.picks_known, ui.theme.first);
  const Rect words = area.cut_bottom(22, 2);
  ui.text(words, "picks known " + percent_text(belief.picks_known), ui.note().in(ui.theme.text));
  ui.text(words, "unknown " + percent_text(1 - belief.picks_known), ui.note().right());

  draw_fillings(ui, area, belief.fillings);
}

}  // namespace

void draw_ball(Ui& ui, Point centre, double radius, Ellsberg::Colour colour) {
  ui.disc(centre, radius, ui.theme.neutral);
  ui.disc(centre, radius - std::clamp(radius / 7, 0.5, 1.2),
          colour == Ellsberg::Black ? ui.theme.dark_piece : ui.theme.light_piece);
}

void draw_fillings(Ui& ui, Rect area, const std::vector<double>& fillings) {
  const double balls = fillings.size() - 1.0;
  const double even = 1.0 / fillings.size();
  const double highest = std::max(4 * even, *std::ranges::max_element(fillings));
  const Plot plot(ui, area, {0, 0}, {balls, highest});
  std::vector<Point> curve;
  const int points = std::min<int>(balls, 200);
  for (int i = 0; i <= points; ++i) {
    const double black = std::round(balls * i / points);
    curve.push_back({black, fillings[static_cast<std::size_t>(black)]});
  }
  plot.area_under(curve, ui.theme.accent.faded(0.3));
  plot.mark_level(even, "prior");
  plot.curve(curve, ui.theme.accent);
  plot.mark_across(0, "0");
  plot.mark_across(balls / 2, "black balls");
  plot.mark_across(balls, short_text(balls));
}

void draw_urn_beliefs(Ui& ui, Rect area, const Ellsberg& rules, const Mind& mind) {
  ui.text(area.cut_top(22), "What a bettor believes", ui.heading());
  ui.text(area.cut_top(18, 8),
          "How it expects the unknown urn to be filled, at β " + short_text(mind.beta), ui.note());
  const UrnBelief black = urn_belief(rules, mind, Ellsberg::Black);
  const UrnBelief white = urn_belief(rules, mind, Ellsberg::White);
  Rect words = area.cut_bottom(area.width > 440 ? 40 : 72, 10);
  ui.paragraph(words, preference_words(black, white), ui.body());
  draw_urn_belief(ui, area.row(0, 2, 8), black, Ellsberg::Black);
  draw_urn_belief(ui, area.row(1, 2, 8), white, Ellsberg::White);
}

}  // namespace satisfice::gui
