// Characters beyond ASCII: their encodings, and the several ways to spell one name.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace satisfice::io {

bool is_utf8(std::string_view bytes);
/// `bytes` if they are UTF-8, and otherwise with `?` for each byte outside ASCII.
std::string as_utf8(std::string_view bytes);

/// To and from UTF-8. Bytes that are not valid are left out.
std::u32string code_points(std::string_view text);
std::string utf8_of(std::u32string_view codes);

/// The UTF-8 for text in "UTF-16BE", "UTF-32LE" and their like, or in "WINDOWS-1252". Nothing if
/// the bytes are not valid there.
std::optional<std::string> transcode(std::string_view bytes, std::string_view encoding);

/// A control character, a line or paragraph separator, or a byte-order mark.
bool is_unprintable(char32_t code);
/// A space of any width.
bool is_space(char32_t code);

/// How many columns it takes on a terminal.
std::size_t display_width(std::string_view text);

/// The one spelling of all that look the same: accents composed (NFC), every run of spaces one
/// plain space, and no invisible marks.
std::string canonical_name(std::string_view name);
/// The same, but also without letter case or variant forms, such as full-width letters.
std::string loose_name(std::string_view name);

}  // namespace satisfice::io
