// Pig. On your turn, roll a die as often as you dare, adding each face to the pot. A 1 loses the
// pot and the turn. Hold, and the pot joins your score. The first to score `goal` wins 1.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "game/concept.hpp"

namespace satisfice::games {

class Pig {
 public:
  enum Decision : std::uint8_t { Roll, Hold };
  /// A decision, or when rolling the face of the die.
  using Move = std::uint8_t;
  struct State {
    std::array<std::uint16_t, 2> scores{};
    std::uint16_t pot = 0;
    std::uint8_t player = 0;
    std::uint8_t rolling = 0;
  };

  int goal = 100;

  static State start() { return {}; }
  [[nodiscard]] int turn(const State& s) const {
    if (s.scores[0] >= goal || s.scores[1] >= goal) return kOver;
    return s.rolling != 0 ? kChance : s.player;
  }
  static void moves(const State& s, std::vector<Move>& list) {
    const auto [first, last] = s.rolling != 0 ? std::pair(1, 6) : std::pair<int, int>(Roll, Hold);
    for (int move = first; move <= last; ++move) list.push_back(move);
  }
  [[nodiscard]] State after(State s, Move move) const {
    const bool was_rolling = s.rolling != 0;
    s.rolling = !was_rolling && move == Roll ? 1 : 0;
    if (was_rolling && move > 1) {
      s.pot = std::min(s.pot + move, kLargestPot);
    } else if (s.rolling == 0) {
      if (!was_rolling) s.scores[s.player] += s.pot;
      s.pot = 0;
      s.player ^= 1;
    }
    return s;
  }
  [[nodiscard]] double payoff(const State& s, int player) const {
    return s.scores[player] >= goal ? 1 : -1;
  }
  static std::string name(const State& s, Move move) {
    if (s.rolling != 0) return std::to_string(move);
    return move == Roll ? "roll" : "hold";
  }

  static int mover(const State& s) { return s.player; }
  /// Every pot that reaches the goal is as good as any other.
  [[nodiscard]] State key(State s) const {
    s.pot = std::min<int>(s.pot, goal - s.scores[s.player]);
    return s;
  }
  /// The lead in points, against the spread of the turns still to come.
  [[nodiscard]] double estimate(const State& s, int player) const;
  void features(const State& s, Features& list) const;
  void move_features(const State& s, Move move, Features& list) const;
  /// Never hold an empty pot, and always hold one that wins.
  [[nodiscard]] double habit(const State& s, Move move) const {
    if (s.scores[s.player] + s.pot >= goal) return move == Hold ? 1 : 0;
    return s.pot == 0 && move == Hold ? 0 : 1;
  }
  /// In a short game each point is worth more, so the same gamma holds sooner.
  [[nodiscard]] GameFacts facts() const {
    const bool is_long = goal > 110;
    return {{"First", "Second"},
            6,
            18,
            true,
            goal <= 50 ? "short-pig" : is_long ? "long-pig" : "",
            !is_long};
  }

  /// The mover's score, the other's, and the pot: "20/31/7".
  [[nodiscard]] State parse_position(std::string_view text) const;
  static std::string position_text(const State& s);
  static std::string picture(const State& s);

 private:
  static constexpr int kLargestPot = 30'000;  // Far beyond any goal; it keeps scores in 16 bits.
};

}  // namespace satisfice::games
