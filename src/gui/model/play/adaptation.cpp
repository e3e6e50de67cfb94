#include "gui/model/play/adaptation.hpp"

#include "agent/agent_keys.hpp"
#include "gui/model/analysis/position_and_mind.hpp"

namespace satisfice::gui {
namespace {

/// It has minds of its own, which can be asked at any time without holding up the agents' moves.
std::map<int, AdaptedMind> read_opponents(
    const Job& job, const std::pair<PositionInput, std::map<int, Agent>>& inputs,
    const Match& match) {
  // In order and not by seat, as sides may be swapped.
  auto& minds = job.kept<std::map<std::size_t, AdaptingMind>>();
  std::map<int, AdaptedMind> readings;
  for (const auto& [seat, agent] : inputs.second) {
    const auto mind = minds.try_emplace(readings.size(), match.game(), agent, job.options()).first;
    readings[seat] = mind->second.now(match, seat);
  }
  return readings;
}

}  // namespace

void Adaptation::ask(const Match& match, const Seating& seating) {
  std::map<int, Agent> agents;
  for (int seat = 0; seat < std::ssize(seating); ++seat) {
    const std::optional<Agent>& agent = seating[seat];
    if (agent && internal::adapts(*agent) && !match.game().facts().hidden)
      agents.emplace(seat, *agent);
  }
  const bool same_match = start_ && same_moment(*start_, match.positions().front());
  const auto is_same_agent = [](const auto& a, const auto& b) { return a.second == b.second; };
  const bool same_agents = inputs() && std::ranges::equal(agents, inputs()->second, is_same_agent);
  const bool goes_on = same_match || (start_ && any_remembers(seating) &&
                                      start_->game().spec() == match.game().spec());
  if (!goes_on || !same_agents) forget();
  std::erase_if(result_,
                [&](const auto& entry) { return !same_match || !agents.contains(entry.first); });
  start_ = match.positions().front();
  if (agents.empty()) return stop();
  follow({{match.position()}, agents}, read_opponents, match);
}

}  // namespace satisfice::gui
