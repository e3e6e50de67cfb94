// How numbers are spread along sliders and axes.
#pragma once

#include <vector>

#include "satisfice/game.hpp"

namespace satisfice::gui {

/// How temperatures are spread along a slider or an axis: minus infinity at the left end, 0 in a
/// notch at the middle, and infinity at the right end.
class TemperatureScale {
 public:
  /// For payoffs that span a few points.
  TemperatureScale() = default;
  /// A temperature acts through its product with payoffs, so larger ones need smaller steps.
  explicit TemperatureScale(const Game& game);

  /// At `share` of the way along, in two significant digits.
  [[nodiscard]] double at(double share) const;
  /// The same without notches or rounding, for curves.
  [[nodiscard]] double smoothly_at(double share) const;
  [[nodiscard]] double share_of(double temperature) const;
  /// What stands for a temperature of 1 in a game of the usual stakes. It is a power of 10.
  [[nodiscard]] double unit() const { return unit_; }

 private:
  double unit_ = 1;
};

/// The horizons that a game's depth slider stops at, in rising order.
std::vector<int> depth_stops(const GameFacts& facts);

/// At most about `most` round numbers from `low` to `high`.
std::vector<double> round_levels(double low, double high, int most);

/// Pixels to a layout unit, for a window of this size in pixels, on a screen that needs `density`
/// of them. `zoom` is the user's wish, and is met as far as the layout still fits.
double display_scale(double width, double height, double density, double zoom);

/// The room that three columns need, in layout units. With less, the panels are rearranged.
inline constexpr int kWideWidth = 1000;
inline constexpr int kWideHeight = 560;
/// The sides of the least room that any layout needs, upright or not. A smaller window shrinks
/// everything to fit.
inline constexpr int kShortSide = 330;
inline constexpr int kLongSide = 540;

}  // namespace satisfice::gui
