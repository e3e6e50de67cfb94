// A whole game written out, a node for each history, with the sets that its players act in.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "game/any_walk.hpp"

namespace satisfice::hidden {

inline constexpr std::size_t kMostNodes = 200'000;
/// Moves at all the sets, less one for each set.
inline constexpr std::size_t kMostUnknowns = 5000;

struct Extensive {
  static constexpr int kNone = -1;

  struct Node {
    int parent = kNone;
    int action = kNone;  ///< The one that leads here.
    int set = kNone;     ///< None at a leaf.
    int first_child = 0;
  };
  /// Each of chance's nodes is a set by itself.
  struct Set {
    int player = kChance;
    std::string name{};
    std::optional<double> temperature{};
    int first_action = 0;
    int actions = 0;
    int earlier_action = kNone;  ///< Its player's last before it.
    std::vector<int> nodes{};
  };

  /// Throws InputError if the game is too large, or a player forgets, or a set's nodes differ in
  /// their moves.
  Extensive(internal::AnyWalk& from_start, std::vector<std::string> player_names);

  [[nodiscard]] int players() const { return static_cast<int>(names_of_players.size()); }
  /// What arriving at the node pays.
  [[nodiscard]] double gain(int node, int player) const {
    return gains[static_cast<std::size_t>(node) * names_of_players.size() + player];
  }
  [[nodiscard]] std::vector<std::string> moves_to(int node) const;

  /// The most that `player` can expect, or for a negative `sign` the least, if `chooser` picks
  /// freely and the others keep to `policy`.
  [[nodiscard]] double best_response(int chooser, int player, double sign,
                                     std::span<const double> policy) const;

  std::vector<std::string> names_of_players;
  std::vector<Node>
      nodes;  ///< Parents first. A node's children are together, in the order of its set's actions.
  std::vector<Set> sets;  ///< Each after those that its player has passed through.
  std::vector<double> gains;
  std::vector<std::string> names;  ///< By action, as are the priors.
  std::vector<double> priors;
  std::unordered_map<std::string, int> node_of_key;
  double stakes = 1;  ///< The widest span of any player's payoffs, or 1 if there is none.
};

}  // namespace satisfice::hidden
