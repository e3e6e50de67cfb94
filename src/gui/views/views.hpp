// The views that belong to no one game.
#pragma once

#include <memory>

#include "gui/view.hpp"

namespace satisfice::gui {

/// For any game: its picture in text, and a button for each move.
std::unique_ptr<View> make_text_view();

/// For tree files: the tree itself, with a temperature slider for any node.
std::unique_ptr<View> make_tree_view();

}  // namespace satisfice::gui
