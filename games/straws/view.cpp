#include "gui/view.hpp"

#include <fmt/format.h>

#include "games/straws/view_model.hpp"
#include "gui/kit/plot.hpp"
#include "gui/model/play/setup.hpp"
#include "gui/model/style/scales.hpp"

namespace satisfice::gui {
namespace {

void draw_choice_space(Ui& ui, Rect area, const Straws& rules) {
  Rect title = area.cut_top(20, 2);
  ui.text(title.cut_left(title.width - 150), "100 of the straws", ui.body().bold());
  legend(ui, title, ui.theme.neutral, "as found");
  legend(ui, title, ui.theme.second, "sorted");
  area.height += 14;  // There is nothing to write under this axis.
  const Plot plot(ui, area, {0, 0}, {99, 1});
  plot.rule_levels();

  std::vector<double> utilities = some_straws(rules, 100);
  for (int i = 0; i < 100; ++i) ui.ring(plot.at({1.0 * i, utilities[i]}), 2.2, ui.theme.neutral);
  std::ranges::sort(utilities);
  std::vector<Point> sorted(100);
  for (int i = 0; i < 100; ++i) sorted[i] = {1.0 * i, utilities[i]};
  plot.area_under(sorted, ui.theme.second.faded(0.16));
  for (const Point point : sorted) ui.disc(plot.at(point), 1.8, ui.theme.second);
}

void draw_over_alpha(Ui& ui, Rect area, const StrawFigure& figure, Spread StrawTrials::*measure,
                     const std::string& title, double ceiling) {
  const Rect heading = area.cut_top(20, 2);
  ui.text(heading, title, ui.body().bold());
  const double low = std::min(0.0, *figure.curve.inputs());
  const double high = std::max(0.0, *figure.curve.inputs());
  const Plot plot(ui, area, {low, 0}, {high, ceiling});
  plot.rule_levels();
  for (const double alpha : {low, (low + high) / 2, high}) {
    plot.mark_across(alpha, (alpha == low ? "α " : "") + short_text(alpha));
  }
  std::vector<Point> means;
  std::vector<Point> lows;
  std::vector<Point> highs;
  for (const StrawTrials& trials : figure.curve.result()) {
    means.push_back({trials.alpha, (trials.*measure).mean});
    lows.push_back({trials.alpha, (trials.*measure).low});
    highs.push_back({trials.alpha, (trials.*measure).high});
  }
  plot.band(highs, lows, ui.theme.accent.faded(0.2));
  plot.curve(means, ui.theme.accent);
  if (!figure.present.result()) return;
  const double mean = (*figure.present.result().*measure).mean;
  plot.dot({figure.present.result()->alpha, mean}, ui.theme.text);
  ui.text(heading, short_text(mean), ui.body().in(ui.theme.accent).right());
}

class StrawsView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    const Game& game = scene.position().game();
    draw_hand(ui, area.cut_top(104, 12), scene, *game.rules<Straws>());
    draw_choice_space(ui, area.cut_top(area.height * 0.42, 8), *game.rules<Straws>());
    if (scene.preview) return;  // A preview has no room for the experiment.

    figure_.ask(game, scene.mind.alpha);
    ui.text(
        area.cut_bottom(16),
        fmt::format("The line is the mean of {} draws at each α, and the band holds 80% of them.",
                    StrawFigure::kDraws),
        ui.caption());
    double most_inspected = 10;
    for (const StrawTrials& trials : figure_.curve.result()) {
      most_inspected = std::max(most_inspected, trials.inspected.high);
    }
    draw_over_alpha(ui, area.column(0, 2, 16), figure_, &StrawTrials::utility, "Length won", 1);
    draw_over_alpha(ui, area.column(1, 2, 16), figure_, &StrawTrials::inspected, "Straws seen",
                    most_inspected);
  }

  [[nodiscard]] std::string prompt(const Position& position) const override {
    return fmt::format("There are {}. When is one long enough?",
                       counted(position.move_count(), "straw"));
  }
  [[nodiscard]] std::string describe(const Position& position,
                                     const std::string& move) const override {
    return fmt::format("{:.2f} long", position.after(move).payoffs()[0]);
  }

 private:
  /// A person satisfices as the agent does: by looking at one random straw after another.
  void draw_hand(Ui& ui, Rect area, Scene& scene, const Straws& rules) {
    if (!dealt_for_ || !same_moment(*dealt_for_, scene.positions.front())) {
      dealt_for_ = scene.positions.front();
      seen_ = 0;
      pull(ui, rules);
    }
    const Straws::Move kept = scene.position().state<Straws>()->picked;
    area = well(ui, area, 14, 12);
    Rect row = area.cut_bottom(32, 6);
    if (kept == 0 && !scene.may_move)
      return ui.text(area.moved({0, 19}), "No straw has been picked yet", ui.note().centred());
    const double length = rules.utility(kept != 0 ? kept : held_);
    const double grown =
        kept != 0 && kept != held_ ? scene.arrival : phase(ui.now() - pulled_, 0, 0.2);
    if (grown < 1) ui.animate();
    ui.text(area.cut_right(60, 14), fmt::format("{:.3f}", length), ui.title().right());
    area = area.inset(5, 0);
    ui.dashes(area.at(0, 0.5), area.at(1, 0.5), ui.theme.neutral);
    ui.stroke(area.at(0, 0.5), area.at(length * eased(grown), 0.5), ui.theme.second, 10);
    if (kept != 0) return ui.text(row, "Straw number " + count_text(kept), ui.note());
    if (button(ui, "move:keep", row.cut_right(76, 6), "Keep it", ButtonStyle::Primary))
      scene.move_made = std::to_string(held_);
    if (button(ui, "another", row.cut_right(104, 6), "Pull another")) pull(ui, rules);
    ui.text(row, counted(seen_, "straw") + " seen", ui.note());
  }

  void pull(const Ui& ui, const Straws& rules) {
    held_ = rules.draw({}, random_);
    pulled_ = ui.now();
    ++seen_;
  }

  std::optional<Position> dealt_for_;
  Random random_{fresh_seed()};
  Straws::Move held_ = 1;
  std::uint64_t seen_ = 0;
  double pulled_ = 0;
  StrawFigure figure_;
};

}  // namespace

void add_straws_view(ViewRegistry& views) { views.push_back(view_of<Straws, StrawsView>()); }

}  // namespace satisfice::gui
