#include <utility>

#include "satisfice/match.hpp"

namespace satisfice {

struct Player::Memory {
  Search search;
};

Player::Player(const Game& game, Agent agent, const SearchOptions& options) {
  SearchOptions own = options;
  if (agent.method != Method::Auto) own.method = agent.method;
  memory_ = std::make_unique<Memory>(Memory{Search(game, agent.mind, own)});
}

Player::Player(Player&& other) noexcept = default;
Player& Player::operator=(Player&& other) noexcept = default;
Player::~Player() = default;

Mind Player::mind(const Match& /*match*/, int /*seat*/) { return memory_->search.mind(); }

Step Player::choose(const Match& match) {
  Decision decision = memory_->search.decide(match.position(), match.next_seed());
  return {match.position().turn(), std::move(decision.move), memory_->search.mind(),
          decision.effort};
}

}  // namespace satisfice
