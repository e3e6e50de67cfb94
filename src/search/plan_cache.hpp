// Where moves are hidden, or everyone plays for themselves, the game is solved whole: once for each
// mind and seat, for all its searches.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

#include "satisfice/search.hpp"

namespace satisfice::hidden {
struct ExtensiveForm;
struct Solution;
}  // namespace satisfice::hidden

namespace satisfice::internal {

class AnyRules;

/// Such a mind cannot plan, since a model might see what the player cannot.
inline bool has_learned_model(const Mind& mind) {
  return mind.prior.is_learned() || mind.estimate.is_learned();
}

inline bool plans_whole(const Game& game, const Mind& mind) {
  return game.facts().hidden || mind.self_interested;
}

/// What counts of a mind that plans whole.
Mind planning_mind(const Mind& mind);
/// The same. Throws InputError if it has a model that it cannot use.
Mind planning_mind(const Game& game, const Mind& mind);

/// Whether the payoffs' sum is not constant, in a game that is small enough to solve whole. Only
/// then can an agent tell a hostile opponent from a self-interested one.
bool has_mixed_motives(const Game& game);

/// Safe to share between threads. Its members throw InputError and Cancelled.
class PlanCache {
 public:
  /// The rules must outlive it.
  explicit PlanCache(const AnyRules& rules);
  PlanCache(const PlanCache&) = delete;
  PlanCache& operator=(const PlanCache&) = delete;
  ~PlanCache();

  const hidden::ExtensiveForm& game();
  int node_of(const void* state);
  /// If it takes long, `on_draft` gets the solutions at softer temperatures, ten in a second.
  std::shared_ptr<const hidden::Solution> plan(
      const Mind& mind, int player, const Progress* progress,
      std::function<void(const hidden::Solution&)> on_draft = {});

  /// What `is_constant_sum` and `has_mixed_motives` have found.
  enum class Finding : std::uint16_t { Unknown, No, Yes };
  std::atomic<Finding> constant_sum{Finding::Unknown};
  std::atomic<Finding> mixed_motives{Finding::Unknown};

 private:
  struct Kept;
  const AnyRules& rules_;
  std::unique_ptr<Kept> kept_;
};

}  // namespace satisfice::internal
