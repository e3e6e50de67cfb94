#pragma once

#include "gui/kit/painter.hpp"

namespace satisfice::gui {

enum class Icon {
  Play,
  Pause,
  Back,
  Forward,
  First,
  Last,
  Down,
  Tick,
  Cross,
  Camera,
  Contrast,
  Swap,
  Gear,
  Comment,
  Board,
  Bin,
  Folder,
  Menu,
  Share,
  Export,
  Undo,
  Redo
};

/// Draws an icon about 14 units across.
void draw_icon(Painter& painter, Icon icon, Point centre, Colour colour);

/// The program's mark: three straws, and the aspiration that one of them meets.
void draw_logo(Painter& painter, Rect area);

/// A die showing `pips`, from 1 to 9; more are written as a number.
void draw_die(Painter& painter, Rect area, int pips, Colour face);

/// A round playing piece with a rim and a shadow.
void draw_piece(Painter& painter, Point centre, double radius, Colour colour);

}  // namespace satisfice::gui
