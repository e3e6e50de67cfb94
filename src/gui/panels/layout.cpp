// Where each page, panel and dialog goes.
#include <algorithm>
#include <utility>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr double kGutter = 10;

void draw_play_page(PanelContext& context, Rect area) {
  const double width = area.width;
  Rect left = area.cut_left(std::clamp(width * 0.2, 252.0, 310.0), kGutter);
  const Rect right = area.cut_right(std::clamp(width * 0.3, 330.0, 520.0), kGutter);
  draw_seats(context, left.cut_top(seats_height(context), kGutter));
  draw_mind(context, left);

  Rect stage = context.lens_enlarged ? right : area;
  const Rect timeline = stage.cut_bottom(std::clamp(area.height * 0.17, 112.0, 140.0), kGutter);
  draw_board(context, stage);
  draw_timeline(context, timeline);
  draw_lenses(context, context.lens_enlarged ? area : right);
}

void draw_dialog(PanelContext& context) {
  const auto show = [&](Point size, void (*draw)(PanelContext&, Rect)) {
    const bool dismissed = context.ui.dialog(size, [&](Rect card) {
      const Rect corner{card.right() - 46, card.y + 18, 30, 30};
      if (icon_button(context.ui, "close", corner, Icon::Cross, "")) context.dialog = Dialog::None;
      draw(context, card.inset(24, 20));
    });
    if (dismissed) context.dialog = Dialog::None;
  };
  switch (context.dialog) {
    case Dialog::Games: return show({820, 620}, draw_game_picker);
    case Dialog::Rules: return show({560, rules_height(context, 512) + 40}, draw_rules);
    case Dialog::Options: return show({620, 470}, draw_options);
    case Dialog::None: return;
  }
}

void draw_notice(Ui& ui, Rect window, const std::string& words) {
  if (words.empty()) return;
  const Type type = ui.body().in(ui.theme.panel);
  const double width = std::min(640.0, ui.width_of(words, type) + 1);
  Rect area = Rect::around(window.centre(), width, ui.height_of(words, type, width));
  area.y = window.bottom() - 40 - area.height;
  ui.on_top([&] {
    ui.fill(area.inset(-16, -10), ui.theme.text, 8);
    ui.paragraph(area, words, type);
  });
}

}  // namespace

void draw_window(PanelContext& context, Rect window) {
  context.holding = false;
  context.spotlight = std::exchange(context.next_spotlight, "");
  context.fit_views();

  Rect area = window.inset(kGutter, 0);
  draw_top_bar(context, area.cut_top(52));
  area.cut_bottom(kGutter);
  switch (context.page) {
    case Page::Play: draw_play_page(context, area); break;
    case Page::Matches: draw_matches_page(context, area); break;
    case Page::Sweep: draw_sweep_page(context, area); break;
  }
  draw_dialog(context);
  draw_notice(context.ui, window, context.model.notice());
  answer_shortcuts(context, window);

  context.fit_views();
  context.model.shown.hold(context.holding || context.dialog != Dialog::None ||
                           context.page != Page::Play);
  const bool arriving = context.page == Page::Play && context.model.shown.arrival() < 1;
  if (arriving || context.next_spotlight != context.spotlight) context.ui.animate();
}

}  // namespace satisfice::gui
