#include "gui/model/files/folder_listing.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "io/folders.hpp"
#include "io/words.hpp"

namespace satisfice::gui {

std::filesystem::path typed_path(std::string_view text) {
  text = io::trim(text.substr(0, text.find_first_of("\r\n", 1)));
  const bool quoted = text.size() > 1 && text.front() == text.back() &&
                      (text.front() == '"' || text.front() == '\'');
  if (quoted) text = text.substr(1, text.size() - 2);
  if (const char* home = std::getenv("HOME");
      home != nullptr && (text == "~" || text.starts_with("~/")))
    return home + std::string(text.substr(1));
  constexpr std::string_view kScheme = "file://";
  if (!text.starts_with(kScheme)) return text;
  std::string path;
  for (std::size_t i = kScheme.size(); i < text.size(); ++i) {
    auto byte = static_cast<unsigned char>(text[i]);
    if (byte == '%' && i + 2 < text.size()) {
      const char* digits = &text[i + 1];
      i += std::from_chars(digits, digits + 2, byte, 16).ptr - digits;
    }
    path += static_cast<char>(byte);
  }
  return path;
}

void FolderListing::open(const std::filesystem::path& folder) {
  std::error_code unreadable;
  const auto plain = weakly_canonical(absolute(folder, unreadable), unreadable);
  stop();
  follow(unreadable ? folder : plain, [](const Job& /*job*/, const std::filesystem::path& path) {
    std::vector<FolderEntry> entries;
    std::error_code broken;
    for (const std::filesystem::path& entry : io::entries_of(path))
      entries.push_back({entry.filename(), is_directory(entry, broken)});
    std::ranges::sort(entries, {}, [](const FolderEntry& entry) {
      return std::pair(!entry.is_folder, io::lower(entry.name));
    });
    return entries;
  });
}

}  // namespace satisfice::gui
