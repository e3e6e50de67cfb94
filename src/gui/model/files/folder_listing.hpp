// What a file chooser lists, and the paths that people type or paste.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "gui/model/background/live.hpp"

namespace satisfice::gui {

/// Without quotes or blanks round it, and with "~" or "file://" spelt out.
std::filesystem::path typed_path(std::string_view text);

struct FolderEntry {
  std::string name;
  bool is_folder = false;
};

/// Folders first, and nothing that is hidden.
class FolderListing : public Live<std::filesystem::path, std::vector<FolderEntry>> {
 public:
  /// Reads it again, even if it is open already.
  void open(const std::filesystem::path& folder);
};

}  // namespace satisfice::gui
