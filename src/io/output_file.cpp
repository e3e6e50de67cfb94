#include "io/output_file.hpp"

#include <system_error>

#include "io/folders.hpp"
#include "satisfice/error.hpp"

namespace satisfice::io {

OutputFile::OutputFile(const std::filesystem::path& path, File::Mode mode,
                       const std::filesystem::path& shown)
    : failure_((shown.empty() ? path : shown).string() + ": cannot be written") {
  create_folders(path.parent_path());
  try {
    file_.emplace(path, mode);
  } catch (const std::system_error& error) {
    throw InputError(failure_ + ": " + error.code().message());
  }
  if (mode == File::Mode::Append) sync_folder_of(path);
}

OutputFile::~OutputFile() {
  try {
    if (!is_synced_) file_->sync();
  } catch (const std::system_error&) {  // A caller who must know calls `sync`.
  }
}

void OutputFile::write(std::string_view text) {
  try {
    file_->write(text);
  } catch (const std::system_error& error) {
    throw std::system_error(error.code(), failure_);
  }
  is_synced_ = false;
  if (since_sync_.seconds() >= 1) sync();
}

void OutputFile::sync() {
  try {
    file_->sync();
  } catch (const std::system_error& error) {
    throw std::system_error(error.code(), failure_);
  }
  is_synced_ = true;
  since_sync_ = {};
}

}  // namespace satisfice::io
