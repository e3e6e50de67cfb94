#include "gui/kit/plot.hpp"

#include "gui/model/style/scales.hpp"
#include "gui/model/style/wording.hpp"

namespace satisfice::gui {

Plot::Plot(Painter& painter, Rect area, Point low, Point high)
    : painter_(painter), field_(area), low_(low), high_(high) {
  field_.cut_left(36);
  field_.cut_right(8);
  field_.cut_top(6);
  field_.cut_bottom(20);
  if (high_.y - low_.y <= 1e-9 * std::abs(high_.y)) {
    const double margin = std::max(0.5, std::abs(high_.y) / 2);
    low_.y -= margin;
    high_.y += margin;
  }
}

Point Plot::at(Point data) const {
  return field_.at(phase(data.x, low_.x, high_.x), 1 - phase(data.y, low_.y, high_.y));
}

void Plot::rule_levels() const {
  const int most = std::clamp(static_cast<int>(field_.height / 26), 2, 6);
  for (const double level : round_levels(low_.y, high_.y, most)) {
    mark_level(level, short_text(level));
  }
}

void Plot::mark_level(double y, const std::string& words) const {
  const Point left = at({low_.x, y});
  painter_.line(left, at({high_.x, y}), painter_.theme.line.faded(y == 0 ? 1 : 0.55));
  painter_.text({left.x - 44, left.y, 39, 0}, words, painter_.caption().right());
}

void Plot::mark_across(double x, const std::string& words) const {
  const Point foot = at({x, low_.y});
  painter_.line(foot, foot + Point{0, 3}, painter_.theme.neutral);
  painter_.label(foot + Point{0, 12}, words, painter_.caption());
}

void Plot::mark_temperatures(std::initializer_list<double> marks) const {
  const double unit = painter_.temperatures.unit();
  for (const double mark : marks)
    mark_across(painter_.temperatures.share_of(mark * unit), short_text(mark * unit));
}

std::vector<Point> Plot::placed(std::vector<Point> data) const {
  for (Point& point : data) point = at(point);
  return data;
}

void Plot::curve(const std::vector<Point>& data, Colour colour, double weight) const {
  painter_.path(placed(data), colour, weight);
}

void Plot::band(const std::vector<Point>& upper, const std::vector<Point>& lower,
                Colour colour) const {
  painter_.shade(placed(upper), placed(lower), colour);
}

void Plot::area_under(const std::vector<Point>& data, Colour colour) const {
  std::vector<Point> floor = data;
  for (Point& point : floor) point.y = 0;
  band(data, floor, colour);
}

void Plot::dot(Point data, Colour colour) const {
  painter_.disc(at(data), 6, painter_.theme.panel);
  painter_.disc(at(data), 4.5, colour);
}

}  // namespace satisfice::gui
