// Janowski's model of the cube, and the match equity table that follows from it.
#include "games/backgammon/cube.hpp"

#include <algorithm>

namespace satisfice::games {
namespace {

/// Before the Crawford game and after it, by the points that a player needs and that the other
/// does.
using MatchEquities =
    std::array<std::array<std::array<double, Cube::kLongestMatch + 1>, Cube::kLongestMatch + 1>, 2>;

/// In points for money, and otherwise in chances of the match.
double utility(const MatchEquities& table, const Cube& cube, int player, int points) {
  if (cube.length == 0) return points;
  const int own = cube.away[player];
  const int other = cube.away[player ^ 1];
  if (points >= own || -points >= other) return points > 0 ? 1 : 0;
  return table[own == 1 || other == 1 ? 1 : 0][own - std::max(points, 0)]
              [other - std::max(-points, 0)];
}

class CubeModel {
 public:
  CubeModel(const MatchEquities& table, const Cube& cube, int player, const Chances& chances,
            double efficiency)
      : table_(table), first_(cube), player_(player), win_(chances.win), efficiency_(efficiency) {
    for (const int side : {0, 1}) {
      const double wins = std::max(side == 0 ? win_ : 1 - win_, 1e-9);
      gammon_rate_[side] = std::min(chances.gammon[side] / wins, 1.0);
      backgammon_rate_[side] = std::min(chances.backgammon[side] / wins, gammon_rate_[side]);
    }
  }

  [[nodiscard]] double expected() const {
    if (first_.phase == Cube::Phase::Settled) return before_roll(first_);
    const double doubled = std::min(before_roll(first_.taken(player_)), worth(first_.value()));
    return first_.phase == Cube::Phase::Offered ? doubled : std::max(before_roll(first_), doubled);
  }

 private:
  /// A chance of winning, and what the game is worth there.
  struct Knot {
    double win;
    double worth;
  };
  /// The chances of winning below which the player drops a double, and above which the other does.
  struct Window {
    double take;
    double cash;
  };

  [[nodiscard]] double worth(int points) const { return utility(table_, first_, player_, points); }

  /// The mean worth of winning at this value of the cube, or below 0 of losing.
  [[nodiscard]] double mean_worth(int value) const {
    const int side = value > 0 ? 0 : 1;
    return (1 - gammon_rate_[side]) * worth(value) +
           (gammon_rate_[side] - backgammon_rate_[side]) * worth(2 * value) +
           backgammon_rate_[side] * worth(3 * value);
  }

  /// With a fully live cube, each double is made just where it can barely be taken.
  [[nodiscard]] Window window(int value) const {
    if (first_.length == 0) {
      const double won = mean_worth(1);
      const double lost = -mean_worth(-1);
      return {(lost - 0.5) / (won + lost + 0.5), (lost + 1) / (won + lost + 0.5)};
    }
    const int doubled = 2 * value;
    const bool may_redouble = doubled < first_.away[player_];
    const bool may_be_redoubled = doubled < first_.away[player_ ^ 1];
    const Window next = may_redouble || may_be_redoubled ? window(doubled) : Window{};
    const Knot lost{0, mean_worth(-doubled)};
    const Knot won{1, mean_worth(doubled)};
    return {where(lost, may_redouble ? Knot{next.cash, worth(doubled)} : won, worth(-value)),
            where(may_be_redoubled ? Knot{next.take, worth(-doubled)} : lost, won, worth(value))};
  }

  static double where(Knot from, Knot to, double worth) {
    const double share = to.worth > from.worth ? (worth - from.worth) / (to.worth - from.worth) : 1;
    return std::clamp(from.win + share * (to.win - from.win), 0.0, 1.0);
  }

  [[nodiscard]] double between(Knot from, Knot to) const {
    return to.win > from.win
               ? from.worth + (to.worth - from.worth) * (win_ - from.win) / (to.win - from.win)
               : to.worth;
  }

