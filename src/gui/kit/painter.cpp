#include "gui/kit/painter.hpp"

#include <string>
#include <utility>

#include "gui/backend/imgui_versions.hpp"

namespace satisfice::gui {
namespace {

constexpr double kLeading = 1.42;
constexpr std::size_t kMostBytes = 1000;  // Of one line.

ImU32 packed(Colour colour) {
  return ImGui::ColorConvertFloat4ToU32({colour.red, colour.green, colour.blue, colour.opacity});
}

}  // namespace

ImVec2 Painter::to_pixels(Point point) const {
  const Point pixel = origin_ + point * scale_;
  return {static_cast<float>(pixel.x), static_cast<float>(pixel.y)};
}

Point Painter::from_pixels(ImVec2 pixel) const {
  return (Point{pixel.x, pixel.y} - origin_) * (1 / scale_);
}

ImVec2 Painter::snapped(Point point) const {
  const ImVec2 pixel = to_pixels(point);
  return {std::round(pixel.x), std::round(pixel.y)};
}

ImDrawList& Painter::list() const {
  return on_top_ ? *ImGui::GetForegroundDrawList() : *ImGui::GetWindowDrawList();
}

void Painter::fill(Rect area, Colour colour, double radius) {
  if (area.width <= 0 || area.height <= 0) return;
  if (svg_) return svg_->rectangle(area, radius, colour);
  list().AddRectFilled(snapped(area.at(0, 0)), snapped(area.at(1, 1)), packed(colour),
                       radius * scale_);
}

void Painter::outline(Rect area, Colour colour, double radius, double weight) {
  if (svg_) return svg_->rectangle(area, radius, colour, weight);
  imgui::stroke_rect(list(), snapped(area.at(0, 0)), snapped(area.at(1, 1)), packed(colour),
                     radius * scale_, std::max(1.0, std::floor(weight * scale_)));
}

void Painter::blend(Rect area, Colour top_left, Colour top_right, Colour bottom_right,
                    Colour bottom_left) {
  list().AddRectFilledMultiColor(snapped(area.at(0, 0)), snapped(area.at(1, 1)), packed(top_left),
                                 packed(top_right), packed(bottom_right), packed(bottom_left));
}

void Painter::disc(Point centre, double radius, Colour colour) {
  if (svg_) return svg_->circle(centre, radius, colour);
  const int sides = std::clamp(static_cast<int>(radius * scale_ * 2), 10, 96);
  list().AddCircleFilled(to_pixels(centre), radius * scale_, packed(colour), sides);
}

void Painter::ring(Point centre, double radius, Colour colour, double weight) {
  if (svg_) return svg_->circle(centre, radius, colour, weight);
  const int sides = std::clamp(static_cast<int>(radius * scale_ * 2), 10, 96);
  list().AddCircle(to_pixels(centre), radius * scale_ + 0.5, packed(colour), sides,
                   weight * scale_);
}

void Painter::line(Point from, Point to, Colour colour, double weight) {
  // Level and upright lines are rules, and look best on whole pixels.
  if (svg_ || (from.x != to.x && from.y != to.y)) return path({from, to}, colour, weight);
  list().AddLine(snapped(from), snapped(to), packed(colour),
                 std::max(1.0, std::floor(weight * scale_)));
}

void Painter::stroke(Point from, Point to, Colour colour, double weight) {
  constexpr float kQuarterTurn = 1.5707964F;
  const auto heading = static_cast<float>(std::atan2(to.y - from.y, to.x - from.x));
  const auto radius = static_cast<float>(weight * scale_ / 2);
  list().PathArcTo(to_pixels(to), radius, heading - kQuarterTurn, heading + kQuarterTurn, 10);
  list().PathArcTo(to_pixels(from), radius, heading + kQuarterTurn, heading + 3 * kQuarterTurn, 10);
  list().PathFillConvex(packed(colour));
}

void Painter::dashes(Point from, Point to, Colour colour, double weight) {
  const int count = std::max(1, static_cast<int>((to - from).length() / 8));
  for (int dash = 0; dash < count; ++dash) {
    line(from.towards(to, (dash + 0.2) / count), from.towards(to, (dash + 0.8) / count), colour,
         weight);
  }
}

void Painter::arrow(Point from, Point to, Colour colour, double weight) {
  const double length = (to - from).length();
  if (length < 1) return;
  const Point along = (to - from) * (std::min(length, 5 + 2 * weight) / length);
  const Point across = Point{-along.y, along.x} * 0.55;
  path({from, to - along}, colour, weight);
  triangle(to, to - along + across, to - along - across, colour);
}

void Painter::path(const std::vector<Point>& points, Colour colour, double weight) {
  if (svg_) return svg_->path(points, colour, weight);
  for (const Point point : points) list().PathLineTo(to_pixels(point));
  imgui::stroke_path(list(), packed(colour), weight * scale_);
}

void Painter::link(Point from, Point to, Colour colour, double weight) {
  if (svg_) return svg_->link(from, to, colour, weight);
  const double middle = (from.x + to.x) / 2;
  list().AddBezierCubic(to_pixels(from), to_pixels({middle, from.y}), to_pixels({middle, to.y}),
                        to_pixels(to), packed(colour), weight * scale_, 20);
}

void Painter::triangle(Point first, Point second, Point third, Colour colour) {
  if (svg_) return svg_->path({first, second, third}, colour);
  // ImGui smooths only the edges of shapes that wind clockwise.
  const Point one = second - first;
  const Point other = third - first;
  if (one.x * other.y < one.y * other.x) std::swap(second, third);
  list().AddTriangleFilled(to_pixels(first), to_pixels(second), to_pixels(third), packed(colour));
}

void Painter::shade(const std::vector<Point>& upper, const std::vector<Point>& lower,
                    Colour colour) {
  // Smoothed edges would show as seams between the strips.
  const ImDrawListFlags flags = list().Flags;
  list().Flags &= ~ImDrawListFlags_AntiAliasedFill;
  for (std::size_t i = 1; i < upper.size(); ++i) {
    list().AddQuadFilled(to_pixels(upper[i - 1]), to_pixels(upper[i]), to_pixels(lower[i]),
                         to_pixels(lower[i - 1]), packed(colour));
  }
  list().Flags = flags;
}

double Painter::width_of(std::string_view words, const TextStyle& type) const {
  return measure(fonts_.drawable(words), type);
}

double Painter::measure(std::string_view words, const TextStyle& type) const {
  if (words.empty()) return 0;
  const double pixels = type.size * scale_;
  const ImVec2 size = fonts_.face(pixels, type.heavy)
                          ->CalcTextSizeA(pixels * Fonts::kLinePerEm, FLT_MAX, 0, words.data(),
                                          words.data() + words.size());
  return size.x / scale_;
}

// It goes by the order of reading, which in Hebrew or Arabic is not that of drawing.
std::size_t Painter::fitting(std::string_view words, const TextStyle& type, double width) const {
  std::vector<std::size_t> ends;
  for (std::size_t end = 1; end <= std::min(words.size(), kMostBytes); ++end) {
    if (end == words.size() || (words[end] & 0xc0) != 0x80) ends.push_back(end);
  }
  const auto beyond = std::ranges::partition_point(
      ends, [&](std::size_t end) { return width_of(words.substr(0, end), type) <= width; });
  return beyond == ends.begin() ? 0 : beyond[-1];
}

void Painter::text(Rect area, std::string_view words, const TextStyle& type) {
  if (words.empty() || area.width <= 0) return;
  if (const int align = static_cast<int>(type.align); svg_)
    return svg_->text(area.at(align / 2.0, 0.5), words, type.colour, type.size, type.heavy, align);
  const double pixels = type.size * scale_;
  const double line_height = pixels * Fonts::kLinePerEm;
  ImFont* font = fonts_.face(pixels, type.heavy);

  std::string line(words.substr(0, kMostBytes + 1));
  std::ranges::replace(line, '\n', ' ');
  std::string shown = fonts_.drawable(line);
  if (words_drawn_) words_drawn_->push_back(shown);
  if (measure(shown, type) > area.width + 0.5 || line.size() > kMostBytes) {
    line.resize(fitting(line, type, area.width - width_of("…", type)));
    shown = fonts_.drawable(line, true);
    if (words_drawn_) words_drawn_->push_back(shown);
  }
  const double slack = area.width - measure(shown, type);
  const double indent = slack * static_cast<int>(type.align) / 2;
  const Point corner{area.x + indent, area.centre().y - line_height / scale_ / 2};
  list().AddText(font, line_height, snapped(corner), packed(type.colour), shown.data(),
                 shown.data() + shown.size());
}

void Painter::label(Point centre, std::string_view words, const TextStyle& type) {
  text(Rect::around(centre, width_of(words, type), 0), words, type.centred());
}

std::vector<std::string_view> Painter::wrap(std::string_view words, const TextStyle& type,
                                            double width) const {
  std::vector<std::string_view> lines;
  while (!words.empty()) {
    const std::string_view run = words.substr(0, words.find('\n'));
    std::size_t length = fitting(run, type, width);
    if (length < run.size()) {
      const std::size_t space = run.rfind(' ', length);
      if (space != std::string_view::npos) length = space;
      if (length == 0) length = std::min(run.find(' ', 1), run.size());  // Not one letter fits.
    }
    lines.push_back(run.substr(0, length));
    words.remove_prefix(length);
    if (words.starts_with(' ') || words.starts_with('\n')) words.remove_prefix(1);
  }
  return lines;
}

double Painter::height_of(std::string_view words, const TextStyle& type, double width) const {
  return wrap(words, type, width).size() * std::round(type.size * kLeading);
}

void Painter::paragraph(Rect& area, std::string_view words, const TextStyle& type, double gap) {
  for (const std::string_view piece : wrap(words, type, area.width)) {
    text(area.cut_top(std::round(type.size * kLeading)), piece, type);
  }
  area.cut_top(gap);
}

void Painter::clipped(Rect area, const std::function<void()>& draw) {
  if (svg_) return draw();
  list().PushClipRect(snapped(area.at(0, 0)), snapped(area.at(1, 1)), true);
  draw();
  list().PopClipRect();
}

void Painter::zoomed(Rect area, Point least, const std::function<void(Rect)>& draw) {
  const double zoom = std::min(area.width / least.x, area.height / least.y);
  if (zoom <= 0) return;
  const Point origin = std::exchange(origin_, origin_ + area.at(0, 0) * scale_);
  const double scale = std::exchange(scale_, scale_ * zoom);
  draw({0, 0, area.width / zoom, area.height / zoom});
  origin_ = origin;
  scale_ = scale;
}

std::string Painter::to_svg(Point size, std::string_view title, const Theme& colours,
                            const std::function<void(Rect)>& draw) {
  const Theme usual = std::exchange(theme, colours);
  const bool was_on_top = std::exchange(on_top_, true);
  svg_.emplace(size, title);
  draw({0, 0, size.x, size.y});
  on_top_ = was_on_top;
  theme = usual;
  return std::exchange(svg_, std::nullopt)->finish();
}

}  // namespace satisfice::gui
