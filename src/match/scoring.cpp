#include "match/scoring.hpp"

#include <algorithm>

#include "game/registry.hpp"
#include "match/tenures.hpp"

namespace satisfice {

const internal::Scoring* internal::scoring_of(const Game& game) {
  const GameType* type = game.facts().has_cube ? find_game_type(game.spec().name) : nullptr;
  return type != nullptr ? type->scoring.get() : nullptr;
}

std::vector<int> internal::score_after(const Record& record) {
  std::vector<int> score = record.series->score;
  if (record.result) score[record.result->winner] += record.result->points;
  return score;
}

bool internal::match_goes_on(const Record& record) {
  return record.series && record.result &&
         std::ranges::max(score_after(record)) < record.series->length;
}

Game internal::as_first_game(const Game& game) {
  if (scoring_of(game) == nullptr) return game;
  Settings settings = game.spec().parameters;
  for (const Parameter& parameter : find_game_type(game.spec().name)->parameters) {
    if (parameter.incidental && !parameter.is_asked) settings.erase(parameter.name);
  }
  return load_game(game.spec().name, settings);
}

Match open_game(const Game& game, std::vector<Seat> seats, std::uint64_t seed) {
  const GameType* type = internal::find_game_type(game.spec().name);
  if (type == nullptr || !type->open) return {game, std::move(seats), seed};
  Settings settings = game.spec().parameters;
  Random random(~seed);  // Apart from the streams of the match's own steps.
  const Opening opening = type->open(settings, random);
  Match match(load_game(type->name, settings), std::move(seats), seed);
  match.play(Step{.move = opening.move, .note = opening.note});
  return match;
}

std::optional<Match> next_game(const Match& last) {
  const Record& record = last.record();
  const internal::Scoring* scoring = internal::scoring_of(last.game());
  if (scoring == nullptr || !internal::match_goes_on(record)) return std::nullopt;
  const Game game = load_game(
      record.game.name, scoring->settings_after(last.position(), internal::score_after(record)));
  // 53 bits, so that the seed survives a JSON reader that has only doubles.
  const Match opened = open_game(game, internal::seats_after(record, record.steps.size()),
                                 Random::scramble(record.seed + 1) >> 11);
  Record next = opened.record();
  next.series->game = next.series->games = record.series->game + 1;
  return Match(std::move(next), opened.game());
}

}  // namespace satisfice
