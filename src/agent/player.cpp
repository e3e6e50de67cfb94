#include <algorithm>
#include <functional>
#include <utility>

#include "agent/adapt.hpp"
#include "agent/agent_keys.hpp"
#include "game/any_rules.hpp"
#include "game/require_player.hpp"
#include "io/stopwatch.hpp"
#include "satisfice/match.hpp"

namespace satisfice {

namespace {

/// The positions in which `seat` may next have to choose, after the likeliest replies first.
void add_next_choices(const Position& position, int seat, std::vector<Position>& found,
                      int steps_left) {
  constexpr std::size_t kMostPondered = 64;
  constexpr std::uint64_t kMostRanked = 1000;
  if (position.over() || found.size() == kMostPondered || position.move_count() > kMostRanked)
    return;
  if (position.turn() == seat) return found.push_back(position);
  if (steps_left == 0) return;
  std::vector<Position> next;
  for (const Choice& choice : position.moves()) next.push_back(position.after(choice.move));
  std::ranges::stable_sort(next, std::greater{},
                           [&](const Position& one) { return one.estimate(position.mover()); });
  for (const Position& one : next) add_next_choices(one, seat, found, steps_left - 1);
}

}  // namespace

struct Player::Memory {
  Agent agent;
  SearchOptions options;
  Search search;
  Mind searched;  // What `search` was made for.
  std::optional<AdaptingMind> adapting{};
};

Player::Player(const Game& game, Agent agent, const SearchOptions& options) {
  if (game.facts().hidden && internal::reads_whole_positions(agent))
    throw InputError(
        "UCT and the agents that adapt read the whole position, so they cannot play a game with "
        "hidden moves");
  if (agent.learns_beta && agent.mind.self_interested)
    throw InputError("an agent that learns how friendly you are cannot also be self_interested");
  SearchOptions own = options;
  if (agent.method != Method::Auto) own.method = agent.method;
  Search search(game, agent.mind, own, agent.budget);
  const Mind mind = agent.mind = search.mind();
  memory_ = std::make_unique<Memory>(Memory{std::move(agent), own, std::move(search), mind});
  if (internal::adapts(memory_->agent)) memory_->adapting.emplace(game, memory_->agent, own);
}

Player::Player(Player&& other) noexcept = default;
Player& Player::operator=(Player&& other) noexcept = default;
Player::~Player() = default;

Mind Player::mind(const Match& match, int seat) {
  internal::require_player(match.game(), seat);
  return memory_->adapting ? memory_->adapting->now(match, seat).mind : memory_->agent.mind;
}

Step Player::choose(const Match& match) {
  return choose_at(match.position(), match.next_seed(), &match);
}

Step Player::choose_at(const Position& position, std::uint64_t seed, const Match* history) {
  const int seat = position.turn();
  if (seat < 0) throw InputError("it is no player's turn, so there is no move to choose");
  const Agent& agent = memory_->agent;
  if (agent.playouts > 0) {
    using internal::Access;
    return {seat, Access::rules(position.game())
                      .uct(Access::state(position), agent.playouts, agent.budget, Random(seed),
                           memory_->options.progress)};
  }
  const io::Stopwatch watch;
  const bool adapts = memory_->adapting.has_value();
  if (adapts && history == nullptr)
    throw InputError("an agent that adapts needs the match that led to the position");
  const Mind now = adapts ? mind(*history, seat) : agent.mind;
  const bool reading_took_time = adapts && agent.budget.time != kInfinity;
  if (now != memory_->searched || reading_took_time) {
    memory_->search =
        Search(position.game(), now, memory_->options,
               Budget{std::max(agent.budget.time - watch.seconds(), 0.0), agent.budget.nodes});
    memory_->searched = now;
  }
  Decision decision = memory_->search.decide(position, seed);
  const Progress* progress = memory_->options.progress;
  return {.player = seat,
          .move = std::move(decision.move),
          .mind = memory_->search.mind(),
          .effort = decision.effort,
          .budget = agent.budget,
          .hurried = progress != nullptr && progress->hurried};
}

void Player::ponder(const Match& match, int seat) {
  const Agent& agent = memory_->agent;
  // An agent that adapts cannot know yet what its mind will be, but it can catch up on the match.
  if (memory_->adapting) return void(mind(match, seat));
  if (agent.playouts > 0) return;
  constexpr int kMoveAndRoll = 2;
  std::vector<Position> positions;
  add_next_choices(match.position(), seat, positions, kMoveAndRoll);
  memory_->search.ponder(positions);
}

}  // namespace satisfice
