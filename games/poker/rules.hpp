// Kuhn and Leduc poker. Each of two players puts in a chip and gets one card, of J, Q and K, that
// the other does not see. Then they bet. Kuhn has three cards, and one round with at most one bet,
// of 1. Leduc has two of each, and two rounds with a bet and a raise each, of 2 and then of 4; a
// card is turned up between them. A pair with it wins, and otherwise the higher card. Suits play no
// part.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "game/concept.hpp"

namespace satisfice::games {

struct Poker {
  static constexpr int kRanks = 3;
  static constexpr int kBoard = 2;
  /// The first three are the cards.
  enum Move : std::uint8_t { Jack, Queen, King, Check, Bet, Fold, Call, Raise };

  struct State {
    std::array<Move, 3> cards{};  // The two players', and the board's.
    std::uint8_t dealt = 0;
    std::array<Move, 9> shown{};  // What both have seen: the betting, and the board's card.
    std::uint8_t length = 0;
    std::array<std::uint8_t, 2> staked{1, 1};
    std::uint8_t acted = 0;  // In this round, as are the bets.
    std::uint8_t bets = 0;
  };

  bool is_leduc = false;

  static State start() { return {}; }
  [[nodiscard]] int turn(const State& s) const {
    if (s.dealt < 2) return kChance;
    const bool is_level = s.acted >= 2 && s.staked[0] == s.staked[1];
    if (has_folded(s) || (is_level && (!is_leduc || s.dealt > kBoard))) return kOver;
    return is_level ? kChance : s.acted % 2;
  }
  void moves(const State& s, std::vector<Move>& list) const {
    if (turn(s) == kChance) {
      for (const Move card : {Jack, Queen, King}) {
        if (copies_left(s, card) > 0) list.push_back(card);
      }
    } else if (s.bets == 0) {
      list.insert(list.end(), {Check, Bet});
    } else {
      list.insert(list.end(), {Fold, Call});
      if (is_leduc && s.bets == 1) list.push_back(Raise);
    }
  }
  [[nodiscard]] double prior(const State& s, Move move) const {
    return move < kRanks ? copies_left(s, move) : 1;
  }
  [[nodiscard]] State after(State s, Move move) const {
    if (s.dealt >= 2) s.shown[s.length++] = move;
    if (move < kRanks) {
      s.cards[s.dealt++] = move;
      s.acted = s.bets = 0;
      return s;
    }
    const int player = s.acted++ % 2;
    if (move != Fold) s.staked[player] = s.staked[1 - player];
    if (move != Bet && move != Raise) return s;
    s.staked[player] += !is_leduc ? 1 : s.dealt > kBoard ? 4 : 2;
    ++s.bets;
    return s;
  }
  [[nodiscard]] static double payoff(const State& s, int player) {
    const auto strength = [&](int who) {
      if (has_folded(s)) return int{s.staked[who]};
      return s.cards[who] + (s.dealt > kBoard && s.cards[who] == s.cards[kBoard] ? kRanks : 0);
    };
    const int lead = strength(player) - strength(1 - player);
    return lead > 0 ? s.staked[1 - player] : lead < 0 ? -s.staked[player] : 0;
  }
  static std::string name(const State& /*state*/, Move move) {
    return std::array{"J", "Q", "K", "check", "bet", "fold", "call", "raise"}[move];
  }

  /// Like "J check bet".
  static std::string sees(const State& s, int player) {
    std::string seen = s.dealt > player ? name(s, s.cards[player]) : "nothing";
    for (int i = 0; i < s.length; ++i) seen += ' ' + name(s, s.shown[i]);
    return seen;
  }
  [[nodiscard]] Range range(const State& /*state*/, int /*player*/) const {
    return is_leduc ? Range{-13, 13} : Range{-2, 2};
  }
  static GameFacts facts() { return {{"First", "Second"}}; }
  static std::string picture(const State& s) {
    std::string text;
    for (int i = 0; i < s.dealt; ++i) {
      text += std::array{"First holds ", ", Second holds ", ", and the board is "}[i] +
              name(s, s.cards[i]);
    }
    return text + (text.empty() ? "The pot is " : ". The pot is ") +
           std::to_string(s.staked[0] + s.staked[1]) + '\n';
  }

  static bool has_folded(const State& s) { return s.length > 0 && s.shown[s.length - 1] == Fold; }
  [[nodiscard]] int copies_left(const State& s, Move card) const {
    return (is_leduc ? 2 : 1) -
           static_cast<int>(std::count(s.cards.begin(), s.cards.begin() + s.dealt, card));
  }
};

}  // namespace satisfice::games
