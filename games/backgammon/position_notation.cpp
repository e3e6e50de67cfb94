// Positions as text: an ID on 24 points, and on any board the mover's layout and the other's, like
// "12,7x2,3x2/12,7x2,3x2". With the cube, a colon and a match ID follow either.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include <utility>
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

IdentifiedPosition identify(std::string_view text, const Backgammon::Setup& setup) {
  const std::size_t colon = text.find(':');
  const std::string_view board = text.substr(0, colon);
  const bool is_layouts = setup.points != Backgammon::kMostPoints ||
                          (board.find(',') != board.npos && board.find('/') != board.npos);
  if (!is_layouts) {
    if (const auto found = read_position_id(text, setup.cube.has_value())) return *found;
  }
  IdentifiedPosition found{read_layouts(board, setup.points)};
  if (colon != text.npos) read_match_id(text.substr(colon + 1), setup.cube.has_value(), found);
  return found;
}

/// `cube` counts its players from the one on roll.
Cube seen_from(int player, Cube cube) {
  if (player == 0) return cube;
  std::swap(cube.away[0], cube.away[1]);
  if (cube.owner != Cube::kCentred) cube.owner ^= 1;
  return cube;
}

std::string stakes_text(const Cube& cube, const std::vector<std::string>& players) {
  std::string text =
      fmt::format("Cube: {}, {}", cube.value(),
                  cube.owner == Cube::kCentred ? "centred" : players[cube.owner] + "'s");
  if (cube.phase == Cube::Phase::Offered) text += ", and a double is offered";
  if (cube.length == 0) return text + '\n';
  return fmt::format("{}\nScore: {}-{}, to {}{}\n", text, cube.score(0), cube.score(1), cube.length,
                     cube.is_crawford_game ? ", in the Crawford game" : "");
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
  auto [sides, dice, cube] = identify(text, setup_);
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
  if (cube) {
    cube->jacoby = s.cube.jacoby && cube->length == 0;
    s.cube = seen_from(s.player, *cube);
  }
  const bool is_offered = std::exchange(s.cube.phase, Cube::Phase::Settled) == Cube::Phase::Offered;
  if (dice == std::array{0, 0} || s.over != 0) {
    offer_cube(s);
    if (is_offered && !is_cube_decision(s))
      throw InputError("a double is offered, but the player on roll may not double");
    return is_offered ? after(s, kRaiseOrDrop) : s;
  }
  const auto [low, high] = std::ranges::minmax(dice);
  if (low < 1 || high > setup_.faces)
    throw InputError(fmt::format("{} and {} is no roll in this game", high, low));
  s.high = high;
  s.low = low;
  return s;
}

std::string Backgammon::position_text(const State& s) const {
  const Sides sides{s.sides[s.player], s.sides[s.player ^ 1]};
  const std::string board =
      setup_.points == kMostPoints
          ? write_position_id(sides)
          : layout_text(sides[0], setup_.points) + "/" + layout_text(sides[1], setup_.points);
  return setup_.cube ? board + ':' + write_match_id(s) : board;
}

std::string Backgammon::picture(const State& s) const {
  std::string result;
  for (const int player : {0, 1}) {
    result += fmt::format("{}: {} ({} pips)\n", facts().players[player],
                          layout_text(s.sides[player], setup_.points), pips(s.sides[player]));
  }
  if (s.high != 0) result += fmt::format("Dice: {}{}\n", s.high, s.low);
  if (!setup_.cube) return result;
  result += stakes_text(s.cube, facts().players);
  if (s.over != 0) return result;
  return fmt::format("{}ID: {}\n{}", result, position_text(s),
                     setup_.points == kMostPoints ? write_xgid(s) + '\n' : "");
}

}  // namespace satisfice::games
