// What fitting and reviewing share in reading many files at once.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "satisfice/game.hpp"

namespace satisfice::internal {

/// Calls `read` once for each file that `paths` name or hold. If a file in a folder is refused,
/// `on_skipped` hears of it; without that, or for a file named outright, the error stands.
void for_each_file(const std::vector<std::string>& paths,
                   const std::function<void(const std::filesystem::path&)>& read,
                   const std::function<void(const InputError&)>& on_skipped);

/// The different games met so far, each under a name of its own.
class GameNames {
 public:
  std::string of(const Game& game);

 private:
  std::map<std::string, GameSpec> named_;
};

}  // namespace satisfice::internal
