#include "games/pig/rules.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::games {
namespace {

/// Rolling gains points on average only while the pot is below this.
constexpr int kBreakEven = 20;

/// The points a turn ends with on average, from this pot, if the player holds at break-even.
constexpr auto kTurnWorth = [] {
  std::array<double, kBreakEven + 6> worth{};
  for (int pot = kBreakEven + 5; pot >= 0; --pot) {
    if (pot >= kBreakEven) worth[pot] = pot;
    for (int face = 2; face <= 6 && pot < kBreakEven; ++face) worth[pot] += worth[pot + face] / 6;
  }
  return worth;
}();

}  // namespace

double Pig::estimate(const State& s, int player) const {
  const double sign = player == s.player ? 1 : -1;
  if (s.scores[s.player] + s.pot >= goal) return sign * 0.99;
  constexpr double kSpreadOfATurn = 10.7;
  const double gain = s.pot < kBreakEven ? kTurnWorth[s.pot] : s.pot;
  const double ours = std::max(0.0, goal - s.scores[s.player] - gain);
  const double theirs = goal - s.scores[s.player ^ 1];
  const double lead = theirs - ours - std::min(theirs, kTurnWorth[0]) / 2;
  const double turns_left = (ours + theirs) / kTurnWorth[0] + 0.5;
  return sign * 0.98 * std::erf(lead / (kSpreadOfATurn * std::sqrt(2 * turns_left)));
}

void Pig::features(const State& s, Features& list) const {
  constexpr int kMostCounted = 40;
  const int ours = goal - s.scores[s.player];
  const int theirs = goal - s.scores[s.player ^ 1];
  const int pot = std::min<int>(s.pot, ours);
  for (const int points : {ours - pot, theirs, pot}) {
    list.one_of(kMostCounted + 1, std::min(points, kMostCounted));
    list.amount(2.0 * points / goal);
  }
  list.amount((theirs - ours + pot) / std::sqrt(10.0 * (theirs + ours)));
  list.amount(s.rolling);
}

void Pig::move_features(const State& s, Move move, Features& list) const {
  const int ours = goal - s.scores[s.player];
  const int theirs = goal - s.scores[s.player ^ 1];
  const int pot = std::min<int>(s.pot, ours);
  for (const double amount :
       {1.0, pot / 10.0, pot == 0 ? 1.0 : 0.0, pot == ours ? 1.0 : 0.0, pot >= 20 ? 1.0 : 0.0,
        4.0 * (theirs - ours) / goal, 2.0 * theirs / goal})
    list.amount(move == Hold ? amount : 0);
}

Pig::State Pig::parse_position(std::string_view text) const {
  const std::vector<std::string> parts = io::split(text, '/');
  if (parts.size() != 3) {
    throw InputError("write the mover's score, the other score and the pot, as in 20/31/7");
  }
  const auto number = [&](int index, int most) {
    return static_cast<std::uint16_t>(io::parse_whole(parts[index], 0, most));
  };
  return {{number(0, goal - 1), number(1, goal - 1)}, number(2, kLargestPot)};
}

std::string Pig::position_text(const State& s) {
  return fmt::format("{}/{}/{}", s.scores[s.player], s.scores[s.player ^ 1], s.pot);
}

std::string Pig::picture(const State& s) {
  return fmt::format("First {}, Second {}, pot {}\n", s.scores[0], s.scores[1], s.pot);
}

}  // namespace satisfice::games
