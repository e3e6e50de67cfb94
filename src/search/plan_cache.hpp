// A game with hidden moves is solved whole, once for each mind and seat, for all its searches.
#pragma once

#include <atomic>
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

/// What counts of a mind where moves are hidden. Throws InputError if it has a learned model.
Mind planning_mind(const Mind& mind);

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

  /// What `is_constant_sum` has found, for a game of any kind.
  std::atomic<std::optional<bool>> constant_sum{std::nullopt};

 private:
  struct Kept;
  const AnyRules& rules_;
  std::unique_ptr<Kept> kept_;
};

}  // namespace satisfice::internal
