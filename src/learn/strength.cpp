#include "learn/strength.hpp"

#include <fmt/format.h>

#include <array>

#include "agent/preset_file.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "search/parallel_for.hpp"

namespace satisfice::internal {
namespace {

bool either_can_win(const Game& game) {
  constexpr int kTrialGames = 200;
  if (game.players() != 2) return false;
  std::array<bool, 2> has_won{};
  Random random(0);
  for (int i = 0; i < kTrialGames; ++i) {
    const std::vector<double> payoffs = random_payoffs(game, random, kUsualMostSteps);
    if (payoffs[0] != -payoffs[1]) return false;
    if (payoffs[0] != 0) has_won[payoffs[0] > 0 ? 0 : 1] = true;
  }
  return has_won[0] && has_won[1];
}

std::map<std::string, Comparison> read_checkpoint(const std::string& text) {
  std::map<std::string, Comparison> known;
  int line = 0;
  for (const std::string& row : io::split(text, '\n')) {
    io::at_place(fmt::format("the calibration's checkpoint, line {}", ++line), [&] {
      const std::vector<std::string> words = io::split(row, ' ');
      if (row.empty()) return;
      if (words.size() != 6) throw InputError("it is damaged; delete it to start afresh");
      const auto number = [&](int place) { return io::parse_number(words[place]); };
      known[words[0]] = {number(1), number(2), {number(3), number(4), number(5)}};
    });
  }
  return known;
}

}  // namespace

StrengthMeter::StrengthMeter(const Game& game, const CalibrateOptions& options)
    : game_(game),
      options_(options),
      random_(options.seed),
      is_contest_(either_can_win(game)),
      known_(read_checkpoint(options.checkpoint)) {}

Comparison StrengthMeter::compare(const Agent& upper, const Agent& lower) {
  const std::uint64_t seed = random_.bits();
  const std::string question =
      fmt::format("{} {} {} {} {}", preset_key(game_), inline_agent_text(upper, game_),
                  inline_agent_text(lower, game_), options_.games, seed);
  const std::string key = fmt::format("{:016x}", io::checksum(question));
  if (!known_.contains(key)) {
    const auto& [gap, payoff, score] = known_.emplace(key, play(upper, lower, seed)).first->second;
    options_.checkpoint +=
        fmt::format("{} {} {} {} {} {}\n", key, gap, payoff, score.estimate, score.low, score.high);
    if (options_.on_checkpoint) options_.on_checkpoint(options_.checkpoint);
  }
  return known_.at(key);
}

Comparison StrengthMeter::play(const Agent& upper, const Agent& lower, std::uint64_t seed) const {
  if (!is_contest_) {
    const double payoff = payoff_among_random(upper, seed);
    return {payoff - payoff_among_random(lower, seed), payoff};
  }
  const Tournament pair = round_robin(game_, {upper, lower}, options_.games, seed);
  const PairStanding standing =
      standings_of(
          pair, play_tournament(pair, {.threads = options_.threads, .progress = options_.progress}))
          .pairs[0];
  return {standing.elo.estimate, standing.outcomes.mean_payoff(), standing.score};
}

double StrengthMeter::payoff_among_random(const Agent& agent, std::uint64_t seed) const {
  // Random partners make a payoff far noisier than the score between two near equals.
  constexpr std::size_t kTimesAsMany = 10;
  std::vector<double> payoffs(kTimesAsMany * options_.games);
  parallel_for(payoffs.size(), options_.threads, [&](std::size_t number) {
    const int seat = static_cast<int>(number % game_.players());
    Random random = Random(seed).fork(number);
    Search search(game_, agent.mind, {.progress = options_.progress});
    Position position = game_.start();
    for (int step = 0; step < kUsualMostSteps && !position.over(); ++step) {
      position =
          position.after(position.turn() == seat ? search.decide(position, random.bits()).move
                                                 : position.draw(random));
    }
    payoffs[number] = position.payoffs()[seat];
  });
  return io::sum(payoffs) / static_cast<double>(payoffs.size());
}

}  // namespace satisfice::internal
