#include "cli/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <random>

#include "agent/agent_keys.hpp"
#include "game/move_list.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "search/plan_cache.hpp"

namespace satisfice::cli {

Options game_options(bool required) {
  return {
      {"GAME", "", "A game's name (see `list`), or a .yaml, .efg or .nfg file", false, required},
      {"--set", "KEY=VALUE", "A game parameter; repeats", true}};
}

Settings read_settings(const Arguments& arguments) {
  return io::at_place("--set", [&] { return io::key_values(arguments.all("--set")); });
}

Game read_game(const Arguments& arguments) {
  return load_game(arguments.text("GAME"), read_settings(arguments));
}

std::optional<Game> read_game_option(const Arguments& arguments) {
  if (arguments.has("--game")) return load_game(arguments.text("--game"), read_settings(arguments));
  arguments.refuse({"--set"}, "needs --game");
  return std::nullopt;
}

Options position_options() {
  return {{"--position", "TEXT", "Where to start, in the game's notation"},
          {"--moves", "M,M,...", "Moves, chance's too, to play from there"},
          {"--move", "M", "One move, exactly as it is named, after those; repeats", true}};
}

static std::vector<std::string> read_moves(const Arguments& arguments, const Position& start) {
  std::vector<std::string> moves;
  try {
    moves = internal::split_moves(start, arguments.text("--moves"));
  } catch (const InputError& error) {
    throw InputError(fmt::format("--moves, {}", error.what()));
  }
  std::ranges::copy(arguments.all("--move"), std::back_inserter(moves));
  return moves;
}

std::vector<std::string> read_moves(const Arguments& arguments, const Game& game) {
  return read_moves(arguments, game.position(arguments.text("--position")));
}

Position after_moves(const Arguments& arguments, Position start) {
  for (const std::string& move : read_moves(arguments, start))
    start = io::at_place("--move", [&] { return start.after(move); });
  return start;
}

Position read_position(const Arguments& arguments, const Game& game) {
  return after_moves(arguments, game.position(arguments.text("--position")));
}

Options budget_options() {
  return {{"--time", "SECONDS", "A budget for each move, which picks the depth"},
          {"--nodes", "N", "The same in positions visited, so that it repeats"}};
}

/// `agent`, with those of `keys` that the options give, each as --KEY.
static Agent adjusted(const Arguments& arguments, const Agent& agent,
                      const std::optional<Game>& game, const std::vector<std::string>& keys) {
  internal::AgentDraft draft(agent, game);
  for (const std::string& key : keys) {
    std::string option = "--" + key;
    std::ranges::replace(option, '_', '-');
    if (const std::optional<bool> flag = arguments.flag(option)) {
      draft.set(key, *flag ? "true" : "false");
    } else if (arguments.has(option)) {
      io::at_place(option, [&] { draft.set(key, arguments.text(option)); });
    }
  }
  return draft.agent();
}

Budget read_budget(const Arguments& arguments) {
  return adjusted(arguments, {}, std::nullopt, internal::agent_keys(internal::KeyGroup::Budget))
      .budget;
}

std::vector<Agent> read_players(const Arguments& arguments, const Game& game) {
  std::vector<Agent> players;
  const Budget shared = read_budget(arguments);
  for (const std::string& text : arguments.all("--player")) {
    players.push_back(io::at_place("--player", [&] { return load_agent(text, game); }));
    if (!players.back().budget.is_set()) players.back().budget = shared;
  }
  return players;
}

Options agent_options() {
  return Options{
             {"--agent", "NAME|FILE", "A preset, which the options below adjust"},
             {"--alpha", "A", "Skill: 0 is random, inf perfect (default 4)"},
             {"--beta", "B",
              "It expects others to be hostile (<0), random (0) or helpful (default -A)"},
             {"--gamma", "G", "About luck it is cautious (<0), neutral (0, the default) or bold"},
             {"--depth", "N|full", "The horizon in players' moves (default: the game's own)"},
             {"--haste", "H", "The share of the payoff lost with each move (default 0)"},
             {"--method", "M", "auto (the default), coin, exact or pruned"},
             {"--habits", "", "Players take wins and block threats without thinking"}} +
         Options{
             {"--self-interested", "",
              "Others seek their own payoff, with the size of beta as skill"},
             {"--filter", "MARGIN", "Look deep only at moves that seem this near the best"},
             {"--per-stake", "", "The temperatures are for each unit of the cube's value"},
             {"--prior", "FILE", "What players do without thinking: a model, human or uniform"}} +
         budget_options() + estimate_option("the preset's, or rule-of-thumb");
}

Agent read_agent(const Arguments& arguments, const Game& game) {
  Agent agent =
      arguments.parsed("--agent", [&](const auto& text) { return load_agent(text, game); })
          .value_or(Agent{});
  if (agent.playouts > 0) {
    throw InputError(
        "--agent: a UCT player has no policy to solve or sample; it plays in `match` and "
        "`tournament`");
  }
  agent = adjusted(arguments, agent, game, internal::agent_keys());
  const Mind& mind = agent.mind;
  for (const char* option : {"--depth", "--haste", "--habits", "--time", "--nodes"}) {
    if (internal::plans_whole(game, mind) && arguments.has(option) &&
        !(option == std::string("--depth") && (mind.depth == 0 || mind.depth == kFullDepth)))
      io::warn(fmt::format("{} plays no part {}, which is planned whole", option,
                           game.facts().hidden ? "in a game with hidden moves"
                                               : "in a game among self-interested players"));
  }
  if (mind.self_interested && mind.gamma != 0)
    io::warn("gamma plays no part among self-interested players, who are neutral about luck");
  return agent;
}

Options estimate_option(const std::string& usual) {
  return {{"--estimate", "FILE",
           fmt::format("At the horizon: a model, learned or rule-of-thumb (default: {})", usual)}};
}

Options threads_option() {
  return {{"--threads", "N", "Threads to use; a seed gives the same result with any number"}};
}

int read_threads(const Arguments& arguments, int usual) {
  return static_cast<int>(arguments.whole("--threads", 1, 1024).value_or(usual));
}

Options search_options() {
  return threads_option() +
         Options{{"--memory", "MB", "The cap on each search's table (default 256)"}};
}

SearchOptions read_search_options(const Arguments& arguments, Progress* progress,
                                  int usual_threads) {
  SearchOptions options{.threads = read_threads(arguments, usual_threads), .progress = progress};
  if (const auto megabytes = arguments.whole("--memory", 1, 1 << 24)) {
    options.table_bytes = static_cast<std::size_t>(*megabytes) << 20;
  }
  return options;
}

Options seed_option() { return {{"--seed", "N", "Repeats a result (default: a fresh one)"}}; }

std::optional<std::uint64_t> given_seed(const Arguments& arguments) {
  return arguments.parsed("--seed", io::parse_unsigned);
}

std::uint64_t read_seed(const Arguments& arguments) {
  return given_seed(arguments).value_or(std::random_device{}());
}

void claim_output(const Arguments& arguments, const std::string& option) {
  if (!io::is_standard_stream(arguments.text(option))) return;
  if (arguments.has("--json") || arguments.flag("--csv").value_or(false)) {
    throw InputError(fmt::format("{} - and {} would both write to standard output; name a file",
                                 option, arguments.has("--json") ? "--json" : "--csv"));
  }
  io::reserve_standard_output();
}

Options json_option() { return {{"--json", "", "Print JSON in place of a table"}}; }

}  // namespace satisfice::cli
