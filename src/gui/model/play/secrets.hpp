// What a person at the table may not be shown.
#pragma once

#include <cstddef>
#include <optional>

#include "gui/model/play/shown_match.hpp"

namespace satisfice::gui {

/// Until a game with hidden moves is over, the person whose eyes the window has: the one to move,
/// or else the first. With none, everything is shown. A replay is no exception: it can be resumed.
std::optional<int> viewer_of(const ShownMatch& shown);

/// Whether `viewer` cannot tell what this step of the match was.
bool is_hidden_from(const Match& match, std::size_t step, int viewer);

}  // namespace satisfice::gui
