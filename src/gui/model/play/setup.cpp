#include "gui/model/play/setup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <random>

#include "agent/agent_keys.hpp"
#include "game/registry.hpp"
#include "gui/model/analysis/position_and_mind.hpp"
#include "gui/model/style/wording.hpp"
#include "io/folders.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "io/yaml.hpp"
#include "match/scoring.hpp"
#include "tree/strategic_form.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

constexpr std::string_view kUsualOpponent = "level3";

void read_heading(const std::filesystem::path& file, CatalogueEntry& entry) {
  const io::YamlDocument document(file);
  if (const auto title = document.root().peek("title")) entry.title = title->text();
  if (const auto own = document.root().peek("description")) entry.description = own->text();
}

CatalogueEntry describe_file(const std::string& source, const std::filesystem::path& file) {
  CatalogueEntry entry{source, title_text(file.stem().string()), "", Origin::Shipped};
  try {
    entry.description = how_to_play(load_game(entry.source));
    read_heading(file, entry);
  } catch (const InputError& error) {
    entry.description = error.what();
  }
  return entry;
}

Match remembered_match(const Preferences& preferences, std::uint64_t seed) {
  try {
    if (!preferences.game.empty()) {
      const Game game =
          internal::as_first_game(load_game(preferences.game, preferences.parameters));
      return table_match(game, seating_for(game, preferences.players), seed);
    }
  } catch (const InputError&) {  // Its file or a preset has gone since; the first game will do.
  }
  const Game game = load_game(game_types().front().name);
  return table_match(game, seating_for(game, {}), seed);
}

}  // namespace

bool meets_chance(const Game& game) {
  constexpr std::size_t kMostScanned = 100'000;  // A larger tree is taken to have chance in it.
  if (const tree::Tree* tree = tree::tree_of(game))
    return tree->nodes.size() > kMostScanned ||
           std::ranges::count(tree->nodes, kChance, &tree::Node::turn) > 0;
  constexpr int kGames = 50;
  constexpr int kMostSteps = 2000;
  Random random(1);
  for (int i = 0, steps = 0; i < kGames; ++i) {
    for (Position position = game.start(); !position.over() && ++steps <= kMostSteps;
         position = position.after(position.draw(random))) {
      if (position.turn() == kChance) return true;
    }
  }
  return false;
}

Agent usual_opponent(const Game& game) {
  const std::vector<Agent> agents = presets(game);
  const auto found = std::ranges::find(agents, kUsualOpponent, &Agent::name);
  return found != agents.end() ? *found : Agent{"custom", "", usual_mind(game)};
}

Match table_match(const Game& game, const Seating& seating, std::uint64_t seed) {
  const GameType* type = internal::find_game_type(game.spec().name);
  if (type == nullptr || !type->open) return seated_match(game, seating, seed);
  return open_game(game, seats_of(seating), seed);
}

Match match_from(const Game& game, const Seating& seating, std::uint64_t seed,
                 const internal::PositionAndMoves& setting) {
  Match match = seated_match(game, seating, seed, setting.position);
  for (std::size_t i = 0; i < setting.moves.size(); ++i) {
    io::at_place(fmt::format("move {}", i + 1), [&] { match.play(setting.moves[i]); });
  }
  return match;
}

std::vector<CatalogueEntry> own_games() {
  constexpr std::uintmax_t kQuicklyReadBytes = 200'000;
  const WarningHandler given_on_opening;
  std::vector<CatalogueEntry> entries;
  for (const std::filesystem::path& file : io::entries_of(io::games_folder())) {
    CatalogueEntry& entry = entries.emplace_back(CatalogueEntry{
        file, title_text(file.stem().string()), "One of your own games.", Origin::Own});
    if (std::error_code gone; file_size(file, gone) > kQuicklyReadBytes) continue;
    try {
      read_heading(file, entry);
    } catch (const InputError&) {  // It is not YAML, or else opening it will say what is wrong.
    }
  }
  return entries;
}

