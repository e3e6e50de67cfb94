// How one choice changes with a temperature: each move's probability, or its payoff.
#include <fmt/format.h>

#include "gui/kit/plot.hpp"
#include "gui/panels/panel_context.hpp"
#include "io/lists.hpp"

namespace satisfice::gui {
namespace {

constexpr std::array kAxisTitles{"α, the agent's skill", "β, what it expects of others",
                                 "γ, what it expects of luck", "α of every player, in equilibrium"};
constexpr std::size_t kMostCurves = 7;

struct Chart {
  const std::vector<CurvePoint>& points;
  PlotChoice choice;
  double now;  ///< Where the slider stands.

  [[nodiscard]] double height_of(const MoveValue& move) const {
    return choice.shows_payoffs ? move.value : move.probability;
  }

  /// Of many moves, those that are ever likeliest.
  [[nodiscard]] std::vector<std::size_t> moves_shown() const {
    std::vector<std::pair<double, std::size_t>> peaks;
    for (std::size_t move = 0; move < points[0].moves.size(); ++move) {
      auto& peak = peaks.emplace_back(0, move);
      for (const CurvePoint& point : points)
        peak.first = std::min(peak.first, -point.moves[move].probability);
    }
    std::ranges::sort(peaks);
    std::vector<std::size_t> moves;
    for (std::size_t i = 0; i < std::min(kMostCurves, peaks.size()); ++i)
      moves.push_back(peaks[i].second);
    std::ranges::sort(moves);
    return moves;
  }

  void draw(Ui& ui, Rect area) const {
    const std::array colours{ui.theme.accent, ui.theme.warning, ui.theme.first, ui.theme.second,
                             ui.theme.third,  ui.theme.neutral, ui.theme.text};
    const std::vector<std::size_t> moves = moves_shown();
    Range heights = choice.shows_payoffs ? Range{kInfinity, -kInfinity} : Range{0, 1};
    Rect key = area.cut_top(18);
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const std::string& name = points[0].moves[moves[i]].move;
      if (i > 0 && ui.width_of(name, ui.caption()) + 14 > key.width) key = area.cut_top(18);
      legend(ui, key, colours[i], name);
      for (const CurvePoint& point : points) {
        const double height = height_of(point.moves[moves[i]]);
        heights = {std::min(heights.low, height), std::max(heights.high, height)};
      }
    }
    ui.text(area.cut_top(20),
            choice.shows_payoffs ? "What each move is worth" : "How often each move is made",
            ui.caption());
    ui.text(area.cut_bottom(18), kAxisTitles[static_cast<int>(choice.axis)], ui.note().centred());
    const bool has_negatives = points[0].temperature < 0;
    area.cut_left(choice.shows_payoffs ? 14 : 0);
    const Plot plot(ui, area, {has_negatives ? 0 : 0.5, heights.low}, {1, heights.high});
    plot.rule_levels();
    has_negatives ? plot.mark_temperatures({-kInfinity, -10, -1, 0, 1, 10, kInfinity})
                  : plot.mark_temperatures({0, 1, 4, 16, 100, kInfinity});
    const double mark = plot.at({ui.temperatures.share_of(now), 0}).x;
    ui.dashes({mark, plot.field().y}, {mark, plot.field().bottom()}, ui.theme.neutral);
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const auto place = [&](const CurvePoint& point) {
        return Point{ui.temperatures.share_of(point.temperature), height_of(point.moves[moves[i]])};
      };
      plot.curve(io::mapped(points, place), colours[i]);
    }
  }
};

