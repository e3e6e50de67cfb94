// All that the user has stored, as one file. docs/formats/backup.md describes it.
#pragma once

#include <chrono>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace satisfice::io {

/// Throws InputError if a file cannot be read.
std::string backup_text();

/// How every backup begins.
inline constexpr std::string_view kBackupMark = "# A Satisfice backup";

struct StoredFile {
  std::filesystem::path path;  ///< Where it belongs among this user's files.
  std::string bytes;
  std::chrono::sys_seconds saved;
};

/// Reads decoded text, which messages call `name`. Throws InputError.
std::vector<StoredFile> read_backup(std::string_view text, const std::string& name);

/// Adds files to the user's. None is replaced: where a name is taken, both are kept. Returns how
/// many were not there already.
std::size_t restore_files(const std::vector<StoredFile>& files);

}  // namespace satisfice::io
