// Straws, the paper's opening experiment. One player picks one of `count` straws and is paid its
// utility: x squared, for x on an even grid of [0, 1], in a shuffled order. Nothing here lists the
// straws unless asked to, so there can be trillions.
#pragma once

#include <bit>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "game/concept.hpp"

namespace satisfice::games {

class Straws {
 public:
  using Move = std::uint64_t;  // A straw's number, from 1.
  struct State {
    Move picked = 0;
  };

  std::uint64_t count = 1'000'000;

  static State start() { return {}; }
  static int turn(const State& s) { return s.picked == 0 ? 0 : kOver; }
  void moves(const State& /*state*/, std::vector<Move>& list) const {
    for (Move straw = 1; straw <= count; ++straw) list.push_back(straw);
  }
  static State after(const State& /*state*/, Move straw) { return {straw}; }
  [[nodiscard]] double payoff(const State& s, int /*player*/) const { return utility(s.picked); }
  static std::string name(const State& /*state*/, Move straw) { return std::to_string(straw); }

  [[nodiscard]] std::uint64_t move_count(const State& /*state*/) const { return count; }
  Move draw(const State& /*state*/, Random& random) const { return 1 + random.below(count); }
  static Range range(const State& /*state*/, int /*player*/) { return {0, 1}; }
  static double estimate(const State& /*state*/, int /*player*/) { return 1.0 / 3; }
  static GameFacts facts() { return {.players = {"Picker"}}; }

  [[nodiscard]] std::optional<Move> parse_move(const State& /*state*/,
                                               std::string_view text) const {
    Move straw = 0;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data(), end, straw).ptr != end || straw < 1 || straw > count) {
      throw InputError("'" + std::string(text.substr(0, 40)) + "' is not a straw from 1 to " +
                       std::to_string(count));
    }
    return straw;
  }

  [[nodiscard]] double utility(Move straw) const {
    const double x = static_cast<double>(shuffled(straw - 1)) / static_cast<double>(count - 1);
    return x * x;
  }

 private:
  /// A fixed permutation of 0 to count - 1. Each step permutes the numbers of that many bits, and
  /// a result out of range goes round again.
  [[nodiscard]] std::uint64_t shuffled(std::uint64_t index) const {
    const auto bits = static_cast<int>(std::bit_width(count - 1));
    const std::uint64_t mask = (std::uint64_t{1} << bits) - 1;
    do {
      for (std::uint64_t round = 1; round <= 3; ++round) {
        index = (index * (Random::scramble(round) | 1) + Random::scramble(~round)) & mask;
        index ^= index >> (bits + 1) / 2;
      }
    } while (index >= count);
    return index;
  }
};

}  // namespace satisfice::games
