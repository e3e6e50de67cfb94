// A drawing that can leave the window: as SVG for a slide, and as CSV for a spreadsheet.
#pragma once

#include <functional>
#include <string>

#include "gui/kit/geometry.hpp"

namespace satisfice::gui {

struct Figure {
  Point size;
  std::function<void(Rect)> draw;
  std::function<std::string()> csv;
  std::string caption{};  ///< What its numbers are, such as the temperatures that gave them.
};

}  // namespace satisfice::gui
