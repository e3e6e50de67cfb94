// A play built up checker by checker, as a person makes it.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "games/backgammon/rules.hpp"

namespace satisfice::games {

/// The higher first, and four for a double. None before the roll.
std::vector<int> dice_of(const Backgammon::State& state);

class PartialPlay {
 public:
  using Hop = Backgammon::Hop;

  /// `rolled` has its dice. The rules must outlive this.
  PartialPlay(const Backgammon& rules, const Backgammon::State& rolled);

  /// The board so far, with the same player still on roll.
  [[nodiscard]] const Backgammon::State& board() const { return stages_.back().board; }
  /// The dice not yet played, the higher first.
  [[nodiscard]] const std::vector<int>& dice() const { return stages_.back().dice; }
  [[nodiscard]] const std::vector<Hop>& hops() const { return hops_; }

  /// The hops that can come next on the way to some legal play.
  [[nodiscard]] std::vector<Hop> next_hops() const;
  /// By each point that a checker on `from` can reach with one die or more, its hops there. Of two
  /// ways, it is the one with fewer hops, and then the one that hits nothing in passing.
  [[nodiscard]] std::map<int, std::vector<Hop>> routes(int from) const;
  /// Makes one of `next_hops`, and says whether it was one.
  bool make(Hop hop);
  /// Takes back the last hop, if there is one.
  void undo();
  /// The play, once no hop is left to make.
  [[nodiscard]] std::optional<Backgammon::Move> finished() const;

 private:
  struct Stage {
    Backgammon::State board;
    std::vector<int> dice;
  };
  struct Continuation {
    Hop hop;
    Stage stage;
  };

  [[nodiscard]] std::vector<Continuation> continuations(const Stage& stage) const;
  [[nodiscard]] bool leads_to_a_play(const Stage& stage) const;
  [[nodiscard]] std::optional<Backgammon::Move> play_reaching(const Stage& stage) const;

  const Backgammon* rules_;
  std::vector<Backgammon::Move> plays_;
  std::vector<std::array<Backgammon::Side, 2>> results_;
  std::vector<Stage> stages_;
  std::vector<Hop> hops_;
};

}  // namespace satisfice::games
