#include "gui/model/arena.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

constexpr double kAnimatedShare = 0.7;

bool has_moves(const Record& record) {
  return std::ranges::any_of(record.steps, [](const Step& step) { return step.player >= 0; });
}

/// Who was sitting where, with what sliders, when the record's first `steps` steps had been made.
Seating seating_after(const Record& record, std::size_t steps) {
  Seating seating;
  for (const Seat& seat : record.seats) seating.push_back(seat.agent);
  for (std::size_t i = 0; i < steps; ++i) {
    const Step& step = record.steps[i];
    if (step.player < 0 || !step.mind) continue;
    std::optional<Agent>& agent = seating[step.player];
    if (!agent) agent = Agent{"custom"};
    if (agent->learns_beta || agent->matches_alpha) continue;  // It finds its own way back.
    if (agent->mind.depth == kUsualDepth) agent->mind.depth = step.mind->depth;
    if (agent->mind != *step.mind) agent = Agent{"custom", "", *step.mind, agent->method};
  }
  return seating;
}

Match reseated(const Match& match, const Seating& seating, std::uint64_t seed, std::size_t steps) {
  Match copy = seated_match(match.game(), seating, seed, match.record().position);
  for (std::size_t i = 0; i < steps; ++i) copy.play(match.record().steps[i]);
  return copy;
}

std::optional<int> first_agent(const Seating& seating) {
  for (int seat = 0; seat < std::ssize(seating); ++seat) {
    if (seating[seat]) return seat;
  }
  return std::nullopt;
}

}  // namespace

std::vector<Seat> seats_of(const Seating& seating) {
  std::vector<Seat> seats;
  for (const auto& agent : seating) seats.push_back({agent ? agent->name : "person", agent});
  return seats;
}

Match seated_match(const Game& game, const Seating& seating, std::uint64_t seed,
                   const std::string& position) {
  return {game, seats_of(seating), seed, position};
}

/// Agents keep their tables from move to move, for as long as their sliders stay put.
struct Arena::Players {
  std::map<int, std::pair<Agent, Player>> by_seat;

  Player& get(const Match& match, const Agent& agent, const SearchOptions& options) {
    const int seat = match.position().turn();
    if (!by_seat.contains(seat) || by_seat.at(seat).first != agent) {
      by_seat.insert_or_assign(seat, std::pair(agent, Player(match.game(), agent, options)));
    }
    return by_seat.at(seat).second;
  }
};

Arena::Arena(Match match, std::filesystem::path file, std::filesystem::path folder,
             const SearchOptions& options)
    : match_(match), folder_(std::move(folder)), options_(options) {
  const bool live = file.empty();
  reset(std::move(match), std::move(file), live);
  unsaved_ = live;
}

void Arena::reset(Match match, std::filesystem::path file, bool live) {
  forget_thoughts();
  if (!same_game(match.game(), match_.game())) adviser_ = {};
  match_ = std::move(match);
  file_ = std::move(file);
  save_error_.clear();
  unsaved_ = false;
  live_ = live;
  seating_ = seating_after(match_.record(), live ? 0 : length());
  tuned_ = first_agent(seating_);
  supposed_.reset();
  players_ = std::make_shared<Players>();
  paused_ = autoplay_ = false;
  cursor_ = live ? length() : 0;
  arrived_.reset();
}

void Arena::begin(Match match) {
  reset(std::move(match), {}, true);
  save();
}

void Arena::replay(Match match, std::filesystem::path file) {
  reset(std::move(match), std::move(file), false);
}

void Arena::resume() {
  live_ = true;
  seek(length());
}

void Arena::take_over(std::uint64_t seed) {
  Seating seating = seating_after(match_.record(), cursor_);
  // Whoever is put out of the seat moves to the one a person had, so there is still an opponent.
  const std::optional<Agent> displaced = std::exchange(seating[position().mover()], std::nullopt);
  for (int seat = 0; seat < std::ssize(seating); ++seat) {
    if (!seating[seat] && seat != position().mover()) seating[seat] = displaced;
  }
  begin(reseated(match_, seating, seed, cursor_));
}

void Arena::change_game(const Game& game) {
  const Record& record = match_.record();
  Seating seating = seating_;
  seating.resize(game.players());
  Match changed = seated_match(game, seating, record.seed, record.position);
  seating_ = seating;
  if (tuned_ >= game.players()) tuned_ = first_agent(seating_);
  try {
    for (const Step& step : record.steps) {
      if (changed.position().turn() != step.player) break;
      changed.play(step);
    }
  } catch (const InputError&) {  // The match goes on from the last move that is still legal.
  }
  const bool cut_short = changed.record().steps.size() < length();
  if (cut_short || match_.position().over()) file_.clear();
  unsaved_ = live_ && !changed.position().over();
  forget_thoughts();
  match_ = std::move(changed);
  players_ = std::make_shared<Players>();
  cursor_ = std::min(cursor_, length());
}

bool Arena::update(double now) {
  constexpr double kReportsASecond = 4;
  const bool tick = std::floor(now * kReportsASecond) != std::floor(now_ * kReportsASecond);
  now_ = now;
  const std::size_t cursor = cursor_;
  bool changed = worker_.deliver();
  if (tick && thinking() && now - waiting_since_ > 1 + pace_) {
    long_thought_ = worker_.nodes();
    changed = true;
  }
  if (held_) waiting_since_ = now;
  if (unsaved_ && !held_) save();
  if (at_present()) {
    advance_play();
  } else if (autoplay_ && now - waiting_since_ >= pace_) {
    arrive(std::min(cursor_ + 1, length()));
    autoplay_ = cursor_ < length();
    changed = true;
  }
  return changed || cursor != cursor_;
}

