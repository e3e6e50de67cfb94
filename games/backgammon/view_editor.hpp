#pragma once

#include <memory>

#include "gui/view.hpp"

namespace satisfice::gui {

std::unique_ptr<Editor> make_checkers_editor(const Position& from);

}  // namespace satisfice::gui
