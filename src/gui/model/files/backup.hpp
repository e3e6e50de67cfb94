// All that the user has stored, as one file. docs/formats/backup.md describes it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "gui/model/files/preferences.hpp"

namespace satisfice::gui {

/// Throws InputError if a file cannot be read.
std::string backup_text();

struct Restored {
  std::size_t added = 0;
  std::size_t present = 0;  ///< They were here already.
  std::optional<Preferences> preferences{};
};

/// Adds a backup's files to the user's. None is replaced: where a name is taken, both are kept. The
/// window's settings are returned and not written. Throws InputError before anything is changed.
Restored restore_backup(const std::filesystem::path& file);

}  // namespace satisfice::gui