void Arena::advance_play() {
  if (position().over() || persons_turn() || held_) return;
  const bool due = one_step_ || (!paused_ && now_ - waiting_since_ >= pace_);
  if (position().turn() == kChance) {
    if (!due) return;
    Random random(match_.next_seed());
    commit({.move = position().draw(random)});
  } else if (chosen_) {
    if (due) commit(*chosen_);
  } else if ((one_step_ || !paused_) && !thinking() && !stuck()) {
    think();
  }
}

void Arena::think() {
  worker_.start([this, match = match_, agent = *seating_[position().turn()], players = players_,
                 options = options_](const Job& job) {
    const Step step = players->get(match, agent, job.options(options)).choose(match);
    job.post([this, step] { chosen_ = step; });
  });
}

void Arena::forget_thoughts() {
  worker_.cancel();
  chosen_.reset();
  long_thought_ = 0;
  one_step_ = false;
  waiting_since_ = now_;
}

void Arena::commit(Step step) {
  match_.play(std::move(step));
  forget_thoughts();
  arrive(length());
  if (paused_ && position().turn() >= 0) select(position().turn());
  save();
}

void Arena::arrive(std::size_t cursor) {
  arrived_ = cursor == cursor_ + 1 ? std::optional(now_) : std::nullopt;
  cursor_ = cursor;
  waiting_since_ = now_;
}

double Arena::arrival() const {
  if (!arrived_ || pace_ <= 0) return 1;
  return std::min(1.0, (now_ - *arrived_) / (pace_ * kAnimatedShare));
}

void Arena::save() {
  unsaved_ = false;
  if (file_.empty() && !has_moves(match_.record())) return;
  try {
    if (file_.empty()) file_ = io::fresh_path(folder_, match_.record().game.name);
    save_record(match_.record(), file_);
    save_error_.clear();
  } catch (const std::exception& error) {
    save_error_ = fmt::format("This match is not being saved: {}", error.what());
  }
}

const std::string& Arena::trouble() const { return stuck() ? worker_.error() : save_error_; }

bool Arena::persons_turn() const {
  return at_present() && position().turn() >= 0 && !seating_[position().turn()];
}

void Arena::play(const std::string& move) {
  if (!persons_turn()) throw InputError("it is not a person's turn");
  commit({.move = move});
}

std::optional<std::size_t> Arena::undo_point() const {
  if (!live_) return std::nullopt;
  const bool among_agents = std::ranges::none_of(seating_, std::logical_not{});
  for (std::size_t i = length(); i-- > 0;) {
    const int player = match_.record().steps[i].player;
    if (player < 0 || !(among_agents || !seating_[player])) continue;
    if (among_agents || match_.positions()[i].move_count() > 1) return i;
  }
  return std::nullopt;
}

void Arena::undo() {
  const std::optional<std::size_t> point = undo_point();
  if (!point) return;
  if (match_.position().over()) file_.clear();  // A finished match keeps its record.
  forget_thoughts();
  match_.rewind(*point);
  seek(length());
  if (!persons_turn()) set_running(false);
  save();
}

void Arena::seek(std::size_t cursor) {
  autoplay_ = false;
  arrive(std::min(cursor, length()));
  if (at_present()) supposed_.reset();
}

void Arena::step() {
  if (!at_present()) return seek(cursor_ + 1);
  one_step_ = !persons_turn() && !position().over();
}

void Arena::set_running(bool running) {
  if (at_present()) {
    paused_ = !running;
    if (paused_) forget_thoughts();
    if (paused_ && position().turn() >= 0) select(position().turn());
    return;
  }
  if (running && cursor_ == length()) seek(0);
  autoplay_ = running;
}

void Arena::seat(int seat, std::optional<Agent> agent) {
  seating_[seat] = std::move(agent);
  if (seating_[seat] || tuned_ == seat) tuned_ = seating_[seat] ? seat : first_agent(seating_);
  forget_thoughts();
  if (!live_ || has_moves(match_.record())) return;
  // Nobody has moved, so the record can still say that the match began this way.
  match_ = reseated(match_, seating_, match_.record().seed, length());
}

void Arena::select(int seat) {
  if (seating_[seat]) tuned_ = seat;
}

Mind Arena::mind_of(std::optional<int> seat) const {
  return with_depth_resolved(seat ? seating_[*seat]->mind : adviser_, match_.game());
}

Mind Arena::sliders() const {
  if (at_present()) return mind_of(tuned_);
  if (supposed_) return *supposed_;
  const std::vector<Step>& steps = match_.record().steps;
  for (std::size_t i = cursor_; i < steps.size(); ++i) {
    if (steps[i].mind) return with_depth_resolved(*steps[i].mind, match_.game());
  }
  return mind_of(tuned_);
}

void Arena::tune(const Mind& mind) {
  if (mind == sliders()) return;
  if (!at_present()) {
    supposed_ = mind;
  } else if (!tuned_) {
    adviser_ = mind;
  } else {
    Agent& agent = *seating_[*tuned_];
    agent = {"custom", "", mind, agent.method, agent.learns_beta, agent.matches_alpha};
    forget_thoughts();
  }
}

std::optional<int> Arena::viewed_seat() const {
  if (!at_present()) return std::nullopt;
  const bool agent_in_play =
      !paused_ && !held_ && !position().over() && seating_[position().mover()];
  return agent_in_play ? position().mover() : tuned_;
}

Question Arena::question() const {
  return {position(), at_present() ? mind_of(viewed_seat()) : sliders()};
}

}  // namespace satisfice::gui
