// Where each page, panel and dialog goes.
#include <algorithm>
#include <utility>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

void draw_dialog(PanelContext& context) {
  const auto show = [&](Point size, const std::string& title, void (*draw)(PanelContext&, Rect)) {
    const bool dismissed = context.ui.dialog(size, [&](Rect card) {
      const Rect corner{card.right() - 46, card.y + 18, 30, 30};
      if (icon_button(context.ui, "close", corner, Icon::Cross, "")) context.dialog = Dialog::None;
      card = card.inset(context.narrow() ? 16 : 24, 20);
      if (!title.empty())
        context.ui.text(card.cut_top(28, 10).cut_left(card.width - 36), title, context.ui.title());
      draw(context, card);
    });
    if (dismissed) context.dialog = Dialog::None;
  };
  const Game& game = context.model.game();
  switch (context.dialog) {
    case Dialog::Games: return show({820, 620}, "", draw_game_picker);
    case Dialog::Rules: {
      const double width = std::min(512.0, context.ui.window().width - 60);
      const double height = context.ui.height_of(rules_words(game), context.ui.body(), width);
      return show({560, 84 + std::min(500.0, height)}, game_title(game), draw_rules);
    }
    case Dialog::Options: return show({700, 620}, "Options", draw_options);
    case Dialog::Comment:
      if (context.shown.cursor() == 0) return;
      return show({560, 170}, "Comment on " + context.describe_step(context.shown.cursor() - 1),
                  draw_comment_prompt);
    case Dialog::Move: return show({560, 210}, "Type a move", draw_move_prompt);
    case Dialog::Position: return show({720, 660}, "Set up a position", draw_position_dialog);
    case Dialog::Files: return show({620, 600}, "Open a file", draw_file_chooser);
    case Dialog::Share:
      return show({560, context.backend.address() ? 256.0 : 316.0}, "Share", draw_share_dialog);
    case Dialog::Preset: return show({560, 180}, "Save as a preset", draw_preset_prompt);
    case Dialog::Name: return show({560, 190}, "Name this player", draw_name_prompt);
    case Dialog::Step: return show({600, 400}, "Save as a lesson's step", draw_step_dialog);
    case Dialog::Tutor: return show({480, 200}, "Are you sure?", draw_tutor_dialog);
    case Dialog::None: return;
  }
}

/// Of a whole line, the first move is left on show.
void play_listed_moves(PanelContext& context) {
  const std::vector<std::string> line = std::exchange(context.listed_moves, {});
  const std::size_t start = context.shown.cursor();
  for (const std::string& move : line) context.play(move);
  if (line.size() > 1) context.shown.seek(start + 1);
}

void draw_notice(Ui& ui, Rect window, const std::string& words) {
  if (words.empty()) return;
  const TextStyle type = ui.body().in(ui.theme.panel);
  const double width = std::min({640.0, window.width - 56, ui.width_of(words, type) + 1});
  Rect area = Rect::around(window.centre(), width, ui.height_of(words, type, width));
  area.y = window.bottom() - 84 - area.height;
  ui.on_top([&] {
    ui.fill(area.inset(-16, -10), ui.theme.text, 8);
    ui.paragraph(area, words, type);
  });
}

}  // namespace

void draw_window(PanelContext& context, Rect window) {
  context.holding = false;
  context.ui.temperatures = context.model.scale();
  context.spotlight = std::exchange(context.next_spotlight, "");

  const bool is_small = std::min(window.width, window.height) < 500;
  const double gutter = is_small ? 6 : 10;
  Rect area = window.inset(gutter, 0);
  draw_top_bar(context, area.cut_top(is_small ? 44 : 52));
  area.cut_bottom(gutter);
  switch (context.page) {
    case Page::Play: draw_play_page(context, area); break;
    case Page::Draw: draw_draw_page(context, area); break;
    case Page::Matches: draw_matches_page(context, area); break;
    case Page::Sweep: draw_sweep_page(context, area); break;
  }
  play_listed_moves(context);
  if (context.model.tutor.objects() && context.dialog == Dialog::None) context.open(Dialog::Tutor);
  draw_dialog(context);
  if (context.model.tutor.objects() && context.dialog == Dialog::None) context.model.tutor.stop();
  draw_notice(context.ui, window,
              context.model.loading() && !context.holding ? "Opening…" : context.model.notice());
  answer_shortcuts(context);

  context.shown.hold(context.holding || context.dialog != Dialog::None ||
                     context.page != Page::Play || context.study.retry());
  const bool arriving = context.page == Page::Play && context.shown.arrival() < 1;
  if (arriving || context.next_spotlight != context.spotlight) context.ui.animate();
}

}  // namespace satisfice::gui
