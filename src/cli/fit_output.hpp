#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/output.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::cli {

inline constexpr std::string_view kMovesHeader =
    "player,game,file,step,position,move,choices,prior,probability,held_out_probability";

void print_fits(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals);

/// CSV, with a row for each move.
std::string moves_table(const std::vector<FittedPlayer>& players);
/// Throws InputError if the file holds anything but such a table.
void require_replaceable_table(const std::filesystem::path& file, std::string_view heading);

}  // namespace satisfice::cli
