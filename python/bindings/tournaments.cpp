// tournament.hpp.
#include "binding.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice::python {
namespace {

void bind_tournament_values(py::module_& module) {
  Value<Pairing>(module, "Pairing", "Two players, by their place in the list.")
      .field("a", &Pairing::a)
      .field("b", &Pairing::b);
  Value<GameResult::Side>(module, "GameResultSide", "One side of a game.")
      .field("payoff", &GameResult::Side::payoff)
      .field("moves", &GameResult::Side::moves)
      .field("seconds", &GameResult::Side::seconds);
  Value<GameResult>(module, "GameResult", "One game of a tournament.")
      .field("pair", &GameResult::pair)
      .field("number", &GameResult::number)
      .field("a", &GameResult::a)
      .field("b", &GameResult::b)
      .field("finished", &GameResult::finished);
  Value<Shard>(module, "Shard", "One of several shares of the games, from 1.")
      .field("index", &Shard::index)
      .field("count", &Shard::count);
  Value<TournamentOptions>(module, "TournamentOptions", "How the games are shared out and kept.")
      .field("threads", &TournamentOptions::threads)
      .field("shard", &TournamentOptions::shard)
      .field("table_bytes", &TournamentOptions::table_bytes)
      .field("results_file", &TournamentOptions::results_file);
  Value<Bounded>(module, "Bounded", "A figure with its 95% interval.")
      .field("estimate", &Bounded::estimate)
      .field("low", &Bounded::low)
      .field("high", &Bounded::high);
  Value<Outcomes>(module, "Outcomes", "Games counted for one side.")
      .field("wins", &Outcomes::wins)
      .field("draws", &Outcomes::draws)
      .field("losses", &Outcomes::losses)
      .field("payoff", &Outcomes::payoff)
      .field("moves", &Outcomes::moves)
      .field("seconds", &Outcomes::seconds)
      .def("games", &Outcomes::games)
      .def("score", &Outcomes::score)
      .def("mean_payoff", &Outcomes::mean_payoff);
  Value<PairStanding>(module, "PairStanding", "How a fared against b.")
      .field("outcomes", &PairStanding::outcomes)
      .field("score", &PairStanding::score)
      .field("elo", &PairStanding::elo);
  Value<PlayerStanding>(module, "PlayerStanding", "How a player fared against all.")
      .field("outcomes", &PlayerStanding::outcomes)
      .field("elo", &PlayerStanding::elo);
  Value<Standings>(module, "Standings", "What the games add up to, in the tournament's order.")
      .field("pairs", &Standings::pairs)
      .field("players", &Standings::players)
      .field("played", &Standings::played)
      .field("unfinished", &Standings::unfinished);
  Value<Tournament, Game>(module, "Tournament", "The games to play, from round_robin or sweep.")
      .field("game", &Tournament::game)
      .field("players", &Tournament::players)
      .field("pairs", &Tournament::pairs)
      .field("games", &Tournament::games)
      .field("seed", &Tournament::seed)
      .field("position", &Tournament::position)
      .field("opening", &Tournament::opening)
      .field("most_steps", &Tournament::most_steps)
      .def("total_games", &Tournament::total_games);
  Value<Results, Tournament>(module, "Results",
                             "A tournament, and those of its games that were played.")
      .field("tournament", &Results::tournament)
      .field("games", &Results::games);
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
