// Lets one program at a time have something. The system frees it however that program ends.
#pragma once

#include <filesystem>
#include <optional>
#include <system_error>

#include "io/folders.hpp"
#include "io/system.hpp"

namespace satisfice::io {

class FileLock {
 public:
  /// Never waits.
  explicit FileLock(const std::filesystem::path& file) {
    create_folders(file.parent_path());
    try {
      held_ = file_.emplace(file, File::Mode::Append).try_lock() == File::Lock::Taken;
    } catch (const std::system_error&) {  // Nobody holds a lock that cannot be made.
    }
  }

  [[nodiscard]] bool held() const { return held_; }

 private:
  std::optional<File> file_;
  bool held_ = false;
};

}  // namespace satisfice::io