  [[nodiscard]] double before_roll(const Cube& cube) const {
    const int value = cube.value();
    const int other = player_ ^ 1;
    const Knot lost{0, cube.gammons_count() ? mean_worth(-value) : worth(-value)};
    const Knot won{1, cube.gammons_count() ? mean_worth(value) : worth(value)};
    const double dead = between(lost, won);
    if (!cube.may_double(player_) && !cube.may_double(other)) return dead;
    const Window points = window(value);
    const Knot low = cube.may_double(other) ? Knot{points.take, worth(-value)} : lost;
    const Knot high = cube.may_double(player_) ? Knot{points.cash, worth(value)} : won;
    const double live = win_ < low.win    ? between(lost, low)
                        : win_ > high.win ? between(high, won)
                                          : between(low, high);
    const double mixed = dead + efficiency_ * (live - dead);
    // One who would lose the match anyway doubles at once, and so wastes none of the cube's worth.
    const bool is_free = cube.length > 0 && cube.away[player_] <= value && cube.may_double(other);
    return is_free ? std::min(mixed, std::max(before_roll(cube.taken(other)), worth(-value)))
                   : mixed;
  }

  const MatchEquities& table_;
  Cube first_;
  int player_;
  double win_;
  double efficiency_;
  std::array<double, 2> gammon_rate_{};
  std::array<double, 2> backgammon_rate_{};
};

/// The opening roll leaves one side a little ahead, which is what gives a free drop its worth.
double opening_equity(const MatchEquities& table, int own, int other, bool after_crawford) {
  constexpr double kGammonRate = 0.28;
  constexpr double kBackgammonRate = 0.01;
  constexpr double kOpeningLuck = 0.025;
  constexpr double kEfficiency = 0.72;
  Cube cube{.length = Cube::kLongestMatch,
            .away = {static_cast<std::uint8_t>(own), static_cast<std::uint8_t>(other)},
            .is_crawford_game = !after_crawford && (own == 1 || other == 1)};
  double sum = 0;
  for (const int player : {0, 1}) {
    cube.phase = cube.may_double(player) ? Cube::Phase::Deciding : Cube::Phase::Settled;
    for (const double win : {0.5 - kOpeningLuck, 0.5 + kOpeningLuck}) {
      const Chances chances{win,
                            {win * kGammonRate, (1 - win) * kGammonRate},
                            {win * kBackgammonRate, (1 - win) * kBackgammonRate}};
      const double expected = CubeModel(table, cube, player, chances, kEfficiency).expected();
      sum += player == 0 ? expected : 1 - expected;
    }
  }
  return sum / 4;
}

/// Each score needs only those that are nearer the end.
// The search inlines all that a leaf calls, and this would cost its compiler many minutes.
[[gnu::noinline]] const MatchEquities& match_equities() {
  static const MatchEquities finished = [] {
    MatchEquities table{};
    for (const bool after_crawford : {true, false}) {
      for (int own = 1; own <= (after_crawford ? 1 : Cube::kLongestMatch); ++own) {
        for (int other = own; other <= Cube::kLongestMatch; ++other) {
          const double equity =
              own == other ? 0.5 : opening_equity(table, own, other, after_crawford);
          table[after_crawford ? 1 : 0][own][other] = equity;
          table[after_crawford ? 1 : 0][other][own] = 1 - equity;
        }
      }
    }
    return table;
  }();
  return finished;
}

double as_payoff(const Cube& cube, int player, double worth) {
  if (cube.length == 0) return worth;
  const double won = match_chances(cube, player, 1);
  const double lost = match_chances(cube, player, -1);
  return (2 * worth - won - lost) / (won - lost);
}

}  // namespace

double match_equity(int away, int other_away, bool after_crawford) {
  return match_equities()[after_crawford ? 1 : 0][away][other_away];
}

double match_chances(const Cube& cube, int player, int points) {
  return utility(match_equities(), cube, player, points);
}

double payoff_of_points(const Cube& cube, int player, int points) {
  // Always from one side, so that the two payoffs are opposite to the last bit.
  if (player == 1) return -payoff_of_points(cube, 0, -points);
  return as_payoff(cube, player, match_chances(cube, player, points));
}

double cubeful_payoff(const Cube& cube, int player, const Chances& chances, double efficiency) {
  return as_payoff(cube, player,
                   CubeModel(match_equities(), cube, player, chances, efficiency).expected());
}

}  // namespace satisfice::games
