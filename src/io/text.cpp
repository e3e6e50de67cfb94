#include "io/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <optional>
#include <system_error>
#include <utility>

#include "io/output_file.hpp"
#include "io/system.hpp"
#include "io/unicode.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice::io {
namespace {

bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

std::ptrdiff_t line_at(std::string_view text, std::string_view::iterator at) {
  return std::count(text.begin(), at, '\n') + 1;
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
  auto sound = bytes.end();
  auto broken = bytes.end();
  for (auto at = bytes.begin();
       (at = std::find_if_not(at, bytes.end(), is_ascii)) != bytes.end();) {
    const auto end = std::find_if(at, bytes.end(), is_ascii);
    auto& first = end - at > 1 && is_utf8({at, end}) ? sound : broken;
    first = std::min(first, at);
    at = end;
  }
  if (sound == bytes.end() || broken == bytes.end()) return;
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

/// Files that are joined end to end each bring their own.
void drop_byte_order_marks(std::string& text) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size();) {
    if ((kept == 0 || text[kept - 1] == '\n') && text.compare(at, kMark.size(), kMark) == 0) {
      at += kMark.size();
    } else {
      text[kept++] = text[at++];
    }
  }
  text.resize(kept);
}

[[noreturn]] void refuse_file_size() {
  throw InputError(fmt::format("it is larger than the limit of {} MB", kMostFileBytes >> 20));
}

std::string read_whole_file(const std::filesystem::path& path) {
  std::string bytes;
  std::error_code no_size;
  if (const auto size = file_size(path, no_size); !no_size) {
    if (size > kMostFileBytes) refuse_file_size();
    bytes.reserve(size);
  }
  try {
    File file(path, File::Mode::Read);
    std::array<char, 1 << 14> chunk;
    while (const std::size_t count = file.read(chunk)) {
      bytes.append(chunk.data(), count);
      if (bytes.size() > kMostFileBytes) refuse_file_size();  // A pipe has no size to ask for.
    }
  } catch (const std::system_error& error) {
    throw InputError("cannot be read: " + error.code().message());
  }
  return bytes;
}

/// Hidden, beside `target`, and used by no other thread or process.
std::filesystem::path draft_path(const std::filesystem::path& target) {
  static std::atomic<unsigned> drafts = 0;
  return target.parent_path() / fmt::format(".satisfice-{}-{}.part", process_id(), drafts++);
}

/// Says whether the encoding had to be guessed.
bool decode(std::string& bytes) {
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
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // How DOS programs end a file.
  use_unix_line_ends(bytes);
  drop_byte_order_marks(bytes);
  require_plain_text(bytes);
  return is_guessed;
}

}  // namespace

void require_plain_text(std::string_view text) {
  if (!is_utf8(text)) throw InputError("this text is not UTF-8");
  const auto control = std::ranges::find_if(
      text, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; });
  if (control == text.end()) return;
  throw InputError(
      fmt::format("this is not plain text: line {} holds the control character {:#04x}",
                  line_at(text, control), int{*control}));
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
  return at_place(path.string(), [&] {
    if (!is_standard_stream(path)) return read_whole_file(path);
    static const std::string standard_input = read_whole_file(path);
    return standard_input;
  });
}

std::string read_text(const std::filesystem::path& path) {
  std::string text = read_bytes(path);
  decode_file(text, path);
  return text;
}

bool names_file(const std::filesystem::path& path) {
  std::error_code absent;
  return is_standard_stream(path) || (exists(path, absent) && !is_directory(path, absent));
}

bool holds_data(const std::filesystem::path& path) {
  std::error_code absent;
  return !is_standard_stream(path) && is_regular_file(path, absent) && file_size(path, absent) > 0;
}

bool is_stream(const std::filesystem::path& path) {
  std::error_code absent;
  return is_standard_stream(path) || (exists(path, absent) && !is_regular_file(path, absent));
}

void write_atomically(const std::filesystem::path& path, std::string_view text) {
  if (is_stream(path)) return OutputFile(path, File::Mode::Replace).write(text);
  std::error_code ignored;  // What matters shows when the file is opened.
  const std::filesystem::file_status old = status(path, ignored);
  const std::filesystem::path target = exists(old) ? canonical(path) : path;
  const std::filesystem::path draft = draft_path(target);
  try {
    {
      OutputFile file(draft, File::Mode::Replace, path);
      if (exists(old)) permissions(draft, old.permissions(), ignored);
      file.write(text);
      file.sync();
    }
    rename(draft, target);
  } catch (...) {
    remove(draft, ignored);
    throw;
  }
  sync_folder_of(target);
}

std::filesystem::path write_without_replacing(const std::filesystem::path& path,
                                              std::string_view bytes) {
  std::filesystem::path free = path;
  std::error_code absent;
  for (int number = 2; exists(free, absent); ++number) {
    if (file_size(free, absent) == bytes.size() && read_bytes(free) == bytes) return free;
    free.replace_filename(
        fmt::format("{}-{}{}", path.stem().string(), number, path.extension().string()));
  }
  write_atomically(free, bytes);
  return free;
}

std::string place(std::string_view file, std::size_t line) {
  return fmt::format("{}:{}", file, line);
}

}  // namespace satisfice::io
