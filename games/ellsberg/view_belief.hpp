#pragma once

#include "games/ellsberg/rules.hpp"
#include "gui/view.hpp"

namespace satisfice::gui {

using games::Ellsberg;

/// The bettor's belief about the unknown urn, and its choice, for each winning colour.
void draw_urn_beliefs(Ui& ui, Rect area, const Ellsberg& rules, const Mind& mind);

/// A ball, with a rim that keeps black on dark and white on light in sight.
void draw_ball(Ui& ui, Point centre, double radius, Ellsberg::Colour colour);

/// A distribution over the number of black balls, against the even one.
void draw_fillings(Ui& ui, Rect area, const std::vector<double>& fillings);

}  // namespace satisfice::gui
