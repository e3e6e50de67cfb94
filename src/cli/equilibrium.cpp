#include "satisfice/equilibrium.hpp"

#include <fmt/format.h>

#include "cli/fit.hpp"
#include "cli/options.hpp"
#include "cli/reports.hpp"
#include "cli/watch.hpp"
#include "io/csv.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::cli {
namespace {

void print_equilibrium(const Game& game, const Equilibrium& found) {
  const std::vector<std::string>& players = game.facts().players;
  TextRows rows{{"player", "alpha", "payoff"}};
  for (int player = 0; player < game.players(); ++player)
    rows.push_back({players[player], fmt::format("{:.6g}", found.alphas[player]),
                    fmt::format("{:.6g}", found.payoffs[player])});
  print_table(rows);
  rows = {{"player", "set", "move", "value", "probability"}};
  for (const SetPolicy& set : found.sets) {
    for (const MoveValue& move : set.moves) {
      const bool is_first = &move == set.moves.data();
      rows.push_back({is_first ? players[set.player] : "", is_first ? set.name : "", move.move,
                      fmt::format("{:.4f}", move.value), fmt::format("{:.4f}", move.probability)});
    }
  }
  fmt::print("\n");
  print_table(rows, 3);
  fmt::print("\nEvery probability is within {:.1g} of what the equations give.\n", found.residual);
  if (found.forks > 0)
    fmt::print("The branch has gone straight through {}, so there are other equilibria.\n",
               counted(found.forks, "fork"));
  if (found.left_branch)
    fmt::print(
        "The branch from alpha 0 could not be followed all the way. This is the equilibrium that "
        "play settles into from where it was left.\n");
}

void print_path(const Game& game, const std::vector<Equilibrium>& path) {
  fmt::print("point,player,alpha,payoff,set,move,probability,residual,forks\n");
  for (std::size_t point = 0; point < path.size(); ++point) {
    const Equilibrium& at = path[point];
    for (const SetPolicy& set : at.sets) {
      for (const MoveValue& move : set.moves) {
        fmt::print("{},{},{},{},{},{},{},{:.2g},{}\n", point,
                   io::csv_text(game.facts().players[set.player]), at.alphas[set.player],
                   at.payoffs[set.player], io::csv_text(set.name), io::csv_text(move.move),
                   move.probability, at.residual, at.forks);
      }
    }
  }
}

EquilibriumOptions read_equilibrium_options(const Arguments& arguments, Watch& watch) {
  EquilibriumOptions options{.progress = watch.progress()};
  if (arguments.has("--prior")) options.prior = load_tallies(arguments.text("--prior"));
  return options;
}

void list_equilibria(const Arguments& arguments, const Game& game) {
  arguments.refuse({"--alpha", "--prior", "--path"}, "does not go with --all");
  Watch watch("listing the equilibria");
  const NashEquilibria found = all_equilibria(game, watch.progress());
  watch.clear();
  arguments.has("--json") ? print_json(json_of(found, game)) : print_equilibria(game, found);
}

void run_equilibrium(const Arguments& arguments) {
  const Game game = read_game(arguments);
  if (arguments.has("--all")) return list_equilibria(arguments, game);
  std::vector<double> alphas;
  for (const std::string& text :
       io::split(arguments.text("--alpha", arguments.has("--path") ? "inf" : "4"), ','))
    alphas.push_back(io::at_place("--alpha", [&] { return io::parse_number(text); }));
  Watch watch("following the branch");
  const EquilibriumOptions options = read_equilibrium_options(arguments, watch);
  const std::vector<Equilibrium> path = arguments.has("--path")
                                            ? equilibrium_path(game, alphas, options)
                                            : std::vector{equilibrium(game, alphas, options)};
  watch.clear();
  if (!arguments.has("--json"))
    return arguments.has("--path") ? print_path(game, path) : print_equilibrium(game, path.back());
  Json json = json_of(path.back(), game);
  for (std::size_t point = 0; point < path.size() && arguments.has("--path"); ++point)
    json["path"].push_back(json_of(path[point], game));
  print_json(json);
}

}  // namespace

void fit_under_equilibrium(const Arguments& arguments) {
  arguments.refuse({"--beta", "--gamma", "--depth", "--haste", "--pool", "--estimate"},
                   "does not go with --equilibrium");
  const Game game = read_game_option(arguments).value();
  std::vector<Tally> tallies;
  for (const std::string& path : arguments.all("RECORD"))
    std::ranges::move(load_tallies(path), std::back_inserter(tallies));
  Watch watch("fitting");
  const EquilibriumFit found =
      fit_equilibrium(game, tallies, read_equilibrium_options(arguments, watch));
  watch.clear();
  if (arguments.has("--json")) return print_json(json_of(found, game));
  fmt::print(
      "Alpha is {}, from {} moves. It explains them at {:.3f} a move, and chance at {:.3f}.\n\n",
      found.alpha.text(), found.moves, found.log_likelihood / found.moves,
      found.random_log_likelihood / found.moves);
  print_equilibrium(game, found.equilibrium);
}

Command equilibrium_command() {
  return {"equilibrium",
          "Let everyone play for their own payoff, each with an alpha",
          game_options() +
              Options{{"--alpha", "A[,A...]",
                       "One for all, or one for each player (default 4; with --path, inf)"},
                      {"--prior", "FILE",
                       "A table of player, set, move and count, whose shares are the prior"},
                      {"--path", "", "Print the whole path from alpha 0, as CSV"},
                      {"--all", "", "List every Nash equilibrium, in exact fractions"}} +
              json_option(),
          {"equilibrium games/trees/centipede.yaml --alpha 2", "equilibrium kuhn --alpha 10,1",
           "equilibrium game.nfg --path > path.csv", "equilibrium kuhn --all"},
          run_equilibrium};
}

}  // namespace satisfice::cli
