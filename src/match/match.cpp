#include "satisfice/match.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/folders.hpp"
#include "io/words.hpp"
#include "match/record_yaml.hpp"

namespace satisfice {
namespace {

void require_seat_each(const Game& game, const std::vector<Seat>& seats) {
  if (std::ssize(seats) == game.players()) return;
  throw InputError(fmt::format("{} has {} player{}, not {}", game.spec().name, game.players(),
                               game.players() == 1 ? "" : "s", seats.size()));
}

std::string turn_words(int turn) {
  return turn == kChance ? "chance" : fmt::format("player {}", turn + 1);
}

}  // namespace

void internal::require_turn(const Position& position, int player) {
  if (position.over() || position.turn() == player) return;
  throw InputError(fmt::format("it is the turn of {}, not of {}", turn_words(position.turn()),
                               turn_words(player)));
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
}

Match::Match(Record record) : Match(std::move(record), nullptr) {}

Match::Match(Record record, const Game& game) : Match(std::move(record), &game) {}

Match::Match(Record record, const Game* game)
    : record_(std::move(record)),
      positions_{
          (game != nullptr ? *game : restore_game(record_.game)).position(record_.position)} {
  require_seat_each(this->game(), record_.seats);
  const std::optional<Record::Result> result = record_.result;
  for (Step& step : std::exchange(record_.steps, {})) {
    io::at_place(fmt::format("step {}", positions_.size()), [&] {
      internal::require_turn(position(), step.player);
      play(std::move(step));
    });
  }
  if (result && (result->winner < 0 || result->winner >= this->game().players()))
    throw InputError(fmt::format("the winner is seat {}, and there is none", result->winner + 1));
  record_.result = result;
}

std::vector<double> Match::payoffs() const {
  if (position().over() || !record_.result) return position().payoffs();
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
}

void Match::roll() {
  if (position().turn() != kChance) throw InputError("it is not the turn of chance");
  Random random(next_seed());
  play(position().draw(random));
}

void Match::rewind(std::size_t steps) {
  if (steps >= record_.steps.size()) return;
  record_.steps.resize(steps);
  record_.result.reset();
  positions_.erase(positions_.begin() + static_cast<std::ptrdiff_t>(steps) + 1, positions_.end());
}

}  // namespace satisfice
