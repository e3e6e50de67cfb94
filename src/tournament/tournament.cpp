#include "satisfice/tournament.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <mutex>
#include <set>
#include <utility>

#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/words.hpp"
#include "match/play_out.hpp"
#include "search/parallel_for.hpp"
#include "tournament/results_file.hpp"
#include "tournament/schedule.hpp"

namespace satisfice {
namespace {

constexpr std::size_t kMostEntrants = 200;
constexpr std::size_t kMostSweepCells = 10'000;
constexpr std::size_t kMostTournamentGames = 5'000'000;

/// The games of one pair that one thread plays in turn, from `first` to the last that is wanted.
struct Sitting {
  std::size_t pair = 0;
  int first = 0;
  std::vector<int> wanted{};
};

/// Players are fresh at each sitting, so that no result depends on which games a thread had. That
/// is a single game, unless one of them remembers.
std::vector<Sitting> sittings_for(const Tournament& tournament,
                                  const std::vector<GameResult>& games) {
  constexpr int kGamesRemembered = 20;
  std::vector<Sitting> sittings;
  std::map<std::pair<std::size_t, int>, std::size_t> places;
  for (const GameResult& game : games) {
    const Pairing& pair = tournament.pairs[game.pair];
    if (!tournament.players[pair.a].remembers && !tournament.players[pair.b].remembers) {
      sittings.push_back({game.pair, game.number, {game.number}});
      continue;
    }
    const int first = game.number / kGamesRemembered * kGamesRemembered;
    const auto [place, is_new] = places.try_emplace({game.pair, first}, sittings.size());
    if (is_new) sittings.push_back({game.pair, first});
    sittings[place->second].wanted.push_back(game.number);
  }
  return sittings;
}

GameResult play_game(const Tournament& tournament, GameResult result, std::vector<Player*> players,
                     const SearchOptions& search) {
  const Pairing& pair = tournament.pairs[result.pair];
  std::array agents{&tournament.players[pair.a], &tournament.players[pair.b]};
  std::array sides{&result.a, &result.b};
  if (result.number % 2 == 1) {
    std::ranges::reverse(agents);
    std::ranges::reverse(sides);
    std::ranges::reverse(players);
  }
  const Game& game = tournament.game;
  Match match(game, {{agents[0]->name, *agents[0]}, {agents[1]->name, *agents[1]}},
              Random(tournament.seed).fork(result.pair).fork(result.number / 2).bits(),
              tournament.position);
  for (const std::string& move : tournament.opening) match.play(move);

  // Unlike the wall clock, this does not count the time that other programs had the core.
  double began = io::thread_seconds();
  internal::play_out(match, players, tournament.opening.size() + std::max(tournament.most_steps, 0),
                     search.progress, [&](const Step& step) {
                       const double before = std::exchange(began, io::thread_seconds());
                       if (step.player == kChance) return;
                       sides[step.player]->seconds += began - before;
                       ++sides[step.player]->moves;
                     });
  const std::vector<double> payoffs = match.position().payoffs();
  sides[0]->payoff = payoffs[0];
  sides[1]->payoff = payoffs[1];
  result.finished = match.position().over();
  return result;
}

/// Finds what is wrong with the game or an agent before any game is played or any file is made.
Tournament playable(Tournament tournament) {
  require_sound(tournament);
  if (tournament.games < 1 || tournament.total_games() > kMostTournamentGames) {
    throw InputError(fmt::format("a tournament has 1 to {} games in all", kMostTournamentGames));
  }
  for (const Agent& agent : tournament.players) {
    io::at_place(agent.name, [&] { return Player(tournament.game, agent); });
  }
  return tournament;
}

std::vector<Pairing> round_robin_pairs(std::size_t players) {
  if (players < 2 || players > kMostEntrants) {
    throw InputError(
        fmt::format("a round robin has 2 to {} players, not {}", kMostEntrants, players));
  }
  std::vector<Pairing> pairs;
  for (std::size_t a = 0; a < players; ++a) {
    for (std::size_t b = a + 1; b < players; ++b) pairs.push_back({a, b});
  }
  return pairs;
}

Agent sweep_cell(Agent agent, std::optional<double> alpha, std::optional<double> beta) {
  const bool beta_follows = agent.mind.beta == -agent.mind.alpha;
  agent.mind.alpha = alpha.value_or(agent.mind.alpha);
  agent.mind.beta = beta.value_or(beta_follows ? 0 - agent.mind.alpha : agent.mind.beta);
  agent.name = fmt::format("alpha={},beta={}", io::number_text(agent.mind.alpha),
                           io::number_text(agent.mind.beta));
  agent.description.clear();
  return agent;
}

std::vector<std::optional<double>> sweep_axis(const std::vector<double>& values) {
  if (values.empty()) return {std::nullopt};
  return {values.begin(), values.end()};
}

}  // namespace

Tournament round_robin(const Game& game, std::vector<Agent> players, int games,
                       std::uint64_t seed) {
  std::vector<Pairing> pairs = round_robin_pairs(players.size());
  return playable({game, std::move(players), std::move(pairs), games, seed});
}

Tournament sweep(const Game& game, const Agent& agent, const std::vector<double>& alphas,
                 const std::vector<double>& betas, const Agent& opponent, int games,
                 std::uint64_t seed) {
  if (agent.playouts > 0) throw InputError("a UCT player has no alpha or beta to sweep");
  if (sweep_axis(alphas).size() * sweep_axis(betas).size() > kMostSweepCells) {
    throw InputError(fmt::format("a sweep has at most {} cells", kMostSweepCells));
  }
  Tournament tournament{game, {opponent}, {}, games, seed};
  for (const std::optional<double> alpha : sweep_axis(alphas)) {
    for (const std::optional<double> beta : sweep_axis(betas)) {
      tournament.pairs.push_back({tournament.players.size(), 0});
      tournament.players.push_back(sweep_cell(agent, alpha, beta));
    }
  }
  return playable(std::move(tournament));
}

bool is_sweep(const Tournament& tournament) {
  std::size_t cell = 0;
  return !tournament.pairs.empty() && tournament.pairs.size() + 1 == tournament.players.size() &&
         std::ranges::all_of(tournament.pairs, [&](const Pairing& pair) {
           return pair == Pairing{++cell, 0};
         });
}

void require_sound(const Tournament& tournament) {
  if (const int players = tournament.game.players(); players != 2) {
    throw InputError(
        fmt::format("a tournament needs a game for two, and this one is for {}", players));
  }
  for (const Pairing& pair : tournament.pairs) {
    if (const std::size_t last = std::max(pair.a, pair.b); last >= tournament.players.size())
      throw InputError(fmt::format("a pair names player {}, whom the tournament lacks", last));
  }
}

void require_known_shape(const Tournament& tournament) {
  if (is_sweep(tournament) || tournament.pairs == round_robin_pairs(tournament.players.size()))
    return;
  throw InputError("these are the pairs of neither a round robin nor a sweep");
}

std::vector<GameResult> games_to_play(const Tournament& tournament, Shard shard,
                                      const std::vector<GameResult>& played) {
  std::set<std::pair<std::size_t, int>> done;
  for (const GameResult& result : played) done.insert(result.identity());
  std::vector<GameResult> games;
  for (int number = 0; number < tournament.games; ++number) {
    for (std::size_t pair = 0; pair < tournament.pairs.size(); ++pair) {
      // Dealing along diagonals gives every shard its share of the slow pairs.
      const bool ours = static_cast<int>((pair + number / 2) % shard.count) == shard.index - 1;
      if (ours && !done.contains({pair, number})) games.push_back({pair, number});
    }
  }
  return games;
}

std::vector<GameResult> play_tournament(const Tournament& tournament,
                                        const TournamentOptions& options) {
  require_sound(tournament);
  if (options.shard.index < 1 || options.shard.index > options.shard.count)
    throw InputError(
        fmt::format("there is no shard {} of {}", options.shard.index, options.shard.count));
  std::optional<ResultsFile> file;
  std::vector<GameResult> played;
  if (!options.results_file.empty())
    played = file.emplace(options.results_file, tournament).earlier();
  const std::vector<GameResult> games = games_to_play(tournament, options.shard, played);
  if (options.on_start) options.on_start(played.size(), games.size());
  const SearchOptions search{.table_bytes = options.table_bytes, .progress = options.progress};
  std::mutex reporting;
  const std::vector<Sitting> sittings = sittings_for(tournament, games);
  internal::parallel_for(sittings.size(), options.threads, [&](std::size_t i) {
    const Sitting& sitting = sittings[i];
    Player a(tournament.game, tournament.players[tournament.pairs[sitting.pair].a], search);
    Player b(tournament.game, tournament.players[tournament.pairs[sitting.pair].b], search);
    for (int number = sitting.first; number <= sitting.wanted.back(); ++number) {
      const GameResult result = play_game(tournament, {sitting.pair, number}, {&a, &b}, search);
      if (std::ranges::count(sitting.wanted, number) == 0) continue;
      const std::scoped_lock lock(reporting);
      played.push_back(result);
      if (file) file->append(result);
      if (options.on_result) options.on_result(result);
    }
  });
  if (file) file->sync();
  return played;
}

}  // namespace satisfice
