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
/// Nodes times players.
inline constexpr std::size_t kMostPayoffs = 20'000'000;

/// Throws the InputError for a game that passes a limit.
[[noreturn]] void refuse_size(std::size_t limit, const char* of_what);

struct ExtensiveForm {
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

    /// Its own stretch of a list that is by action.
    [[nodiscard]] auto part_of(auto& by_action) const {
      return std::span(by_action).subspan(first_action, actions);
    }
  };

  /// Throws InputError if the game is too large, or a player forgets, or a set's nodes differ in
  /// their moves.
  ExtensiveForm(internal::AnyWalk& from_start, std::vector<std::string> player_names);

  [[nodiscard]] int players() const { return static_cast<int>(names_of_players.size()); }
  [[nodiscard]] bool is_leaf(int node) const { return nodes[node].set == kNone; }
  [[nodiscard]] const Set& set_at(int node) const { return sets[nodes[node].set]; }
  [[nodiscard]] int child(int node, int move) const { return nodes[node].first_child + move; }
  [[nodiscard]] bool hides_moves() const;
  /// The numbers of the players' sets, each player's together.
  [[nodiscard]] std::vector<int> sets_by_player() const;
  /// At a leaf, all that the player has collected, less a constant that brings their payoffs near
  /// 0: a large one would leave no digits for the differences. It is 0 at other nodes.
  [[nodiscard]] double gain(int node, int player) const { return gains[index(node, player)]; }
  /// Added to a mean of the gains below a node, it gives what the player still collects from there.
  [[nodiscard]] double offset(int node, int player) const { return offsets[index(node, player)]; }
  [[nodiscard]] std::size_t index(int node, int player) const {
    return static_cast<std::size_t>(node) * names_of_players.size() + player;
  }
  /// The span of this player's payoffs, or the widest of any player's. It is 1 if that is 0.
  [[nodiscard]] double stakes(std::optional<int> player = {}) const;
  [[nodiscard]] std::vector<std::string> moves_to(int node) const;
  /// The same as "a, b", or "start".
  [[nodiscard]] std::string line_to(int node) const;
  /// By `index`: the mean of the gains below each node.
  [[nodiscard]] std::vector<double> mean_gains(std::span<const double> policy) const;

  /// In a game of two: what `player` can expect from `policy` against the other's most hostile
  /// reply, with fair dice.
  [[nodiscard]] double guarantee(int player, std::span<const double> policy) const;

  std::vector<std::string> names_of_players;
  std::vector<Node>
      nodes;  ///< Parents first. A node's children are together, in the order of its set's actions.
  std::vector<Set> sets;  ///< Each after those that its player has passed through.
  std::vector<double> gains;
  std::vector<double> offsets;
  std::vector<Range> spans;        ///< By player.
  std::vector<std::string> names;  ///< By action, as are the priors.
  std::vector<double> priors;
  std::unordered_map<std::string, int> node_of_key;
};

}  // namespace satisfice::hidden
