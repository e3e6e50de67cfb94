#include "gui/model/style/scales.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/numbers.hpp"
#include "satisfice/search.hpp"
#include "search/tree_queries.hpp"

namespace satisfice::gui {
namespace {

constexpr double kHalfwayTemperature = 5;  ///< Midway between 0 and infinity.
constexpr double kSliderPower = 1.5;       ///< Gives 0.03 to 900 between the notches.
constexpr double kNotch = 0.015;

}  // namespace

TemperatureScale::TemperatureScale(const Game& game) {
  const double stakes = internal::widest_span(game);
  const bool is_usual = (stakes >= 1 && stakes <= 30) || stakes < 1e-290 || !std::isfinite(stakes);
  if (!is_usual) unit_ = std::pow(10, -std::round(std::log10(stakes / 2)));
}

double TemperatureScale::smoothly_at(double share) const {
  const double reach = std::abs(2 * share - 1);
  const double size =
      reach >= 1 ? kInfinity
                 : unit_ * kHalfwayTemperature * std::pow(reach / (1 - reach), kSliderPower);
  return share < 0.5 ? -size : size;
}

double TemperatureScale::at(double share) const {
  if (share <= kNotch) return -kInfinity;
  if (share >= 1 - kNotch) return kInfinity;
  if (std::abs(share - 0.5) <= kNotch) return 0;
  return io::parse_number(fmt::format("{:.2g}", smoothly_at(share)));
}

double TemperatureScale::share_of(double temperature) const {
  const double odds =
      std::pow(std::abs(temperature) / unit_ / kHalfwayTemperature, 1 / kSliderPower);
  return 0.5 + std::copysign(1 - 1 / (1 + odds), temperature) / 2;
}

std::vector<int> depth_stops(const GameFacts& facts) {
  constexpr int kEveryStopUpTo = 10;
  const int deepest = facts.deepest_depth == kFullDepth ? kEveryStopUpTo : facts.deepest_depth;
  std::vector<int> stops{deepest, facts.usual_depth};
  for (int depth = 0; depth < deepest; depth += depth < kEveryStopUpTo ? 1 : depth / 4) {
    stops.push_back(depth);
  }
  if (!facts.loops || facts.iterates_quickly) stops.push_back(kFullDepth);
  std::ranges::sort(stops);
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  return stops;
}

std::vector<double> round_levels(double low, double high, int most) {
  const double rough = (high - low) / most;
  if (!(rough > 0) || !std::isfinite(rough)) return {};
  const double decade = std::pow(10, std::floor(std::log10(rough)));
  const double digit = rough / decade;
  const double step = decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  std::vector<double> levels;
  const double first = std::ceil(low / step - 1e-9);
  for (int i = 0; i <= most && first + i <= high / step + 1e-9; ++i) {
    levels.push_back((first + i) * step);
  }
  return levels;
}

double display_scale(double width, double height, double density, double zoom) {
  // In steps, as every change of scale rasterises the type again.
  const auto stepped = [](double scale) { return std::floor(scale * 8 + 1e-9) / 8; };
  const double usual = std::max(density, stepped(std::min(width / 1500, height / 860)));
  const double wide = std::min(width / kWideWidth, height / kWideHeight);
  const double narrow =
      std::min(std::min(width, height) / kShortSide, std::max(width, height) / kLongSide);
  const double most = wide >= usual ? std::max(usual, stepped(wide)) : stepped(narrow);
  return std::max(0.25, std::min(most, usual * zoom));
}

}  // namespace satisfice::gui
