// Positions as text: an ID on 24 points, and on any board the mover's layout and the other's, like
// "12,7x2,3x2/12,7x2,3x2".
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "games/backgammon/notation.hpp"
#include "games/backgammon/position_ids.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::games {
namespace {

Sides read_layouts(std::string_view text, int points) {
  const std::vector<std::string> halves = io::split(text, '/');
  if (halves.size() != 2) {
    throw InputError(fmt::format(
        "write {}the mover's checkers and the other's, each from their own side: {},3x2/bar,2x2",
        points == Backgammon::kMostPoints ? "a position ID of 14 letters, an XGID, or " : "",
        points));
  }
  return {parse_layout(halves[0], points), parse_layout(halves[1], points)};
}

}  // namespace

Backgammon::Side parse_layout(std::string_view text, int points) {
  Backgammon::Side side{};
  int total = 0;
  for (const std::string& stack : io::split(io::lower(text), ',')) {
    const std::size_t times = stack.find('x');
    const int count =
        times == std::string::npos ? 1 : io::parse_whole(stack.substr(times + 1), 1, 15);
    if ((total += count) > 15) throw InputError("a side has at most 15 checkers");
    side[parse_point(stack.substr(0, times), points)] += count;
  }
  side[Backgammon::kOff] = 0;
  return side;
}

std::string layout_text(const Backgammon::Side& side, int points) {
  std::string text;
  for (int point = points + 1; point > 0; --point) {
    if (side[point] == 0) continue;
    if (!text.empty()) text += ',';
    text += point_text(point, points);
    if (side[point] > 1) text += fmt::format("x{}", side[point]);
  }
  return text.empty() ? "off" : text;
}

void require_apart(const Backgammon::Side& one, const Backgammon::Side& other, int points) {
  for (int point = 1; point <= points; ++point) {
    if (one[point] > 0 && other[points + 1 - point] > 0) {
      throw InputError(fmt::format("both sides stand on one point: one's {} is the other's {}",
                                   point, points + 1 - point));
    }
  }
}

Backgammon::State Backgammon::parse_position(std::string_view text) const {
  const std::optional<IdentifiedPosition> identified =
      setup_.points == kMostPoints ? read_position_id(text) : std::nullopt;
  Sides sides = identified ? identified->sides : read_layouts(text, setup_.points);
  require_apart(sides[0], sides[1], setup_.points);
  for (Side& side : sides) {
    const int in_play = std::accumulate(side.begin(), side.end(), 0);
    if (in_play > checkers_) {
      throw InputError(
          fmt::format("a side has {} checkers, but this game has {}", in_play, checkers_));
    }
    side[kOff] = checkers_ - in_play;
  }
  if (sides[0][kOff] == checkers_) throw InputError("the mover has no checker left to move");
  State s = start();
  s.sides[s.player] = sides[0];
  s.sides[s.player ^ 1] = sides[1];
  s.over = sides[1][kOff] == checkers_ ? 1 : 0;
  if (!identified || identified->dice == std::array{0, 0} || s.over != 0) return s;
  const auto [low, high] = std::ranges::minmax(identified->dice);
  if (low < 1 || high > setup_.faces)
    throw InputError(fmt::format("{} and {} is no roll in this game", high, low));
  s.high = high;
  s.low = low;
  return s;
}

std::string Backgammon::position_text(const State& s) const {
  const Sides sides{s.sides[s.player], s.sides[s.player ^ 1]};
  if (setup_.points == kMostPoints) return write_position_id(sides);
  return layout_text(sides[0], setup_.points) + "/" + layout_text(sides[1], setup_.points);
}

std::string Backgammon::picture(const State& s) const {
  std::string result;
  for (const int player : {0, 1}) {
    result += fmt::format("{}: {} ({} pips)\n", facts().players[player],
                          layout_text(s.sides[player], setup_.points), pips(s.sides[player]));
  }
  return s.high == 0 ? result : result + fmt::format("Dice: {}{}\n", s.high, s.low);
}

}  // namespace satisfice::games
