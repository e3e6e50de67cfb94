// Matches in any file that holds them: our own records, and other programs' formats.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice {

struct RecordFile {
  std::vector<Record> records;
  bool is_foreign = false;  ///< In another program's format.
};

/// As `load_series`, or without the cube `load_records`, saying where they came from.
RecordFile load_record_file(const std::filesystem::path& path, bool with_cube = true);

/// Files of our own format, one for each match in `path`: itself if it is one, and otherwise copies
/// in `folder`. They are named for their content, so importing a file twice adds nothing.
std::vector<std::filesystem::path> import_records(const std::filesystem::path& path,
                                                  const std::filesystem::path& folder);

/// The first releases kept each game of an imported match in a file of its own. This makes one file
/// of each such match in `folder`, and moves the old ones to `set_aside`.
void join_split_matches(const std::filesystem::path& folder,
                        const std::filesystem::path& set_aside);

/// Another program's format. A game's folder defines it, and games/CMakeLists.txt lists it.
struct RecordFormat {
  std::string_view extension;
  /// For a file whose name does not say.
  bool (*recognises)(std::string_view text);
  /// Takes decoded text, and what messages call it.
  std::vector<Record> (*parse)(std::string_view text, const std::string& name, bool with_cube);
  /// It may be null. It throws InputError for games that the format cannot hold.
  std::string (*write)(const std::vector<Record>& games) = nullptr;
};

namespace internal {
/// Whether `save_series` would write a file of this name in another program's format.
bool is_foreign_name(const std::filesystem::path& path);
/// What it would write. Throws InputError.
std::string series_text(const std::vector<Record>& games, const std::filesystem::path& path);
/// The build generates this function.
std::vector<RecordFormat> builtin_record_formats();
}  // namespace internal

}  // namespace satisfice
