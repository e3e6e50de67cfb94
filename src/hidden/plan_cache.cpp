#include "search/plan_cache.hpp"

#include <list>
#include <mutex>
#include <tuple>

#include "game/any_rules.hpp"
#include "hidden/solution.hpp"

namespace satisfice::internal {

Mind planning_mind(const Game& game, const Mind& mind) {
  if (game.facts().hidden && has_learned_model(mind))
    throw InputError(
        "a game with hidden moves takes no model, which might see what the player cannot");
  if (mind.prior.is_learned())
    throw InputError(
        "a self-interested agent takes no learned prior; set self_interested to false");
  return planning_mind(mind);
}

Mind planning_mind(const Mind& mind) {
  // Its plan is for the whole game, and a habit such as taking a win would peek.
  return {.alpha = mind.alpha,
          .beta = mind.beta,
          .gamma = mind.self_interested ? 0 : mind.gamma,
          .depth = mind.depth == 0 ? 0 : kFullDepth,
          .self_interested = mind.self_interested};
}

struct PlanCache::Kept {
  using Key = std::tuple<double, double, double, bool, int>;

  std::mutex mutex;
  std::optional<hidden::ExtensiveForm> game;
  std::list<std::pair<Key, std::shared_ptr<const hidden::Solution>>> recent;
};

PlanCache::PlanCache(const AnyRules& rules) : rules_(rules), kept_(std::make_unique<Kept>()) {}
PlanCache::~PlanCache() = default;

const hidden::ExtensiveForm& PlanCache::game() {
  if (const std::scoped_lock lock(kept_->mutex); kept_->game) return *kept_->game;
  // Rules in another language may take a lock of their own, so they are never called under this
  // one.
  hidden::ExtensiveForm whole(*rules_.walk(rules_.start().get()), rules_.facts().players);
  const std::scoped_lock lock(kept_->mutex);
  if (!kept_->game) kept_->game = std::move(whole);
  return *kept_->game;
}

int PlanCache::node_of(const void* state) {
  const auto found = game().node_of_key.find(std::string(rules_.walk(state)->key()));
  if (found == game().node_of_key.end()) throw InputError("play cannot reach this position");
  return found->second;
}

std::shared_ptr<const hidden::Solution> PlanCache::plan(
    const Mind& mind, int player, const Progress* progress,
    std::function<void(const hidden::Solution&)> on_draft) {
  constexpr std::size_t kMostKept = 32;
  const Kept::Key key{mind.alpha, mind.beta, mind.gamma, mind.self_interested, player};
  auto& recent = kept_->recent;
  std::unique_lock lock(kept_->mutex);
  for (auto known = recent.begin(); known != recent.end(); ++known) {
    if (known->first != key) continue;
    recent.splice(recent.begin(), recent, known);
    return known->second;
  }
  lock.unlock();  // Another thread's question may be another, and this one may be cancelled.
  hidden::Problem problem = hidden::planning_problem(game(), mind, player);
  problem.on_point = std::move(on_draft);
  problem.seconds_between_points = 0.1;
  auto solution = std::make_shared<hidden::Solution>(
      mind.self_interested && problem.has_one_answer ? hidden::induce_backward(game(), problem)
                                                     : hidden::solve(game(), problem, progress));
  lock.lock();
  if (recent.size() == kMostKept) recent.pop_back();
  return recent.emplace_front(key, std::move(solution)).second;
}

}  // namespace satisfice::internal
