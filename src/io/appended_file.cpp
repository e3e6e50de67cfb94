#include "io/appended_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "satisfice/error.hpp"

namespace satisfice::io {

AppendedFile::AppendedFile(std::filesystem::path path) : path_(std::move(path)) {
  std::error_code ignored;  // What matters shows when the file is opened.
  create_directories(path_.parent_path(), ignored);
  descriptor_ = open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (descriptor_ < 0) {
    throw InputError(fmt::format("{}: cannot be written: {}", path_.string(),
                                 std::generic_category().message(errno)));
  }
  sync_folder_of(path_);
}

AppendedFile::~AppendedFile() {
  if (!is_synced_) fsync(descriptor_);
  close(descriptor_);
}

bool AppendedFile::claim() {
  // Some cluster file systems have no locks, which is no reason to stop.
  return flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

void AppendedFile::append(std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(descriptor_, text.data(), text.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) text.remove_prefix(written);
  }
  is_synced_ = false;
  if (std::chrono::steady_clock::now() - synced_at_ >= std::chrono::seconds(1)) sync();
}

void AppendedFile::sync() {
  if (fsync(descriptor_) != 0 && errno != EINVAL) fail();  // A pipe has no disk to reach.
  is_synced_ = true;
  synced_at_ = std::chrono::steady_clock::now();
}

void AppendedFile::fail() const {
  throw std::system_error(errno, std::generic_category(), path_.string() + ": cannot be written");
}

void sync_folder_of(const std::filesystem::path& file) {
  const int folder =
      open(file.has_parent_path() ? file.parent_path().c_str() : ".", O_RDONLY | O_CLOEXEC);
  if (folder < 0) return;
  fsync(folder);
  close(folder);
}

}  // namespace satisfice::io
