#include "games/backgammon/view_board.hpp"

#include <algorithm>

namespace satisfice::gui {

namespace {

// In checkers' widths.
constexpr double kBarWidth = 1;
constexpr double kTrayWidth = 1;
constexpr double kRim = 0.18;
constexpr double kMidfield = 1.2;

constexpr double kNumbersHeight = 30;  // Two rows.

}  // namespace

BackgammonBoard::BackgammonBoard(Ui& ui, Rect area, const Backgammon& rules, int near)
    : ui_(ui), rules_(rules), near_(near) {
  const double across = rules.setup().points / 2.0 + kBarWidth + kTrayWidth + 3 * kRim;
  const double down = 2 * (rules.checkers() > 5 ? 4.6 : 3.4) + kMidfield;
  unit_ = std::min(area.width / across, (area.height - 2 * kNumbersHeight) / down);
  frame_ = Rect::around(area.centre(), std::min(area.width, 1.3 * across * unit_),
                        std::min(area.height, 1.5 * down * unit_ + 2 * kNumbersHeight));
  field_ = frame_.inset(kRim * unit_, kNumbersHeight);
  tray_ = field_.cut_right(kTrayWidth * unit_, kRim * unit_);
}

Rect BackgammonBoard::half(bool right) const {
  return field_.column(right ? 1 : 0, 2, kBarWidth * unit_);
}

Rect BackgammonBoard::lane(int player, int point) const {
  const int own_row = player == near_ ? 1 : 0;
  const double gap = kMidfield * unit_;
  if (point == Backgammon::kOff) return tray_.row(own_row, 2, gap);
  if (point == rules_.bar()) {
    return Rect::around(field_.centre(), kBarWidth * unit_, field_.height).row(1 - own_row, 2, gap);
  }
  const int quarter = rules_.setup().points / 4;
  const int seen = player == near_ ? point : rules_.opposite(point);
  const bool below = seen <= 2 * quarter;
  const int column = below ? 2 * quarter - seen : seen - 2 * quarter - 1;
  return half(column >= quarter).column(column % quarter, quarter).row(below ? 1 : 0, 2, gap);
}

Point BackgammonBoard::slot(int player, int point, int index, int count) const {
  const Rect room = lane(player, point);
  const double step = std::min(2 * radius(), (room.height - unit_) / std::max(1, count - 1));
  const double depth = unit_ / 2 + index * step;
  // Checkers stack from the edge, but on the bar from the middle.
  const bool upward = (room.y > field_.centre().y) != (point == rules_.bar());
  return {room.centre().x, upward ? room.bottom() - depth : room.y + depth};
}

Point BackgammonBoard::top(const Backgammon::State& state, int point) const {
  const int count = std::max<int>(1, state.sides[state.player][point]);
  return slot(state.player, point, count - 1, count);
}

Point BackgammonBoard::landing(const Backgammon::State& state, int point) const {
  const int count = state.sides[state.player][point];
  return slot(state.player, point, count, count + 1);
}

std::optional<int> BackgammonBoard::point_at(int player, Point place) const {
  for (int point = 0; point <= rules_.bar(); ++point) {
    if (lane(player, point).inset(0, -kMidfield * unit_ / 2).contains(place)) return point;
  }
  return std::nullopt;
}

Point BackgammonBoard::clear_of_dice(Point place) const {
  const double least = 0.55 * unit_ + 11;
  const double below = place.y - field_.centre().y;
  return std::abs(below) >= least ? place
                                  : Point{place.x, field_.centre().y + std::copysign(least, below)};
}

void BackgammonBoard::draw_frame() const {
  const Theme& theme = ui_.theme;
  ui_.fill(frame_, theme.frame, 10);
  for (const bool right : {false, true}) ui_.fill(half(right), theme.board);
  for (int side = 0; side < 2; ++side) ui_.fill(lane(side, Backgammon::kOff), theme.board, 4);
  for (int point = 1; point < rules_.bar(); ++point) {
    const Rect room = lane(near_, point).inset(1, 0);
    const double base = room.y > field_.centre().y ? 1 : 0;
    ui_.triangle(room.at(0, base), room.at(1, base), room.at(0.5, 1 - base),
                 point % 2 == 0 ? theme.light_point : theme.dark_point);
  }
  for (const int player : {near_, near_ ^ 1}) {
    const Colour ground = player == 0 ? theme.light_piece : theme.dark_piece;
    const double outward = player == near_ ? 8.5 : 21.5;
    const auto row_at = [&](double y) {
      return y > field_.centre().y ? field_.bottom() + outward : field_.y - outward;
    };
    for (const double edge : {field_.y, field_.bottom()})
      ui_.fill(Rect::around({field_.centre().x, row_at(edge)}, field_.width, 12), ground.faded(0.8),
               3);
    for (int point = 1; point < rules_.bar(); ++point) {
      const Point middle = lane(player, point).centre();
      ui_.label({middle.x, row_at(middle.y)}, std::to_string(point),
                ui_.caption().in(ink_on(ground)));
    }
  }
}

void BackgammonBoard::draw_checker(Point centre, int player) const {
  const Colour colour = player == 0 ? ui_.theme.light_piece : ui_.theme.dark_piece;
  draw_piece(ui_, centre, radius(), colour);
  ui_.ring(centre, radius() - 0.5, ui_.theme.neutral);
  if (player == 1)
    ui_.ring(centre, radius() * 0.68, ui_.theme.neutral.faded(0.35), radius() * 0.07);
}

void BackgammonBoard::draw_checkers(const Backgammon::State& state) const {
  for (int player = 0; player < 2; ++player) {
    const Colour ink = player == 0 ? ui_.theme.dark_piece : ui_.theme.light_piece;
    for (int point = 0; point <= rules_.bar(); ++point) {
      const int count = state.sides[player][point];
      for (int i = 0; i < count; ++i) draw_checker(slot(player, point, i, count), player);
      if (count <= 5) continue;
      ui_.label(slot(player, point, count - 1, count), std::to_string(count), {ink, 11, true});
    }
  }
}

void BackgammonBoard::draw_hop(Backgammon::State state, Backgammon::Hop hop,
                               double progress) const {
  const Point from = top(state, hop.from);
  --state.sides[state.player][hop.from];
  draw_checkers(state);
  draw_checker(from.towards(landing(state, hop.to), eased(progress)), state.player);
}

void BackgammonBoard::draw_dice(int player, const std::vector<int>& dice, std::size_t spent,
                                double lift, double strength) const {
  if (dice.empty()) return;
  const Rect room = half(player == near_);
  const double pitch = std::min(unit_ * 1.05, room.width / (dice.size() + 0.3));
  Rect row = Rect::around(room.centre(), pitch * dice.size(), pitch);
  ui_.explain("dice:" + std::to_string(player + 1), row,
              player == 0 ? "White's roll" : "Black's roll");
  const Colour face = player == 0 ? ui_.theme.light_piece : ui_.theme.dark_piece;
  for (std::size_t i = 0; i < dice.size(); ++i) {
    const Rect die =
        row.cut_left(pitch).inset(pitch * 0.09).moved({0, (i % 2 == 0 ? lift : -lift) * unit_});
    draw_die(ui_, die, dice[i], face.faded(i < spent ? 0.25 : strength));
    ui_.outline(die, ui_.theme.neutral.faded(i < spent ? 0.3 : strength), die.width * 0.2);
  }
}

void BackgammonBoard::draw_cube(const Backgammon::State& state) const {
  const games::Cube& cube = state.cube;
  if (!rules_.setup().cube || cube.is_crawford_game) return;
  const bool is_offered = cube.phase == games::Cube::Phase::Offered;
  const double size = unit_ * (is_offered ? 1.1 : 0.92);
  const double depth = cube.owner == games::Cube::kCentred ? 0 : (field_.height - size) / 2;
  const Point centre = is_offered
                           ? half(state.player == near_).centre()
                           : field_.centre() + Point{0, cube.owner == near_ ? depth : -depth};
  const Rect face = Rect::around(centre, size, size);
  const Colour ground = is_offered ? ui_.theme.accent : ui_.theme.third;
  ui_.fill(face, ground, size * 0.18);
  const int shown = cube.value() * (is_offered ? 2 : 1);
  ui_.label(centre, std::to_string(shown),
            {ink_on(ground), size * (shown < 100 ? 0.55 : 0.36), true});
  ui_.explain("cube", face,
              is_offered ? "The doubled cube is on offer"
              : cube.owner == games::Cube::kCentred
                  ? "The cube is in the middle, so either side may double"
              : cube.owner == 0 ? "White owns the cube"
                                : "Black owns the cube");
}

Point BackgammonBoard::draw_arrow(const Backgammon::State& state, Backgammon::Hop hop,
                                  Colour colour, double weight) const {
  const Point from = top(state, hop.from);
  const Point to = landing(state, hop.to);
  // It bows towards the middle, and more for a longer hop, so that arrows from one point part.
  Point pull = from.towards(to, 0.5);
  const double bow = unit_ * (0.5 + 2.4 * (hop.from - hop.to) / rules_.setup().faces);
  if ((from.y > field_.centre().y) == (to.y > field_.centre().y)) {
    pull.y += from.y > field_.centre().y ? -bow : bow;
  } else {
    pull.x += bow / 2;
  }
  const auto along = [&](double share) {
    return from.towards(pull, share).towards(pull.towards(to, share), share);
  };
  std::vector<Point> shaft;
  const double head = 5 + 2 * weight;
  for (int i = 0; i < 40 && (along(i / 40.0) - to).length() > head; ++i)
    shaft.push_back(along(i / 40.0));
  if (shaft.empty()) return to;
  ui_.path(shaft, colour, weight);
  ui_.arrow(shaft.back(), to, colour, weight);
  return along(0.5);
}

}  // namespace satisfice::gui
