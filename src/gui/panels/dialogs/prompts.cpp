// The dialogs that ask for one line: a comment, a move, or a name.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "gui/panels/panel_context.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

/// Closes the dialog if `use` takes what was typed, and otherwise says why not.
void draw_prompt(PanelContext& context, Rect area, const std::string& hint, const char* verb,
                 const std::function<void(const std::string&)>& use) {
  Ui& ui = context.ui;
  Rect row = area.cut_top(34, 10);
  const Rect action = row.cut_right(84, 8);
  const bool entered = ui.edit("typed", row, context.typed);
  context.draw_hint_or_error(area, hint);
  if (!button(ui, "accept", action, verb, ButtonStyle::Primary) && !entered) return;
  if (!context.try_typed([&] { use(std::string(io::trim(context.typed))); }))
    return ui.begin_typing("typed");
  context.dialog = Dialog::None;
}

std::string example_moves(const Position& position) {
  constexpr std::size_t kExamples = 4;
  if (position.over()) return "The game is over.";
  if (position.move_count() > kMostShownMoves)
    return "Type the move's name, as you would on the command line.";
  std::vector<std::string> moves;
  for (const Choice& choice : position.moves()) {
    if (moves.size() < kExamples) moves.push_back(choice.move);
  }
  return fmt::format("Such as:   {}", fmt::join(moves, "   ·   "));
}

}  // namespace

void draw_comment_prompt(PanelContext& context, Rect area) {
  draw_prompt(context, area, "It is saved with the match. Save an empty comment to remove it.",
              "Save", [&](const std::string& note) { context.shown.comment(note); });
}

void draw_preset_prompt(PanelContext& context, Rect area) {
  draw_prompt(
      context, area, "Name this agent. It will be in each seat's menu, in this game.", "Save",
      [&](const std::string& name) { context.model.save_preset(context.dialog_seat, name); });
}

void draw_name_prompt(PanelContext& context, Rect area) {
  draw_prompt(context, area,
              "This match and later ones are saved under it, so that a class's records can be told "
              "apart. Leave it empty to be \"You\" again.",
              "Save", [&](const std::string& name) {
                context.model.name_person(context.dialog_seat, name);
              });
}

void draw_move_prompt(PanelContext& context, Rect area) {
  const bool secret = context.thoughts_are_secret();
  draw_prompt(context, area, secret ? "" : example_moves(context.shown.position()), "Play",
              [&](const std::string& move) { context.shown.play(move); });
}

}  // namespace satisfice::gui
