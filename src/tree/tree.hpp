// A game written out node by node, as a YAML or .efg file gives it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "satisfice/game.hpp"

namespace satisfice::tree {

/// Whatever recurses once for each level does so through `io::run_on_stack`.
inline constexpr int kMostLevels = 2000;
inline constexpr std::size_t kMostPlayers = 1000;
inline constexpr std::size_t kLongestName = 1000;
inline constexpr std::size_t kMostMoves = 5'000'000;
/// Moves times players, since each node keeps a few numbers for each player.
inline constexpr std::size_t kMostPayoffs = 50'000'000;
/// So that a sum along the longest line, and the difference of two such, stay finite.
inline constexpr double kLargestPayoff = 1e300;

using NodeId = std::uint32_t;

struct Move {
  std::string name;  ///< Unique among its node's moves.
  double prior = 0;
  std::vector<double> rewards{};  ///< One for each player, or none.
  NodeId to = 0;
  bool operator==(const Move&) const = default;
};

struct Node {
  int turn = kOver;                     ///< A player, kChance, or kOver at a leaf.
  std::optional<double> temperature{};  ///< Takes the place of alpha, beta or gamma.
  std::vector<Move> moves{};
  std::vector<double> payoffs{};  ///< At a leaf, one for each player.
  std::string label{};
  std::string set{};  ///< A player cannot tell apart their nodes that have the same one.
  bool operator==(const Node&) const = default;
};

struct Tree {
  std::string title{};
  std::string description{};
  std::vector<std::string> players{};
  /// Children come before their parents. Several moves may lead to one node, so a walk that does
  /// not remember where it has been can take exponential time.
  std::vector<Node> nodes{};

  [[nodiscard]] NodeId root() const { return nodes.size() - 1; }
  bool operator==(const Tree&) const = default;
};

/// Adds nodes to a tree, children first, and throws InputError as soon as it passes a limit.
class Builder {
 public:
  explicit Builder(Tree& tree) : tree_(tree) {}

  /// Call it on the way down, before reading a node's children.
  void expect(std::size_t moves, int level);
  NodeId add(Node node);

 private:
  Tree& tree_;
  std::vector<int> heights_;
  std::size_t moves_ = 0;
};

/// Scales the priors to sum to 1. Throws InputError if they are further off than rounding explains.
/// Returns the sum that they had, if it was off by enough to mention.
std::optional<double> normalise_priors(std::vector<Move>& moves);

/// Gathers those sums into one warning for a file.
class RoundedSums {
 public:
  void note(std::optional<double> sum, const std::string& place);
  void warn() const;

 private:
  std::size_t count_ = 0;
  std::string first_;
};

/// Whether some information set has several nodes, or may come to have once sharing is undone.
bool hides_moves(const Tree& tree);
/// The same game with a node for each history.
Tree unshared(const Tree& tree);
/// How many nodes that has.
double expanded_size(const Tree& tree);

bool has_uniform_prior(const Node& node);

/// These throw InputError.
std::string parse_name(std::string_view text);
double parse_probability(std::string_view text);
double parse_payoff(std::string_view text);
void require_player_count(std::size_t players);

/// "chance", or the player's name.
std::string turn_name(const Tree& tree, int turn);

}  // namespace satisfice::tree
