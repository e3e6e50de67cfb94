// Many games between pairs of agents. A game's result depends only on the tournament and on which
// game it is, so threads, shards and resumed runs all agree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice {

/// Two of a tournament's players, by their place in its list.
struct Pairing {
  std::size_t a = 0;
  std::size_t b = 0;
  bool operator==(const Pairing&) const = default;
};

/// Agents that avoid winning can make a game with loops last for ever.
inline constexpr int kUsualMostSteps = 10'000;

struct Tournament {
  Game game;
  std::vector<Agent> players;
  std::vector<Pairing> pairs;
  /// For each pair. Games 2k and 2k + 1 share a seed; `a` has the first seat in the first of them.
  int games = 2;
  std::uint64_t seed = 0;
  std::string position{};              ///< Where every game begins; "" for the start.
  std::vector<std::string> opening{};  ///< Moves played from there, before the agents take over.
  int most_steps = kUsualMostSteps;    ///< A game that reaches this many is scored as it stands.

  [[nodiscard]] std::size_t total_games() const { return pairs.size() * games; }
};

/// Everyone against everyone. Throws InputError.
Tournament round_robin(const Game& game, std::vector<Agent> players, int games, std::uint64_t seed);

/// `agent` at every alpha and beta against `opponent`: pair `i * betas.size() + j` has `alphas[i]`
/// and `betas[j]`. An empty list keeps the agent's own value, though a beta that was -alpha goes on
/// following alpha. Throws InputError.
Tournament sweep(const Game& game, const Agent& agent, const std::vector<double>& alphas,
                 const std::vector<double>& betas, const Agent& opponent, int games,
                 std::uint64_t seed);

bool is_sweep(const Tournament& tournament);

/// Throws InputError unless its pairs are those of a round robin or a sweep.
void require_known_shape(const Tournament& tournament);

struct GameResult {
  struct Side {
    double payoff = 0;
    int moves = 0;
    double seconds = 0;  ///< Processor time spent choosing them.
  };

  std::size_t pair = 0;
  int number = 0;  ///< Among its pair's games, from 0.
  Side a{};
  Side b{};
  bool finished = true;  ///< False if it reached `most_steps`.

  [[nodiscard]] std::pair<std::size_t, int> identity() const { return {pair, number}; }
};

/// One of `count` shares of the games, from 1.
struct Shard {
  int index = 1;
  int count = 1;
};

struct TournamentOptions {
  int threads = 1;  ///< Games at once.
  Shard shard{};
  std::size_t table_bytes = SearchOptions{}.table_bytes;  ///< For each agent of each game.
  Progress* progress = nullptr;  ///< Cancelling it makes `play_tournament` throw Cancelled.
  /// Hears of each game as it ends, on some worker's thread, but never on two at once.
  std::function<void(const GameResult&)> on_result{};
};

/// The games of the shard that are not among `played`, in the order in which they are begun: a
/// little of every pair first, so that a partial result is already a fair picture.
std::vector<GameResult> games_to_play(const Tournament& tournament, Shard shard,
                                      const std::vector<GameResult>& played);

/// Plays those games, and returns their results after `played`.
std::vector<GameResult> play_tournament(const Tournament& tournament,
                                        const TournamentOptions& options = {},
                                        std::vector<GameResult> played = {});

}  // namespace satisfice
