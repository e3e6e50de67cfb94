#include "match/tenures.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include "agent/agent_keys.hpp"
#include "search/plan_cache.hpp"

namespace satisfice::internal {
namespace {

/// Records of format version 2 have no handovers, but most changes show in the steps. Returns who
/// made `step`, if it was not `holder`. `has_drawn` says that their last move was a sampler's.
std::optional<Seat> implied_holder(const Seat& holder, bool has_drawn, const Step& step) {
  // A program that names its seats freely may play for them as it likes.
  if (holder.name != (holder.agent ? holder.agent->name : "person")) return std::nullopt;
  // Until an agent has drawn a move, it may be playing an opening that it was given.
  if (!step.mind) return has_drawn ? std::optional(Seat{"person"}) : std::nullopt;
  const Agent agent = holder.agent.value_or(Agent{});
  if (holder.agent && (step.hurried || internal::adapts(agent))) return std::nullopt;
  Mind mind = *step.mind;
  if (step.budget.is_set()) mind.depth = agent.budget.is_set() ? agent.mind.depth : kFullDepth;
  Mind expected = agent.mind.self_interested ? planning_mind(agent.mind) : agent.mind;
  if (expected.depth == kUsualDepth) expected.depth = mind.depth;
  if (holder.agent && mind == expected && step.budget == agent.budget) return std::nullopt;
  return Seat{"custom",
              Agent{.name = "custom", .mind = mind, .method = agent.method, .budget = step.budget}};
}

/// Each holder of `seat` in turn, the first included.
std::vector<Handover> holders_of(const Record& record, int seat) {
  std::vector<Handover> holders{{0, seat, record.seats[seat]}};
  auto next = record.handovers.begin();
  bool has_drawn = false;
  for (std::size_t i = record.copied_steps; i <= record.steps.size(); ++i) {
    for (; next != record.handovers.end() && next->after <= i; ++next) {
      if (next->seat != seat) continue;
      holders.push_back(*next);
      has_drawn = false;
    }
    if (i == record.steps.size() || record.steps[i].player != seat) continue;
    if (auto implied = implied_holder(holders.back().holder, has_drawn, record.steps[i]))
      holders.push_back({i, seat, std::move(*implied)});
    has_drawn = record.steps[i].mind.has_value();
  }
  return holders;
}

}  // namespace

std::vector<Tenure> tenures(const Record& record) {
  std::vector<Tenure> all;
  const std::size_t length = record.steps.size();
  for (int seat = 0; seat < std::ssize(record.seats); ++seat) {
    const std::vector<Handover> holders = holders_of(record, seat);
    all.push_back({seat, holders.back().holder, record.copied_steps, length});
    bool is_first = true;
    for (std::size_t i = 0; i < holders.size(); ++i) {
      const std::size_t first = std::max(holders[i].after, record.copied_steps);
      const std::size_t end =
          i + 1 < holders.size() ? std::max(holders[i + 1].after, first) : length;
      const auto steps = record.steps.begin();
      if (std::ranges::count(steps + first, steps + end, seat, &Step::player) == 0) continue;
      if (!std::exchange(is_first, false)) {
        all.back().end = first;
        all.push_back({seat, {}, first, length});
      }
      all.back().holder = holders[i].holder;
    }
  }
  return all;
}

std::vector<Seat> seats_after(const Record& record, std::size_t steps) {
  std::vector<Seat> seats = record.seats;
  for (int seat = 0; seat < std::ssize(seats); ++seat) {
    for (Handover& handover : holders_of(record, seat)) {
      if (handover.after <= steps) seats[seat] = std::move(handover.holder);
    }
  }
  return seats;
}

}  // namespace satisfice::internal
