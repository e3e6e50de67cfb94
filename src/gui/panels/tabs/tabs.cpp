// The frame round the live views.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

std::string whose_thoughts(const PanelContext& context) {
  const ShownMatch& shown = context.shown;
  const Position& position = shown.position();
  const std::vector<std::string> names = context.model.names();
  if (position.turn() == kChance) return "What it expects of chance";
  if (shown.asking_what_if()) return "What such an agent would play";
  const bool agents_move = shown.seating()[position.turn()].has_value();
  const std::optional<int> seat = shown.at_present() ? shown.viewed_seat() : shown.tuned_seat();
  if (seat == position.turn() || (agents_move && !shown.at_present())) {
    return "How " + names[position.turn()] + " chooses";
  }
  if (!seat) return "What the adviser would play";
  return agents_move ? "What " + names[*seat] + " would play here"
                     : "If the agent were in your place";
}

}  // namespace

std::vector<std::string> tab_titles(const PanelContext& context) {
  const Game& game = context.model.game();
  if (game.facts().hidden) return {"Plan", "Moves", "Sampler", "Plot", "Review", "Nash"};
  std::vector<std::string> titles{"Moves", "Sampler", "Tree", "Map", "Review"};
  if (const std::string own = context.view().tab_title(); !own.empty()) titles.push_back(own);
  titles.emplace_back("Plot");
  if (tree::tree_of(game) != nullptr) titles.emplace_back("Nash");
  return titles;
}

bool draw_tab_heading(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  const LiveAnalysis& live_analysis = context.model.live_analysis;
  if (context.shown.position().over()) {
    draw_game_over(context, area);
    return false;
  }
  if (context.thoughts_are_secret()) {
    placeholder(ui, area, "A secret, for now", "This view would reveal a hidden move or card.");
    return false;
  }
  ui.text(area.cut_top(22), whose_thoughts(context), ui.heading());
  const std::optional<AnalysisAtDepth>& answer = live_analysis.result();
  const Mind mind = answer ? answer->question.mind : context.model.question().mind;
  const bool shallow = live_analysis.busy() && mind.depth != context.model.question().mind.depth;
  Rect line = area.cut_top(18, 8);
  if (shallow) ui.text(line.cut_right(66), "deepening", ui.caption().in(ui.theme.accent).right());
  ui.text(line, mind_text(mind, context.model.game(), context.model.has_chance()), ui.note());
  return true;
}

void draw_tabs(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  std::string& tab = context.model.preferences.tab;
  const Rect whole = area;
  area = panel(ui, area);

  if (context.study.retry()) {
    draw_retry(context, area);
    if (context.model.showing_hints() && !context.study.attempted()) draw_moves_tab(context, area);
    return;
  }

  const std::vector<std::string> titles = tab_titles(context);
  if (tab == "Logit") tab = "Plot";  // As older settings have it.
  if (std::ranges::count(titles, tab) == 0) tab = titles.front();
  const Rect bar = area.cut_top(30, 12).moved({0, -2});
  ui.line(bar.at(0, 1), bar.at(1, 1), ui.theme.line);
  const int chosen = static_cast<int>(std::ranges::find(titles, tab) - titles.begin());
  if (const auto picked = tabs(ui, "lens", bar, titles, chosen)) tab = titles[*picked];
  if (tab != "Nash") context.model.equilibria.picked.reset();

  Rect corner{area.right() - 50, area.y - 3, 56, 28};
  if (icon_button(ui, "enlarge", corner.cut_right(28), Icon::Swap,
                  "Swap this view with the board (E)")) {
    context.tab_enlarged = !context.tab_enlarged;
  }
  context.draw_camera("lens", corner, whole);

  if (tab == "Moves") return draw_moves_tab(context, area);
  if (tab == "Sampler") return draw_sampler_tab(context, area);
  if (tab == "Tree") return draw_tree_tab(context, area);
  if (tab == "Map") return draw_map_tab(context, area);
  if (tab == "Plan") return draw_plan_tab(context, area);
  if (tab == "Plot") return draw_plot_tab(context, area);
  if (tab == "Nash") return draw_nash_tab(context, area);
  if (tab == "Review") return draw_review_tab(context, area);
  context.view().draw_tab(ui, area, context.scene());
}

}  // namespace satisfice::gui
