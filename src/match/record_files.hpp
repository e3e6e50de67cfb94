// Matches from any file that holds them: our own records, and other programs' formats.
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

/// As `load_records`, saying where they came from.
RecordFile load_record_file(const std::filesystem::path& path);

/// Files of our own format with the games in `path`: itself if it is one, and otherwise copies in
/// `folder`. They are named for their content, so importing a file twice adds nothing.
std::vector<std::filesystem::path> import_records(const std::filesystem::path& path,
                                                  const std::filesystem::path& folder);

/// What the files of one imported match have in common. For any other file, its whole path.
std::string series_key(const std::filesystem::path& file);
/// The files of the match that `file` is a game of, in the order played.
std::vector<std::filesystem::path> series_files(const std::filesystem::path& file);
/// Whether `one` was played before `other` in the same match.
bool is_earlier_game(const std::filesystem::path& one, const std::filesystem::path& other);

/// Another program's format. A game's folder defines it, and games/CMakeLists.txt lists it.
struct RecordFormat {
  std::string_view extension;
  /// For a file whose name does not say.
  bool (*recognises)(std::string_view text);
  /// Takes decoded text, and what messages call it.
  std::vector<Record> (*parse)(std::string_view text, const std::string& name);
};

namespace internal {
/// By seat, for a game that is one of a series.
std::vector<int> score_after(const Record& record);
/// The build generates this function.
std::vector<RecordFormat> builtin_record_formats();
}  // namespace internal

}  // namespace satisfice
