// Rules of thumb. The estimate prices everything in pips, and then weighs the lead in pips against
// the luck left in the race.
#include <algorithm>
#include <cmath>

#include "games/backgammon/rules.hpp"

namespace satisfice::games {
namespace {

/// What a side's position is worth against an opponent whose rearmost checker is on `passed`,
/// counted from this side: only points above it can still block or be hit.
struct Structure {
  double blockade = 0;  // In rolls.
  int home_points = 0;
};

Structure structure(const Backgammon& rules, const Backgammon::Side& side, int passed) {
  const Backgammon::Setup& setup = rules.setup();
  Structure found;
  int run = 0;
  for (int point = 1; point <= setup.points; ++point) {
    run = side[point] >= 2 ? run + 1 : 0;
    if (run == 0) continue;
    if (point <= setup.home) ++found.home_points;
    // The points at the edge of the home board block best, and neighbours make a prime.
    const int from_edge = std::abs(point - setup.home);
    const double placing = std::max(0.15, 1 - 0.9 * from_edge / setup.home);
    if (point > passed) found.blockade += 0.55 * placing + 0.2 * std::min(run - 1, setup.faces);
    if (point > setup.points - setup.home) found.blockade += 0.25;  // An anchor.
  }
  return found;
}

}  // namespace

double Backgammon::habit(const State& s, const Move& move) const {
  constexpr double kRollsToADouble = 4;
  constexpr double kTakesToADrop = 2;
  if (is_cube_decision(s)) {
    if (move != kPlayOn) return 1;
    return s.cube.phase == Cube::Phase::Deciding ? kRollsToADouble : kTakesToADrop;
  }
  const auto bears_off = [](Hop step) { return step.from != 0 && step.to == kOff; };
  const bool wins = s.sides[s.player][kOff] + std::ranges::count_if(move, bears_off) == checkers_;
  int doublings = wins ? 20 : 0;
  if (in_contact(s)) return 1 << doublings;
  const auto quarter = [&](int point) { return (point - 1) / setup_.home; };
  const auto from_home = [&](int point) { return std::max(0, point - setup_.home); };
  for (const auto [from, to] : move) {
    if (from == 0) break;
    doublings +=
        to == kOff ? 12 : 3 * (from_home(from) - from_home(to)) + 4 * (quarter(from) - quarter(to));
  }
  return std::ldexp(1.0, doublings);
}

double Backgammon::promise(const State& s, const Move& move) const {
  if (is_cube_decision(s)) return 0;
  // What a point gains by its first checker, its second and its third.
  constexpr std::array<int, 4> kGain{-4, 11, 0, -1};
  const auto gain = [&](int point, int before) {
    const bool too_deep = before == 1 && 3 * point <= setup_.home;
    return kGain[std::min(before, 3)] - (too_deep ? 6 : 0);
  };
  Side own = s.sides[s.player];
  int score = 0;
  for (const auto [from, to] : move) {
    if (from == 0) break;
    score -= gain(from, --own[from]);
    const bool hits = to != kOff && own[to] == 0 && s.sides[s.player ^ 1][opposite(to)] == 1;
    if (hits) score += 4 + 12 * to / setup_.points;
    score += to == kOff ? 8 : gain(to, own[to]++);
  }
  return score;
}

double Backgammon::equity(const State& s) const {
  const std::array<const Side*, 2> sides{&s.sides[s.player], &s.sides[s.player ^ 1]};
  const std::array<int, 2> rear{rearmost(*sides[0]), rearmost(*sides[1])};
  // Each checker still to bear off wastes part of a roll.
  std::array<double, 2> race{};
  for (const int i : {0, 1}) {
    race[i] = pips(*sides[i]) + 0.12 * mean_roll_ * (checkers_ - (*sides[i])[kOff]);
  }
  double lead = race[1] - race[0] + mean_roll_ / 2;

  const bool contact = rear[0] + rear[1] > bar();
  if (contact && setup_.estimate == Estimate::Full) {
    const std::array<Structure, 2> built{structure(*this, *sides[0], opposite(rear[1])),
                                         structure(*this, *sides[1], opposite(rear[0]))};
    for (const int i : {0, 1}) {
      const Side& own = *sides[i];
      const Side& other = *sides[i ^ 1];
      const double shut = static_cast<double>(built[i ^ 1].home_points) / setup_.home;
      const double entry_cost = mean_roll_ * (0.4 + 2.5 * shut * shut);
      double exposure = 0;
      for (int point = opposite(rear[i ^ 1]) + 1; point < bar(); ++point) {
        if (own[point] != 1) continue;
        double safe = 1;
        for (int from = opposite(point) + 1; from <= rear[i ^ 1]; ++from) {
          if (other[from] != 0) safe *= 1 - hit_chance_[from - opposite(point)];
        }
        exposure += (1 - safe) * (opposite(point) + entry_cost);
      }
      // The player about to roll can still tidy up; the other's blots are under fire now.
      const double worth = mean_roll_ * built[i].blockade - own[bar()] * entry_cost -
                           exposure * (i == 0 ? 0.15 : 0.6);
      lead += i == 0 ? worth : -worth;
    }
  }

  const double rolls_left = (race[0] + race[1]) / mean_roll_;
  const double z = lead / (mean_roll_ * (contact ? 0.9 : 0.55) * std::sqrt(rolls_left));
  const double winning = z / std::sqrt(1 + z * z);
  // A side that has borne nothing off, and is far behind, risks a gammon too.
  const bool gammon_possible = (*sides[z > 0 ? 1 : 0])[kOff] == 0;
  const double with_gammons = gammon_possible ? 1 + 0.8 * z * z / (12 + z * z) : 1;
  if (!setup_.cube) return winning * with_gammons;
  Chances guessed{(1 + winning) / 2};
  guessed.gammon[z > 0 ? 0 : 1] = std::abs(winning) * (with_gammons - 1);
  const Range bounds = range(s, s.player);
  return std::clamp(cubeful_payoff(s.cube, s.player, guessed, kCubeEfficiencies[kind_for_cube(s)]),
                    bounds.low, bounds.high);
}

Chances Backgammon::chances(const State& s, std::span<const float> outputs) const {
  // Each output is the chance of doing better than -3, -2, -1, 0, 1 or 2.
  Chances found{
      (outputs[2] + outputs[3]) / 2, {outputs[4], 1 - outputs[1]}, {outputs[5], 1 - outputs[0]}};
  for (const int side : {0, 1}) {
    const Side& loser = s.sides[s.player ^ side ^ 1];
    if (loser[kOff] > 0) found.gammon[side] = found.backgammon[side] = 0;
    if (rearmost(loser) < bar() - setup_.home && !in_contact(s)) found.backgammon[side] = 0;
  }
  return found;
}

int Backgammon::kind_for_cube(const State& s) const {
  if (in_contact(s)) return 0;
  const auto rolls_needed = [&](const Side& side) {
    constexpr double kWasteForAChecker = 0.25;
    return pips(side) / mean_roll_ + kWasteForAChecker * (checkers_ - side[kOff]);
  };
  const double others = rolls_needed(s.sides[s.player ^ 1]);
  if (others <= 1) return 5;
  const double rolls = std::min(rolls_needed(s.sides[s.player]), others);
  return rolls > 6 ? 1 : rolls > 3 ? 2 : rolls > 1.5 ? 3 : 4;
}

double Backgammon::cubeful_equity(const State& s, std::span<const float> outputs,
                                  int player) const {
  const double equity =
      cubeful_payoff(s.cube, s.player, chances(s, outputs), kCubeEfficiencies[kind_for_cube(s)]);
  return player == s.player ? equity : -equity;
}

}  // namespace satisfice::games
