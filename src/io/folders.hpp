// Where the user's files go, and where the program's own are found.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satisfice::io {

/// $XDG_CONFIG_HOME/satisfice. None of these folders need exist yet.
std::filesystem::path config_folder();
/// $XDG_DATA_HOME/satisfice.
std::filesystem::path data_folder();
/// Where matches are saved unless the user says otherwise.
std::filesystem::path matches_folder();
/// The user's own presets, and the models beside them.
std::filesystem::path agents_folder();
/// The user's own games.
std::filesystem::path games_folder();
/// Where what the user deletes is kept.
std::filesystem::path deleted_folder();
/// For files that are to be taken elsewhere: ~/Downloads if there is one.
std::filesystem::path downloads_folder();

/// Makes a folder and those above it, and says whether it is there. The user's own folders above
/// are private to them, as the XDG specification asks.
bool create_folders(const std::filesystem::path& folder);

/// What a folder holds, in order of name, but for hidden files. Nothing if there is no such folder.
/// Throws InputError if it cannot be read.
std::vector<std::filesystem::path> entries_of(const std::filesystem::path& folder);

/// `name` with only letters, digits, `-` and `_`, and short enough for any file system.
std::string safe_file_name(std::string_view name);

/// These two replace no file, and return the one that they wrote.
std::filesystem::path copy_into(const std::filesystem::path& folder,
                                const std::filesystem::path& file);
std::filesystem::path keep_yaml(const std::filesystem::path& folder, std::string_view title,
                                std::string_view text);

/// A path in `folder` that nothing has, such as 2026-01-31_180500_tictactoe_3fa2c1.yaml.
std::filesystem::path fresh_path(const std::filesystem::path& folder, std::string_view name,
                                 std::string_view extension = ".yaml");

/// A file or folder that ships with the program, such as "assets/themes" or "games/trees", whether
/// it runs from a build tree or is installed, and from any working folder.
std::optional<std::filesystem::path> find_resource(const std::filesystem::path& relative);

/// The .yaml files in a folder that ships with the program, in order of name.
std::vector<std::filesystem::path> yaml_resources(const std::filesystem::path& folder);

/// Has `find_resource` look here first. Call it before other threads start.
void set_resource_folder(std::filesystem::path folder);

/// The present time, as 2026-01-31T18:05:00Z.
std::string utc_now();

}  // namespace satisfice::io
