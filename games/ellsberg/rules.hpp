// Ellsberg's urns. Each round the winning colour is announced and the bettor picks an urn: the
// known one, or an unknown one that the host then fills. One ball is drawn. If it has the winning
// colour, the bettor gets 1 and the host -1.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "game/concept.hpp"

namespace satisfice::games {

class Ellsberg {
 public:
  static constexpr int kBettor = 0;
  static constexpr int kHost = 1;

  enum Colour : std::uint8_t { Black, White };
  enum class Announce { Black, White, Alternate, Random };
  enum class Phase : std::uint8_t { Announce, Bet, Fill, Draw, Over };
  enum Urn : std::uint8_t { Known, Unknown };

  /// A colour, an urn or a number of black balls, as the phase asks.
  using Move = std::uint16_t;
  /// Winnings are rewards, so a state does not remember them and every round recurs.
  struct State {
    std::uint16_t round = 0;  // From 0.
    Phase phase = Phase::Bet;
    Colour winning = Black;
    std::uint16_t black = 0;  // In the chosen urn, once it is time to draw.
  };

  int rounds = 1;
  int balls = 100;
  int known = 50;
  Announce announce = Announce::Alternate;

  [[nodiscard]] State start() const { return begin_round(0); }
  static int turn(const State& s) {
    switch (s.phase) {
      case Phase::Bet: return kBettor;
      case Phase::Fill: return kHost;
      case Phase::Over: return kOver;
      default: return kChance;
    }
  }
  void moves(const State& s, std::vector<Move>& list) const {
    for (int move = 0; move <= (s.phase == Phase::Fill ? balls : 1); ++move) {
      if (prior(s, move) > 0) list.push_back(move);
    }
  }
  [[nodiscard]] double prior(const State& s, Move move) const {
    if (s.phase != Phase::Draw) return 1;
    return move == Black ? s.black : balls - s.black;
  }
  [[nodiscard]] State after(const State& s, Move move) const {
    if (s.phase == Phase::Announce) return {s.round, Phase::Bet, static_cast<Colour>(move)};
    if (s.phase == Phase::Draw) return begin_round(s.round + 1);
    if (s.phase == Phase::Bet && move == Unknown) return {s.round, Phase::Fill, s.winning};
    return {s.round, Phase::Draw, s.winning,
            static_cast<Move>(s.phase == Phase::Fill ? move : known)};
  }
  static double reward(const State& s, Move move, int player) {
    return s.phase == Phase::Draw && move == s.winning ? (player == kBettor ? 1 : -1) : 0;
  }
  static double payoff(const State& /*state*/, int /*player*/) { return 0; }
  static std::string name(const State& s, Move move) {
    if (s.phase == Phase::Fill) return std::to_string(move);
    if (s.phase == Phase::Bet) return move == Known ? "known" : "unknown";
    return move == Black ? "black" : "white";
  }

  [[nodiscard]] Range range(const State& s, int player) const {
    const Range wins{0, static_cast<double>(rounds - s.round)};
    return player == kBettor ? wins : -wins;
  }
  [[nodiscard]] double estimate(const State& s, int player) const {
    const double wins = s.phase == Phase::Draw ? prior(s, s.winning) / balls - 0.5 : 0;
    return (wins + 0.5 * (rounds - s.round)) * (player == kBettor ? 1 : -1);
  }
  static GameFacts facts() { return {.players = {"Bettor", "Host"}, .others_unknown = true}; }
  [[nodiscard]] std::string picture(const State& s) const {
    if (s.phase == Phase::Over || s.phase == Phase::Announce) return "";
    return "Round " + std::to_string(s.round + 1) + " of " + std::to_string(rounds) + ": " +
           (s.winning == Black ? "black" : "white") + " wins.\n";
  }

 private:
  [[nodiscard]] State begin_round(int number) const {
    const auto round = static_cast<std::uint16_t>(number);
    if (number == rounds) return {round, Phase::Over};
    if (announce == Announce::Random) return {round, Phase::Announce};
    const bool white =
        announce == Announce::White || (announce == Announce::Alternate && round % 2 == 1);
    return {round, Phase::Bet, white ? White : Black};
  }
};

}  // namespace satisfice::games
