#include "io/folders.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <random>
#include <utility>
#include <vector>

#include "io/system.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice::io {
namespace {

std::filesystem::path home_folder() {
  const std::filesystem::path home = environment("HOME");
  return home.empty() ? account_home() : home;
}

/// The XDG specification has a relative path count as unset.
std::filesystem::path xdg_folder(const char* variable, const char* usual) {
  const std::filesystem::path given = environment(variable);
  if (given.is_absolute()) return given / "satisfice";
  const std::filesystem::path system = application_data();
  return (system.empty() ? home_folder() / usual : system) / "satisfice";
}

std::filesystem::path& chosen_resource_folder() {
  static std::filesystem::path folder;
  return folder;
}

std::vector<std::filesystem::path> resource_folders() {
  std::vector<std::filesystem::path> folders{chosen_resource_folder()};
  const std::filesystem::path beside = program_file().parent_path();
  folders.push_back(beside / "share/satisfice");                // A build tree.
  folders.push_back(beside.parent_path() / "share/satisfice");  // An installation.
  const std::string shared = environment("XDG_DATA_DIRS");
  for (const auto& folder : split(shared.empty() ? "/usr/local/share:/usr/share" : shared, ':')) {
    folders.push_back(std::filesystem::path(folder) / "satisfice");
  }
  return folders;
}

std::string clock_text(const char* format, std::tm (*zone)(std::time_t)) {
  const std::tm parts = zone(std::time(nullptr));
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), format, &parts)};
}

}  // namespace

std::filesystem::path config_folder() { return xdg_folder("XDG_CONFIG_HOME", ".config"); }

std::filesystem::path data_folder() { return xdg_folder("XDG_DATA_HOME", ".local/share"); }

std::filesystem::path matches_folder() { return data_folder() / "matches"; }

std::filesystem::path agents_folder() { return config_folder() / "agents"; }

std::filesystem::path games_folder() { return data_folder() / "games"; }

std::filesystem::path deleted_folder() { return data_folder() / "deleted"; }

std::filesystem::path downloads_folder() {
  std::error_code absent;
  return is_directory(home_folder() / "Downloads", absent) ? home_folder() / "Downloads"
                                                           : home_folder();
}

bool create_folders(const std::filesystem::path& folder) {
  std::error_code shows_below;
  const std::filesystem::path whole = absolute(folder, shows_below);
  const auto is_within = [&](const std::filesystem::path& own) {
    const std::filesystem::path relative =
        whole.lexically_normal().lexically_relative(own.lexically_normal());
    return !relative.empty() && *relative.begin() != "..";
  };
  if (is_within(config_folder()) || is_within(data_folder())) {
    std::filesystem::path above;
    for (const std::filesystem::path& part : whole) create_private_folder(above /= part);
  }
  create_directories(folder, shows_below);
  return is_directory(folder, shows_below);
}

std::vector<std::filesystem::path> entries_of(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> entries;
  std::error_code error;
  if (!is_directory(folder, error)) return entries;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    if (!entry.path().filename().string().starts_with('.')) entries.push_back(entry);
  }
  if (error) throw InputError(folder.string() + ": cannot be read: " + error.message());
  std::ranges::sort(entries);
  return entries;
}

std::string safe_file_name(std::string_view name) {
  constexpr std::string_view kSafe = "abcdefghijklmnopqrstuvwxyz0123456789_";
  std::string safe;
  for (const char letter : lower(name.substr(0, 60))) {
    if (kSafe.find(letter) != std::string_view::npos) {
      safe += letter;
    } else if (!safe.empty() && !safe.ends_with('-')) {
      safe += '-';
    }
  }
  if (safe.ends_with('-')) safe.pop_back();
  return safe.empty() ? "unnamed" : safe;
}

std::filesystem::path copy_into(const std::filesystem::path& folder,
                                const std::filesystem::path& file) {
  return write_without_replacing(folder / file.filename(), read_bytes(file));
}

std::filesystem::path keep_yaml(const std::filesystem::path& folder, std::string_view title,
                                std::string_view text) {
  return write_without_replacing(folder / (safe_file_name(title) + ".yaml"), text);
}

std::filesystem::path fresh_path(const std::filesystem::path& folder, std::string_view name,
                                 std::string_view extension) {
  // The random part keeps apart two programs that start in the same second.
  std::random_device entropy;
  while (true) {
    std::filesystem::path path =
        folder / fmt::format("{}_{}_{:06x}{}", clock_text("%Y-%m-%d_%H%M%S", local_time),
                             safe_file_name(name), entropy() & 0xffffff, extension);
    if (std::error_code ignored; !exists(path, ignored)) return path;
  }
}

std::optional<std::filesystem::path> find_resource(const std::filesystem::path& relative) {
  for (const std::filesystem::path& folder : resource_folders()) {
    std::error_code ignored;
    if (folder.is_absolute() && exists(folder / relative, ignored)) return folder / relative;
  }
  return std::nullopt;
}

std::vector<std::filesystem::path> yaml_resources(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files = entries_of(find_resource(folder).value_or(""));
  std::erase_if(files, [](const auto& file) { return file.extension() != ".yaml"; });
  return files;
}

void set_resource_folder(std::filesystem::path folder) {
  chosen_resource_folder() = std::move(folder);
}

std::string utc_now() { return clock_text("%Y-%m-%dT%H:%M:%SZ", utc_time); }

}  // namespace satisfice::io
