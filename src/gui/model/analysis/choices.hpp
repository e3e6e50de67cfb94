// The places in a game where a player chooses, and how one such choice changes with a temperature.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "gui/model/analysis/position_and_mind.hpp"

namespace satisfice::gui {

/// An information set, which may be a single position.
struct ChoicePoint {
  int player = 0;
  std::string name;
  std::vector<Position> positions{};
};

/// Throws InputError if the game is too large to write out.
std::vector<ChoicePoint> choice_points(const Game& game);

/// None, unless the game is a tree or has hidden moves.
class LiveChoicePoints : public Live<GameInput, std::vector<ChoicePoint>> {
 public:
  void ask(const Game& game);
};

/// `Everyone` raises every player's alpha together, along the path of logit equilibria.
enum class Axis { Alpha, Beta, Gamma, Everyone };
/// As a lesson's file and a table's heading have them.
inline constexpr std::array kAxisNames{"alpha", "beta", "gamma", "everyone"};

struct PlotChoice {
  std::string player{};  ///< With `set`, it names a choice point. Empty for the position on show.
  std::string set{};
  Axis axis = Axis::Alpha;
  bool shows_payoffs = false;
  bool operator==(const PlotChoice&) const = default;
};

struct CurvePoint {
  double temperature;
  std::vector<MoveValue> moves;
};

class LiveCurves : public Live<std::tuple<PositionAndMind, Axis>, std::vector<CurvePoint>> {
 public:
  LiveCurves() : Live(Priority::Background) {}

  /// `point` is where the question's position lies, which only `Axis::Everyone` needs.
  void ask(PositionAndMind question, Axis axis, const std::optional<ChoicePoint>& point);
};

/// A row for each move at each temperature.
std::string curves_csv(const std::vector<CurvePoint>& points, Axis axis);

}  // namespace satisfice::gui
