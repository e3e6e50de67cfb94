// A game's extensive form, with its chances and payoffs as fractions.
#pragma once

#include <map>
#include <vector>

#include "hidden/extensive_form.hpp"
#include "nash/fraction.hpp"

namespace satisfice::nash {

using hidden::ExtensiveForm;

/// The probability of each action. They are all 0 at a set where the play has not been settled.
class Behaviour {
 public:
  [[nodiscard]] const Fraction& operator[](int action) const;
  [[nodiscard]] bool is_settled(const ExtensiveForm::Set& set) const;
  [[nodiscard]] std::size_t size() const { return played_.size(); }

  // Each is for sets that were not settled.
  void set(int action, Fraction probability);
  void add(const Behaviour& part) { played_.insert(part.played_.begin(), part.played_.end()); }

 private:
  std::map<int, Fraction> played_;  // A subgame's are few of all the game's actions.
};

/// By player.
using Payoffs = std::vector<Fraction>;

struct ExactGame {
  /// The game must outlive it. Throws InputError.
  explicit ExactGame(const Game& game);

  /// What everyone expects, once play is at this node.
  [[nodiscard]] Payoffs expected(const Behaviour& play, int node = 0) const;
  /// The rewards on the way to a node, and at a leaf the final payoffs too.
  [[nodiscard]] const Payoffs& collected(int node) const { return collected_[node]; }
  [[nodiscard]] const Fraction& chance(int action) const { return chances_[action]; }

  const ExtensiveForm& form;

 private:
  std::vector<Payoffs> collected_;
  std::vector<Fraction> chances_;
};

}  // namespace satisfice::nash
