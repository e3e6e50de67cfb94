// Files as people save them, turned into UTF-8 with Unix line ends; and writing them safely.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace satisfice::io {

inline constexpr std::size_t kMostFileBytes = std::size_t{512} << 20;

bool is_utf8(std::string_view bytes);

/// Takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and any line ends. What is
/// none of these is read as Windows-1252. Throws InputError if the bytes are not text.
std::string decode_text(std::string bytes);
/// The same in place, for a file's bytes. Its messages name the file, and a guess gets a warning.
void decode_file(std::string& bytes, const std::filesystem::path& path);

/// `bytes` if they are UTF-8, and otherwise with `?` for each byte outside ASCII.
std::string as_utf8(std::string_view bytes);

/// A file as it is, and as decoded text. They throw InputError, naming it.
std::string read_bytes(const std::filesystem::path& path);
std::string read_text(const std::filesystem::path& path);

/// A reader, or a crash, finds the old file or the new one. Creates the folder if need be.
/// Throws InputError if the path cannot be used, and std::system_error if the disk fails.
void write_atomically(const std::filesystem::path& path, std::string_view text);

/// "file:line", as messages begin.
std::string place(std::string_view file, std::size_t line);

}  // namespace satisfice::io
