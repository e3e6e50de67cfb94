#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/output.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::cli {

void print_fits(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals);

/// CSV, with a row for each move.
std::string moves_table(const std::vector<FittedPlayer>& players);
/// Throws InputError if the file holds anything but such a table.
void require_replaceable_moves_table(const std::filesystem::path& file);

}  // namespace satisfice::cli
