#include "gui/kit/icons.hpp"

#include <array>
#include <initializer_list>
#include <string>

namespace satisfice::gui {

void draw_icon(Painter& painter, Icon icon, Point centre, Colour colour) {
  const auto strokes = [&](std::initializer_list<Point> points) {
    for (const Point* to = points.begin() + 1; to != points.end(); ++to) {
      painter.stroke(centre + to[-1], centre + *to, colour, 1.7);
    }
  };
  switch (icon) {
    case Icon::Play:
      return painter.triangle(centre + Point{-4, -6}, centre + Point{6, 0}, centre + Point{-4, 6},
                              colour);
    case Icon::Pause:
      painter.fill(Rect::around(centre - Point{3, 0}, 3, 12), colour, 1);
      return painter.fill(Rect::around(centre + Point{3, 0}, 3, 12), colour, 1);
    case Icon::Back: return strokes({{2, -5}, {-3, 0}, {2, 5}});
    case Icon::Forward: return strokes({{-2, -5}, {3, 0}, {-2, 5}});
    case Icon::First: strokes({{-4, -5}, {-4, 5}}); return strokes({{5, -5}, {0, 0}, {5, 5}});
    case Icon::Last: strokes({{4, -5}, {4, 5}}); return strokes({{-5, -5}, {0, 0}, {-5, 5}});
    case Icon::Down: return strokes({{-4, -2}, {0, 2}, {4, -2}});
    case Icon::Tick: return strokes({{-4, 0}, {-1, 3}, {4, -3}});
    case Icon::Cross:
      strokes({{-3.5, -3.5}, {3.5, 3.5}});
      return strokes({{-3.5, 3.5}, {3.5, -3.5}});
    case Icon::Camera:
      strokes({{-7, 5}, {-7, -4}, {-4, -4}, {-2, -6}, {2, -6}, {4, -4}, {7, -4}, {7, 5}, {-7, 5}});
      return painter.ring(centre + Point{0, 0.2}, 2.4, colour, 1.5);
    case Icon::Contrast:
      painter.ring(centre, 6.5, colour, 1.6);
      return painter.clipped({centre.x, centre.y - 8, 8, 16},
                             [&] { painter.disc(centre, 6.5, colour); });
    case Icon::Swap:
      strokes({{1, -6}, {6, -6}, {6, -1}});
      strokes({{-1, 6}, {-6, 6}, {-6, 1}});
      return strokes({{-5, 5}, {5, -5}});

    case Icon::Comment:
      return strokes({{-7, -5}, {7, -5}, {7, 3}, {0, 3}, {-4, 7}, {-4, 3}, {-7, 3}, {-7, -5}});
    case Icon::Board:
      painter.fill({centre.x - 6, centre.y - 6, 6, 6}, colour);
      painter.fill({centre.x, centre.y, 6, 6}, colour);
      return strokes({{-6, -6}, {6, -6}, {6, 6}, {-6, 6}, {-6, -6}});
    case Icon::Bin:
      strokes({{-6, -4}, {6, -4}});
      strokes({{-2, -6.5}, {2, -6.5}});
      return strokes({{-4.5, -4}, {-3.5, 6}, {3.5, 6}, {4.5, -4}});
    case Icon::Folder:
      return strokes({{-7, 5}, {-7, -5}, {-2, -5}, {0, -3}, {7, -3}, {7, 5}, {-7, 5}});
    case Icon::Menu:
      for (const double y : {-5, 0, 5}) strokes({{-7, y}, {7, y}});
      return;
    case Icon::Share:
      strokes({{4.5, -5}, {-4.5, 0}, {4.5, 5}});
      for (const Point end : {Point{4.5, -5}, Point{-4.5, 0}, Point{4.5, 5}})
        painter.disc(centre + end, 2.7, colour);
      return;
    case Icon::Export:
      strokes({{0, -6}, {0, 2}});
      strokes({{-3.5, -1.5}, {0, 2}, {3.5, -1.5}});
      return strokes({{-6, 3}, {-6, 6}, {6, 6}, {6, 3}});
    case Icon::Undo:
    case Icon::Redo: {
      const double way = icon == Icon::Undo ? 1 : -1;
      strokes({{-2.5 * way, -6}, {-6 * way, -2.5}, {-2.5 * way, 1}});
      return strokes({{-6 * way, -2.5},
                      {3 * way, -2.5},
                      {6 * way, 0},
                      {6 * way, 3},
                      {3 * way, 5.5},
                      {-way, 5.5}});
    }
    case Icon::Gear:
      for (const Point knob : {Point{-2.5, -4.5}, Point{3, 0}, Point{-1, 4.5}}) {
        strokes({{-6.5, knob.y}, {6.5, knob.y}});
        painter.disc(centre + knob, 2.4, colour);
      }
  }
}

void draw_logo(Painter& painter, Rect area) {
  const Colour ink = ink_on(painter.theme.accent);
  painter.fill(area, painter.theme.accent, area.width * 0.24);
  const std::array<double, 3> tops{0.58, 0.24, 0.5};
  for (int straw = 0; straw < 3; ++straw) {
    const double across = 0.29 + 0.21 * straw;
    painter.stroke(area.at(across, 0.76), area.at(across, tops[straw]),
                   ink.faded(straw == 1 ? 0.95 : 0.5), area.width * 0.12);
  }
  painter.line(area.at(0.16, 0.36), area.at(0.84, 0.36), ink.faded(0.5));
}

void draw_die(Painter& painter, Rect area, int pips, Colour face) {
  // One bit for each place on a three by three grid.
  constexpr std::array<unsigned, 10> kPatterns{0,    0020, 0104, 0124, 0505,
                                               0525, 0555, 0575, 0757, 0777};
  const Colour ink = ink_on(face).faded(0.85 * face.opacity);
  const double radius = area.width * 0.2;
  painter.fill(area.moved({0, area.height * 0.06}), kBlack.faded(0.22 * face.opacity), radius);
  painter.fill(area, face, radius);
  painter.outline(area, kBlack.faded(0.15 * face.opacity), radius);
  if (pips > 9)
    return painter.label(area.centre(), std::to_string(pips), {ink, area.width / 2, true});
  for (int place = 0; place < 9; ++place) {
    if ((kPatterns[pips] >> place & 1U) == 0) continue;
    const int row = place / 3;
    painter.disc(area.at(0.27 + 0.23 * (place % 3), 0.27 + 0.23 * row), area.width * 0.085, ink);
  }
}

void draw_piece(Painter& painter, Point centre, double radius, Colour colour) {
  painter.disc(centre + Point{0, radius * 0.08}, radius, kBlack.faded(0.25 * colour.opacity));
  painter.disc(centre, radius, colour);
  painter.ring(centre, radius * 0.68, colour.towards(kBlack.faded(colour.opacity), 0.16),
               radius * 0.09);
}

}  // namespace satisfice::gui
