#include <utility>

#include "agent/adapt.hpp"
#include "game/any_rules.hpp"
#include "satisfice/match.hpp"

namespace satisfice {

struct Player::Memory {
  Agent agent;
  SearchOptions options;
  Search search;
  std::optional<Reader> alpha_reader{};
  std::optional<Reader> beta_reader{};
};

Player::Player(const Game& game, Agent agent, const SearchOptions& options) {
  SearchOptions own = options;
  if (agent.method != Method::Auto) own.method = agent.method;
  Search search(game, agent.mind, own);
  agent.mind = search.mind();
  memory_ = std::make_unique<Memory>(Memory{std::move(agent), own, std::move(search)});
  const Agent& self = memory_->agent;
  if (self.matches_alpha)
    memory_->alpha_reader.emplace(game, self.mind, Reader::Subject::Alpha, own);
  if (self.learns_beta) memory_->beta_reader.emplace(game, self.mind, Reader::Subject::Beta, own);
}

Player::Player(Player&& other) noexcept = default;
Player& Player::operator=(Player&& other) noexcept = default;
Player::~Player() = default;

Mind Player::mind(const Match& match, int seat) {
  Mind mind = memory_->agent.mind;
  if (std::optional<Reader>& reader = memory_->alpha_reader) {
    const bool beta_mirrors_alpha = mind.beta == -mind.alpha;
    mind.alpha = reader->belief(match, seat).acted_on;
    if (beta_mirrors_alpha) mind.beta = -mind.alpha;
    mind.depth = reader->depth();  // An alpha means the same for both only at the same horizon.
  }
  if (std::optional<Reader>& reader = memory_->beta_reader)
    mind.beta = reader->belief(match, seat).acted_on;
  return mind;
}

Step Player::choose(const Match& match) {
  const Position& position = match.position();
  const int seat = position.turn();
  if (seat < 0) throw InputError("it is no player's turn, so there is no move to choose");
  if (const int playouts = memory_->agent.playouts; playouts > 0) {
    using internal::Access;
    return {seat, Access::rules(match.game())
                      .uct(Access::state(position), playouts, Random(match.next_seed()),
                           memory_->options.progress)};
  }
  const Mind now = mind(match, seat);
  if (now != memory_->search.mind()) memory_->search = Search(match.game(), now, memory_->options);
  Decision decision = memory_->search.decide(position, match.next_seed());
  return {seat, std::move(decision.move), now, decision.effort};
}

}  // namespace satisfice
