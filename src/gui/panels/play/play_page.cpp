// Where the board, the sliders and the live views go: on a desktop, a tablet and a phone.
#include <algorithm>
#include <utility>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr double kGap = 10;
constexpr double kTransportHeight = 52;

/// Who plays, over the sliders.
void draw_controls(PanelContext& context, Rect area) {
  if (context.model.lesson()) {
    draw_lesson_card(context, area);
  } else {
    draw_seats(context, area.cut_top(seats_height(context), kGap));
  }
  draw_sliders(context, area);
}

/// The board, over the timeline. Its graph needs room, and the live views open.
void draw_stage(PanelContext& context, Rect area, double gap = kGap) {
  const bool graph = context.model.views_open() && area.height >= 480;
  const Rect timeline =
      area.cut_bottom(graph ? std::clamp(area.height * 0.17, 104.0, 140.0) : kTransportHeight, gap);
  draw_board(context, area);
  draw_timeline(context, timeline);
}

/// Gives `draw` at least this height, and scrolls if that is more than there is.
void with_room(PanelContext& context, Rect area, double height, void (*draw)(PanelContext&, Rect)) {
  if (area.height >= height) return draw(context, area);
  context.ui.scroll("pane", area, [&](Rect& rows) { draw(context, rows.cut_top(height)); });
}

void draw_views(PanelContext& context, Rect area) { with_room(context, area, 500, draw_tabs); }

void draw_three_columns(PanelContext& context, Rect area) {
  const double width = area.width;
  draw_controls(context, area.cut_left(std::clamp(width * 0.2, 252.0, 310.0), kGap));
  if (!context.model.views_open()) return draw_stage(context, area);
  Rect right = area.cut_right(std::clamp(width * 0.3, 330.0, 520.0), kGap);
  if (context.tab_enlarged) std::swap(area, right);
  draw_stage(context, area);
  draw_views(context, right);
}

void draw_two_rows(PanelContext& context, Rect area) {
  if (!context.model.views_open()) {
    Rect below = area.cut_bottom(std::min(area.height * 0.42, 520.0), kGap);
    Rect left = below.cut_left(below.width * 0.42, kGap);
    context.model.lesson() ? draw_lesson_card(context, left) : draw_seats(context, left);
    draw_sliders(context, below);
    return draw_stage(context, area);
  }
  Rect below = area.cut_bottom(std::min(area.height * 0.52, 620.0), kGap);
  with_room(context, below.cut_left(280, kGap), 400, draw_controls);
  if (context.tab_enlarged) std::swap(area, below);
  draw_stage(context, area);
  draw_views(context, below);
}

void choose_pane(PanelContext& context, Rect row) {
  if (!set_by_segments(context.ui, "pane", row, {"Sliders", "Players", "Live views"}, context.pane))
    return;
  if (context.pane == Pane::Views && !context.model.views_open()) context.model.open_views(true);
}

/// The board, and one other panel at a time.
void draw_one_pane(PanelContext& context, Rect area) {
  constexpr double kTight = 6;
  const WindowModel& model = context.model;
  const bool views = model.views_open();
  if (std::exchange(context.views_were_open, views) != views)
    context.pane = views && !model.lesson() ? Pane::Views : Pane::Sliders;

  const bool is_tall = context.pane == Pane::Views || model.lesson() ||
                       (context.pane == Pane::Sliders && model.preferences.sliders);
  Rect pane = area;
  if (context.pane == Pane::Views && context.tab_enlarged) {
    draw_timeline(context, pane.cut_bottom(kTransportHeight, kTight));
  } else {
    pane = area.width > area.height
               ? area.cut_right(std::min(area.width * 0.46, 400.0), kTight)
               : area.cut_bottom(std::max(182.0, area.height * (is_tall ? 0.42 : 0.28)), kTight);
    draw_stage(context, area, kTight);
  }
  choose_pane(context, pane.cut_top(34, kTight));
  if (context.pane == Pane::Views) return draw_views(context, pane);
  if (context.pane == Pane::Players)
    return with_room(context, pane, seats_height(context), draw_seats);
  if (!model.lesson()) return draw_sliders(context, pane);
  with_room(context, pane, lesson_card_height(context, pane.width) + 230, draw_controls);
}

}  // namespace

void draw_play_page(PanelContext& context, Rect area) {
  if (!context.compact()) return draw_three_columns(context, area);
  if (!context.narrow() && area.height >= 700) return draw_two_rows(context, area);
  draw_one_pane(context, area);
}

}  // namespace satisfice::gui
