#include "match/gathering.hpp"

#include <fmt/format.h>

#include <set>

#include "game/registry.hpp"
#include "io/folders.hpp"
#include "io/warnings.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::internal {
namespace {

std::vector<std::filesystem::path> files_at(const std::filesystem::path& path) {
  std::error_code unreadable;
  if (!std::filesystem::is_directory(path, unreadable)) return {path};
  std::vector<std::filesystem::path> files;
  for (const std::filesystem::path& entry : io::entries_of(path)) {
    if (std::error_code broken_link; is_regular_file(entry, broken_link) || broken_link) {
      files.push_back(entry);
    } else {
      io::warn(entry.string() + ": only the files in a folder are read, so this is left out");
    }
  }
  if (files.empty()) {
    throw InputError(path.string() +
                     ": there is no file in this folder, and folders within it are not read");
  }
  return files;
}

}  // namespace

void for_each_file(const std::vector<std::string>& paths,
                   const std::function<void(const std::filesystem::path&)>& read,
                   const std::function<void(const InputError&)>& on_skipped) {
  std::set<std::filesystem::path> seen;
  for (const std::string& path : paths) {
    for (const std::filesystem::path& file : files_at(path)) {
      std::error_code no_real_path;  // As for a pipe.
      const std::filesystem::path real = std::filesystem::canonical(file, no_real_path);
      if (!no_real_path && !seen.insert(real).second) {
        io::warn(file.string() + ": it is named more than once, and counts once");
        continue;
      }
      try {
        read(file);
      } catch (const InputError& error) {
        if (file == path || !on_skipped) throw;
        on_skipped(error);
      }
    }
  }
}

std::string GameNames::of(const Game& game) {
  for (const auto& [name, spec] : named_) {
    if (is_same_game(spec, game.spec())) return name;
  }
  const tree::Tree* tree = tree::tree_of(game);
  const std::string plain =
      tree != nullptr && !tree->title.empty() ? tree->title : variant_name(game.spec());
  std::string name = plain;
  for (int number = 2; named_.contains(name); ++number) name = fmt::format("{} {}", plain, number);
  named_.emplace(name, game.spec());
  return name;
}

}  // namespace satisfice::internal
