#include <fmt/format.h>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/watch.hpp"
#include "io/file_kinds.hpp"
#include "io/words.hpp"
#include "satisfice/equilibrium.hpp"

namespace satisfice::cli {
namespace {

void print_analysis(const Analysis& analysis, const Position& position, const Mind& mind) {
  const std::string& player = position.game().facts().players[analysis.player];
  if (const std::string picture = position.picture(); !picture.empty()) fmt::print("{}\n", picture);
  const char* standing = position.turn() == kChance ? "before chance moves" : "to move";
  fmt::print("{} {}: {}\n", player, position.over() ? "at the end" : standing, mind_text(mind));
  fmt::print("Value {:.6g}", analysis.value + 0.0);
  if (!analysis.moves.empty()) {
    fmt::print(" (expected payoff {:.6g}, {:.3f} bits spent)", analysis.expected, analysis.bits);
  }
  fmt::print(", from {} nodes\n", count_text(analysis.nodes));
  if (analysis.moves.empty()) return;
  TextRows rows{{"move", "prior", "value", "probability"}};
  for (const MoveValue& move : analysis.moves) {
    rows.push_back({move.move, fmt::format("{:.4f}", move.prior),
                    fmt::format("{:#.6g}", move.value + 0.0),
                    fmt::format("{:.4f}", move.probability)});
  }
  fmt::print("\n");
  print_table(rows);
}

/// The first word of each line that has one. All are checked before any is solved.
std::vector<std::pair<std::string, Position>> parse_positions(const std::string& text,
                                                              const Arguments& arguments,
                                                              const Game& game) {
  const std::string path = arguments.text("--positions");
  std::vector<std::pair<std::string, Position>> positions;
  int number = 0;
  for (const std::string& line : io::split(text, '\n')) {
    ++number;
    if (line.empty() || line.starts_with('#')) continue;
    const std::string word = line.substr(0, line.find_first_of(" \t"));
    positions.emplace_back(word, io::at_place(fmt::format("{}:{}", path, number), [&] {
                             return after_moves(arguments, game.position(word));
                           }));
  }
  if (positions.empty()) throw InputError(path + ": there is no position in it");
  return positions;
}

void run_solve(const Arguments& arguments) {
  const Game game = read_game(arguments);
  const Agent agent = read_agent(arguments, game);
  if (arguments.has("--method") && agent.method == Method::Coin) {
    throw InputError("--method: coins draw moves but never compute a value; try `sample`");
  }
  arguments.refuse_both("--position", "--positions");
  const bool value_only = arguments.has("--value-only");
  Watch watch;
  SearchOptions options = read_search_options(arguments, watch.progress());
  options.method = agent.method;
  Search search(game, agent.mind, options, agent.budget);
  const auto analyse = [&](const Position& position) {
    Analysis analysis = value_only ? search.value(position) : search.solve(position);
    watch.clear();
    return analysis;
  };

  if (arguments.has("--positions")) {
    const auto positions = io::read_text_as(
        io::FileKind::Positions, arguments.text("--positions"),
        [&](const std::string& text) { return parse_positions(text, arguments, game); });
    for (const auto& [word, position] : positions) {
      Json json{{"position", word}};
      const Analysis analysis = analyse(position);
      json.update(json_of(analysis, position, search.mind(), value_only));
      print_json(json);
    }
    return;
  }
  const Position position = read_position(arguments, game);
  const Analysis analysis = analyse(position);
  std::optional<Plan> whole;
  if (game.facts().hidden && search.mind().depth > 0)
    whole = plan(game, search.mind(), analysis.player);
  if (arguments.has("--json")) {
    Json json = json_of(analysis, position, search.mind(), value_only);
    if (whole) json["unique"] = whole->is_unique;
    if (whole && whole->guarantee) json["guarantee"] = *whole->guarantee;
    return print_json(json);
  }
  print_analysis(analysis, position, search.mind());
  if (whole && whole->guarantee)
    fmt::print("\nOver the whole game, its plan earns at least {:.6g} against any opponent.\n",
               *whole->guarantee);
  if (whole && !whole->is_unique)
    fmt::print(
        "There may be other plans. This one is reached as all temperatures rise together from "
        "0.\n");
}

}  // namespace

Command solve_command() {
  return {
      "solve",
      "Compute the exact values and policy of a position",
      game_options() + position_options() + agent_options() +
          Options{{"--positions", "FILE", "Solve the first word of each line; one JSON line each"},
                  {"--value-only", "", "Skip the moves' values, which can be far quicker"},
                  {"--seed", "N", "Accepted and unused: solving draws nothing"}} +
          search_options() + json_option(),
      {"solve tictactoe --alpha 5 --moves b2",
       "solve ellsberg --set rounds=1 --alpha 10 --beta -5 --json",
       "solve backgammon --moves 31 --alpha inf --depth 2",
       "solve connect4 --positions endgames.txt --alpha inf --depth full --value-only"},
      run_solve};
}

}  // namespace satisfice::cli