std::vector<CatalogueEntry> catalogue() {
  std::vector<CatalogueEntry> entries;
  for (const GameType& type : game_types()) {
    entries.push_back({type.name, type.title, type.how_to_play});
  }
  for (const std::filesystem::path folder : {"configs/games", "games/trees"}) {
    for (const std::filesystem::path& file : io::yaml_resources(folder))
      entries.push_back(describe_file(folder / file.filename(), file));
  }
  for (const CatalogueEntry& entry : own_games()) entries.push_back(entry);
  return entries;
}

std::string how_to_play(const Game& game) {
  if (const tree::Tree* tree = tree::tree_of(game)) {
    const std::string own =
        tree->description.empty() ? "" : std::string(io::trim(tree->description)) + "\n\n";
    if (tree::is_matrix(*tree))
      return own +
             "One player picks a row, and the other, without seeing it, a column. Each cell has "
             "the row's payoff, and then the column's.";
    return own +
           "Play runs from left to right. At each square its player picks a branch, and at each "
           "circle chance does. The tips give every player's payoff.";
  }
  const GameType* type = internal::find_game_type(game.spec().name);
  return type != nullptr ? type->how_to_play : "";
}

std::string rules_words(const Game& game) {
  std::string words = how_to_play(game);
  const GameType* type = internal::find_game_type(game.spec().name);
  if (type == nullptr) return words;
  std::string settings;
  for (const Parameter& parameter : type->parameters) {
    if (!game.spec().parameters.contains(parameter.name)) continue;
    const std::string& value = game.spec().parameters.at(parameter.name);
    const bool is_number = parameter.least < parameter.most;
    if ((parameter.incidental && !parameter.is_asked) || (!is_number && value == parameter.usual))
      continue;
    settings += fmt::format(
        "\n{}: {}.", capitalised(parameter.help.substr(0, parameter.help.find_first_of(":,"))),
        value);
  }
  return settings.empty() ? words : words + "\n" + settings;
}

std::vector<Agent> sorted_presets(const Game& game) {
  std::vector<Agent> agents = presets(game);
  std::stable_partition(agents.begin(), agents.end(),
                        [](const Agent& agent) { return agent.name.starts_with("level"); });
  return agents;
}

Seating seating_for(const Game& game, const std::vector<std::string>& players) {
  if (std::ssize(players) > game.players()) {
    throw InputError(fmt::format("{} has {}, but {} are given", game.spec().name,
                                 counted(game.players(), "player"), players.size()));
  }
  Seating seating;
  for (const std::string& player : players) {
    seating.emplace_back();
    if (io::lower(player) != "person") seating.back() = load_agent(player, game);
  }
  while (std::ssize(seating) < game.players())
    seating.push_back(first_person(seating) ? std::optional(usual_opponent(game)) : std::nullopt);
  return seating;
}

std::string player_text(const std::optional<Agent>& agent, const Game& game) {
  if (!agent) return "person";
  // A preset of the user's may go by another name than its file's.
  for (const std::string& name : {agent->name, io::safe_file_name(agent->name)}) {
    try {
      if (name.find_first_of("=,/.") == name.npos && load_agent(name, game) == *agent) return name;
    } catch (const InputError&) {  // There is no such preset.
    }
  }
  Agent custom = customised(*agent);
  custom.playouts = agent->playouts;
  custom.mind = slider_mind(*agent, game);
  return internal::inline_agent_text(custom, game);
}

Match opening_match(const Launch& launch, const Preferences& preferences) {
  if (!launch.record.empty()) return load_match(launch.record, launch.record_game);
  const std::uint64_t seed = launch.seed ? *launch.seed : fresh_seed();
  if (launch.is_plain()) return remembered_match(preferences, seed);
  const Game game = launch.game ? *launch.game : remembered_match(preferences, seed).game();
  Seating seating = seating_for(game, launch.players);
  for (std::optional<Agent>& agent : seating) {
    if (agent && !agent->budget.is_set()) agent->budget = launch.budget;
  }
  return launch.position.empty() && launch.moves.empty() && !launch.starter_given
             ? table_match(game, seating, seed)
             : match_from(game, seating, seed, {launch.position, launch.moves});
}

std::uint64_t fresh_seed() { return std::random_device()(); }

}  // namespace satisfice::gui
