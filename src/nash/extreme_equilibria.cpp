#include "nash/extreme_equilibria.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "io/lists.hpp"
#include "nash/double_description.hpp"

namespace satisfice::nash {
namespace {

/// The plans that use only some of a player's sequences, with an axis for each of those.
class PlanSpace {
 public:
  PlanSpace(const SequenceForm& game, int player, const std::vector<bool>& allowed)
      : game_(game), player_(player), axes_(allowed.size(), kNoAxis) {
    for (std::size_t sequence = 0; sequence < allowed.size(); ++sequence) {
      if (allowed[sequence]) axes_[sequence] = size_++;
    }
  }

  /// All their multiples, with room for further axes after the plan's.
  [[nodiscard]] Cone cone(int further_axes) const {
    Cone plans{static_cast<std::size_t>(size_ + further_axes)};
    std::vector<bool> is_last(size_, true);
    for (const Sequences::Set& set : game_.of(player_).sets) {
      if (axes_[set.parent] == kNoAxis) continue;
      is_last[axes_[set.parent]] = false;
      Vector& flow = plans.equations.emplace_back(plans.dimension);
      flow[axes_[set.parent]] = -1;
      for (int sequence = set.first; sequence < set.last; ++sequence) {
        if (axes_[sequence] != kNoAxis) flow[axes_[sequence]] = 1;
      }
    }
    for (int axis = 0; axis < size_; ++axis) {
      if (is_last[axis]) plans.inequalities.emplace_back(plans.dimension)[axis] = 1;
    }
    return plans;
  }

  [[nodiscard]] RealizationPlan plan_at(const Vector& point) const {
    RealizationPlan plan(axes_.size());
    for (std::size_t sequence = 0; sequence < axes_.size(); ++sequence) {
      if (axes_[sequence] != kNoAxis) plan[sequence] = point[axes_[sequence]];
    }
    return plan;
  }

  /// By axis: how much more the other player gets by playing one set of sequences than another.
  [[nodiscard]] Vector advantage(const std::vector<bool>& one,
                                 const std::vector<bool>& another) const {
    Vector sums(size_);
    for (const SequenceForm::Leaf& leaf : game_.leaves()) {
      const int axis = axes_[leaf.sequences[player_]];
      const int sequence = leaf.sequences[1 - player_];
      if (axis == kNoAxis || one[sequence] == another[sequence]) continue;
      one[sequence] ? sums[axis] += leaf.gains[1 - player_] : sums[axis] -= leaf.gains[1 - player_];
    }
    return sums;
  }

 private:
  static constexpr int kNoAxis = -1;

  const SequenceForm& game_;
  int player_;
  std::vector<int> axes_;  // By sequence.
  int size_ = 0;
};

/// The plans at which the other's best payoff, a convex function of the plan, has a corner.
std::vector<RealizationPlan> corner_plans(const SequenceForm& game, int player, WorkLimit& work) {
  const Sequences& other = game.of(1 - player);
  const PlanSpace space(game, player, std::vector<bool>(game.of(player).count, true));
  // The last axis is a payoff that no reply exceeds.
  const auto bound_on = [&](const std::vector<bool>& replies) {
    Vector bound = space.advantage(std::vector<bool>(other.count), other.first_among(replies));
    bound.emplace_back(1);
    return bound;
  };
  Cone cone = space.cone(1);
  cone.inequalities.push_back(bound_on(std::vector<bool>(other.count, true)));
  cone.separate = [&](const Vector& point) -> std::optional<Vector> {
    const Sequences::BestReplies best = other.best_replies(game.gains(1 - player, point));
    if (best.value <= point.back()) return std::nullopt;
    return bound_on(best.plays);
  };
  std::vector<RealizationPlan> plans = extreme_rays(cone, work);
  std::erase_if(plans, [](const Vector& point) { return point[0].is_zero(); });
  for (RealizationPlan& plan : plans) {
    plan.pop_back();
    reduce(plan);
  }
  return plans;
}

}  // namespace

std::vector<RealizationPlan> equilibrium_partners(const SequenceForm& game, int player,
                                                  const RealizationPlan& plan, WorkLimit& work) {
  const Sequences& own = game.of(player);
  const PlanSpace replies(game, 1 - player,
                          game.of(1 - player).best_replies(game.gains(1 - player, plan)).plays);
  std::vector<bool> support(own.count);
  for (int sequence = 0; sequence < own.count; ++sequence)
    support[sequence] = !plan[sequence].is_zero();
  const std::vector<bool> usual = own.first_among(support);

  // Every pure strategy in the plan must pay the same. It is enough that one for each sequence
  // does.
  Cone cone = replies.cone(0);
  std::vector<const Sequences::Set*> set_of(own.count);
  for (const Sequences::Set& set : own.sets)
    std::fill(set_of.begin() + set.first, set_of.begin() + set.last, &set);
  for (int sequence = 1; sequence < own.count; ++sequence) {
    if (!support[sequence] || usual[sequence]) continue;
    work.spend(4 * game.leaves().size());
    std::vector<bool> through = support;
    for (int step = sequence; step != 0; step = set_of[step]->parent)
      std::fill(through.begin() + set_of[step]->first, through.begin() + step, false);
    cone.equations.push_back(replies.advantage(usual, own.first_among(through)));
  }
  cone.separate = [&](const Vector& point) -> std::optional<Vector> {
    const std::vector<bool> best =
        own.best_replies(game.gains(player, replies.plan_at(point))).plays;
    for (int sequence = 0; sequence < own.count; ++sequence) {
      if (usual[sequence] && !best[sequence])
        return replies.advantage(usual, own.first_among(best));
    }
    return std::nullopt;
  };
  std::vector<RealizationPlan> partners = extreme_rays(cone, work);
  for (RealizationPlan& partner : partners) partner = replies.plan_at(partner);
  return partners;
}

std::vector<Profile> extreme_equilibria(const SequenceForm& game, WorkLimit& work) {
  const int player = game.of(0).free_choices() <= game.of(1).free_choices() ? 0 : 1;
  std::vector<Profile> found;
  for (const RealizationPlan& plan : corner_plans(game, player, work)) {
    for (RealizationPlan& partner : equilibrium_partners(game, player, plan, work))
      found.emplace_back(2, plan)[1 - player] = std::move(partner);
    require_few_equilibria(found.size());
  }
  return found;
}

/// Two that share one player's plan have a segment of equilibria between them.
std::vector<int> components_of(const std::vector<Profile>& extreme) {
  std::vector<int> leaders = io::indices<int>(extreme.size());
  const auto leader_of = [&](int member) {
    while (leaders[member] != member) member = leaders[member] = leaders[leaders[member]];
    return member;
  };
  for (const int player : {0, 1}) {
    std::map<RealizationPlan, int> first_with;
    for (int number = 0; number < std::ssize(extreme); ++number) {
      const int other = first_with.try_emplace(extreme[number][player], number).first->second;
      const int leader = leader_of(other);
      leaders[leader_of(number)] = leader;
    }
  }
  std::map<int, int> numbers;
  return io::mapped(io::indices<int>(extreme.size()), [&](int number) {
    return numbers.try_emplace(leader_of(number), static_cast<int>(numbers.size())).first->second;
  });
}

}  // namespace satisfice::nash
