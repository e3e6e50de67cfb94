// Many games between pairs of agents. A game's result depends only on the tournament and on which
// game it is, so threads, shards and resumed runs all agree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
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
  std::vector<Agent> players{};
  std::vector<Pairing> pairs{};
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
  /// Each game is appended here as it ends, and those that it holds already are not played again.
  std::filesystem::path results_file{};
  /// Hears, before the first game, how many the file held and how many are left to play.
  std::function<void(std::size_t played, std::size_t left)> on_start{};
};

/// Plays the shard's games, a little of every pair first, so that a partial result is already a
/// fair picture. Returns them with any that the results file held. Throws InputError and Cancelled.
std::vector<GameResult> play_tournament(const Tournament& tournament,
                                        const TournamentOptions& options = {});

struct Results {
  Tournament tournament;
  std::vector<GameResult> games{};
};

/// The games of one or more results files from one tournament, each game once. Throws InputError.
Results merge_results(const std::vector<std::string>& paths);

/// Adds to a results file the games that it lacks. Throws InputError if it disagrees with them.
void save_results(const Results& results, const std::filesystem::path& path);

/// A figure with its 95% confidence interval.
struct Bounded {
  double estimate = 0;
  double low = 0;
  double high = 0;
};

/// Games counted for one side. The higher payoff wins.
struct Outcomes {
  int wins = 0;
  int draws = 0;
  int losses = 0;
  double payoff = 0;  ///< Summed, as the moves and seconds are.
  std::size_t moves = 0;
  double seconds = 0;

  [[nodiscard]] int games() const { return wins + draws + losses; }
  /// From 0 to 1, with a half for a draw; a half if there are no games.
  [[nodiscard]] double score() const { return games() == 0 ? 0.5 : (wins + 0.5 * draws) / games(); }
  [[nodiscard]] double mean_payoff() const { return games() == 0 ? 0 : payoff / games(); }
  [[nodiscard]] double seconds_a_move() const { return moves == 0 ? 0 : seconds / moves; }
};

struct PairStanding {
  Outcomes outcomes;  ///< For `a`.
  Bounded score;
  Bounded elo;  ///< How far `a` is above `b`.
};

struct PlayerStanding {
  Outcomes outcomes;
  Bounded elo;  ///< In a round robin, above the mean of all; in a sweep, above the opponent.
};

struct Standings {
  std::vector<PairStanding> pairs;      ///< In the tournament's order.
  std::vector<PlayerStanding> players;  ///< Likewise.
  std::size_t played = 0;
  std::size_t unfinished = 0;  ///< Those that reached `most_steps`.
};

/// What the games add up to. Any subset of them will do, in any order.
Standings standings_of(const Tournament& tournament, std::vector<GameResult> results);

}  // namespace satisfice
