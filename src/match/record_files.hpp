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

/// Another program's format. A game's folder defines it, and games/CMakeLists.txt lists it.
struct RecordFormat {
  std::string_view extension;
  /// For a file whose name does not say.
  bool (*recognises)(std::string_view text);
  /// Takes decoded text, and what messages call it.
  std::vector<Record> (*parse)(std::string_view text, const std::string& name);
};

namespace internal {
/// The build generates this function.
std::vector<RecordFormat> builtin_record_formats();
}  // namespace internal

}  // namespace satisfice
