#include "match/record_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "io/backup.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "match/record_yaml.hpp"

namespace satisfice {
namespace {

std::optional<RecordFormat> format_written_as(const std::filesystem::path& path) {
  for (const RecordFormat& format : internal::builtin_record_formats()) {
    if (format.write != nullptr && io::ending_of(path) == format.extension) return format;
  }
  return std::nullopt;
}

std::vector<Record> records_in_backup(const std::string& text, const std::string& name) {
  std::vector<Record> records;
  for (const io::StoredFile& file : io::read_backup(text, name)) {
    if (file.path.parent_path() != io::matches_folder()) continue;
    const std::string place = fmt::format("{}: {}", name, file.path.filename().string());
    const std::string decoded = io::at_place(place, [&] { return io::decode_text(file.bytes); });
    std::ranges::move(internal::parse_series(decoded, place), std::back_inserter(records));
  }
  if (records.empty()) throw InputError(name + ": this backup holds no match");
  return records;
}

}  // namespace

RecordFile load_record_file(const std::filesystem::path& path, bool with_cube) {
  return io::read_text_as(io::FileKind::Matches, path, [&](const std::string& text) -> RecordFile {
    if (text.starts_with(io::kBackupMark)) return {records_in_backup(text, path.string()), true};
    // The content tells more than the name, which anyone can change.
    const std::vector<RecordFormat> formats = internal::builtin_record_formats();
    auto format =
        std::ranges::find_if(formats, [&](const auto& one) { return one.recognises(text); });
    if (format == formats.end())
      format = std::ranges::find(formats, io::ending_of(path), &RecordFormat::extension);
    if (format != formats.end() && !text.starts_with(internal::kRecordMark))
      return {format->parse(text, path.string(), with_cube), true};
    return {internal::parse_series(text, path.string())};
  });
}

std::vector<Record> load_records(const std::filesystem::path& path) {
  return load_record_file(path, false).records;
}

std::vector<Record> load_series(const std::filesystem::path& path) {
  return load_record_file(path).records;
}

bool internal::is_foreign_name(const std::filesystem::path& path) {
  return format_written_as(path).has_value();
}

std::string internal::series_text(const std::vector<Record>& games,
                                  const std::filesystem::path& path) {
  if (games.empty()) throw InputError("there is no game to save");
  if (const std::optional<RecordFormat> format = format_written_as(path))
    return io::at_place(path.string(), [&] { return format->write(games); });
  io::require_fitting_name(path, io::FileKind::Record);
  return series_yaml(games);
}

void save_series(const std::vector<Record>& games, const std::filesystem::path& path) {
  io::write_atomically(path, internal::series_text(games, path));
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
    const std::string text = internal::series_yaml({first, end});
    copies.push_back(folder / fmt::format("{}-{:x}.yaml", io::safe_file_name(path.stem().string()),
                                          std::hash<std::string>{}(text)));
    if (!std::filesystem::exists(copies.back())) io::write_atomically(copies.back(), text);
    first = end;
  }
  return copies;
}

void join_split_matches(const std::filesystem::path& folder,
                        const std::filesystem::path& set_aside) {
  constexpr std::string_view kGameMark = "_game-";
  std::map<std::string, std::map<std::uint64_t, std::filesystem::path>> matches;
  for (const std::filesystem::path& file : io::entries_of(folder)) {
    const std::string name = file.stem().string();
    const std::size_t mark = name.rfind(kGameMark);
    if (mark == std::string::npos) continue;
    if (const auto number = io::digits_value(name.substr(mark + kGameMark.size())))
      matches[name.substr(0, mark)][*number] = file;
  }
  for (const auto& [name, files] : matches) {
    if (files.size() < 2) continue;
    try {
      std::vector<Record> games;
      for (const auto& [number, file] : files) games.push_back(load_record(file));
      const std::filesystem::path joined =
          io::write_without_replacing(folder / (name + ".yaml"), internal::series_yaml(games));
      last_write_time(joined, last_write_time(files.begin()->second));
      for (const auto& [number, file] : files) {
        io::copy_into(set_aside, file);
        std::filesystem::remove(file);
      }
    } catch (const InputError&) {  // They stay as they are, and opening one says what is wrong.
    }
  }
}

}  // namespace satisfice
