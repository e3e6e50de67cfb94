#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "io/stopwatch.hpp"
#include "io/system.hpp"

namespace satisfice::io {

/// A file being written, whose errors name it. What has been written survives a kill. It reaches
/// the disk with the first write a second or more later, or on closing, since waiting for each is
/// slow.
class OutputFile {
 public:
  /// Creates the file and its folder if need be. Throws InputError if the path cannot be used.
  /// Messages call it `shown`, if that is given.
  OutputFile(const std::filesystem::path& path, File::Mode mode,
             const std::filesystem::path& shown = {});
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  /// Takes it for this process alone. False if another has it. Some cluster file systems have no
  /// locks, which is no reason to stop.
  bool claim() { return file_->try_lock() != File::Lock::Busy; }

  /// These throw std::system_error if the disk fails.
  void write(std::string_view text);
  void sync();

 private:
  std::string failure_;
  std::optional<File> file_;
  bool is_synced_ = true;
  Stopwatch since_sync_;
};

}  // namespace satisfice::io
