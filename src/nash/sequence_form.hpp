// The sequence form (von Stengel, 1996). A player's strategy is a weight for each sequence of their
// own moves, and payoffs are linear in those weights. A matrix is the case of one set each.
#pragma once

#include <map>
#include <vector>

#include "nash/exact_game.hpp"
#include "nash/work_limit.hpp"

namespace satisfice::nash {

/// By sequence, in lowest terms. Over the first, which is the empty sequence's, each is the
/// probability that the player makes those moves if the others allow it.
using RealizationPlan = Vector;
/// By player.
using Profile = std::vector<RealizationPlan>;

/// One player's sets and sequences.
struct Sequences {
  struct Set {
    int number;  ///< In the extensive form.
    int parent;  ///< The sequence that leads to it.
    int first;   ///< Those that it ends are from here up to `last`, which is not one.
    int last;
  };
  struct BestReplies {
    Integer value;
    std::vector<bool> plays;  ///< By sequence: whether some best reply does.
    std::vector<bool> best;   ///< By sequence: whether its last move is best at its set.
  };

  /// `gains` are by sequence: what it collects before the player's next move.
  [[nodiscard]] BestReplies best_replies(Vector gains) const;
  /// The pure strategy that takes the first of these sequences at each set.
  [[nodiscard]] std::vector<bool> first_among(const std::vector<bool>& allowed) const;
  /// The dimension of their strategies: each set's moves less one, summed.
  [[nodiscard]] int free_choices() const { return count - 1 - static_cast<int>(sets.size()); }

  std::vector<Set> sets;  ///< Each after those that lead to it.
  int count = 1;
};

class SequenceForm {
 public:
  struct Leaf {
    std::vector<int> sequences;  ///< By player, as is the next.
    Vector gains;                ///< Weighed by chance, and scaled to whole numbers.
  };

  /// Of the subgame at `root`, cut short at the nodes in `ends`. A lone player is given a second,
  /// who never moves. The game must outlive it.
  SequenceForm(const ExactGame& game, WorkLimit& work, int root = 0,
               const std::map<int, Payoffs>& ends = {});

  [[nodiscard]] int players() const { return static_cast<int>(players_.size()); }
  [[nodiscard]] const Sequences& of(int player) const { return players_[player]; }
  [[nodiscard]] const std::vector<Leaf>& leaves() const { return leaves_; }

  [[nodiscard]] RealizationPlan plan_of(int player, const Behaviour& play) const;
  [[nodiscard]] Profile profile_of(const Behaviour& play) const;
  /// Settles the play at the sets that the plan can lead to.
  void settle(int player, const RealizationPlan& plan, Behaviour& play) const;

  // These are for two players.
  /// By sequence of `player`, against the other's plan.
  [[nodiscard]] Vector gains(int player, const RealizationPlan& other) const;
  /// The most that either gains by a best reply, as a share of the span of their gains.
  [[nodiscard]] Fraction regret(const Profile& profile) const;

 private:
  const ExactGame& game_;
  WorkLimit& work_;
  std::vector<Sequences> players_;
  std::vector<Leaf> leaves_;
};

}  // namespace satisfice::nash
