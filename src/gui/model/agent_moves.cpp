#include "gui/model/agent_moves.hpp"
#include <algorithm>

namespace satisfice::gui {

void AgentMoves::start(const Match& match, int seat, const Agent& agent, Work work) {
  worker_.start([work = std::move(work), match, seat, agent, players = players_,
                 options = options_](const Job& job) {
    const auto same =
        std::ranges::find(*players, agent, [](const auto& entry) { return entry.second.first; });
    if (players->size() == 1 && same != players->end()) {  // It may have changed sides.
      auto entry = players->extract(same);
      const bool is_one_agent = std::ranges::count_if(match.record().seats, [](const Seat& one) {
                                  return one.agent.has_value();
                                }) == 1;
      if (is_one_agent) entry.key() = seat;
      players->insert(std::move(entry));
    }
    if (!players->contains(seat) || players->at(seat).first != agent) {
      players->insert_or_assign(
          seat, std::pair(agent, Player(match.game(), agent, job.options(options))));
    }
    work(players->at(seat).second, match, job);
  });
}

void AgentMoves::ask(const Match& match, const Agent& agent) {
  ahead_ = false;
  start(match, match.position().turn(), agent,
        [this](Player& player, const Match& now, const Job& job) {
          job.post([this, step = player.choose(now)] { chosen_ = step; });
        });
}

void AgentMoves::ponder(const Match& match, int seat, const Agent& agent) {
  if (std::exchange(ahead_, true)) return;
  start(match, seat, agent,
        [seat](Player& player, const Match& now, const Job& /*job*/) { player.ponder(now, seat); });
}

void AgentMoves::cancel() {
  worker_.cancel();
  chosen_.reset();
  ahead_ = false;
}

const std::string& AgentMoves::error() const {
  static const std::string none;  // What goes wrong ahead of time is told when its turn comes.
  return ahead_ ? none : worker_.error();
}

}  // namespace satisfice::gui
