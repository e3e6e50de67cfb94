#pragma once

#include <stdexcept>

#include "gui/window.hpp"

namespace satisfice::cli {

/// Opens the window, if this build has one.
inline void show([[maybe_unused]] const gui::Launch& launch) {
#ifdef SATISFICE_HAS_WINDOW
  gui::open_window(launch);
#else
  throw std::runtime_error(
      "this build has no window: SATISFICE_GUI was off, or SFML or Dear ImGui was not found; "
      "solve, sample, match, tournament, fit and replay --check need none");
#endif
}

}  // namespace satisfice::cli
