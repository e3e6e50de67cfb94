#include "io/text.hpp"

#include <fmt/format.h>
#include <iconv.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <system_error>
#include <utility>

#include "io/appended_file.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice::io {
namespace {

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

std::string last_error() { return std::generic_category().message(errno); }

bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

std::ptrdiff_t line_at(std::string_view text, const char* at) {
  return std::count(text.data(), at, '\n') + 1;
}

/// The UTF-8 for `bytes`, or nothing if they are not valid in `encoding`.
std::optional<std::string> transcode(std::string_view bytes, const char* encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError(fmt::format("this system cannot read {}; save it as UTF-8", encoding));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text;
  char* in = const_cast<char*>(bytes.data());
  std::size_t in_left = bytes.size();
  while (in_left > 0) {
    std::array<char, 4096> chunk;
    char* out = chunk.data();
    std::size_t out_left = chunk.size();
    const bool stopped = iconv(opened, &in, &in_left, &out, &out_left) == std::size_t(-1);
    if (stopped && errno != E2BIG) return std::nullopt;
    text.append(chunk.data(), out);
  }
  return text;
}

/// The wide encoding that the first bytes show, or null. Without a byte-order mark the zero bytes
/// give it away, since every format here begins in ASCII.
const char* wide_encoding(std::string_view bytes) {
  const auto zero = [&](std::size_t at) { return at < bytes.size() && bytes[at] == '\0'; };
  if (zero(0) && zero(1)) return "UTF-32BE";
  if (zero(2) && zero(3)) return "UTF-32LE";
  if (bytes.starts_with("\xFE\xFF") || zero(0)) return "UTF-16BE";
  if (bytes.starts_with("\xFF\xFE") || zero(1)) return "UTF-16LE";
  return nullptr;
}

/// Text that is UTF-8 in one place and not in another would be garbled by either reading.
void refuse_mixed_encodings(std::string_view bytes) {
  const char* sound = nullptr;
  const char* broken = nullptr;
  for (const char* at = bytes.begin();
       (at = std::find_if_not(at, bytes.end(), is_ascii)) != bytes.end();) {
    const char* end = std::find_if(at, bytes.end(), is_ascii);
    const char*& first = end - at > 1 && is_utf8({at, end}) ? sound : broken;
    if (first == nullptr) first = at;
    at = end;
  }
  if (sound == nullptr || broken == nullptr) return;
  throw InputError(fmt::format(
      "it mixes encodings: line {} is UTF-8 and line {} is not; retype the accented letters there",
      line_at(bytes, sound), line_at(bytes, broken)));
}

void use_unix_line_ends(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') {
      text[kept++] = text[i];
    } else if (const std::size_t next = text.find_first_not_of('\r', i);
               next != std::string::npos && text[next] == '\n') {
      i = next - 1;
    } else {
      for (; i + 1 < text.size() && text[i + 1] == '\r'; ++i) text[kept++] = '\n';
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
}

void refuse_control_characters(std::string_view text) {
  const auto* found = std::ranges::find_if(
      text, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; });
  if (found == text.end()) return;
  throw InputError(
      fmt::format("this is not plain text: line {} holds the control character {:#04x}",
                  line_at(text, found), int{*found}));
}

[[noreturn]] void refuse_file_size() {
  throw InputError(fmt::format("it is larger than the limit of {} MB", kMostFileBytes >> 20));
}

std::string read_whole_file(const std::filesystem::path& path) {
  std::error_code no_size;
  if (const auto size = file_size(path, no_size); !no_size && size > kMostFileBytes) {
    refuse_file_size();
  }
  const OpenFile file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) throw InputError("cannot be read: " + last_error());
  std::string bytes;
  if (const auto size = file_size(path, no_size); !no_size) bytes.reserve(size);
  std::array<char, 1 << 16> chunk;
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    bytes.append(chunk.data(), count);
    if (bytes.size() > kMostFileBytes) refuse_file_size();  // A pipe has no size to ask for.
  }
  if (std::ferror(file.get()) != 0) throw InputError("cannot be read: " + last_error());
  return bytes;
}

