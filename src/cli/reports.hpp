// The longer results, as tables and sentences. They are defined in the files *_output.cpp.
#pragma once

#include <filesystem>

#include "cli/output.hpp"
#include "satisfice/experiment.hpp"

namespace satisfice::cli {

/// Its steps, its last position and its result.
void print_match(const Match& match);

void print_standings(const Tournament& tournament, const Standings& standings);
/// Times differ from run to run, so it has them only if asked.
void print_standings_csv(const Tournament& tournament, const Standings& standings, bool timing);

void print_equilibria(const Game& game, const NashEquilibria& found);

inline constexpr std::string_view kMovesHeader =
    "player,game,file,step,position,move,choices,prior,probability,held_out_probability";
void print_fits(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals);
/// CSV, with a row for each move.
std::string moves_table(const std::vector<FittedPlayer>& players);
/// Throws InputError if the file holds anything but such a table.
void require_replaceable_table(const std::filesystem::path& file, std::string_view heading);

/// Each model's parameters, then their ranking.
void print_comparison(const Experiment& experiment, const Comparison& comparison);
/// Throws InputError unless the file is new, or is a plot of shares.
void require_replaceable_plot(const std::filesystem::path& file);

}  // namespace satisfice::cli
