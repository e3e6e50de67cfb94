#include "gui/model/agent_moves.hpp"

namespace satisfice::gui {

void AgentMoves::ask(const Match& match, const Agent& agent) {
  worker_.start([this, match, agent, players = players_, options = options_](const Job& job) {
    const int seat = match.position().turn();
    if (!players->contains(seat) || players->at(seat).first != agent) {
      players->insert_or_assign(
          seat, std::pair(agent, Player(match.game(), agent, job.options(options))));
    }
    job.post([this, step = players->at(seat).second.choose(match)] { chosen_ = step; });
  });
}

void AgentMoves::cancel() {
  worker_.cancel();
  chosen_.reset();
}

}  // namespace satisfice::gui
