// People's moves as a table with the columns player, position and move.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>
#include "satisfice/game.hpp"

namespace satisfice {

struct ChoiceRow {
  std::size_t line = 0;  ///< For messages: `io::place(file, line)`.
  std::string player;
  std::string position;  ///< As `Game::position` reads it; "" for the start.
  std::string move;
  bool operator==(const ChoiceRow&) const = default;
};

/// Whether the file's name ends in .csv or .tsv, or its text has the header row.
bool is_choices_csv(const std::filesystem::path& path, const Settings& columns = {});

/// The rows below the header. Whether the moves are legal is for the caller to check, since the
/// file names no game. `columns` has their other names. Throws InputError.
std::vector<ChoiceRow> load_choices_csv(const std::filesystem::path& path,
                                        const Settings& columns = {});
std::vector<ChoiceRow> parse_choices_csv(std::string_view text, const std::string& name,
                                         const Settings& columns = {});

}  // namespace satisfice
