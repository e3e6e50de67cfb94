#include "gui/model/adaptation.hpp"
#include "gui/model/question.hpp"

namespace satisfice::gui {

/// A twin of the seated agent, which can be asked at any time without holding up its moves.
class Adaptation::Student {
 public:
  Student(const Game& game, const Agent& agent, const SearchOptions& options)
      : player_(game, agent, options) {
    const Mind mind = with_depth_resolved(agent.mind, game);
    if (agent.matches_alpha)
      alpha_.emplace(game, mind, Reader::Subject::Alpha, options, agent.remembers);
    if (agent.learns_beta)
      beta_.emplace(game, mind, Reader::Subject::Beta, options, agent.remembers);
  }

  Reading read(const Match& match, int seat) {
    Reading reading{player_.mind(match, seat)};
    if (alpha_) reading.alpha = alpha_->belief(match, seat);
    if (beta_) reading.beta = beta_->belief(match, seat);
    return reading;
  }

 private:
  Player player_;
  std::optional<Reader> alpha_;
  std::optional<Reader> beta_;
};

void Adaptation::follow(const Match& match, const Seating& seating) {
  std::map<int, Agent> agents;
  for (int seat = 0; seat < std::ssize(seating); ++seat) {
    const std::optional<Agent>& agent = seating[seat];
    if (agent && (agent->learns_beta || agent->matches_alpha)) agents.emplace(seat, *agent);
  }
  const bool same_match = start_ && same_moment(*start_, match.positions().front());
  if (same_match && agents == agents_ && same_moment(*latest_, match.position())) return;
  const bool same_agents = std::ranges::equal(
      agents, agents_, [](const auto& a, const auto& b) { return a.second == b.second; });
  const bool goes_on = same_match || (start_ && any_remembers(seating) &&
                                      start_->game().spec() == match.game().spec());
  if (!goes_on || !same_agents) students_ = std::make_shared<std::map<int, Student>>();
  std::erase_if(readings_,
                [&](const auto& entry) { return !same_match || !agents.contains(entry.first); });
  start_ = match.positions().front();
  latest_ = match.position();
  agents_ = agents;
  if (agents.empty()) return worker_.cancel();

  worker_.start([this, match, agents, students = students_](const Job& job) {
    int number = 0;
    for (const auto& entry : agents) {
      const int seat = entry.first;
      Student& student =
          students->try_emplace(number++, match.game(), entry.second, job.options()).first->second;
      job.post([this, seat, reading = student.read(match, seat)] { readings_[seat] = reading; });
    }
  });
}

const Reading* Adaptation::reading(std::optional<int> seat) const {
  return seat && readings_.contains(*seat) ? &readings_.at(*seat) : nullptr;
}

}  // namespace satisfice::gui
