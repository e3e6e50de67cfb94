// Layout is done by cutting rectangles, in units that are pixels on an ordinary screen.
#pragma once

#include <algorithm>
#include <cmath>

namespace satisfice::gui {

struct Point {
  double x = 0;
  double y = 0;

  [[nodiscard]] Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  [[nodiscard]] Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  [[nodiscard]] Point operator*(double factor) const { return {x * factor, y * factor}; }
  [[nodiscard]] double length() const { return std::hypot(x, y); }
  [[nodiscard]] Point towards(Point other, double share) const {
    return *this + (other - *this) * share;
  }
};

struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  static Rect around(Point centre, double width, double height) {
    return {centre.x - width / 2, centre.y - height / 2, width, height};
  }

  [[nodiscard]] double right() const { return x + width; }
  [[nodiscard]] double bottom() const { return y + height; }
  /// The point that lies these shares of the way across and down.
  [[nodiscard]] Point at(double across, double down) const {
    return {x + across * width, y + down * height};
  }
  [[nodiscard]] Point centre() const { return at(0.5, 0.5); }
  [[nodiscard]] bool contains(Point point) const {
    return point.x >= x && point.x < right() && point.y >= y && point.y < bottom();
  }

  [[nodiscard]] Rect inset(double sides, double ends) const {
    return {x + sides, y + ends, width - 2 * sides, height - 2 * ends};
  }
  [[nodiscard]] Rect inset(double margin) const { return inset(margin, margin); }
  [[nodiscard]] Rect moved(Point by) const { return {x + by.x, y + by.y, width, height}; }
  /// A band of this height through the middle.
  [[nodiscard]] Rect band(double thickness) const { return around(centre(), width, thickness); }
  /// The largest rectangle of these proportions that fits, centred.
  [[nodiscard]] Rect fit(double across, double down) const {
    const double unit = std::min(width / across, height / down);
    return around(centre(), across * unit, down * unit);
  }
  [[nodiscard]] Rect column(int index, int count, double gap = 0) const {
    const double pitch = (width + gap) / count;
    return {x + index * pitch, y, pitch - gap, height};
  }
  [[nodiscard]] Rect row(int index, int count, double gap = 0) const {
    const double pitch = (height + gap) / count;
    return {x, y + index * pitch, width, pitch - gap};
  }

  // Each cut returns a strip, and leaves this rectangle without the strip and the gap.
  Rect cut_top(double size, double gap = 0) {
    const Rect strip{x, y, width, size};
    y += size + gap;
    height -= size + gap;
    return strip;
  }
  Rect cut_bottom(double size, double gap = 0) {
    height -= size + gap;
    return {x, bottom() + gap, width, size};
  }
  Rect cut_left(double size, double gap = 0) {
    const Rect strip{x, y, size, height};
    x += size + gap;
    width -= size + gap;
    return strip;
  }
  Rect cut_right(double size, double gap = 0) {
    width -= size + gap;
    return {right() + gap, y, size, height};
  }
};

/// How far `progress` has come through the stretch from `from` to `to`, held to 0..1.
inline double phase(double progress, double from, double to) {
  return std::clamp((progress - from) / (to - from), 0.0, 1.0);
}

/// Starts and ends gently.
inline double eased(double progress) { return progress * progress * (3 - 2 * progress); }

}  // namespace satisfice::gui
