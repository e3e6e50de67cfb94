#include "io/backup.hpp"

#include <fmt/format.h>

#include <chrono>
#include <map>
#include <set>
#include <vector>

#include <algorithm>
#include <span>
#include "io/folders.hpp"
#include "io/packing.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "io/yaml_writer.hpp"

namespace satisfice::io {
namespace {

constexpr int kBackupVersion = 1;
constexpr std::int64_t kLatestSecond = 6'000'000'000;  // A file's time overflows soon after.

using FileClock = std::chrono::file_clock;

std::map<std::string, std::filesystem::path> own_folders() {
  return {{"config", config_folder()}, {"data", data_folder()}};
}

/// Adds the files at or under `path`, by their names in a backup.
void list_files(const std::filesystem::path& path, const std::string& name,
                std::map<std::string, std::filesystem::path>& files) {
  if (is_regular_file(path) && path.extension() != ".lock") files[name] = path;
  for (const std::filesystem::path& entry : entries_of(path))
    list_files(entry, name + '/' + entry.filename().string(), files);
}

/// A backup may come from anyone, and must not reach outside the user's own folders.
std::filesystem::path place_of(std::string_view name) {
  const std::vector<std::string> parts = split(name, '/');
  const auto folders = own_folders();
  if (parts.size() < 2 || !folders.contains(parts[0]))
    throw InputError("a name must begin with config/ or data/");
  std::filesystem::path path = folders.at(parts[0]);
  for (const std::string& part : std::span(parts).subspan(1)) {
    if (part.empty() || part.starts_with('.') || part.find_first_of({'\\', '\0'}) != part.npos)
      throw InputError(fmt::format("'{:.80}' cannot be part of a file's name", part));
    path /= part;
  }
  return path;
}

}  // namespace

std::string backup_text() {
  std::map<std::string, std::filesystem::path> files;
  for (const auto& [name, folder] : own_folders()) list_files(folder, name, files);
  YamlWriter out;
  out.open_map().pair("version", kBackupVersion).pair("file_count", files.size());
  out.text("files").open_list();
  for (const auto& [name, path] : files) {
    const auto saved = floor<std::chrono::seconds>(FileClock::to_sys(last_write_time(path)));
    out.open_map().pair("name", name);
    out.pair("saved", std::clamp<std::int64_t>(saved.time_since_epoch().count(), 0, kLatestSecond));
    out.pair("packed", pack(read_bytes(path))).close();
  }
  return fmt::format("{}. Open it in the window to bring its files back.\n{}", kBackupMark,
                     out.finish());
}

std::vector<StoredFile> read_backup(std::string_view text, const std::string& name) {
  const YamlDocument document(text, name);
  document.require_version(kBackupVersion);
  const YamlFields fields(document.root(), {"version", "file_count", "files"});
  const std::vector<YamlNode> items = fields.at("files").items();
  if (fields.at("file_count").whole(0, INT32_MAX) != std::ssize(items))
    fields.at("file_count").fail(fmt::format("there are {}, so it was cut short", items.size()));

  std::vector<StoredFile> files;
  std::size_t room = kMostFileBytes;
  for (const YamlNode& item : items) {
    const YamlFields entry(item, {"name", "saved", "packed"});
    StoredFile stored{
        entry.at("name").parse(place_of),
        entry.at("packed").parse([&](std::string_view word) { return unpack(word, room); }),
        std::chrono::sys_seconds(std::chrono::seconds(entry.at("saved").whole(0, kLatestSecond)))};
    room -= stored.bytes.size();
    files.push_back(std::move(stored));
  }
  return files;
}

std::size_t restore_files(const std::vector<StoredFile>& files) {
  std::map<std::string, std::filesystem::path> listed;
  for (const auto& [name, folder] : own_folders()) list_files(folder, name, listed);
  std::set<std::filesystem::path> before;
  for (const auto& [name, path] : listed) before.insert(path);
  std::size_t added = 0;
  for (const StoredFile& stored : files) {
    const std::filesystem::path path = write_without_replacing(stored.path, stored.bytes);
    if (before.contains(path)) continue;
    last_write_time(path, FileClock::from_sys(stored.saved));  // Matches are listed by it.
    ++added;
  }
  return added;
}

}  // namespace satisfice::io