OpenFile open_to_write(const std::filesystem::path& path, const std::filesystem::path& shown) {
  OpenFile file(std::fopen(path.c_str(), "wb"), std::fclose);
  if (!file)
    throw InputError(fmt::format("{}: cannot be written: {}", shown.string(), last_error()));
  return file;
}

bool write_all(std::FILE* file, std::string_view text) {
  return std::fwrite(text.data(), 1, text.size(), file) == text.size() && std::fflush(file) == 0;
}

/// Hidden, beside `target`, and used by no other thread or process.
std::filesystem::path draft_path(const std::filesystem::path& target) {
  static std::atomic<unsigned> drafts = 0;
  return target.parent_path() / fmt::format(".satisfice-{}-{}.part", getpid(), drafts++);
}

/// Says whether the encoding had to be guessed.
bool decode(std::string& bytes) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw InputError("this is a workbook or an archive, not text; save a spreadsheet as CSV");
  const char* encoding = wide_encoding(bytes);
  const bool is_guessed = encoding == nullptr && !is_utf8(bytes);
  if (is_guessed) {
    refuse_mixed_encodings(bytes);
    encoding = "WINDOWS-1252";
  }
  if (encoding != nullptr) {
    std::optional<std::string> text = transcode(bytes, encoding);
    if (!text)
      throw InputError(
          fmt::format("this is not text, or not valid {}; save it as UTF-8", encoding));
    bytes = std::move(*text);
  }
  std::size_t marks = 0;
  while (std::string_view(bytes).substr(marks).starts_with(kByteOrderMark)) marks += 3;
  bytes.erase(0, marks);
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // How DOS programs end a file.
  use_unix_line_ends(bytes);
  refuse_control_characters(bytes);
  return is_guessed;
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  return std::ranges::all_of(bytes, is_ascii) || transcode(bytes, "UTF-8");
}

std::string as_utf8(std::string_view bytes) {
  std::string text(bytes);
  if (!is_utf8(text)) std::ranges::replace_if(text, std::not_fn(is_ascii), '?');
  return text;
}

void decode_file(std::string& bytes, const std::filesystem::path& path) {
  if (at_place(path.string(), [&] { return decode(bytes); }))
    warn(path.string() +
         ": it is not Unicode, so it is read as Windows-1252; if letters look wrong, save it as "
         "UTF-8");
}

std::string decode_text(std::string bytes) {
  decode(bytes);
  return bytes;
}

std::string read_bytes(const std::filesystem::path& path) {
  return at_place(path.string(), [&] { return read_whole_file(path); });
}

std::string read_text(const std::filesystem::path& path) {
  std::string text = read_bytes(path);
  decode_file(text, path);
  return text;
}

void write_atomically(const std::filesystem::path& path, std::string_view text) {
  const auto fail = [&](int error) {
    throw std::system_error(error, std::generic_category(), path.string() + ": cannot be written");
  };
  std::error_code ignored;  // What matters shows when the file is opened.
  const std::filesystem::file_status old = status(path, ignored);
  if (exists(old) && !is_regular_file(old)) {  // Renaming would replace the device or pipe.
    if (!write_all(open_to_write(path, path).get(), text)) fail(errno);
    return;
  }
  const std::filesystem::path target = exists(old) ? canonical(path) : path;
  create_directories(target.parent_path(), ignored);
  const std::filesystem::path draft = draft_path(target);
  const OpenFile file = open_to_write(draft, path);
  if (exists(old)) permissions(draft, old.permissions(), ignored);
  if (!write_all(file.get(), text) || fsync(fileno(file.get())) != 0 ||
      std::rename(draft.c_str(), target.c_str()) != 0) {
    const int error = errno;
    remove(draft, ignored);
    fail(error);
  }
  sync_folder_of(target);
}

std::string place(std::string_view file, std::size_t line) {
  return fmt::format("{}:{}", file, line);
}

}  // namespace satisfice::io
