#include "gui/view.hpp"

#include "gui/views/views.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {

std::unique_ptr<View> make_view(const Game& game) {
  for (const ViewMaker& maker : builtin_views()) {
    if (std::unique_ptr<View> view = maker(game)) return view;
  }
  return tree::tree_of(game) != nullptr ? make_tree_view() : make_text_view();
}

}  // namespace satisfice::gui
