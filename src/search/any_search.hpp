// A search compiled for one game, as the samplers drive it. Each call does a subtree's work.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "../theory/certainty_equivalent.hpp"
#include "search_threads.hpp"
#include "search_window.hpp"
#include "unrolled_tree.hpp"

namespace satisfice::internal {

/// The node that a search is looking at.
struct FocusedNode {
  double temperature = 0;
  Range range;
  std::uint64_t move_count = 0;
  std::optional<double> leaf_value{};       ///< At the horizon or the end of the game.
  std::optional<double> own_temperature{};  ///< The sharpest that the game sets for itself.

  /// How far apart two values near `value` may be and still tie, at an infinite temperature.
  [[nodiscard]] double tie_margin(double value) const {
    return theory::tie_margin(value, std::max(-range.low, range.high));
  }
};

/// One random path from the focus to a leaf, from which the cost of each method is forecast.
struct RandomPath {
  struct Level {
    double temperature;
    double moves;
    bool chance;
  };
  std::vector<Level> levels;
  double total = 0;
  bool met_horizon = false;
};

/// One thread's coins. The move of the last trial is named only on request, since most are
/// rejected unseen.
class AnyCoinSampler {
 public:
  virtual ~AnyCoinSampler() = default;
  virtual bool trial(Random random) = 0;
  [[nodiscard]] virtual std::string proposal() const = 0;
};

class AnySearch {
 public:
  virtual ~AnySearch() = default;

  /// Looks at the node that `line` leads to, in the tree that `player` plans in from `state`.
  virtual FocusedNode look_at(const void* state, int player,
                              const std::vector<std::string>& line) = 0;

  /// The weights of the moves in focus. It lists them for the members that take an index, and
  /// the list stands until the next call.
  virtual std::vector<double> priors() = 0;
  [[nodiscard]] virtual std::string name(std::size_t move) const = 0;

  /// Every move's exact value. Adds to `nodes` a count that no number of threads changes, as long
  /// as the table has room.
  virtual std::vector<theory::Prospect> solve(std::uint64_t& nodes) = 0;

  /// Bounds on one move's value, or with no move on the node's.
  virtual Range bound(std::optional<std::size_t> move, SearchWindow wanted) = 0;
  /// For each move, how good it looks at a glance.
  virtual std::vector<double> ordering_scores() = 0;

  virtual std::unique_ptr<AnyCoinSampler> coins(SearchWorker& worker) const = 0;
  virtual void random_path(Random& random, RandomPath& path) = 0;

  /// Whether `solve` would finish from an empty table within this many nodes.
  virtual bool solves_within(std::uint64_t nodes) = 0;

  /// The tree below the focus, unless it takes more edges than this. The focus must be no leaf.
  virtual std::optional<UnrolledTree> unroll(FreeParameters free, std::size_t most_edges) = 0;

  /// Moves the horizon, from the next `look_at` on.
  virtual void set_depth(int depth) = 0;

  virtual SearchThreads& threads() = 0;
  [[nodiscard]] virtual const SearchOptions& options() const = 0;
};

}  // namespace satisfice::internal
