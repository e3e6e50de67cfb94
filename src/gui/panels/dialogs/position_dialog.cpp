// Copying, pasting and setting up a position. The text is the position, and the board edits it.
#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

/// For a game with no editor of its own.
class MovesEditor : public Editor {
 public:
  MovesEditor(const Game& game, internal::PositionAndMoves setting)
      : game_(game), setting_(std::move(setting)), view_(make_view(game)) {
    follow();
  }

  std::optional<std::string> draw(Ui& ui, Rect area) override {
    Rect row = area.cut_bottom(30, 8);
    view_->draw(ui, area, scene_);
    std::optional<std::string> move = scene_.move_made;
    const bool back = button(ui, "take back", row.cut_right(90, 8), "Take back",
                             enabled_if(!setting_.moves.empty()));
    const Position position = scene_.position();
    if (position.turn() != kChance || position.move_count() > kMostShownMoves) {
      ui.text(row, "Make moves for both sides.", ui.note());
    } else {
      const std::vector<Option> outcomes = options_of(position.moves(), &Choice::move);
      if (const auto picked =
              dropdown(ui, "chance", row.cut_left(200), "What chance brings", outcomes))
        move = outcomes[*picked].title;
    }
    if (back) setting_.moves.pop_back();
    if (move) setting_.moves.push_back(*move);
    if (!back && !move) return std::nullopt;
    follow();
    return setting_.text();
  }

 private:
  void follow() {
    scene_ = {.positions = {game_.position(setting_.position)}, .preview = true};
    for (const std::string& move : setting_.moves) scene_.add_move(move);
    scene_.may_move = scene_.invited = scene_.position().turn() >= 0;
  }

  Game game_;
  internal::PositionAndMoves setting_;
  std::unique_ptr<View> view_;
  Scene scene_;
};

std::optional<internal::PositionAndMoves> typed_setting(PanelContext& context) {
  std::optional<internal::PositionAndMoves> setting;
  context.try_typed(
      [&] { setting = internal::PositionAndMoves::parse(context.model.game(), context.typed); });
  return setting;
}

}  // namespace

void read_typed_position(PanelContext& context) {
  const std::optional<internal::PositionAndMoves> setting = typed_setting(context);
  if (!setting) return;
  const Game& game = context.model.game();
  context.editor = context.view().editor(setting->reached_in(game));
  if (!context.editor) context.editor = std::make_unique<MovesEditor>(game, *setting);
}

void draw_position_dialog(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  Rect footer = area.cut_bottom(34, 4);
  const Rect error = area.cut_bottom(20, 4);
  Rect row = area.cut_bottom(32, 10);
  std::optional<std::string> edited;
  if (context.editor)
    ui.fitted(area, {440, 380}, [&](Rect room) { edited = context.editor->draw(ui, room); });
  if (edited) {
    context.typed = *edited;
    typed_setting(context);
  }

  const std::string before = context.typed;
  const Rect paste = row.cut_right(70, 6);
  const Rect copy = row.cut_right(70, 6);
  bool accepted = ui.edit("typed", row, context.typed, "A position, or moves with commas between");
  if (button(ui, "copy", copy, "Copy") || ui.pressed("ctrl+c")) {
    Ui::copy(context.typed);
    context.model.notify("Copied " + context.typed);
  }
  if (button(ui, "paste", paste, "Paste")) context.backend.paste();
  if (ui.pressed("ctrl+v")) context.typed = Ui::clipboard();
  const bool restarted = button(ui, "from the start", footer.cut_left(130), "Starting position");
  if (restarted) context.typed = context.model.game().start().text();
  if (restarted || context.typed != before) read_typed_position(context);
  ui.text(error, context.typed_error, ui.warning());

  accepted |= button(ui, "accept", footer.cut_right(140), "Play from here",
                     enabled_if(context.typed_error.empty(), ButtonStyle::Primary));
  if (!accepted && !ui.pressed("enter")) return;
  if (const auto setting = typed_setting(context)) {
    context.model.attempt([&] { context.model.start_from(*setting); });
    context.dialog = Dialog::None;
  }
}

}  // namespace satisfice::gui
