#pragma once

#include <filesystem>
#include <optional>

#include "satisfice/game.hpp"

namespace satisfice::experiment {

/// Which of the readers a table suits.
struct TableShape {
  bool has_moves = false;    ///< It has player, position and move, for `gather_subjects`.
  bool has_more = false;     ///< It has other columns of ours than just those three.
  bool has_tallies = false;  ///< It has what `load_tallies` reads, and names places no other way.
  bool names_games = false;
  bool has_choices = false;
};

/// None if the file is no table of choices, or can be read only once. Throws InputError.
std::optional<TableShape> table_shape(const std::filesystem::path& file, const Settings& columns);

}  // namespace satisfice::experiment
