// The game itself, under a line that says how it stands.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

std::string last_step_words(const PanelContext& context) {
  return context.shown.cursor() == 0 ? "" : step_words(context, context.shown.cursor() - 1);
}

Status status_in_the_past(const PanelContext& context) {
  const ShownMatch& shown = context.shown;
  const Position& position = shown.position();
  const std::string name = context.model.names()[position.mover()];
  const std::string last = last_step_words(context);
  if (context.study.attempted()) return {"Your try", last};
  if (const auto& retry = context.study.retry())
    return {retry->answer_shown ? "The answer" : "Find a better move",
            context.view().prompt(position)};
  const std::string side = side_name(position.game(), position.mover());
  const std::string mover = name == "You" || shown.variation() ? side : name;
  const std::string turn = position.turn() == kChance ? context.view().chance_words(position, mover)
                                                      : mover + " to move";
  if (shown.variation()) return {"Variation: " + turn, last};
  const char* hint = shown.viewer() ? "Step on with the arrows."
                                    : "Step on with the arrows, or make a move to try a variation.";
  return {shown.live() ? "Looking back: " + turn : turn, last.empty() ? hint : last};
}

/// Where the percentages on a tree or a matrix come from.
std::string profile_words(const PanelContext& context) {
  const WindowModel& model = context.model;
  const Profile* profile = context.scene().profile;
  if (profile == nullptr) return "";
  if (profile != &model.live_profile.result())
    return equilibrium_title(model.equilibria.result()->found, *model.equilibria.picked);
  const auto& minds = std::get<std::vector<Mind>>(*model.live_profile.inputs());
  const auto words = [&](const Mind& mind) {
    return mind_text(mind, model.game(), model.has_chance());
  };
  if (std::ranges::count(minds, minds[0]) == std::ssize(minds))
    return "How an agent plays, with " + words(minds[0]);
  std::string each;
  for (int seat = 0; seat < std::ssize(minds); ++seat)
    each += fmt::format("{}{}: {}", seat == 0 ? "" : ".  ", side_name(model.game(), seat),
                        words(minds[seat]));
  return each;
}

}  // namespace

std::string step_words(const PanelContext& context, std::size_t step) {
  const Step& made = context.shown.match().record().steps[step];
  const std::string move = context.describe_step(step);
  return (made.player == kChance ? capitalised(move) : context.model.name_at(step) + ": " + move) +
         (made.note.empty() ? "" : "  ·  " + made.note);
}

Status status_of(const PanelContext& context) {
  const ShownMatch& shown = context.shown;
  const Position& position = shown.position();
  const std::vector<std::string> names = context.model.names();
  // The result waits for the move that brings it.
  if (position.over() && shown.arrival() < 1) return {"…", ""};
  if (shown.cursor() == shown.length() && shown.match().finished()) {
    const std::string ending =
        ending_words(shown.match(), names, std::bind_front(&View::outcome, &context.view()));
    if (shown.variation()) return {"Variation: " + ending, last_step_words(context)};
    if (shown.match().record().series) return {ending, score_words(shown.match(), names)};
    const std::vector<PlayerFit>& fits = context.model.player_fits.result();
    return {ending, fits.size() == 1 ? fit_title(context, fits[0]) : last_step_words(context)};
  }
  if (!shown.at_present()) return status_in_the_past(context);
  if (position.turn() == kChance)
    return {context.view().chance_words(position, side_name(position.game(), position.mover())),
            last_step_words(context)};

  const std::string& name = names[position.turn()];
  const std::string to_move = name == "You" ? "Your move" : name + " to move";
  if (shown.persons_turn()) {
    const std::string note = shown.length() > 0 ? shown.match().record().steps.back().note : "";
    return {to_move, (note.empty() ? "" : note + " ") + context.view().prompt(position)};
  }
  if (shown.stuck()) return {name + " cannot move", "Move a slider, and it will try again."};
  if (!shown.running()) {
    return {to_move, context.ui.by_finger() ? "Paused. Go on with the buttons under the board."
                                            : "Paused. Press Space to go on, or → for one move."};
  }
  const std::uint64_t nodes = shown.nodes_of_long_thought();
  return {name + " is thinking", nodes > 0
                                     ? "It has looked at " + counted(nodes, "position") + " so far."
                                     : last_step_words(context)};
}

void draw_board(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  const Rect whole = area;
  area = panel(ui, area);

  const Status status = status_of(context);
  Rect title = area.cut_top(28);
  context.draw_camera("board", title.cut_right(28), whole);
  if (icon_button(ui, "position", title.cut_right(28), Icon::Board,
                  "Copy, paste or set up a position (B)")) {
    context.open(Dialog::Position);
  }
  if (tree::tree_of(model.game()) != nullptr) {
    context.draw_export("board", title.cut_right(28), game_title(model.game()), [&] {
      Figure figure = context.view().figure(ui, context.scene()).value();
      figure.caption = profile_words(context);
      return figure;
    });
  }
  const bool quizzing = model.study.retry() && !model.study.attempted();
  if (!model.shown.at_present() && model.shown.cursor() > 0 && !quizzing &&
      icon_button(ui, "comment", title.cut_right(28), Icon::Comment, "Comment on this move (C)")) {
    context.open(Dialog::Comment);
  }
  if (model.shown.nodes_of_long_thought() > 0 &&
      button(ui, "move now", title.cut_right(92, 6), "Move now", ButtonStyle::Primary,
             "Stop thinking, and choose by what it has seen so far. (X)")) {
    model.shown.hurry();
  }
  if (model.shown.variation()) ui.outline(whole, ui.theme.third, 10, 2);
  const TextStyle large = ui.title();
  ui.text(title, status.headline,
          ui.width_of(status.headline, large) <= title.width ? large : ui.heading());
  const Rect detail = area.cut_top(20, 8);
  ui.text(detail, status.detail, ui.note());
  if (ui.width_of(status.detail, ui.note()) > detail.width)
    ui.explain("status", detail, status.detail);
  draw_trouble(ui, area, model.shown.trouble());
  draw_trouble(ui, area, model.watcher.error());

  if (model.views_open() && area.height > 300) {
    const Rect legend = area.cut_bottom(14, 4);
    if (const std::string words = profile_words(context); !words.empty())
      ui.text(legend, words, ui.caption().centred());
    else if (context.analysis() != nullptr && model.shown.position().turn() >= 0)
      ui.text(legend, "Percentages are how often the agent would choose each move.",
              ui.caption().centred());
  }
  Scene scene = context.scene();
  ui.fitted(area, context.view().least_size(),
            [&](Rect room) { context.view().draw(ui, room, scene); });
  context.holding |= scene.holding;
  if (!scene.complaint.empty()) model.notify(scene.complaint);
  if (scene.move_made) context.play(*scene.move_made);
  if (!scene.edit) return;
  model.in_background([&context, edit = scene.edit, before = model.game()] {
    return [&context, before, game = edit()] {
      if (!same_game(before, context.model.game())) return;
      context.shown.change_game(game);
      context.viewed = game;  // The view that made the edit goes on showing the game.
    };
  });
}

}  // namespace satisfice::gui
