// The words of a command line. Each must be accounted for: none is skipped, split or reinterpreted.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "cli/command.hpp"

namespace satisfice::cli {

/// The words after the command's name. Nothing if they ask for help. Throws InputError.
std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words);

std::string command_help(const Command& command);
std::string program_help(const std::vector<Command>& commands);

}  // namespace satisfice::cli
