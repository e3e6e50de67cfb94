#include "satisfice/tournament.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "tournament/elo.hpp"
#include "tournament/schedule.hpp"

namespace satisfice {
namespace {

/// The one or two games that share a seed. Only whole rounds are independent of each other.
struct SeededRound {
  double games = 0;
  double points = 0;
};

double points_for(const GameResult::Side& own, const GameResult::Side& other) {
  return own.payoff > other.payoff ? 1 : own.payoff < other.payoff ? 0 : 0.5;
}

void count_game(Outcomes& outcomes, const GameResult::Side& own, const GameResult::Side& other) {
  const double points = points_for(own, other);
  ++(points == 1 ? outcomes.wins : points == 0 ? outcomes.losses : outcomes.draws);
  outcomes.payoff += own.payoff;
  outcomes.moves += own.moves;
  outcomes.seconds += own.seconds;
}

/// Half a win and half a loss are added, so that a clean sweep has a finite rating and a run of
/// draws does not claim certainty.
internal::Evidence weigh_rounds(Pairing pair, const std::map<int, SeededRound>& rounds) {
  double games = 1;
  double points = 0.5;
  for (const auto& [number, round] : rounds) {
    games += round.games;
    points += round.points;
  }
  const double score = points / games;
  double squares = (score * score + (1 - score) * (1 - score)) / 2;
  for (const auto& [number, round] : rounds)
    squares += std::pow(round.points - score * round.games, 2);
  return {pair, games, score, squares / (games * games)};
}

double score_at_elo(double elo) { return 1 / (1 + std::pow(10.0, -elo / 400)); }

}  // namespace

Standings standings_of(const Tournament& tournament, std::vector<GameResult> results) {
  require_sound(tournament);
  // Sums of floating-point numbers depend on their order, and the order of arrival is chance.
  std::ranges::sort(results, {}, &GameResult::identity);
  Standings standings;
  standings.pairs.resize(tournament.pairs.size());
  standings.players.resize(tournament.players.size());
  std::vector<std::map<int, SeededRound>> rounds(tournament.pairs.size());
  for (const GameResult& game : results) {
    if (game.pair >= tournament.pairs.size())
      throw InputError("the tournament has no pair " + std::to_string(game.pair));
    if (game.number >= tournament.games) continue;
    const Pairing& pair = tournament.pairs[game.pair];
    count_game(standings.pairs[game.pair].outcomes, game.a, game.b);
    count_game(standings.players[pair.a].outcomes, game.a, game.b);
    count_game(standings.players[pair.b].outcomes, game.b, game.a);
    SeededRound& round = rounds[game.pair][game.number / 2];
    ++round.games;
    round.points += points_for(game.a, game.b);
    ++standings.played;
    if (!game.finished) ++standings.unfinished;
  }

  std::vector<internal::Evidence> evidence;
  for (std::size_t i = 0; i < tournament.pairs.size(); ++i) {
    PairStanding& pair = standings.pairs[i];
    pair.elo = internal::elo_difference(
        evidence.emplace_back(weigh_rounds(tournament.pairs[i], rounds[i])));
    const double score = pair.outcomes.score();
    pair.score = {score, std::min(score, score_at_elo(pair.elo.low)),
                  std::max(score, score_at_elo(pair.elo.high))};
  }
  if (is_sweep(tournament)) {
    for (std::size_t i = 0; i < tournament.pairs.size(); ++i) {
      standings.players[tournament.pairs[i].a].elo = standings.pairs[i].elo;
    }
  } else {
    const std::vector<Bounded> ratings = internal::elo_ratings(tournament.players.size(), evidence);
    for (std::size_t i = 0; i < ratings.size(); ++i) standings.players[i].elo = ratings[i];
  }
  return standings;
}

}  // namespace satisfice
