// tournament.hpp.
#include "binding.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice::python {
namespace {

void bind_tournament_values(py::module_& module) {
  Value<Pairing>(module, "Pairing", "Two players, by their place in the list.")
      .fields(SATISFICE_FIELDS(a, b));
  Value<GameResult::Side>(module, "GameResultSide", "One side of a game.")
      .fields(SATISFICE_FIELDS(payoff, moves, seconds));
  Value<GameResult>(module, "GameResult", "One game of a tournament.")
      .fields(SATISFICE_FIELDS(pair, number, a, b, finished));
  Value<Shard>(module, "Shard", "One of several shares of the games, from 1.")
      .fields(SATISFICE_FIELDS(index, count));
  Value<TournamentOptions>(module, "TournamentOptions", "How the games are shared out and kept.")
      .fields(SATISFICE_FIELDS(threads, shard, table_bytes, results_file));
  Value<Bounded>(module, "Bounded", "A figure with its 95% interval.")
      .fields(SATISFICE_FIELDS(estimate, low, high));
  Value<Outcomes>(module, "Outcomes", "Games counted for one side.")
      .fields(SATISFICE_FIELDS(wins, draws, losses, payoff, moves, seconds))
      .def("games", &Outcomes::games)
      .def("score", &Outcomes::score)
      .def("mean_payoff", &Outcomes::mean_payoff);
  Value<PairStanding>(module, "PairStanding", "How a fared against b.")
      .fields(SATISFICE_FIELDS(outcomes, score, elo));
  Value<PlayerStanding>(module, "PlayerStanding", "How a player fared against all.")
      .fields(SATISFICE_FIELDS(outcomes, elo));
  Value<Standings>(module, "Standings", "What the games add up to, in the tournament's order.")
      .fields(SATISFICE_FIELDS(pairs, players, played, unfinished));
  Value<Tournament, Game>(module, "Tournament", "The games to play, from round_robin or sweep.")
      .fields(SATISFICE_FIELDS(game, players, pairs, games, seed, position, opening, most_steps))
      .def("total_games", &Tournament::total_games);
  Value<Results, Tournament>(module, "Results",
                             "A tournament, and those of its games that were played.")
      .fields(SATISFICE_FIELDS(tournament, games));
}

}  // namespace

void bind_tournaments(py::module_& module) {
  bind_tournament_values(module);
  module.def("round_robin", round_robin, "game"_a, "players"_a, "games"_a, "seed"_a,
             "Everyone against everyone.");
  module.def("sweep", sweep, "game"_a, "agent"_a, "alphas"_a, "betas"_a, "opponent"_a, "games"_a,
             "seed"_a, "The agent at every alpha and beta, against the opponent.");
  module.def(
      "play_tournament",
      [](const Tournament& tournament, TournamentOptions options) {
        Work work;
        double each = 0;
        options.on_start = [&](std::size_t /*played*/, std::size_t left) {
          each = left == 0 ? 0 : 1 / static_cast<double>(left);
          work.share_done = 0;
        };
        options.on_result = [&](const GameResult& /*result*/) {
          work.share_done = work.share_done + each;
        };
        return work.run("playing",
                        [&] { return play_tournament(tournament, work.watching(options)); });
      },
      "tournament"_a, "options"_a = TournamentOptions(),
      "Plays the games. Threads and shards change no result.");
  module.def("standings_of", standings_of, "tournament"_a, "results"_a,
             "Scores and Elo ratings, with intervals.");
  module.def(
      "merge_results",
      [](const std::vector<std::filesystem::path>& paths) {
        return Work().run("reading", [&] { return merge_results({paths.begin(), paths.end()}); });
      },
      "paths"_a, "The games in the results files of one tournament, each game once.");
  module.def("save_results", save_results, "results"_a, "path"_a,
             "Adds to a results file the games that it lacks.");
}

}  // namespace satisfice::python
