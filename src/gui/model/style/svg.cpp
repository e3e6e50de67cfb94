#include "gui/model/style/svg.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "io/svg.hpp"

namespace satisfice::gui {
namespace {

std::string paint(Colour colour, double weight) {
  const char* part = weight > 0 ? "stroke" : "fill";
  const auto byte = [](float share) { return std::lround(255 * share); };
  std::string text = fmt::format(R"({}="#{:02x}{:02x}{:02x}")", part, byte(colour.red),
                                 byte(colour.green), byte(colour.blue));
  if (colour.opacity < 1) text += fmt::format(R"( {}-opacity="{:.2f}")", part, colour.opacity);
  return weight > 0 ? fmt::format(R"({} stroke-width="{:.1f}" fill="none")", text, weight) : text;
}

}  // namespace

Svg::Svg(Point size, std::string_view title) : text_(io::svg_opening(size.x, size.y, title)) {}

void Svg::rectangle(Rect area, double radius, Colour colour, double weight) {
  text_ += fmt::format(
      R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="{:.1f}" {}/>{})", area.x,
      area.y, area.width, area.height, radius, paint(colour, weight), '\n');
}

void Svg::circle(Point centre, double radius, Colour colour, double weight) {
  text_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" {}/>{})", centre.x, centre.y,
                       radius, paint(colour, weight), '\n');
}

void Svg::path(const std::vector<Point>& points, Colour colour, double weight) {
  text_ += R"(<polyline points=")";
  for (const Point point : points) text_ += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
  text_ += fmt::format("\" {}/>\n", paint(colour, weight));
}

void Svg::link(Point from, Point to, Colour colour, double weight) {
  text_ += fmt::format(
      R"(<path d="M{0:.1f},{1:.1f} C{2:.1f},{1:.1f} {2:.1f},{4:.1f} {3:.1f},{4:.1f}" {5}/>{6})",
      from.x, from.y, (from.x + to.x) / 2, to.x, to.y, paint(colour, weight), '\n');
}

void Svg::text(Point middle, std::string_view words, Colour colour, double size, bool bold,
               int align) {
  constexpr std::array kAnchors{"start", "middle", "end"};
  constexpr double kBaseline = 0.36;  // Below the middle of a line, in ems.
  text_ += fmt::format(
      R"(<text x="{:.1f}" y="{:.1f}" font-size="{:g}"{} text-anchor="{}" {}>{}</text>{})", middle.x,
      middle.y + kBaseline * size, size, bold ? R"( font-weight="600")" : "", kAnchors[align],
      paint(colour, 0), io::svg_text(words), '\n');
}

}  // namespace satisfice::gui
