// The frame round the live views.
#include <fmt/format.h>

#include "gui/panels/desk.hpp"

namespace satisfice::gui {
namespace {

std::string whose_thoughts(const Desk& desk) {
  const Arena& arena = desk.studio.arena;
  const Position& position = arena.position();
  const std::vector<std::string> names = desk.studio.names();
  if (position.turn() == kChance) return "What it expects of chance";
  if (arena.supposing()) return "What this mind would play";
  const bool agents_move = arena.seating()[position.turn()].has_value();
  const std::optional<int> seat = arena.at_present() ? arena.viewed_seat() : arena.tuned_seat();
  if (seat == position.turn() || (agents_move && !arena.at_present())) {
    return "How " + names[position.turn()] + " chooses";
  }
  if (!seat) return "What the adviser would play";
  return agents_move ? "What " + names[*seat] + " would play here"
                     : "If the agent were in your place";
}

void draw_hidden(Desk& desk, Rect area) {
  placeholder(desk.ui, area, "A fair game", "Hints are hidden until the game is over.");
  const Rect below = Rect::around(area.centre() + Point{0, 56}, 110, 30);
  if (button(desk.ui, "show hints", below, "Show hints")) desk.studio.preferences.hints = true;
}

}  // namespace

std::vector<std::string> lens_titles(const Desk& desk) {
  std::vector<std::string> titles{"Moves", "Sampler", "Tree", "Map", "Review"};
  if (const std::string own = desk.view->lens_title(); !own.empty()) titles.push_back(own);
  return titles;
}

bool draw_lens_heading(Desk& desk, Rect& area) {
  Ui& ui = desk.ui;
  const Analyst& analyst = desk.studio.analyst;
  if (desk.studio.arena.position().over()) {
    draw_result(desk, area);
    return false;
  }
  if (desk.studio.arena.at_present() && desk.keeping_secret()) {
    placeholder(ui, area, "A secret, for now",
                "Anything shown here would give the last move away.");
    return false;
  }
  ui.text(area.cut_top(22), whose_thoughts(desk), ui.heading());
  const Answer* answer = analyst.answer();
  const Mind mind = answer != nullptr ? answer->question.mind : desk.studio.question().mind;
  const bool shallow = analyst.busy() && mind.depth != desk.studio.question().mind.depth;
  Rect line = area.cut_top(18, 8);
  if (shallow) ui.text(line.cut_right(66), "deepening", ui.caption().in(ui.theme.accent).right());
  ui.text(line, mind_text(mind), ui.note());
  return true;
}

void draw_lenses(Desk& desk, Rect area) {
  Ui& ui = desk.ui;
  std::string& lens = desk.studio.preferences.lens;
  const Rect whole = area;
  area = panel(ui, area);

  const std::vector<std::string> titles = lens_titles(desk);
  if (std::ranges::count(titles, lens) == 0) lens = titles.front();
  const Rect bar = area.cut_top(30, 12).moved({0, -2});
  ui.line(bar.at(0, 1), bar.at(1, 1), ui.theme.line);
  const int chosen = static_cast<int>(std::ranges::find(titles, lens) - titles.begin());
  if (const auto picked = tabs(ui, "lens", bar, titles, chosen)) lens = titles[*picked];

  Rect corner{area.right() - 50, area.y - 3, 56, 28};
  if (icon_button(ui, "enlarge", corner.cut_right(28), Icon::Swap,
                  "Trade places with the board (E)")) {
    desk.lens_enlarged = !desk.lens_enlarged;
  }
  if (icon_button(ui, "lens picture", corner, Icon::Camera, "Save a picture of this view")) {
    desk.picture = whole;
  }

  if (!desk.studio.revealing() && lens != "Map") return draw_hidden(desk, area);
  if (lens == "Moves") return draw_moves_lens(desk, area);
  if (lens == "Sampler") return draw_sampler_lens(desk, area);
  if (lens == "Tree") return draw_tree_lens(desk, area);
  if (lens == "Map") return draw_map_lens(desk, area);
  if (lens == "Review") return draw_review_lens(desk, area);
  desk.view->draw_lens(ui, area, desk.scene());
}

}  // namespace satisfice::gui
