// Files as people save them, turned into UTF-8 with Unix line ends; and writing them safely.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace satisfice::io {

inline constexpr std::size_t kMostFileBytes = std::size_t{512} << 20;

/// Takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and any line ends. What is
/// none of these is read as Windows-1252. Throws InputError if the bytes are not text.
std::string decode_text(std::string bytes);
/// The same in place, for a file's bytes. Its messages name the file, and a guess gets a warning.
void decode_file(std::string& bytes, const std::filesystem::path& path);

/// Throws InputError unless it is UTF-8 with no control character but tabs and newlines.
void require_plain_text(std::string_view text);

/// A file as it is, and as decoded text. "-" is standard input, which may be read again. They
/// throw InputError, naming the file.
std::string read_bytes(const std::filesystem::path& path);
std::string read_text(const std::filesystem::path& path);

/// Whether the text is "-", or the path of something other than a folder.
bool names_file(const std::filesystem::path& path);
/// Whether writing there would replace anything.
bool holds_data(const std::filesystem::path& path);
/// Whether it is "-", a pipe or a device, which can be written only from start to end.
bool is_stream(const std::filesystem::path& path);

/// A reader, or a crash, finds the old file or the new one. Creates the folder if need be.
/// Throws InputError if the path cannot be used, and std::system_error if the disk fails.
void write_atomically(const std::filesystem::path& path, std::string_view text);
/// The same, but if another file has that name, this one gets a number, as in tree-2.yaml. One that
/// holds the same bytes already is left as it is. Returns the path that has them.
std::filesystem::path write_without_replacing(const std::filesystem::path& path,
                                              std::string_view bytes);

/// "file:line", as messages begin.
std::string place(std::string_view file, std::size_t line);

}  // namespace satisfice::io
