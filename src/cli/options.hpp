// Options that several commands share, each with the function that reads it.
#pragma once

#include <cstdint>

#include "cli/command.hpp"
#include "satisfice/match.hpp"

namespace satisfice::cli {

/// GAME and --set.
Options game_options(bool required = true);
Game read_game(const Arguments& arguments);
/// The same, for a command that may have --game.
std::optional<Game> read_game_option(const Arguments& arguments);
Settings read_settings(const Arguments& arguments);

/// --position, --moves and --move.
Options position_options();
Position read_position(const Arguments& arguments, const Game& game);
std::vector<std::string> read_moves(const Arguments& arguments, const Game& game);
/// Where --moves leads from `start`.
Position after_moves(const Arguments& arguments, Position start);

/// --agent, the temperatures, --depth, --haste, --estimate, --habits and --method.
Options agent_options();
Agent read_agent(const Arguments& arguments, const Game& game);
Options budget_options();
Budget read_budget(const Arguments& arguments);

/// Those without a budget of their own get that of the options.
std::vector<Agent> read_players(const Arguments& arguments, const Game& game);

Options estimate_option(const std::string& usual);

Options threads_option();
int read_threads(const Arguments& arguments, int usual);

/// --threads and --memory.
Options search_options();
SearchOptions read_search_options(const Arguments& arguments, Progress* progress = nullptr,
                                  int usual_threads = 1);

Options seed_option();
std::optional<std::uint64_t> given_seed(const Arguments& arguments);
/// The seed given, or a fresh one.
std::uint64_t read_seed(const Arguments& arguments);

/// If this option names "-" as the file to write, the report goes to standard error instead.
void claim_output(const Arguments& arguments, const std::string& option);

Options json_option();

}  // namespace satisfice::cli
