#include "learn/strength.hpp"

#include <array>
#include <numeric>

#include "search/parallel_for.hpp"

namespace satisfice::internal {
namespace {

bool either_can_win(const Game& game) {
  constexpr int kTrialGames = 200;
  if (game.players() != 2) return false;
  std::array<bool, 2> has_won{};
  Random random(0);
  for (int i = 0; i < kTrialGames; ++i) {
    Position position = game.start();
    for (int step = 0; step < kUsualMostSteps && !position.over(); ++step)
      position = position.after(position.draw(random));
    const std::vector<double> payoffs = position.payoffs();
    if (payoffs[0] != -payoffs[1]) return false;
    if (payoffs[0] != 0) has_won[payoffs[0] > 0 ? 0 : 1] = true;
  }
  return has_won[0] && has_won[1];
}

}  // namespace

StrengthMeter::StrengthMeter(const Game& game, const CalibrateOptions& options)
    : game_(game), options_(options), random_(options.seed), is_contest_(either_can_win(game)) {}

double StrengthMeter::gap(const Agent& upper, const Agent& lower) {
  return is_contest_ ? play_pair(upper, lower).elo.estimate
                     : payoff_among_random(upper) - payoff_among_random(lower);
}

Level StrengthMeter::compare(const Agent& upper, const Agent& lower) {
  if (!is_contest_) {
    random_.bits();
    return {upper, std::nullopt, payoff_among_random(upper)};
  }
  const PairStanding standing = play_pair(upper, lower);
  return {upper, standing.score, standing.outcomes.mean_payoff()};
}

PairStanding StrengthMeter::play_pair(const Agent& upper, const Agent& lower) {
  const Tournament pair = round_robin(game_, {upper, lower}, options_.games, random_.bits());
  return standings_of(pair, play_tournament(
                                pair, {.threads = options_.threads, .progress = options_.progress}))
      .pairs[0];
}

double StrengthMeter::payoff_among_random(const Agent& agent) const {
  // Random partners make a payoff far noisier than the score between two near equals.
  constexpr std::size_t kTimesAsMany = 10;
  std::vector<double> payoffs(kTimesAsMany * options_.games);
  parallel_for(payoffs.size(), options_.threads, [&] {
    return [&](std::size_t number) {
      const int seat = static_cast<int>(number % game_.players());
      Random random = random_.fork(number);
      Search search(game_, agent.mind, {.progress = options_.progress});
      Position position = game_.start();
      for (int step = 0; step < kUsualMostSteps && !position.over(); ++step) {
        position =
            position.after(position.turn() == seat ? search.decide(position, random.bits()).move
                                                   : position.draw(random));
      }
      payoffs[number] = position.payoffs()[seat];
    };
  });
  return std::accumulate(payoffs.begin(), payoffs.end(), 0.0) / static_cast<double>(payoffs.size());
}

}  // namespace satisfice::internal
