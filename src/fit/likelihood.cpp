#include "fit/likelihood.hpp"

#include <algorithm>
#include <cmath>

#include "game/any_rules.hpp"
#include "io/lists.hpp"
#include "model/model.hpp"
#include "search/any_search.hpp"
#include "search/parallel_for.hpp"
#include "search/plan_cache.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

constexpr std::size_t kMostEdgesInAll = 16'000'000;
constexpr std::size_t kEdgesWorthAThread = 20'000;

Mind mind_for(const Choices::Situation& situation, Mind mind) {
  mind.estimate = situation.estimate;
  mind.prior = situation.prior;
  return mind;
}

std::optional<internal::UnrolledTree> unrolled(const Choices::Situation& situation,
                                               const Mind& base, internal::FreeParameters free,
                                               std::size_t most_edges, Progress* progress) {
  const Position& position = situation.position;
  Mind mind = Search(position.game(), mind_for(situation, base)).mind();  // It checks the mind.
  if (mind.depth == 0 || internal::plans_whole(position.game(), mind) ||
      (mind.depth == kFullDepth && position.game().facts().loops))
    return std::nullopt;
  if (mind.per_stake && std::abs(internal::stake_of(position, 0).width() - 2) > 1e-9)
    return std::nullopt;
  if (free.haste) mind.haste = 1e-6;
  const auto search =
      internal::Access::rules(position.game())
          .search(mind, {.progress = progress}, internal::Models::of(mind, position.game()));
  search->look_at(internal::Access::state(position), position.mover(), {});
  return search->unroll(free, most_edges);
}

std::vector<double> log_policy(const internal::UnrolledTree& tree, const Mind& mind) {
  std::vector<theory::Prospect> prospects;
  const double value = tree.solve(mind, prospects).back();
  const double t = internal::UnrolledTree::temperature(tree.nodes.back(), mind);
  if (std::isinf(t)) {
    std::vector<double> policy(prospects.size());
    theory::tilt(prospects, t, policy);
    return io::mapped(policy, [](double probability) { return std::log(probability); });
  }
  const double mass = io::sum(prospects, &theory::Prospect::prior);
  return io::mapped(prospects, [&](auto& move) {
    return std::log(move.prior / mass) + t * (move.value - value);
  });
}

double with_lapse(double log_probability, double lapse, std::size_t moves) {
  if (lapse == 0) return log_probability;
  return std::log(lapse / static_cast<double>(moves) + (1 - lapse) * std::exp(log_probability));
}

/// Solves situation after situation, with one search for as long as it suits them.
class SituationSolver {
 public:
  SituationSolver(const Mind& mind, const SearchOptions& options)
      : mind_(mind), options_(options) {}

  std::vector<double> log_policy(const Choices::Situation& situation) {
    const GameSpec* spec = &situation.position.game().spec();
    const Mind own =
        internal::with_depth_resolved(mind_for(situation, mind_), situation.position.game());
    if (!search_ || (searched_ != spec && *searched_ != *spec) || search_->mind() != own)
      search_.emplace(situation.position.game(), own, options_);
    searched_ = spec;
    const Analysis analysis = search_->solve(situation.position);
    return io::mapped(analysis.moves,
                      std::bind_front(internal::log_probability, std::cref(analysis)));
  }

 private:
  Mind mind_;
  SearchOptions options_;
  std::optional<Search> search_;
  const GameSpec* searched_ = nullptr;
};

}  // namespace

Likelihood::Likelihood(const Choices& choices, const SearchOptions& options)
    : choices_(choices), options_(options), trees_(choices.situations().size()) {}

Likelihood::Likelihood(const Choices& choices, const Mind& base, internal::FreeParameters free,
                       const SearchOptions& options)
    : Likelihood(choices, options) {
  internal::parallel_for(trees_.size(), options.threads, [&](std::size_t i) {
    trees_[i] = unrolled(choices.situations()[i], base, free, kMostEdgesInAll / trees_.size(),
                         options.progress);
  });
  std::size_t edges = 0;
  for (const auto& tree : trees_) edges += tree ? tree->edges.size() : kEdgesWorthAThread;
  is_light_ = edges < kEdgesWorthAThread;
}

LogPolicies Likelihood::log_policies(const Mind& mind, double lapse) const {
  internal::throw_if_cancelled(options_.progress);
  const int sharers = is_light_ ? 1
                                : static_cast<int>(std::clamp<std::size_t>(
                                      trees_.size(), 1, std::max(options_.threads, 1)));
  SearchOptions each = options_;
  each.threads /= sharers;
  each.table_bytes /= sharers;
  LogPolicies policies(trees_.size());
  internal::parallel_workers(trees_.size(), sharers, [&] {
    return [&, solver = SituationSolver(mind, each)](std::size_t i) mutable {
      policies[i] =
          trees_[i] ? log_policy(*trees_[i], mind) : solver.log_policy(choices_.situations()[i]);
      for (double& logged : policies[i]) logged = with_lapse(logged, lapse, policies[i].size());
    };
  });
  return policies;
}

std::vector<double> Likelihood::log_probabilities(const Mind& mind, double lapse) const {
  if (!last_ || last_->first != mind) last_.emplace(mind, log_policies(mind));
  const LogPolicies& policies = last_->second;
  return io::mapped(choices_.picks(), [&](const Choices::Pick& pick) {
    return with_lapse(policies[pick.situation][pick.move], lapse, policies[pick.situation].size());
  });
}

}  // namespace satisfice
