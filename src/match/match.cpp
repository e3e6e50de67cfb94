#include "satisfice/match.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "game/require_player.hpp"
#include "io/folders.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "match/play_out.hpp"
#include "match/record_yaml.hpp"
#include "match/scoring.hpp"

namespace satisfice {
namespace {

void require_seat_each(const Game& game, const std::vector<Seat>& seats) {
  if (std::ssize(seats) == game.players()) return;
  throw InputError(fmt::format("{} has {}, not {}", game.spec().name,
                               io::counted(game.players(), "player"), seats.size()));
}

std::string turn_words(int turn) {
  return turn == kChance ? "chance" : fmt::format("player {}", turn + 1);
}

/// Checks and spells each step, of which the first is number `first`, and adds where it leads.
void play_from(std::vector<Position>& positions, std::vector<Step>& steps, std::size_t first) {
  for (Step& step : steps) {
    io::at_place(fmt::format("step {}", first++), [&] {
      internal::require_turn(positions.back(), step.player);
      step.move = positions.back().spell(step.move);
      positions.push_back(positions.back().after(step.move));
    });
  }
}

void require_start(const Variation& variation, const Record& record) {
  if (variation.after <= record.steps.size()) return;
  throw InputError(fmt::format("it begins after step {}, but there are only {}", variation.after,
                               record.steps.size()));
}

}  // namespace

void internal::require_turn(const Position& position, int player) {
  if (position.over() || position.turn() == player) return;
  throw InputError(fmt::format("it is the turn of {}, not of {}", turn_words(position.turn()),
                               turn_words(player)));
}

void internal::play_out(Match& match, const std::vector<Player*>& players, std::size_t most_steps,
                        const Progress* progress, const std::function<void(const Step&)>& on_step) {
  const Record& record = match.record();
  while (!match.position().over() && record.steps.size() < most_steps) {
    internal::throw_if_cancelled(progress);
    if (const int turn = match.position().turn(); turn == kChance) {
      match.roll();
    } else {
      match.play(
          io::at_place(record.seats[turn].name, [&] { return players[turn]->choose(match); }));
    }
    on_step(record.steps.back());
  }
  // One that remembers has yet to see how the game ended.
  for (int seat = 0; seat < std::ssize(players); ++seat) {
    if (record.seats[seat].agent && record.seats[seat].agent->remembers)
      players[seat]->mind(match, seat);
  }
}

Match::Match(const Game& game, std::vector<Seat> seats, std::uint64_t seed,
             const std::string& position)
    : record_{.game = game.spec(),
              .position = position,
              .seed = seed,
              .started = io::utc_now(),
              .seats = std::move(seats)},
      positions_{game.position(position)} {
  require_seat_each(game, record_.seats);
  keep_score();
}

Match::Match(Record record) : Match(std::move(record), nullptr) {}

Match::Match(Record record, const Game& game) : Match(std::move(record), &game) {}

Match::Match(Record record, const Game* game)
    : record_(std::move(record)),
      positions_{
          (game != nullptr ? *game : restore_game(record_.game)).position(record_.position)} {
  require_seat_each(this->game(), record_.seats);
  const std::optional<Record::Result> result = record_.result;
  play_checked(std::exchange(record_.steps, {}));
  set_variations(std::exchange(record_.variations, {}));
  if (result && (result->winner < 0 || result->winner >= this->game().players()))
    throw InputError(fmt::format("the winner is seat {}, and there is none", result->winner + 1));
  record_.result = result;
  keep_score();
  if (record_.copied_steps > record_.steps.size())
    throw InputError("the record has more copied steps than steps");
  for (const Handover& handover : record_.handovers) {
    internal::require_player(this->game(), handover.seat);
    if (handover.after > record_.steps.size())
      throw InputError(fmt::format("there is no step {} for a handover to follow", handover.after));
  }
}

void Match::play_checked(std::vector<Step> steps) {
  play_from(positions_, steps, positions_.size());
  std::ranges::move(steps, std::back_inserter(record_.steps));
  if (!steps.empty()) record_.result.reset();
  keep_score();
}

void Match::keep_score() {
  const internal::Scoring* scoring = internal::scoring_of(game());
  if (scoring == nullptr) return;
  if (const Record::Series standing = scoring->standing(position());
      !record_.series && standing.length > 0)
    record_.series = standing;
  if (!record_.result && position().over()) record_.result = scoring->result(position());
}

void Match::concede(const Record::Result& result) {
  if (finished()) throw InputError("the game is over");
  internal::require_player(game(), result.winner);
  record_.result = result;
}

std::vector<double> Match::payoffs() const {
  if (!record_.result || (position().over() && !game().facts().has_cube))
    return position().payoffs();
  std::vector<double> conceded(record_.seats.size(), -record_.result->payoff);
  conceded[record_.result->winner] = record_.result->payoff;
  return conceded;
}

std::optional<int> Match::winner() const {
  if (record_.result) return record_.result->winner;
  const std::vector<double> paid = payoffs();
  const auto most = std::ranges::max_element(paid);
  if (!finished() || paid.size() < 2 || std::ranges::count(paid, *most) > 1) return std::nullopt;
  return most - paid.begin();
}

std::uint64_t Match::next_seed() const {
  return Random(record_.seed).fork(record_.steps.size()).bits();
}

void Match::play(const std::string& move) { play(Step{.move = move}); }

void Match::play(Step step) {
  step.player = position().turn();
  step.move = position().spell(step.move);
  positions_.push_back(position().after(step.move));
  record_.steps.push_back(std::move(step));
  record_.result.reset();
  if (position().over()) keep_score();
}

void Match::roll() {
  if (position().turn() != kChance) throw InputError("it is not the turn of chance");
  Random random(next_seed());
  play(position().draw(random));
}

void Match::rewind(std::size_t steps) {
  if (steps >= record_.steps.size()) return;
  for (Variation& variation : record_.variations) {
    if (variation.after <= steps) continue;
    const auto all = record_.steps.begin();
    variation.steps.insert(variation.steps.begin(), all + steps, all + variation.after);
    variation.after = steps;
  }
  record_.copied_steps = std::min(record_.copied_steps, steps);
  for (Handover& handover : record_.handovers) handover.after = std::min(handover.after, steps);
  record_.steps.resize(steps);
  record_.result.reset();
  positions_.erase(positions_.begin() + static_cast<std::ptrdiff_t>(steps) + 1, positions_.end());
}

Match Match::along(const Variation& variation) const {
  require_start(variation, record_);
  Match line = *this;
  line.record_.variations.clear();
  line.rewind(variation.after);
  line.play_checked(variation.steps);
  return line;
}

void Match::set_variations(std::vector<Variation> variations) {
  for (std::size_t i = 0; i < variations.size(); ++i) {
    Variation& variation = variations[i];
    io::at_place(fmt::format("variation {}", i + 1), [&] {
      require_start(variation, record_);
      std::vector<Position> line{positions_[variation.after]};
      play_from(line, variation.steps, variation.after + 1);
    });
  }
  record_.variations = std::move(variations);
}

void Match::set_note(std::size_t step, std::string note) {
  record_.steps.at(step).note = std::move(note);
}

void Match::hand_over(int seat, Seat holder) {
  internal::require_player(game(), seat);
  const std::vector<Step>& steps = record_.steps;
  std::erase_if(record_.handovers, [&](const Handover& earlier) {  // It never got to move.
    return earlier.seat == seat &&
           std::ranges::count(steps.begin() + earlier.after, steps.end(), seat, &Step::player) == 0;
  });
  if (std::any_of(steps.begin() + record_.copied_steps, steps.end(),
                  [](const Step& step) { return step.player != kChance; })) {
    record_.handovers.push_back({steps.size(), seat, std::move(holder)});
  } else {
    record_.seats[seat] = std::move(holder);
  }
}

Match Match::taken_over(std::size_t steps, std::vector<Seat> seats, std::uint64_t seed) const {
  require_seat_each(game(), seats);
  Match copy = *this;
  copy.rewind(steps);
  Record& old = copy.record_;
  const std::size_t copied = old.steps.size();
  old = {.game = std::move(old.game),
         .position = std::move(old.position),
         .seed = seed,
         .started = io::utc_now(),
         .seats = std::move(seats),
         .steps = std::move(old.steps),
         .copied_steps = copied};
  copy.keep_score();
  return copy;
}

}  // namespace satisfice
