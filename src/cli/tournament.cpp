#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <cmath>

#include "cli/options.hpp"
#include "cli/reports.hpp"
#include "cli/watch.hpp"
#include "io/numbers.hpp"
#include "io/stopwatch.hpp"
#include "io/system.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice::cli {
namespace {

/// "0,1,2,inf", where any item may be a range FROM:TO:COUNT.
std::vector<double> parse_sweep_values(const std::string& text) {
  std::vector<double> values;
  for (const std::string& item : io::split(text, ',')) {
    const std::vector<std::string> parts = io::split(item, ':');
    if (parts.size() == 1) {
      values.push_back(io::parse_number(item));
      continue;
    }
    if (parts.size() != 3) throw InputError(fmt::format("'{}' is not FROM:TO:COUNT", item));
    const double from = io::parse_number(parts[0]);
    const double to = io::parse_number(parts[1]);
    if (!std::isfinite(to - from)) throw InputError("the ends of a range must be finite");
    const auto steps = static_cast<int>(io::parse_whole(parts[2], 2, 10'000)) - 1;
    for (int i = 0; i <= steps; ++i)
      values.push_back(i == steps ? to : from + (to - from) * i / steps);
  }
  return values;
}

Tournament read_tournament(const Arguments& arguments) {
  if (!arguments.has("GAME")) throw InputError("give a GAME to play, or --merge; see --help");
  const Game game = read_game(arguments);
  const std::vector<Agent> players = read_players(arguments, game);
  const auto games = static_cast<int>(arguments.whole("--games", 1, 5'000'000).value_or(100));
  // Not a fresh one: shards and resumed runs must agree without being told to.
  const std::uint64_t seed = given_seed(arguments).value_or(1);
  const std::vector<double> none;
  const auto alphas = arguments.parsed("--sweep-alpha", parse_sweep_values).value_or(none);
  const auto betas = arguments.parsed("--sweep-beta", parse_sweep_values).value_or(none);
  const bool sweeps = !alphas.empty() || !betas.empty();
  if (sweeps && players.size() != 2) {
    throw InputError("--player: a sweep takes two, the agent to vary and then its opponent");
  }
  if (players.size() < 2) throw InputError("--player: give at least two");
  Tournament tournament = sweeps ? sweep(game, players[0], alphas, betas, players[1], games, seed)
                                 : round_robin(game, players, games, seed);
  read_position(arguments, game);
  tournament.position = arguments.text("--position");
  tournament.opening = read_moves(arguments, game);
  tournament.most_steps =
      static_cast<int>(arguments.whole("--max-steps", 1, 1'000'000).value_or(kUsualMostSteps));
  return tournament;
}

Shard parse_shard(const std::string& text) {
  const std::vector<std::string> parts = io::split(text, '/');
  if (parts.size() != 2) throw InputError(fmt::format("'{}' is not I/N, such as 1/4", text));
  const auto count = static_cast<int>(io::parse_whole(parts[1], 1, 1'000'000));
  return {static_cast<int>(io::parse_whole(parts[0], 1, count)), count};
}

Results play_games(const Arguments& arguments) {
  Results results{read_tournament(arguments), {}};
  const SearchOptions search = read_search_options(arguments, nullptr, io::granted_cores());
  const Shard shard = arguments.parsed("--shard", parse_shard).value_or(Shard{1, 1});
  if (shard.count > 1 && !arguments.has("--results"))
    io::warn("without --results, this shard cannot be merged");
  std::atomic<std::size_t> total = 0;
  std::atomic<std::size_t> done = 0;
  Watch watch([&, spent = io::Stopwatch()] {
    const std::size_t count = done;
    if (count == 0) return fmt::format("0 of {} games", total.load());
    return fmt::format("{} of {} games, about {:.0f} s left", count, total.load(),
                       spent.seconds() / count * (total - count));
  });
  const auto on_start = [&](std::size_t played, std::size_t left) {
    total = left;
    if (played > 0)
      fmt::print(stderr, "Resuming: {} games are played, and {} are left\n", played, left);
  };
  results.games = play_tournament(
      results.tournament,
      {search.threads, shard, search.table_bytes, watch.progress(),
       [&](const GameResult& /*game*/) { ++done; }, arguments.text("--results"), on_start});
  return results;
}

Results merge_games(const Arguments& arguments) {
  arguments.refuse({"--set", "--player", "--games", "--seed", "--sweep-alpha", "--sweep-beta",
                    "--shard", "--position", "--moves", "--move", "--max-steps"},
                   "does not go with --merge: the files say what was played");
  if (!arguments.has("GAME")) throw InputError("--merge: give the results files");
  Results results = merge_results(arguments.all("GAME"));
  if (arguments.has("--results")) {
    save_results(results, arguments.text("--results"));
  }
  if (const std::size_t total = results.tournament.total_games(); results.games.size() < total) {
    io::warn(fmt::format("{} of the {} games are in none of these files",
                         total - results.games.size(), total));
  }
  return results;
}

void run_tournament(const Arguments& arguments) {
  arguments.refuse_both("--json", "--csv");
  if (!arguments.has("--merge") && arguments.all("GAME").size() > 1) {
    throw InputError(
        fmt::format("unexpected argument '{}'; to report on results files, add --merge",
                    arguments.all("GAME")[1]));
  }
  if (io::lower(arguments.text("--results")).ends_with(".csv"))
    throw InputError("--results keeps every game as YAML; for a table, use --csv > FILE");
  claim_output(arguments, "--results");
  const Results results = arguments.has("--merge") ? merge_games(arguments) : play_games(arguments);
  const Standings standings = standings_of(results.tournament, results.games);
  if (standings.unfinished > 0) {
    io::warn(fmt::format("{} games reached {} steps, and were scored as they stood",
                         standings.unfinished, results.tournament.most_steps));
  }
  if (arguments.has("--json")) {
    print_json(json_of(standings, results.tournament, arguments.has("--timing")));
  } else if (arguments.has("--csv")) {
    print_standings_csv(results.tournament, standings, arguments.has("--timing"));
  } else {
    print_standings(results.tournament, standings);
  }
}

}  // namespace

Command tournament_command() {
  Options game = game_options(false);
  game.front().help += "; with --merge, the results files";
  game.front().repeats = true;
  return {"tournament",
          "Play a round robin or a sweep, and rate the players",
          game +
              Options{{"--player", "WHO",
                       "A preset, a file, alpha=3,depth=4 or playouts=1000 (UCT); repeats", true},
                      {"--games", "N", "Games for each pair, seats alternating (default 100)"},
                      {"--sweep-alpha", "LIST",
                       "Vary the first player's alpha: 0,1,2,inf or FROM:TO:COUNT"},
                      {"--sweep-beta", "LIST", "The same for its beta"},
                      {"--results", "FILE", "Append each game as it ends; run again to resume"},
                      {"--shard", "I/N", "Play only share I of N, counting from 1"},
                      {"--merge", "", "Play nothing, and report on results files"},
                      {"--max-steps", "N",
                       "Stop a game after this many moves and rolls (default 10000)"},
                      {"--seed", "N", "Another seed gives other games (default 1)"}} +
              budget_options() + position_options() + search_options() + json_option() +
              Options{{"--csv", "", "Print CSV, a row for each pair"},
                      {"--timing", "", "Add seconds a move to JSON or CSV"}},
          {"tournament connect4 --player level2 --player level3 --player playouts=1000 --games 200",
           "tournament tictactoe --player alpha=1 --player random --sweep-alpha 0:8:5 --sweep-beta "
           "-8,0,8 --csv",
           "tournament pig --player cautious --player gambler --games 1000 --shard 1/4 --results "
           "part1.yaml",
           "tournament --merge part*.yaml"},
          run_tournament};
}

}  // namespace satisfice::cli
