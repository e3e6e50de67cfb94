#include "gui/model/analysis/choices.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "game/any_rules.hpp"
#include "hidden/extensive_form.hpp"
#include "io/csv.hpp"
#include "io/numbers.hpp"
#include "search/plan_cache.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

using Curves = std::vector<CurvePoint>;

double& temperature_along(Mind& mind, Axis axis) {
  return axis == Axis::Beta ? mind.beta : axis == Axis::Gamma ? mind.gamma : mind.alpha;
}

Curves along_slider(const LiveJob<Curves>& job, PositionAndMind question, Axis axis) {
  constexpr int kSteps = 120;
  const Game& game = question.position.game();
  if (question.position.move_count() > kMostShownMoves)
    throw InputError("there are too many moves to plot");
  const TemperatureScale scale(game);
  // Only the size of beta counts where the others are out for themselves.
  const bool from_zero =
      axis == Axis::Alpha || (axis == Axis::Beta && question.mind.self_interested);
  Curves points;
  for (int step = from_zero ? kSteps / 2 : 0; step <= kSteps; ++step) {
    const double temperature = scale.smoothly_at(1.0 * step / kSteps);
    temperature_along(question.mind, axis) = temperature;
    points.push_back(
        {temperature, Search(game, question.mind, job.options()).solve(question.position).moves});
    job.publish_now_and_then(points);
  }
  return points;
}

Curves along_logit_path(const Job& job, const Game& game, const ChoicePoint& point) {
  Curves points;
  for (const Equilibrium& one : equilibrium_path(game, {1000 * TemperatureScale(game).unit()},
                                                 {.progress = job.options().progress})) {
    for (const SetPolicy& set : one.sets) {
      if (set.player == point.player && set.name == point.name)
        points.push_back({one.alphas[set.player], set.moves});
    }
  }
  return points;
}

}  // namespace

std::vector<ChoicePoint> choice_points(const Game& game) {
  const hidden::ExtensiveForm& whole = internal::Access::rules(game).plans().game();
  std::vector<std::optional<Position>> positions{game.start()};
  for (const hidden::ExtensiveForm::Node& node : std::span(whole.nodes).subspan(1)) {
    positions.emplace_back();
    if (node.set != hidden::ExtensiveForm::kNone)
      positions.back() = positions[node.parent]->after(whole.names[node.action]);
  }
  std::vector<ChoicePoint> points;
  for (const hidden::ExtensiveForm::Set& set : whole.sets) {
    if (set.player == kChance) continue;
    ChoicePoint& point = points.emplace_back(ChoicePoint{set.player, set.name});
    for (const int node : set.nodes) point.positions.push_back(*positions[node]);
  }
  return points;
}

void LiveChoicePoints::ask(const Game& game) {
  follow_afresh({game}, [](const Job& /*job*/, const GameInput& input) {
    const bool has_list = input.game.facts().hidden || tree::tree_of(input.game) != nullptr;
    return has_list ? choice_points(input.game) : std::vector<ChoicePoint>{};
  });
}

void LiveCurves::ask(PositionAndMind question, Axis axis, const std::optional<ChoicePoint>& point) {
  // So that moving a slider which plays no part does not start the work again.
  temperature_along(question.mind, axis) = 0;
  if (axis == Axis::Everyone) question.mind = {};
  if (inputs() && (std::get<Axis>(*inputs()) != axis ||
                   !same_moment(std::get<PositionAndMind>(*inputs()).position, question.position)))
    stop();
  follow({question, axis}, [=](const LiveJob<Curves>& job, const auto& /*inputs*/) {
    return axis == Axis::Everyone ? along_logit_path(job, question.position.game(), point.value())
                                  : along_slider(job, question, axis);
  });
}

std::string curves_csv(const Curves& points, Axis axis) {
  std::string csv =
      fmt::format("{},move,probability,payoff\n",
                  axis == Axis::Everyone ? "alpha" : kAxisNames[static_cast<int>(axis)]);
  for (const CurvePoint& point : points) {
    for (const MoveValue& move : point.moves)
      csv += io::csv_row(point.temperature, move.move, move.probability, move.value);
  }
  return csv;
}

}  // namespace satisfice::gui
