#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "games/backgammon/notation.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::games {
namespace {

/// Applies one word of a play, like "8/5", "24/18*/13" or "6/4(2)", without asking if it is legal.
bool apply_word(const Backgammon& rules, std::string word, Backgammon::State& board) {
  std::erase(word, '*');
  int times = 1;
  if (const std::size_t open = word.find('('); open != std::string::npos && word.back() == ')') {
    times = static_cast<int>(io::parse_whole(word.substr(open + 1, word.size() - open - 2), 1, 4));
    word.resize(open);
  }
  const std::vector<std::string> stops = io::split(word, '/');
  for (; times > 0; --times) {
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const auto from = static_cast<std::uint8_t>(parse_point(stops[i - 1], rules.setup().points));
      const auto to = static_cast<std::uint8_t>(parse_point(stops[i], rules.setup().points));
      if (to >= from) return false;
      rules.hop(board, {from, to});
    }
  }
  return stops.size() > 1;
}

std::optional<Backgammon::Move> parse_roll(std::string_view text, int faces) {
  if (text.size() != 2 && !(text.size() == 3 && text[1] == '-')) return std::nullopt;
  const int high = std::max(text.front(), text.back()) - '0';
  const int low = std::min(text.front(), text.back()) - '0';
  if (low < 1 || high > faces) return std::nullopt;
  return Backgammon::Move{{{static_cast<std::uint8_t>(high), static_cast<std::uint8_t>(low)}}};
}

std::optional<Backgammon::Move> parse_cube_move(Cube::Phase phase, const std::string& word) {
  const bool offered = phase == Cube::Phase::Offered;
  if (offered ? word == "take" : word == "roll" || word == "no double") return Backgammon::kPlayOn;
  if (offered ? word == "drop" || word == "pass" : word == "double" || word == "redouble")
    return Backgammon::kRaiseOrDrop;
  return std::nullopt;
}

}  // namespace

int parse_point(std::string_view text, int points) {
  if (io::lower(text) == "bar") return points + 1;
  if (io::lower(text) == "off") return Backgammon::kOff;
  return static_cast<int>(io::parse_whole(text, 0, points + 1));
}

std::string point_text(int point, int points) {
  if (point == Backgammon::kOff) return "off";
  return point > points ? "bar" : std::to_string(point);
}

std::vector<Backgammon::Hop> hops_of(const Backgammon& rules, std::string_view play) {
  std::vector<Backgammon::Hop> hops;
  for (const std::string& word : io::split(play, ' ')) {
    const std::vector<std::string> ends = io::split(word, '/');
    const auto point = [&](int end) {
      return static_cast<std::uint8_t>(parse_point(ends[end], rules.setup().points));
    };
    if (ends.size() == 2) hops.push_back({point(0), point(1)});
  }
  return hops;
}

std::string short_play(const Backgammon& rules, Backgammon::State rolled, std::string_view play) {
  struct Journey {
    std::string before_end;
    int end;
    bool hits;
  };
  const auto spelt = [&](const Journey& journey) {
    return fmt::format("{}/{}", journey.before_end, point_text(journey.end, rules.setup().points));
  };
  std::vector<Journey> journeys;
  for (const Backgammon::Hop hop : hops_of(rules, play)) {
    const bool hits = rules.hop(rolled, hop);
    const auto arrived = std::ranges::find(journeys, hop.from, &Journey::end);
    if (arrived == journeys.end()) {
      journeys.push_back({point_text(hop.from, rules.setup().points), hop.to, hits});
    } else {
      *arrived = {arrived->hits ? spelt(*arrived) + "*" : arrived->before_end, hop.to, hits};
    }
  }
  std::string text;
  for (auto journey = journeys.begin(); journey != journeys.end(); ++journey) {
    const auto alike = [&](const Journey& other) { return spelt(other) == spelt(*journey); };
    if (std::any_of(journeys.begin(), journey, alike)) continue;
    const auto checkers = std::ranges::count_if(journeys, alike);
    text +=
        fmt::format("{}{}{}{}", text.empty() ? "" : " ", spelt(*journey), journey->hits ? "*" : "",
                    checkers > 1 ? fmt::format("({})", checkers) : "");
  }
  return text.empty() ? "no move" : text;
}

std::string Backgammon::name(const State& s, const Move& move) const {
  if (s.cube.phase == Cube::Phase::Deciding) return move == kPlayOn ? "roll" : "double";
  if (s.cube.phase == Cube::Phase::Offered) return move == kPlayOn ? "take" : "drop";
  if (s.high == 0) return fmt::format("{}{}", move[0].from, move[0].to);
  Move hops = move;
  std::ranges::sort(hops, std::greater{}, [](Hop step) { return step.from << 8 | step.to; });
  std::string text;
  for (const Hop& step : hops) {
    if (step.from == 0) break;
    text += fmt::format("{}{}/{}", text.empty() ? "" : " ", point_text(step.from, setup_.points),
                        point_text(step.to, setup_.points));
  }
  return text.empty() ? "pass" : text;
}

/// A play is known by the position it reaches, so any order and any common shorthand will do.
std::optional<Backgammon::Move> Backgammon::parse_move(const State& s,
                                                       std::string_view text) const {
  if (is_cube_decision(s)) return parse_cube_move(s.cube.phase, io::lower(text));
  if (s.high == 0) return parse_roll(text, setup_.faces);
  State board = s;
  const bool passes = io::lower(text) == "pass" || io::lower(text) == "no move";
  std::istringstream words{passes ? "" : std::string(text)};
  try {
    for (std::string word; words >> word;) {
      if (!apply_word(*this, word, board)) return std::nullopt;
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  std::vector<Move> plays;
  moves(s, plays);
  std::vector<Move> hitting_on_the_way;
  for (const Move& play : plays) {
    const State reached = after(s, play);
    if (reached.sides == board.sides) return play;
    if (reached.sides[s.player] == board.sides[s.player]) hitting_on_the_way.push_back(play);
  }
  // "24/13" may leave out a hit that cannot be avoided.
  if (hitting_on_the_way.size() == 1) return hitting_on_the_way[0];
  return std::nullopt;
}

}  // namespace satisfice::games
