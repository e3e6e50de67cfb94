#pragma once

#include <chrono>
#include <filesystem>
#include <string_view>

namespace satisfice::io {

/// A file that grows at its end. What has been appended survives a kill. It reaches the disk with
/// the first append a second or more later, or on closing, since waiting for each would be slow.
class AppendedFile {
 public:
  /// Creates the file and its folder if need be. Throws InputError if the path cannot be used.
  explicit AppendedFile(std::filesystem::path path);
  AppendedFile(const AppendedFile&) = delete;
  AppendedFile& operator=(const AppendedFile&) = delete;
  ~AppendedFile();

  /// Takes it for this process alone. False if another has it.
  bool claim();

  /// These throw std::system_error if the disk fails.
  void append(std::string_view text);
  void sync();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  int descriptor_ = -1;
  bool is_synced_ = true;
  std::chrono::steady_clock::time_point synced_at_{};
};

/// Has a new or renamed file's name reach the disk, where the file system can do that.
void sync_folder_of(const std::filesystem::path& file);

}  // namespace satisfice::io
