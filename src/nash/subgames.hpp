// Subgame perfection. A realization plan says nothing of the sets that its own moves rule out, so
// the question is whether the play there can be filled in to give an equilibrium of every subgame.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "nash/sequence_form.hpp"

namespace satisfice::nash {

/// The extreme equilibria of two players, or the pure ones of more.
std::vector<Profile> listed_equilibria(const SequenceForm& game, WorkLimit& work);

/// Its members throw InputError and Cancelled.
class Subgames {
 public:
  /// Both must outlive it.
  Subgames(const ExactGame& game, WorkLimit& work);

  [[nodiscard]] bool any_proper() const { return subgames_.size() > 1; }

  /// By backward induction: each way to play listed equilibria in the subgames just below, with
  /// each listed equilibrium of what is then left. All are subgame perfect.
  const std::map<Profile, Behaviour>& induced(int root = 0);

  /// Play that is subgame perfect and has these plans, which are an equilibrium of the subgame.
  std::optional<Behaviour> perfect_play(const Profile& equilibrium, int root = 0);

 private:
  struct Subgame {
    std::vector<int> children{};  ///< The roots of the largest subgames within it.
    std::optional<SequenceForm> form{};
    std::map<Profile, Behaviour> induced{};
    std::map<int, Behaviour> punishments{};  ///< By player.
  };

  const SequenceForm& form_of(int root);
  void induce(int root);
  bool complete(int root, Behaviour& play);
  bool complete_against(int root, int settled, Behaviour& play);
  const Behaviour& punishment(int root, int player);

  const ExactGame& game_;
  WorkLimit& work_;
  std::map<int, Subgame> subgames_;  // By root, so each comes after those that hold it.
  bool has_induced_ = false;
};

}  // namespace satisfice::nash
