// Every position that play can reach, as a graph for value iteration.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../game/any_walk.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

/// Numbers the keys of positions, which are all of one length, in the order that they are added.
class KeyIndex {
 public:
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view key) const;
  /// The key must be new.
  std::uint32_t add(std::string_view key);
  [[nodiscard]] std::size_t size() const { return count_; }

 private:
  [[nodiscard]] std::size_t slot_for(std::string_view key) const;

  std::string keys_;
  std::size_t count_ = 0;
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(1024);  // A number + 1, or 0.
};

/// Whose values, and under what mind.
struct Planner {
  Mind mind;
  int player = 0;
  double discount_factor = 1;  ///< What haste leaves of a payoff with each move.
  PriorModifiers modifiers{};
  bool operator==(const Planner&) const = default;
};

class ConvergedValues;

/// Only the stops, where a horizon can fall, are told apart. Each owns a run of nodes: those
/// between it and the next stops, children first, and last itself.
struct PositionGraph {
  /// An edge leads to a stop's number, to a node of its own run, or to nothing further.
  static constexpr std::uint32_t kInRun = 1U << 31;
  static constexpr std::uint32_t kEnd = ~0U;

  /// A game has few different ones, so they are stored once.
  struct Terms {
    double prior;   ///< The priors of a node sum to 1.
    double reward;  ///< With the payoff, if the edge ends.
    bool operator==(const Terms&) const = default;
  };
  struct Edge {
    std::uint32_t to;
    std::uint32_t terms;
  };
  struct Node {
    double temperature;
    std::uint32_t edges;
    bool is_players;
  };
  struct Run {
    std::uint32_t first_node = 0;
    std::uint32_t first_edge = 0;
  };

  KeyIndex stops;
  std::vector<Range> ranges;  ///< By stop.
  std::vector<Run> runs;      ///< By stop, and one more where the last ends.
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::vector<Terms> terms;
};

/// Maps what `walk` can reach, as far as the positions that are `known`. Throws InputError if that
/// is too much, and Cancelled.
PositionGraph map_positions(AnyWalk& walk, const Planner& planner, const ConvergedValues* known,
                            Progress* progress);

/// A value for each stop: the limit of ever deeper horizons. Throws InputError if they do not
/// settle, and Cancelled.
std::vector<double> iterate_values(const PositionGraph& graph, double discount_factor,
                                   Progress* progress);

}  // namespace satisfice::internal
