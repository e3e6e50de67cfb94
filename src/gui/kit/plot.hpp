// Axes for the small charts.
#pragma once

#include <string>
#include <vector>

#include "gui/kit/painter.hpp"

namespace satisfice::gui {

class Plot {
 public:
  /// Keeps room inside `area` for the labels. `low` and `high` are the data's corners.
  Plot(Painter& painter, Rect area, Point low, Point high);

  [[nodiscard]] Point at(Point data) const;
  [[nodiscard]] const Rect& field() const { return field_; }

  /// Level rules at round numbers, labelled on the left.
  void rule_levels() const;
  void mark_level(double y, const std::string& words) const;
  void mark_across(double x, const std::string& words) const;
  /// Labels an x axis that runs from 0 to 1 as a temperature slider does. The marks are
  /// for the usual stakes, and are scaled to the game's.
  void mark_temperatures(std::initializer_list<double> marks) const;

  void curve(const std::vector<Point>& data, Colour colour, double weight = 2) const;
  void band(const std::vector<Point>& upper, const std::vector<Point>& lower, Colour colour) const;
  /// Shades from a curve down to 0.
  void area_under(const std::vector<Point>& data, Colour colour) const;
  void dot(Point data, Colour colour) const;

 private:
  [[nodiscard]] std::vector<Point> placed(std::vector<Point> data) const;

  Painter& painter_;
  Rect field_;
  Point low_;
  Point high_;
};

}  // namespace satisfice::gui