/// None stands for the position on show, which in a game with hidden moves could be a secret.
std::optional<ChoicePoint> choose_point(PanelContext& context, Rect& area) {
  WindowModel& model = context.model;
  PlotChoice& plot = model.plot;
  model.choice_points.ask(model.game());
  const std::vector<ChoicePoint>& points = model.choice_points.result();
  if (points.empty()) return std::nullopt;
  const auto title = [&](const ChoicePoint& point) {
    return side_name(model.game(), point.player) + ": " + point.name;
  };
  const auto player = [&](const ChoicePoint& point) {
    return model.game().facts().players[point.player];
  };
  auto chosen = std::ranges::find_if(points, [&](const ChoicePoint& point) {
    return player(point) == plot.player && (point.name == plot.set || plot.set.empty());
  });
  if (chosen == points.end()) chosen = points.begin();
  const Rect row = area.cut_top(28, 6);
  constexpr std::size_t kMostListed = 1000;
  const auto listed = std::span(points).first(std::min(kMostListed, points.size()));
  if (const auto picked =
          dropdown(context.ui, "set", row, title(*chosen), options_of(listed, title))) {
    chosen = points.begin() + *picked;
    plot.player = player(*chosen);
    plot.set = chosen->name;
  }
  return *chosen;
}

void choose_axes(PanelContext& context, Rect row, bool has_equilibrium) {
  const WindowModel& model = context.model;
  PlotChoice& plot = context.model.plot;
  std::vector<Axis> axes{Axis::Alpha};
  if (model.game().players() > 1) axes.push_back(Axis::Beta);
  if (model.has_chance()) axes.push_back(Axis::Gamma);
  if (has_equilibrium && model.game().players() > 1) axes.push_back(Axis::Everyone);
  const auto names = io::mapped(axes, [](Axis axis) -> std::string {
    return std::array{"α", "β", "γ", "All α"}[static_cast<int>(axis)];
  });
  const auto place = std::ranges::find(axes, plot.axis) - axes.begin();
  const int present = place < std::ssize(axes) ? static_cast<int>(place) : 0;
  set_by_segments(context.ui, "plot of", row.cut_left(row.width * 0.46, 6),
                  {"Probability", "Payoff"}, plot.shows_payoffs);
  plot.axis = axes[segments(context.ui, "against", row, names, present).value_or(present)];
}

}  // namespace

void draw_plot_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  const Game& game = model.game();
  const Rect corner{area.right() - 78, area.y - 3, 28, 28};
  ui.text(area.cut_top(22, 8), "A choice, as a slider moves", ui.heading());
  const std::optional<ChoicePoint> point = choose_point(context, area);
  if (model.choice_points.busy()) return;
  choose_axes(context, area.cut_top(28, 8), point.has_value());

  PositionAndMind question = model.question();
  if (point) question.position = point->positions.front();
  if (!point && (question.position.over() || game.facts().hidden || context.thoughts_are_secret()))
    return placeholder(ui, area, "No choice to plot", model.choice_points.error());
  // The search is made over a hundred times.
  question.mind.depth = std::min(question.mind.depth, game.facts().usual_depth);
  const Axis axis = model.plot.axis;
  model.curves.ask(question, axis, point);
  if (!model.curves.error().empty())
    return placeholder(ui, area, "Nothing to plot", model.curves.error());
  const std::vector<CurvePoint>& points = model.curves.result();
  if (points.empty()) return;

  const Mind& mind = question.mind;
  const Chart chart{points, model.plot,
                    axis == Axis::Gamma    ? mind.gamma
                    : axis != Axis::Beta   ? mind.alpha
                    : mind.self_interested ? std::abs(mind.beta)
                                           : mind.beta};
  const std::string caption =
      axis == Axis::Everyone ? "The logit equilibrium, where each player seeks their own payoff"
                             : "The dashed line is at " + mind_text(mind, game, model.has_chance());
  Rect foot = area.cut_bottom(ui.height_of(caption, ui.caption(), area.width), 4);
  ui.paragraph(foot, caption, ui.caption());
  chart.draw(ui, area.cut_top(std::min(area.height, 1.1 * area.width)));
  if (model.curves.busy()) return;
  const std::string title =
      game_title(game) +
      (point ? fmt::format(", {}: {}", side_name(game, point->player), point->name) : "");
  context.draw_export("plot", corner, title, [&] {
    return Figure{{560, 340},
                  [&](Rect room) { chart.draw(ui, room); },
                  [&] { return curves_csv(points, axis); },
                  caption};
  });
}

}  // namespace satisfice::gui
