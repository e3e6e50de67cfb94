#include "gui/model/play/seating.hpp"

#include <algorithm>
#include <utility>

#include "io/folders.hpp"
#include "io/lists.hpp"
#include "match/tenures.hpp"
#include "search/tree_queries.hpp"

namespace satisfice::gui {

static std::optional<int> first_seat(const Seating& seating, bool of_agent) {
  const auto seat =
      std::ranges::find(seating, of_agent, [](const auto& agent) { return agent.has_value(); });
  return seat == seating.end() ? std::nullopt : std::optional<int>(seat - seating.begin());
}

std::optional<int> first_person(const Seating& seating) { return first_seat(seating, false); }
std::optional<int> first_agent(const Seating& seating) { return first_seat(seating, true); }

bool any_remembers(const Seating& seating) {
  return std::ranges::any_of(
      seating, [](const std::optional<Agent>& agent) { return agent && agent->remembers; });
}

Agent customised(Agent agent) {
  agent.name = "custom";
  agent.description.clear();
  agent.rating.clear();
  agent.playouts = 0;
  return agent;
}

Mind slider_mind(const Agent& agent, const Game& game) {
  Mind mind = agent.mind;
  if (mind.depth == kUsualDepth)
    mind.depth = agent.budget.is_set() ? kFullDepth : game.facts().usual_depth;
  return mind;
}

std::vector<Seat> seats_of(const Seating& seating) {
  std::vector<Seat> seats;
  for (const auto& agent : seating) seats.push_back({agent ? agent->name : "person", agent});
  return seats;
}

Match seated_match(const Game& game, const Seating& seating, std::uint64_t seed,
                   const std::string& position) {
  return {Record{.game = {game.spec().name, game.spec().parameters},
                 .position = position,
                 .seed = seed,
                 .started = io::utc_now(),
                 .seats = seats_of(seating)},
          game};
}

Record whole_record(const Match& match) {
  Record record = match.record();
  record.game = match.game().spec();
  return record;
}

Match load_match(const std::filesystem::path& file, std::size_t game) {
  std::vector<Record> games = load_series(file);
  return light_match(std::move(games[std::min(game, games.size() - 1)]));
}

Match light_match(Record record) {
  const Game game = restore_game(record.game);
  record.game.source = {};
  return {std::move(record), game};
}

Seating seating_after(const Record& record, std::size_t steps) {
  return io::mapped(internal::seats_after(record, steps), &Seat::agent);
}

Mind SeatControls::with_habits_to_match(std::optional<int> seat, const Mind& before, Mind wanted) {
  if (before.alpha > 0 && wanted.alpha <= 0) {
    set_aside_[seat] = wanted;
    wanted.habits = false;
    wanted.prior = {};
  } else if (wanted.alpha > 0 && set_aside_.contains(seat)) {
    wanted.habits |= set_aside_[seat].habits;
    wanted.prior = set_aside_[seat].prior;
    set_aside_.erase(seat);
  }
  return wanted;
}

Mind SeatControls::mind_of(std::optional<int> seat, const Game& game) const {
  return seat ? slider_mind(*seating_[*seat], game) : internal::with_depth_resolved(adviser_, game);
}

void SeatControls::reset(Seating seating) {
  if (seating != seating_) set_aside_.clear();
  seating_ = std::move(seating);
  tuned_ = first_agent(seating_);
}

void SeatControls::resize(int players) {
  seating_.resize(players);
  if (tuned_ >= players) tuned_ = first_agent(seating_);
}

void SeatControls::seat(int seat, std::optional<Agent> agent) {
  if (!agent || !seating_[seat] || agent->name != seating_[seat]->name) set_aside_.erase(seat);
  seating_[seat] = std::move(agent);
  if (seating_[seat] || tuned_ == seat) tuned_ = seating_[seat] ? seat : first_agent(seating_);
}

void SeatControls::select(int seat) {
  if (seating_[seat]) tuned_ = seat;
}

void SeatControls::tune(const Mind& mind) {
  if (!tuned_) return advise(mind);
  Agent& agent = *seating_[*tuned_];
  agent = customised(agent);
  agent.mind = mind;
}

}  // namespace satisfice::gui
