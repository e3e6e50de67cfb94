// Backgammon without the cube, on any board. Each player counts the points from their own side,
// and moves down them by each die, or four times by a double. Two checkers block a point; a lone
// one can be hit to the bar, from where it must enter first. Both dice must be played if they
// can, or else the higher. With every checker home, they bear off. The first to bear off all wins
// 1; 2 if the other has borne off none, and 3 if one of those is still in the winner's home or on
// the bar.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "game/concept.hpp"

namespace satisfice::games {

class Backgammon {
 public:
  static constexpr int kMostPoints = 24;
  static constexpr int kOff = 0;

  /// One player's checkers by their own count: 0 is off, and `points` + 1 is the bar.
  using Side = std::array<std::uint8_t, kMostPoints + 2>;

  struct State {
    std::array<Side, 2> sides{};
    std::uint8_t player = 0;
    std::uint8_t high = 0;  // The dice, or 0 before the roll.
    std::uint8_t low = 0;
    std::uint8_t over = 0;
  };

  /// One checker moved by one die.
  struct Hop {
    std::uint8_t from = 0;
    std::uint8_t to = 0;
    bool operator==(const Hop&) const = default;
  };

  /// A whole play: its hops in a legal order, then zeros. A roll has the dice in its first hop.
  using Move = std::array<Hop, 4>;

  enum class Estimate { Full, Race, None };

  struct Setup {
    int points = 24;
    int home = 6;
    int faces = 6;
    Side layout{};
    int first = 0;
    Estimate estimate = Estimate::Full;
  };

  explicit Backgammon(const Setup& setup);
  [[nodiscard]] const Setup& setup() const { return setup_; }
  [[nodiscard]] int bar() const { return setup_.points + 1; }
  [[nodiscard]] int checkers() const { return checkers_; }
  /// The other player's number for the same point.
  [[nodiscard]] int opposite(int point) const { return bar() - point; }

  [[nodiscard]] State start() const {
    return {{setup_.layout, setup_.layout}, static_cast<std::uint8_t>(setup_.first)};
  }
  static int turn(const State& s) {
    if (s.over != 0) return kOver;
    return s.high == 0 ? kChance : s.player;
  }
  static int mover(const State& s) { return s.player; }

  /// The rolls, or one play for each position that the dice can reach.
  void moves(const State& s, std::vector<Move>& list) const;
  Move draw(const State& s, Random& random) const;
  static double prior(const State& s, const Move& move) {
    return s.high == 0 && move[0].from != move[0].to ? 2 : 1;
  }
  [[nodiscard]] State after(State s, const Move& move) const {
    if (s.high == 0) {
      s.high = move[0].from;
      s.low = move[0].to;
      return s;
    }
    for (const Hop& step : move) {
      if (step.from == 0) break;
      hop(s, step);
    }
    s.over = s.sides[s.player][kOff] == checkers_ ? 1 : 0;
    s.player ^= 1;
    s.high = s.low = 0;
    return s;
  }
  /// Moves one of the mover's checkers, and hits any blot it lands on.
  void hop(State& s, Hop step) const {
    --s.sides[s.player][step.from];
    ++s.sides[s.player][step.to];
    Side& other = s.sides[s.player ^ 1];
    if (step.to != kOff && other[opposite(step.to)] != 0) {
      other[opposite(step.to)] = 0;
      ++other[bar()];
    }
  }
  [[nodiscard]] double payoff(const State& s, int player) const;
  static Range range(const State& s, int player) {
    const auto most_lost = [&](int loser) { return s.sides[loser][kOff] > 0 ? 1.0 : 3.0; };
    return {-most_lost(player), most_lost(player ^ 1)};
  }

  /// Reads the race, the blots and the points held.
  [[nodiscard]] double estimate(const State& s, int player) const {
    if (setup_.estimate == Estimate::None) return 0;
    return player == s.player ? equity(s) : -equity(s);
  }
  void features(const State& s, Features& list) const;
  void move_features(const State& s, const Move& move, Features& list) const;
  /// Take a win. In a race, bring checkers home without waste, and take them off.
  [[nodiscard]] double habit(const State& s, const Move& move) const;
  /// Hit, make points, and leave no blots.
  [[nodiscard]] double promise(const State& s, const Move& move) const;
  [[nodiscard]] int pips(const Side& side) const;
  /// The point of its last checker.
  [[nodiscard]] int rearmost(const Side& side) const {
    int point = bar();
    while (point > 0 && side[point] == 0) --point;
    return point;
  }
  /// Whether the sides have yet to pass each other.
  [[nodiscard]] bool in_contact(const State& s) const {
    return rearmost(s.sides[0]) + rearmost(s.sides[1]) > bar();
  }
  [[nodiscard]] GameFacts facts() const;

  // Notation: a roll is "31", and a play "8/5 6/5", with "bar", "off", and "pass" for none.
  [[nodiscard]] std::string name(const State& s, const Move& move) const;
  [[nodiscard]] std::optional<Move> parse_move(const State& s, std::string_view text) const;
  [[nodiscard]] State parse_position(std::string_view text) const;
  [[nodiscard]] std::string position_text(const State& s) const;
  [[nodiscard]] std::string picture(const State& s) const;

 private:
  /// For the player about to roll.
  [[nodiscard]] double equity(const State& s) const;

  Setup setup_;
  int checkers_ = 0;
  double mean_roll_ = 0;
  std::array<double, kMostPoints + 2> hit_chance_{};  // For one checker, by its distance.
};

}  // namespace satisfice::games
