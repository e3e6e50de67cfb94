#include "gui/model/play/secrets.hpp"

#include <algorithm>

#include "tree/tree_game.hpp"

namespace satisfice::gui {

std::optional<int> viewer_of(const ShownMatch& shown) {
  const Match& match = shown.played();
  if (!match.game().facts().hidden || match.finished()) return std::nullopt;
  const Seating& seating = shown.seating();
  if (const int turn = match.position().turn(); turn >= 0 && !seating[turn]) return turn;
  const auto person = std::ranges::find_if(seating, std::logical_not{});
  return person == seating.end() ? std::nullopt : std::optional<int>(person - seating.begin());
}

bool is_hidden_from(const Match& match, std::size_t step, int viewer) {
  const Position& before = match.positions()[step];
  if (before.turn() == viewer) return false;
  // A tree says only what players know at their own turns.
  if (tree::tree_of(match.game()) != nullptr || before.move_count() < 2) return true;
  const std::string seen = match.positions()[step + 1].seen_by(viewer);
  return std::ranges::count(before.moves(), seen, [&](const Choice& choice) {
           return before.after(choice.move).seen_by(viewer);
         }) > 1;
}

}  // namespace satisfice::gui
