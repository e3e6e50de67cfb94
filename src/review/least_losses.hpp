// Judging where everyone plays for their own payoff. Such a game can have several solutions, so a
// move is charged only what it loses under the solution that suits it best.
#pragma once

#include <string>
#include <vector>

#include "satisfice/search.hpp"

namespace satisfice::internal {

class LeastLosses {
 public:
  struct Loss {
    double amount = kInfinity;
    std::string best{};  ///< The move that it is measured against.
  };

  /// Throws InputError and Cancelled.
  LeastLosses(const Game& game, Progress* progress);

  [[nodiscard]] const Loss& of(const Position& before, const std::string& move) const;
  /// A sentence that says which solutions count.
  [[nodiscard]] const std::string& assumption() const { return assumption_; }

 private:
  std::vector<Loss> by_action_;
  std::string assumption_;
};

}  // namespace satisfice::internal
