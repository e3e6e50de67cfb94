// What a file chooser lists, and the paths that people type or paste.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "gui/model/worker.hpp"

namespace satisfice::gui {

/// Without quotes or blanks round it, and with "~" or "file://" spelt out.
std::filesystem::path typed_path(std::string_view text);

class FolderListing {
 public:
  struct Entry {
    std::string name;
    bool is_folder = false;
  };

  void open(const std::filesystem::path& folder);
  bool update() { return worker_.deliver(); }

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  /// Folders first, and none that is hidden.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  std::filesystem::path folder_;
  std::vector<Entry> entries_;
  Worker worker_;
};

}  // namespace satisfice::gui
