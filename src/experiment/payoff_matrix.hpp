// A game in which two players each move once, neither seeing the other.
#pragma once

#include <optional>

#include "hidden/extensive_form.hpp"

namespace satisfice::experiment {

class PayoffMatrix {
 public:
  /// None if the game is of another kind. The form must outlive it.
  static std::optional<PayoffMatrix> of(const hidden::ExtensiveForm& form) {
    if (form.sets.size() != 2) return std::nullopt;
    const auto& first = form.sets[0];
    const auto& second = form.sets[1];
    if (first.player == kChance || second.player == kChance ||
        std::ssize(second.nodes) != first.actions)
      return std::nullopt;
    return PayoffMatrix(form);
  }

  /// For the player of the form's first or second set.
  [[nodiscard]] double payoff(int set, int own_move, int other_move) const {
    const int leaf = set == 0 ? form_->child(form_->child(0, own_move), other_move)
                              : form_->child(form_->child(0, other_move), own_move);
    const int player = form_->sets[set].player;
    return form_->gain(leaf, player) + form_->offset(0, player);
  }

  [[nodiscard]] bool is_symmetric() const {
    const int moves = form_->sets[0].actions;
    if (form_->sets[1].actions != moves) return false;
    for (int own = 0; own < moves; ++own) {
      for (int other = 0; other < moves; ++other) {
        if (payoff(0, own, other) != payoff(1, own, other)) return false;
      }
    }
    return true;
  }

 private:
  explicit PayoffMatrix(const hidden::ExtensiveForm& form) : form_(&form) {}

  const hidden::ExtensiveForm* form_;
};

}  // namespace satisfice::experiment
