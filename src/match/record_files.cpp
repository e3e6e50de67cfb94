#include "match/record_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "io/backup.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/words.hpp"
#include "match/record_yaml.hpp"

namespace satisfice {
namespace {

constexpr std::string_view kGameMark = "_game-";

/// The number after the mark, or 0 if the file has none.
int game_number(const std::filesystem::path& file) {
  const std::string name = file.filename();
  const std::size_t mark = name.rfind(kGameMark);
  int number = 0;
  if (mark != std::string::npos)
    std::from_chars(name.data() + mark + kGameMark.size(), name.data() + name.size(), number);
  return number;
}

std::vector<Record> records_in_backup(const std::string& text, const std::string& name) {
  std::vector<Record> records;
  for (const io::StoredFile& file : io::read_backup(text, name)) {
    if (file.path.parent_path() != io::matches_folder()) continue;
    const std::string place = fmt::format("{}: {}", name, file.path.filename().string());
    records.push_back(internal::parse_record(
        io::at_place(place, [&] { return io::decode_text(file.bytes); }), place));
  }
  if (records.empty()) throw InputError(name + ": this backup holds no match");
  return records;
}

}  // namespace

RecordFile load_record_file(const std::filesystem::path& path) {
  const std::string extension = io::lower(path.extension().string());
  return io::read_text_as(io::FileKind::Matches, path, [&](const std::string& text) -> RecordFile {
    if (text.starts_with(io::kBackupMark)) return {records_in_backup(text, path), true};
    for (const RecordFormat& format : internal::builtin_record_formats()) {
      if (text.starts_with(internal::kRecordMark)) break;  // Whatever it has been named.
      if (extension == format.extension || format.recognises(text))
        return {format.parse(text, path), true};
    }
    return {{internal::parse_record(text, path)}};
  });
}

std::vector<Record> load_records(const std::filesystem::path& path) {
  return load_record_file(path).records;
}

std::vector<std::filesystem::path> import_records(const std::filesystem::path& path,
                                                  const std::filesystem::path& folder) {
  const RecordFile file = load_record_file(path);
  if (!file.is_foreign && !io::is_stream(path)) return {path};
  std::vector<std::filesystem::path> copies;
  for (auto first = file.records.begin(); first != file.records.end();) {
    const auto end = std::find_if(first + 1, file.records.end(), [](const Record& record) {
      return !record.series || record.series->game == 1;
    });
    std::string text;
    for (auto game = first; game != end; ++game) text += internal::record_yaml(*game);
    const std::string name = fmt::format("{}-{:x}", io::safe_file_name(path.stem().string()),
                                         std::hash<std::string>{}(text));
    for (int number = 1; first != end; ++first, ++number) {
      copies.push_back(folder / fmt::format("{}{}{}.yaml", name, kGameMark, number));
      if (!std::filesystem::exists(copies.back())) save_record(*first, copies.back());
    }
  }
  return copies;
}

std::vector<int> internal::score_after(const Record& record) {
  std::vector<int> score = record.series->score;
  if (record.result) score[record.result->winner] += record.result->points;
  return score;
}

std::string series_key(const std::filesystem::path& file) {
  const std::string path = file;
  return game_number(file) == 0 ? path : path.substr(0, path.rfind(kGameMark));
}

bool is_earlier_game(const std::filesystem::path& one, const std::filesystem::path& other) {
  return game_number(one) < game_number(other);
}

std::vector<std::filesystem::path> series_files(const std::filesystem::path& file) {
  if (game_number(file) == 0) return {file};
  std::vector<std::filesystem::path> files;
  std::error_code unreadable;
  const std::filesystem::path folder = file.parent_path();
  for (const auto& entry :
       std::filesystem::directory_iterator(folder.empty() ? "." : folder, unreadable)) {
    const std::filesystem::path other = folder / entry.path().filename();
    if (other.extension() == file.extension() && series_key(other) == series_key(file))
      files.push_back(other);
  }
  std::ranges::sort(files, is_earlier_game);
  return files.empty() ? std::vector{file} : files;
}

}  // namespace satisfice
