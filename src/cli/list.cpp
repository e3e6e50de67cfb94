#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "game/registry.hpp"
#include "io/lists.hpp"

namespace satisfice::cli {
namespace {

void list_games(bool as_json) {
  if (as_json) return print_json({{"games", json_of_each(game_types())}});
  TextRows rows{{"game", "title", "parameters"}};
  const auto setting = [](const Parameter& one) { return one.name + "=" + one.usual; };
  for (const GameType& type : game_types())
    rows.push_back({type.name, type.title, io::joined(type.parameters, " ", setting)});
  print_table(rows, 3);
}

void describe_type(const GameType& type, const Game& game) {
  constexpr std::size_t kMostChoicesListed = 8;
  fmt::print("{}\n\n{}\n\n", type.title, type.how_to_play);
  if (type.parameters.empty()) return;
  TextRows rows{{"parameter", "value", "meaning"}};
  for (const Parameter& parameter : type.parameters) {
    std::string help = parameter.help;
    if (parameter.least < parameter.most)
      help += fmt::format(" ({} to {})", parameter.least, parameter.most);
    if (const auto& choices = parameter.choices; choices.size() > kMostChoicesListed)
      help += fmt::format(" ({}, {}, ... {})", choices[0], choices[1], choices.back());
    else if (!choices.empty())
      help += fmt::format(" ({})", fmt::join(choices, ", "));
    const auto given = game.spec().parameters.find(parameter.name);
    const std::string& value =
        given != game.spec().parameters.end() ? given->second : parameter.usual;
    if (value != parameter.usual) help += "; usually " + parameter.usual;
    rows.push_back({parameter.name, value, help});
  }
  print_table(rows, 3);
  fmt::print("\n");
  if (!game.facts().kind.empty())
    fmt::print("Presets know this kind as {}.\n\n", game.facts().kind);
}

void describe_game(const Game& game, bool as_json) {
  if (as_json) return print_json(json_of(game));
  TextRows rows{{"preset", "mind", "description"}};
  for (const Agent& agent : presets(game)) {
    const Mind mind = Search(game, agent.mind).mind();
    rows.push_back({agent.name,
                    agent.playouts > 0 ? count_text(agent.playouts) + " playouts" : mind_text(mind),
                    agent.description});
  }
  if (const GameType* type = internal::find_game_type(game.spec().name)) describe_type(*type, game);
  print_table(rows, 3);
}

}  // namespace

Command list_command() {
  return {"list",
          "List the games, or one game's rules, parameters and presets",
          game_options(false) + json_option(),
          {"list", "list backgammon-lite"},
          [](const Arguments& arguments) {
            const bool as_json = arguments.has("--json");
            arguments.has("GAME") ? describe_game(read_game(arguments), as_json)
                                  : list_games(as_json);
          }};
}

}  // namespace satisfice::cli
