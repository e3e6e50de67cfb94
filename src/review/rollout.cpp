#include <fmt/format.h>

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>

#include "io/lists.hpp"
#include "satisfice/equilibrium.hpp"
#include "satisfice/review.hpp"
#include "search/parallel_for.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

using Line = std::vector<std::string>;

std::vector<Line> lines_to_roll_out(const Position& position, Search& search, std::size_t most) {
  if (position.turn() == kChance) return {{}};
  std::vector<MoveValue> moves = search.solve(position).moves;
  if (!internal::is_cube_decision(position)) {
    std::ranges::stable_sort(moves, std::greater{}, &MoveValue::value);
    moves.resize(std::min(moves.size(), most));
  }
  std::vector<Line> lines;
  for (const MoveValue& move : moves) {
    const Position next = position.after(move.move);
    if (next.over() || !internal::is_cube_decision(position) || !internal::is_cube_decision(next)) {
      lines.push_back({move.move});
      continue;
    }
    for (const Choice& answer : next.moves()) lines.push_back({move.move, answer.move});
  }
  return lines;
}

/// A roll's luck has a mean of exactly 0, so taking it off biases nothing.
double payoff_without_luck(Position position, int player, Search& search, Random random) {
  constexpr int kMostRolledSteps = 100'000;
  Random dice = random.fork(0);
  double luck = 0;
  for (int step = 1; !position.over(); ++step) {
    if (step > kMostRolledSteps) throw InputError("a game from this position did not end");
    if (position.turn() != kChance) {
      position = position.after(search.decide(position, random.fork(step).bits()).move);
      continue;
    }
    const Analysis rolls = search.solve(position);
    const std::string roll = position.draw(dice);
    const double gained =
        std::ranges::find(rolls.moves, roll, &MoveValue::move)->value - rolls.expected;
    luck += rolls.player == player ? gained : -gained;
    position = position.after(roll);
  }
  return position.payoffs()[player] - luck;
}

Rollout summed_up(const Line& line, std::span<const double> results) {
  const auto games = static_cast<double>(results.size());
  const double mean = io::sum(results) / games;
  const double squares = io::sum(results, [&](double one) { return (one - mean) * (one - mean); });
  const double reach = quantile(boost::math::students_t(games - 1), 0.975) *
                       std::sqrt(squares / (games - 1) / games);
  return {line, mean, mean - reach, mean + reach};
}

}  // namespace

std::vector<Rollout> roll_out(const Position& position, const RolloutOptions& options) {
  const Game& game = position.game();
  if (position.over()) throw InputError("the game is over, so there is nothing to roll out");
  if (game.facts().hidden || game.players() > 2 || !is_constant_sum(game))
    throw InputError("only a zero-sum game with nothing hidden can be rolled out");
  if (options.games < 2)
    throw InputError(fmt::format("an interval takes at least 2 games, not {}", options.games));
  const Mind mind{.alpha = kInfinity,
                  .beta = -kInfinity,
                  .depth = 1,
                  .estimate = options.estimate ? Estimator::load(*options.estimate, game)
                                               : Estimator::learned(game)};
  const SearchOptions each{.method = Method::Exact,
                           .table_bytes = std::size_t{1} << 20,
                           .progress = options.search.progress};
  Search chooser(game, mind, each);
  const std::vector<Line> lines = lines_to_roll_out(position, chooser, options.most_moves);
  const int player = position.mover();
  const std::size_t games = options.games;
  std::vector<double> results(lines.size() * games);
  internal::parallel_workers(results.size(), options.search.threads, [&] {
    return [&, search = Search(game, mind, each)](std::size_t job) mutable {
      const Position start = internal::after_line(position, lines[job / games]);
      const double payoff =
          payoff_without_luck(start, player, search, Random(options.seed).fork(job % games));
      results[job] = internal::in_stakes(payoff, internal::stake_of(position, player));
    };
  });
  return io::mapped(io::indices(lines.size()), [&](std::size_t i) {
    return summed_up(lines[i], std::span(results).subspan(i * games, games));
  });
}

}  // namespace satisfice
