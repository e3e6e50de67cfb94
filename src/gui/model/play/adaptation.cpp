#include "gui/model/play/adaptation.hpp"

#include "gui/model/analysis/position_and_mind.hpp"

namespace satisfice::gui {
namespace {

/// A twin of the seated agent, which can be asked at any time without holding up its moves.
class AdaptingTwin {
 public:
  AdaptingTwin(const Game& game, const Agent& agent, const SearchOptions& options)
      : player_(game, agent, options) {
    const Mind mind = with_depth_resolved(agent.mind, game);
    if (agent.matches_alpha)
      alpha_.emplace(game, mind, OpponentModel::Subject::Alpha, options, agent.remembers);
    if (agent.learns_beta)
      beta_.emplace(game, mind, OpponentModel::Subject::Beta, options, agent.remembers);
  }

  AdaptedMind read(const Match& match, int seat) {
    AdaptedMind reading{player_.mind(match, seat)};
    if (alpha_) reading.alpha = alpha_->belief(match, seat);
    if (beta_) reading.beta = beta_->belief(match, seat);
    return reading;
  }

 private:
  Player player_;
  std::optional<OpponentModel> alpha_;
  std::optional<OpponentModel> beta_;
};

std::map<int, AdaptedMind> read_opponents(
    const Job& job, const std::pair<PositionInput, std::map<int, Agent>>& inputs,
    const Match& match) {
  auto& students =
      job.kept<std::map<std::size_t, AdaptingTwin>>();  // In order, as sides may be swapped.
  std::map<int, AdaptedMind> readings;
  for (const auto& [seat, agent] : inputs.second) {
    AdaptingTwin& student =
        students.try_emplace(readings.size(), match.game(), agent, job.options()).first->second;
    readings[seat] = student.read(match, seat);
  }
  return readings;
}

}  // namespace

void Adaptation::ask(const Match& match, const Seating& seating) {
  std::map<int, Agent> agents;
  for (int seat = 0; seat < std::ssize(seating); ++seat) {
    const std::optional<Agent>& agent = seating[seat];
    if (agent && (agent->learns_beta || agent->matches_alpha)) agents.emplace(seat, *agent);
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
