// A tree as a table of strategies and their expected payoffs.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tree/tree.hpp"

namespace satisfice::tree {

/// A move for each of a player's sets that their own earlier moves do not rule out.
struct Strategy {
  std::string name;
  /// One node of each such set, and the number of the move there.
  std::vector<std::pair<NodeId, std::size_t>> moves{};
};

struct Domination {
  std::size_t by;  ///< Another pure strategy.
  bool strict;     ///< It does better against everything, and not just as well.
};

/// A profile is a strategy for each player. Profiles are numbered with the first player's strategy
/// changing fastest.
class StrategicForm {
 public:
  /// The tree must share no subtrees. Throws InputError if it has more profiles than `most`.
  StrategicForm(const Tree& tree, std::size_t most);

  [[nodiscard]] const std::vector<Strategy>& strategies(int player) const {
    return strategies_[player];
  }
  [[nodiscard]] std::size_t profiles() const { return payoffs_.size() / strategies_.size(); }
  [[nodiscard]] double payoff(std::size_t profile, int player) const {
    return payoffs_[profile * strategies_.size() + player];
  }
  /// Whether the player could do no better against the others' parts of it.
  [[nodiscard]] bool is_best_reply(std::size_t profile, int player) const;
  /// Strict domination is found in preference to weak.
  [[nodiscard]] std::optional<Domination> domination(int player, std::size_t strategy) const;

 private:
  /// The same profile, but for one player's strategy.
  [[nodiscard]] std::size_t with(std::size_t profile, int player, std::size_t strategy) const;

  std::vector<std::vector<Strategy>> strategies_;
  std::vector<std::size_t> strides_;
  std::vector<double> payoffs_;
  std::vector<double> roundings_;  ///< By player: payoffs that differ by less than this are equal.
};

/// Whether each player in order makes one move, unseen by the others, as in a .nfg file.
bool is_simultaneous(const Tree& tree);
inline bool is_matrix(const Tree& tree) {
  return tree.players.size() == 2 && is_simultaneous(tree);
}

}  // namespace satisfice::tree
