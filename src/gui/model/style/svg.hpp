// A drawing as an SVG file. Its words stay text, for a slide's own fonts and for editing.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "gui/kit/geometry.hpp"
#include "gui/model/style/theme.hpp"

namespace satisfice::gui {

/// A shape is filled if its `weight` is 0, and is otherwise outlined.
class Svg {
 public:
  Svg(Point size, std::string_view title);

  void rectangle(Rect area, double radius, Colour colour, double weight = 0);
  void circle(Point centre, double radius, Colour colour, double weight = 0);
  void path(const std::vector<Point>& points, Colour colour, double weight = 0);
  /// An S-shaped curve that leaves and arrives level.
  void link(Point from, Point to, Colour colour, double weight);
  /// `align` is 0, 1 or 2, for text that begins, is centred or ends at `middle`.
  void text(Point middle, std::string_view words, Colour colour, double size, bool bold, int align);

  [[nodiscard]] std::string finish() const { return text_ + "</svg>\n"; }

 private:
  std::string text_;
};

}  // namespace satisfice::gui
