// Tells what a file is when a reader has refused it, so that the message can say where it belongs.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "io/text.hpp"
#include "io/words.hpp"
#include "satisfice/error.hpp"

namespace satisfice::io {

/// What a reader wants. `Record` is ours alone, and `Matches` other programs' too.
enum class FileKind {
  Game,
  Preset,
  Record,
  Matches,
  Moves,
  Results,
  Model,
  Positions,
  Backup,
  Lesson
};

/// Such as ".csv", in lower case.
inline std::string ending_of(const std::filesystem::path& path) {
  return lower(path.extension().string());
}

inline bool has_table_ending(const std::filesystem::path& path) {
  return ending_of(path) == ".csv" || ending_of(path) == ".tsv";
}

/// What `path` seems to hold, or else matches, whose reader will say what is wrong. Throws
/// InputError if it cannot be read.
FileKind likely_kind(const std::filesystem::path& path);

/// Throws InputError if `content`, decoded or not, is plainly something else than is wanted.
void refuse_other_kind(FileKind wanted, const std::filesystem::path& path,
                       std::string_view content);

/// For a file about to be written. Throws InputError if its ending promises another format, by
/// which it would be misread.
void require_fitting_name(const std::filesystem::path& path, FileKind written);

template <class Parse>
auto read_bytes_as(FileKind wanted, const std::filesystem::path& path, const Parse& parse) {
  std::string content = read_bytes(path);
  try {
    return parse(content);
  } catch (const InputError&) {
    refuse_other_kind(wanted, path, content);
    throw;
  }
}

/// `parse` gets the decoded text, and may move from it once nothing can fail.
template <class Parse>
auto read_text_as(FileKind wanted, const std::filesystem::path& path, const Parse& parse) {
  return read_bytes_as(wanted, path, [&](std::string& content) {
    decode_file(content, path);
    return parse(content);
  });
}

}  // namespace satisfice::io
