// Antialiased shapes and type. Callers work in layout units, and never see a pixel.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gui/kit/fonts.hpp"
#include "gui/kit/geometry.hpp"
#include "gui/model/style/scales.hpp"
#include "gui/model/style/svg.hpp"
#include "gui/model/style/theme.hpp"

struct ImDrawList;
struct ImVec2;

namespace satisfice::gui {

enum class Align { Left, Centre, Right };

/// A style of text.
struct TextStyle {
  Colour colour;
  double size = 13;
  bool heavy = false;
  Align align = Align::Left;

  [[nodiscard]] TextStyle in(Colour other) const { return {other, size, heavy, align}; }
  [[nodiscard]] TextStyle sized(double other) const { return {colour, other, heavy, align}; }
  [[nodiscard]] TextStyle bold() const { return {colour, size, true, align}; }
  [[nodiscard]] TextStyle centred() const { return {colour, size, heavy, Align::Centre}; }
  [[nodiscard]] TextStyle right() const { return {colour, size, heavy, Align::Right}; }
};

class Painter {
 public:
  Theme theme;
  TemperatureScale temperatures;

  [[nodiscard]] TextStyle body() const { return {theme.text}; }
  [[nodiscard]] TextStyle note() const { return {theme.muted, 12}; }
  [[nodiscard]] TextStyle warning() const { return {theme.warning, 12}; }
  [[nodiscard]] TextStyle caption() const { return {theme.muted, 11}; }
  [[nodiscard]] TextStyle heading() const { return {theme.text, 15, true}; }
  [[nodiscard]] TextStyle title() const { return {theme.text, 20, true}; }
  [[nodiscard]] Colour colour_of(double temperature) const {
    return theme.temperature(temperature / temperatures.unit());
  }

  [[nodiscard]] const Fonts& fonts() const { return fonts_; }
  /// Begins a fresh list of the lines of text drawn, for tests.
  void note_words() { words_drawn_.emplace(); }
  [[nodiscard]] const std::vector<std::string>& words_drawn() const { return *words_drawn_; }

  void fill(Rect area, Colour colour, double radius = 0);
  void outline(Rect area, Colour colour, double radius = 0, double weight = 1);
  /// Blends between the colours at the corners, clockwise from the top left.
  void blend(Rect area, Colour top_left, Colour top_right, Colour bottom_right, Colour bottom_left);
  void disc(Point centre, double radius, Colour colour);
  void ring(Point centre, double radius, Colour colour, double weight = 1);
  void line(Point from, Point to, Colour colour, double weight = 1);
  /// A line with round ends.
  void stroke(Point from, Point to, Colour colour, double weight);
  void dashes(Point from, Point to, Colour colour, double weight = 1);
  void arrow(Point from, Point to, Colour colour, double weight);
  void path(const std::vector<Point>& points, Colour colour, double weight);
  /// An S-shaped link that leaves and arrives level.
  void link(Point from, Point to, Colour colour, double weight);
  void triangle(Point first, Point second, Point third, Colour colour);
  /// Fills between two paths with equally many points.
  void shade(const std::vector<Point>& upper, const std::vector<Point>& lower, Colour colour);

  /// One line, centred from top to bottom, and cut short with an ellipsis if it does not fit.
  void text(Rect area, std::string_view words, const TextStyle& type);
  /// One line, centred on a point.
  void label(Point centre, std::string_view words, const TextStyle& type);
  /// Wraps `words` at the top of `area`, and cuts off the room they took and a gap.
  void paragraph(Rect& area, std::string_view words, const TextStyle& type, double gap = 8);
  [[nodiscard]] double width_of(std::string_view words, const TextStyle& type) const;
  [[nodiscard]] double height_of(std::string_view words, const TextStyle& type, double width) const;

  void clipped(Rect area, const std::function<void()>& draw);
  /// Lets `draw` work on a canvas of at least `least`, magnified or shrunk to cover `area`.
  void zoomed(Rect area, Point least, const std::function<void(Rect)>& draw);
  /// The same, but it only ever shrinks.
  void fitted(Rect area, Point least, const std::function<void(Rect)>& draw) {
    area.width >= least.x&& area.height >= least.y ? draw(area) : zoomed(area, least, draw);
  }
  /// What `draw` paints, as an SVG file and not on the screen. It can take no input, and cannot
  /// use `stroke`, `blend`, `shade` or `zoomed`.
  std::string to_svg(Point size, std::string_view title, const Theme& colours,
                     const std::function<void(Rect)>& draw);

 protected:
  [[nodiscard]] ImVec2 to_pixels(Point point) const;
  [[nodiscard]] Point from_pixels(ImVec2 pixel) const;
  [[nodiscard]] ImDrawList& list() const;

  Fonts fonts_;
  double scale_ = 1;
  Point origin_;
  bool on_top_ = false;  ///< Drawing goes over every panel, and takes no input.

 private:
  std::optional<std::vector<std::string>> words_drawn_;
  std::optional<Svg> svg_;

  [[nodiscard]] double measure(std::string_view drawable, const TextStyle& type) const;
  /// How many bytes from the start of `words` fit in `width`, in whole letters.
  [[nodiscard]] std::size_t fitting(std::string_view words, const TextStyle& type,
                                    double width) const;
  [[nodiscard]] ImVec2 snapped(Point point) const;
  [[nodiscard]] std::vector<std::string_view> wrap(std::string_view words, const TextStyle& type,
                                                   double width) const;
};

}  // namespace satisfice::gui
