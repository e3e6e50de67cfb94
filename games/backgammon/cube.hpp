// The doubling cube, and the score that it is played at.
#pragma once

#include <array>
#include <cstdint>

namespace satisfice::games {

struct Cube {
  static constexpr int kLongestMatch = 25;
  static constexpr int kHighestLevel = 12;
  static constexpr std::uint8_t kCentred = 2;

  /// The player on roll may be about to decide, or have offered a double.
  enum class Phase : std::uint8_t { Settled, Deciding, Offered, Dropped };

  std::uint8_t level = 0;  ///< How often it has been turned.
  std::uint8_t owner = kCentred;
  Phase phase = Phase::Settled;
  std::uint8_t length = 0;             ///< Of the match, or 0 for money.
  std::array<std::uint8_t, 2> away{};  ///< The points that each player still needs.
  bool is_crawford_game = false;       ///< In which nobody may double.
  bool jacoby = false;                 ///< Gammons count only once the cube has been turned.

  [[nodiscard]] int value() const { return 1 << level; }
  [[nodiscard]] int score(int player) const { return length - away[player]; }
  /// Nobody doubles who would win the match at the present value.
  [[nodiscard]] bool may_double(int player) const {
    return (owner == kCentred || owner == player) && !is_crawford_game && level < kHighestLevel &&
           (length == 0 || value() < away[player]);
  }
  [[nodiscard]] bool gammons_count() const { return !jacoby || owner != kCentred; }
  /// Once `doubler`'s double has been taken.
  [[nodiscard]] Cube taken(int doubler) const {
    Cube next = *this;
    ++next.level;
    next.owner = doubler ^ 1;
    next.phase = Phase::Settled;
    return next;
  }
};

/// For one player, if the game were played out with no cube. Each includes those after it.
struct Chances {
  double win = 0;
  std::array<double, 2> gammon{};  ///< To win one, and to lose one.
  std::array<double, 2> backgammon{};
};

/// The payoff for winning so many points, or below 0 for losing them. For money it is the points.
/// In a match it is the chance of the match, on the scale where one point is 1 or -1.
double payoff_of_points(const Cube& cube, int player, int points);
/// That chance itself.
double match_chances(const Cube& cube, int player, int points);
/// The match equity table: a player's chance of the match as a game begins.
double match_equity(int away, int other_away, bool after_crawford = false);

/// The payoff that `player`, who is on roll, can expect with best use of the cube. `efficiency` is
/// Janowski's: 0 if the cube is of no use, and 1 if every double can be made at the take point.
double cubeful_payoff(const Cube& cube, int player, const Chances& chances, double efficiency);

}  // namespace satisfice::games
