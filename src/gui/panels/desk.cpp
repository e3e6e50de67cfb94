#include "gui/panels/desk.hpp"

#include <algorithm>
#include <utility>

#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

constexpr double kGutter = 10;

void draw_play_page(Desk& desk, Rect area) {
  const double width = area.width;
  Rect left = area.cut_left(std::clamp(width * 0.2, 252.0, 310.0), kGutter);
  const Rect right = area.cut_right(std::clamp(width * 0.3, 330.0, 520.0), kGutter);
  draw_seats(desk, left.cut_top(seats_height(desk), kGutter));
  draw_mind(desk, left);

  Rect stage = desk.lens_enlarged ? right : area;
  const Rect timeline = stage.cut_bottom(std::clamp(area.height * 0.17, 112.0, 140.0), kGutter);
  draw_board(desk, stage);
  draw_timeline(desk, timeline);
  draw_lenses(desk, desk.lens_enlarged ? area : right);
}

void draw_dialog(Desk& desk) {
  const auto show = [&](Point size, void (*draw)(Desk&, Rect)) {
    const bool dismissed = desk.ui.dialog(size, [&](Rect card) {
      const Rect corner{card.right() - 46, card.y + 18, 30, 30};
      if (icon_button(desk.ui, "close", corner, Icon::Cross, "")) desk.dialog = Dialog::None;
      draw(desk, card.inset(24, 20));
    });
    if (dismissed) desk.dialog = Dialog::None;
  };
  switch (desk.dialog) {
    case Dialog::Games: return show({820, 620}, draw_game_picker);
    case Dialog::Rules: return show({560, rules_height(desk, 512) + 40}, draw_rules);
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

void Desk::fit_views() {
  const Game& game = studio.game();
  if (viewed && same_game(*viewed, game)) return;
  viewed = game;
  view = make_view(game);
  preview = make_view(game);
}

Scene Desk::scene() const {
  const Arena& arena = studio.arena;
  const std::vector<Position>& positions = arena.match().positions();
  Scene scene{{positions.begin(), positions.begin() + arena.cursor() + 1}};
  for (std::size_t i = 0; i < arena.cursor(); ++i) {
    scene.moves.push_back(arena.match().record().steps[i].move);
  }
  scene.arrival = arena.arrival();
  scene.names = studio.names();
  const auto person = std::ranges::find_if(arena.seating(), std::logical_not{});
  if (person != arena.seating().end()) scene.near_seat = person - arena.seating().begin();
  scene.may_move = arena.persons_turn() && dialog == Dialog::None;
  scene.mind = studio.question().mind;
  scene.revealing = studio.revealing();
  scene.analysis = analysis();
  scene.spotlight = spotlight;
  return scene;
}

bool Desk::keeping_secret() const {
  const Arena& arena = studio.arena;
  return arena.live() && arena.length() > 0 &&
         view->conceals(arena.match().positions()[arena.length() - 1]);
}

const Analysis* Desk::analysis() const {
  const Answer* answer = studio.analyst.answer();
  if (answer == nullptr || !same_moment(answer->question.position, studio.arena.position())) {
    return nullptr;
  }
  const bool hidden = !studio.revealing() || (studio.arena.at_present() && keeping_secret());
  return hidden ? nullptr : &answer->analysis;
}

std::string Desk::describe_step(std::size_t step) const {
  const Match& match = studio.arena.match();
  if (step + 1 == studio.arena.length() && keeping_secret()) return "a secret";
  return view->describe(match.positions()[step], match.record().steps[step].move);
}

Attention Desk::attention() const {
  const bool playing = page == Page::Play;
  return {playing, playing && studio.preferences.lens == "Sampler",
          playing && studio.preferences.lens == "Tree"};
}

void Desk::draw_seat_dot(Point centre, double radius, int seat) {
  const Colour colour = view->colour(ui.theme, seat);
  if (contrast(colour, ui.theme.panel) < 1.6) ui.disc(centre, radius + 1, ui.theme.neutral);
  ui.disc(centre, radius, colour);
}

void Desk::show_preview(Rect beside, const std::vector<std::string>& line,
                        const std::string& caption) {
  const Scene present = scene();
  Scene later{.positions = present.positions,
              .moves = present.moves,
              .near_seat = present.near_seat,
              .preview = true};
  for (const std::string& move : line) {
    later.positions.push_back(later.position().after(move));
    later.moves.push_back(move);
  }
  constexpr double kWidth = 260;
  const double words = ui.height_of(caption, ui.note(), kWidth - 20);
  ui.hover_card(
      {kWidth, 226 + words},
      [&](Rect card) {
        card = card.inset(10);
        ui.zoomed(card.cut_top(200, 6), {380, 316},
                  [&](Rect area) { preview->draw(ui, area, later); });
        ui.paragraph(card, caption, ui.note().in(ui.theme.text));
      },
      beside);
}

void Desk::open(Page other) {
  page = other;
  if (page != Page::Matches) return;
  studio.library.scan(io::matches_folder(),
                      [](const Position& end, const std::vector<std::string>& names) {
                        return make_view(end.game())->outcome(end, names);
                      });
}

void Desk::open(Dialog other) {
  dialog = other;
  if (dialog != Dialog::Games) return;
  const GameSpec& spec = studio.game().spec();
  const std::string& file = studio.watcher.file();
  picker = {catalogue(), file.empty() ? spec.name : file,
            file.empty() ? spec.parameters : Settings{}, ""};
  if (picker.source == "tree") picker.source = picker.entries.front().source;
}

void draw_desk(Desk& desk, Rect window) {
  desk.holding = false;
  desk.spotlight = std::exchange(desk.next_spotlight, "");
  desk.fit_views();

  Rect area = window.inset(kGutter, 0);
  draw_top_bar(desk, area.cut_top(52));
  area.cut_bottom(kGutter);
  switch (desk.page) {
    case Page::Play: draw_play_page(desk, area); break;
    case Page::Matches: draw_matches_page(desk, area); break;
    case Page::Sweep: draw_sweep_page(desk, area); break;
  }
  draw_dialog(desk);
  draw_notice(desk.ui, window, desk.studio.notice());
  answer_shortcuts(desk, window);

  desk.fit_views();
  desk.studio.arena.hold(desk.holding || desk.dialog != Dialog::None || desk.page != Page::Play);
  const bool arriving = desk.page == Page::Play && desk.studio.arena.arrival() < 1;
  if (arriving || desk.next_spotlight != desk.spotlight) desk.ui.animate();
}

}  // namespace satisfice::gui
