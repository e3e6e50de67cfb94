#include <filesystem>

#include "c/interface/objects.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"

namespace satisfice::c {
namespace {

/// MSVC would read a plain string in the system's code page.
std::filesystem::path path_of(const std::string& utf8) {
  return std::u8string(utf8.begin(), utf8.end());
}

}  // namespace

std::string required_file_name(const char* name) {
  std::string text = required_text(name, "the file's name");
  if (text.empty() || text.starts_with('.') || text.find_first_of("/\\:") != std::string::npos)
    throw InputError(fmt::format(
        "'{:.200}' cannot be a file's name; give one with no folder, and no dot first", text));
  return text;
}

}  // namespace satisfice::c

using namespace satisfice;
using namespace satisfice::c;

satisfice_status satisfice_files_new(satisfice_files** files) {
  return hand_out(files, [] { return std::make_shared<satisfice_files>(); });
}

satisfice_status satisfice_files_add(satisfice_files* files, const char* name, const void* bytes,
                                     size_t size) {
  return guarded([&] {
    object_of(files)->files.with([&](io::Files& all) {
      all.insert_or_assign(required_file_name(name), required_bytes(bytes, size));
    });
  });
}

satisfice_status satisfice_files_count(satisfice_files* files, size_t* count) {
  return guarded([&] {
    object_of(files)->files.with([&](io::Files& all) { required(count, "count") = all.size(); });
  });
}

satisfice_status satisfice_files_get(satisfice_files* files, size_t index,
                                     satisfice_file_info* file) {
  return guarded([&] {
    object_of(files)->files.with([&](io::Files& all) {
      require_index(index, all.size());
      const auto& [name, bytes] = *std::next(all.begin(), static_cast<std::ptrdiff_t>(index));
      sized(file, "file") = {sizeof *file, name.c_str(), bytes.data(), bytes.size()};
    });
  });
}

satisfice_status satisfice_files_read_folder(satisfice_files* files, const char* folder) {
  return guarded([&] {
    const auto object = object_of(files);
    const std::filesystem::path path = path_of(required_text(folder, "folder"));
    if (std::error_code absent; !is_directory(path, absent))
      throw InputError(fmt::format("{}: there is no such folder", folder));
    io::Files found;
    for (const std::filesystem::path& entry : io::entries_of(path)) {
      const std::u8string name = entry.filename().u8string();
      if (is_regular_file(entry)) found[{name.begin(), name.end()}] = io::read_bytes(entry);
    }
    object->files.with([&](io::Files& all) {
      found.merge(all);
      all = std::move(found);
    });
  });
}

satisfice_status satisfice_files_write_folder(satisfice_files* files, const char* folder) {
  return guarded([&] {
    object_of(files)->files.with([&](io::Files& all) {
      const std::filesystem::path path = path_of(required_text(folder, "folder"));
      if (!io::create_folders(path))
        throw InputError(fmt::format("'{}' cannot be made a folder", folder));
      for (const auto& [name, bytes] : all) io::write_atomically(path / path_of(name), bytes);
    });
  });
}
