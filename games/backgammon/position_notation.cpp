// Positions as text: GNU Backgammon's position ID on 24 points, and on any board the mover's
// layout and the other's, like "12,7x2,3x2/12,7x2,3x2". Both are taken before the roll.
#include <fmt/format.h>

#include <bitset>
#include <numeric>

#include "games/backgammon/notation.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::games {
namespace {

using Sides = std::array<Backgammon::Side, 2>;  // The mover's first.

constexpr std::string_view kBase64 =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::size_t kIdLength = 14;
constexpr std::size_t kIdBits = 80;

/// An ID is 10 bytes in Base64. Base64 reads a byte from its top bit, but the ID fills it from the
/// bottom: a 1 for each checker on a point, then a 0, the other player's side first.
std::size_t id_bit(std::size_t letter, int bit) { return (letter * 6 + bit) ^ 7; }

Sides read_id(std::string_view id) {
  if (id.size() != kIdLength || id.find_first_not_of(kBase64) != std::string_view::npos) {
    throw InputError("a position ID is 14 letters, digits, + or /, like 4HPwATDgc/ABMA");
  }
  std::bitset<kIdBits + 8> bits;
  for (std::size_t letter = 0; letter < kIdLength; ++letter) {
    const std::size_t six = kBase64.find(id[letter]);
    for (int bit = 0; bit < 6; ++bit) bits[id_bit(letter, bit)] = (six >> (5 - bit) & 1) != 0;
  }
  Sides sides{};
  std::size_t next = 0;
  for (const int side : {1, 0}) {
    for (int point = 1; point <= Backgammon::kMostPoints + 1; ++point, ++next) {
      for (; next < kIdBits && bits[next]; ++next) ++sides[side][point];
    }
  }
  if (next > kIdBits || (bits >> next).any()) throw InputError("it holds too many checkers");
  return sides;
}

std::string write_id(const Sides& sides) {
  std::bitset<kIdBits + 8> bits;
  std::size_t next = 0;
  for (const int side : {1, 0}) {
    for (int point = 1; point <= Backgammon::kMostPoints + 1; ++point, ++next) {
      for (int checker = 0; checker < sides[side][point]; ++checker) bits[next++] = true;
    }
  }
  std::string id;
  for (std::size_t letter = 0; letter < kIdLength; ++letter) {
    std::size_t six = 0;
    for (int bit = 0; bit < 6; ++bit) six = six << 1 | (bits[id_bit(letter, bit)] ? 1 : 0);
    id += kBase64[six];
  }
  return id;
}

Sides read_layouts(std::string_view text, int points) {
  const std::vector<std::string> halves = io::split(text, '/');
  if (halves.size() != 2) {
    throw InputError(fmt::format(
        "write {}the mover's checkers and the other's, each from their own side: {},3x2/bar,2x2",
        points == Backgammon::kMostPoints ? "a position ID of 14 letters, or " : "", points));
  }
  return {parse_layout(halves[0], points), parse_layout(halves[1], points)};
}

bool looks_like_an_id(std::string_view text) {
  return text.size() == kIdLength && text.find(',') == std::string_view::npos;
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
  Sides sides = setup_.points == kMostPoints && looks_like_an_id(text)
                    ? read_id(text)
                    : read_layouts(text, setup_.points);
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
  return s;
}

std::string Backgammon::position_text(const State& s) const {
  const Sides sides{s.sides[s.player], s.sides[s.player ^ 1]};
  if (setup_.points == kMostPoints) return write_id(sides);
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
