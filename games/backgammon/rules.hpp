// Backgammon on any board. Each player counts the points from their own side,
// and moves down them by each die, or four times by a double. Two checkers block a point; a lone
// one can be hit to the bar, from where it must enter first. Both dice must be played if they
// can, or else the higher. With every checker home, they bear off. The first to bear off all wins
// 1; 2 if the other has borne off none, and 3 if one of those is still in the winner's home or on
// the bar. With the cube, a player may double before rolling, and the other then takes or drops.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <span>
#include "game/concept.hpp"
#include "games/backgammon/cube.hpp"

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
    std::uint8_t over = 0;  // `player` has then lost.
    Cube cube{};
  };

  /// One checker moved by one die.
  struct Hop {
    std::uint8_t from = 0;
    std::uint8_t to = 0;
    bool operator==(const Hop&) const = default;
  };

  /// A whole play: its hops in a legal order, then zeros. A roll has the dice in its first hop.
  using Move = std::array<Hop, 4>;

  /// At a cube decision: to roll or to take, and to double or to drop.
  static constexpr Move kPlayOn{{{0, 0}, {0, 0}, {0, 0}, {0, 0}}};
  static constexpr Move kRaiseOrDrop{{{1, 1}, {0, 0}, {0, 0}, {0, 0}}};

  enum class Estimate { Full, Race, None };

  struct Setup {
    int points = 24;
    int home = 6;
    int faces = 6;
    Side layout{};
    int first = 0;
    Estimate estimate = Estimate::Full;
    std::optional<Cube> cube{};  ///< As the game begins, if it has one.
  };

  explicit Backgammon(const Setup& setup);
  [[nodiscard]] const Setup& setup() const { return setup_; }
  [[nodiscard]] int bar() const { return setup_.points + 1; }
  [[nodiscard]] int checkers() const { return checkers_; }
  /// The other player's number for the same point.
  [[nodiscard]] int opposite(int point) const { return bar() - point; }

  [[nodiscard]] State start() const {
    return {{setup_.layout, setup_.layout}, static_cast<std::uint8_t>(setup_.first), 0, 0, 0,
            setup_.cube.value_or(Cube{})};
  }
  static int turn(const State& s) {
    if (s.over != 0) return kOver;
    if (s.high != 0) return s.player;
    if (s.cube.phase == Cube::Phase::Settled) return kChance;
    return s.cube.phase == Cube::Phase::Offered ? s.player ^ 1 : s.player;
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
      if (is_cube_decision(s)) return after_cube_decision(s, move == kPlayOn);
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
    offer_cube(s);
    return s;
  }
  /// At the start of a turn, lets the player decide about the cube if they may.
  void offer_cube(State& s) const {
    if (setup_.cube && s.over == 0 && s.cube.may_double(s.player))
      s.cube.phase = Cube::Phase::Deciding;
  }
  /// Moves one of the mover's checkers, and hits any blot it lands on. Returns whether it did.
  bool hop(State& s, Hop step) const {
    --s.sides[s.player][step.from];
    ++s.sides[s.player][step.to];
    Side& other = s.sides[s.player ^ 1];
    if (step.to == kOff || other[opposite(step.to)] == 0) return false;
    other[opposite(step.to)] = 0;
    ++other[bar()];
    return true;
  }
  [[nodiscard]] double payoff(const State& s, int player) const;
  /// 1, 2 or 3, if `loser` lost with the checkers as they stand.
  [[nodiscard]] int multiple_lost(const State& s, int loser) const;
  /// What a finished game adds to the winner's score.
  [[nodiscard]] int points_won(const State& s) const;
  [[nodiscard]] Range range(const State& s, int player) const {
    const auto most_lost = [&](int loser) { return s.sides[loser][kOff] > 0 ? 1.0 : 3.0; };
    const Range cubeless{-most_lost(player), most_lost(player ^ 1)};
    return setup_.cube ? cubeful_range(s.cube, player, cubeless) : cubeless;
  }

  static bool is_cube_decision(const State& s) { return s.cube.phase != Cube::Phase::Settled; }
  static Range stake(const State& s, int player);
  /// From a model's outputs, which are for the player on roll.
  [[nodiscard]] double cubeful_equity(const State& s, std::span<const float> outputs,
                                      int player) const;
  [[nodiscard]] Chances chances(const State& s, std::span<const float> outputs) const;
  /// Positions of one kind share the cube's efficiency. They are numbered from 0.
  [[nodiscard]] int kind_for_cube(const State& s) const;
  /// By kind: contact; races in which a side needs over six rolls, over three, over one and a half,
  /// and fewer; and the last roll. docs/backgammon.md says how they were fitted.
  static constexpr std::array kCubeEfficiencies{0.72, 0.76, 0.68, 0.56, 0.34, 0.02};

  /// Reads the race, the blots and the points held.
  [[nodiscard]] double estimate(const State& s, int player) const {
    if (setup_.estimate == Estimate::None) return 0;
    return player == s.player ? equity(s) : -equity(s);
  }
  void features(const State& s, Features& list) const;
  void move_features(const State& s, const Move& move, Features& list) const;
  /// Take a win. In a race, bring checkers home without waste, and take them off. Leave the cube
  /// alone, and take a double.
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

  // Notation: a roll is "31", and a play "8/5 6/5", with "bar", "off", and "pass" for none. The
  // cube's moves are "roll" or "double", and "take" or "drop".
  [[nodiscard]] std::string name(const State& s, const Move& move) const;
  [[nodiscard]] std::optional<Move> parse_move(const State& s, std::string_view text) const;
  [[nodiscard]] State parse_position(std::string_view text) const;
  [[nodiscard]] std::string position_text(const State& s) const;
  [[nodiscard]] std::string picture(const State& s) const;

 private:
  static State after_cube_decision(State s, bool plays_on);
  static Range cubeful_range(const Cube& cube, int player, Range cubeless);
  /// For the player about to roll.
  [[nodiscard]] double equity(const State& s) const;

  Setup setup_;
  int checkers_ = 0;
  double mean_roll_ = 0;
  std::array<double, kMostPoints + 2> hit_chance_{};  // For one checker, by its distance.
};

}  // namespace satisfice::games
