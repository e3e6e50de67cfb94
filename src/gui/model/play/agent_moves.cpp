#include "gui/model/play/agent_moves.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "match/tenures.hpp"

namespace satisfice::gui {

void AgentMoves::think(const Match& match, int seat, const Agent& agent) {
  const bool ahead = match.position().turn() != seat;
  if (std::exchange(ahead_, ahead) == ahead || (ahead && !has_threads())) return;
  start([this, match, seat, agent, ahead, options = options_](const Job& job) {
    // By seat. An agent keeps its table from move to move, for as long as its sliders stay put.
    auto& players = job.kept<std::map<int, std::pair<Agent, Player>>>();
    const auto agents =
        std::ranges::count_if(internal::seats_after(match.record(), match.record().steps.size()),
                              [](const Seat& one) { return one.agent.has_value(); });
    if (players.size() == 1 && agents == 1) {  // It may have changed sides.
      auto entry = players.extract(players.begin());
      entry.key() = seat;
      players.insert(std::move(entry));
    }
    if (!players.contains(seat) || players.at(seat).first != agent)
      players.insert_or_assign(seat,
                               std::pair(agent, Player(match.game(), agent, job.options(options))));
    Player& player = players.at(seat).second;
    if (ahead) return player.ponder(match, seat);
    job.post([this, step = player.choose(match)] { chosen_ = step; });
  });
}

void AgentMoves::reset() {
  cancel();
  chosen_.reset();
  ahead_.reset();
}

}  // namespace satisfice::gui
