#include "io/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <boost/locale/encoding_utf.hpp>
#include <cstdlib>
#include <memory>
#include <new>

namespace satisfice::io {
namespace {

namespace conversion = boost::locale::conv;

template <class To, class From>
std::optional<std::basic_string<To>> strictly_converted(std::basic_string_view<From> text) {
  try {
    return conversion::utf_to_utf<To>(text.data(), text.data() + text.size(), conversion::stop);
  } catch (const conversion::conversion_error&) {
    return std::nullopt;
  }
}

template <class Unit>
std::optional<std::string> from_wide(std::string_view bytes, bool is_big_endian) {
  if (bytes.size() % sizeof(Unit) != 0) return std::nullopt;
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const std::size_t place = is_big_endian ? ~at % sizeof(Unit) : at % sizeof(Unit);
    units[at / sizeof(Unit)] |= Unit{static_cast<unsigned char>(bytes[at])} << 8 * place;
  }
  return strictly_converted<char, Unit>(units);
}

std::optional<std::string> from_windows_1252(std::string_view bytes) {
  // From 0x80, with ? where it has no character. The rest is as in Unicode.
  constexpr std::u32string_view kOwn = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::u32string codes;
  for (const unsigned char byte : bytes) {
    const bool is_own = byte >= 0x80 && byte < 0xa0;
    if (is_own && kOwn[byte - 0x80] == '?') return std::nullopt;
    codes += is_own ? kOwn[byte - 0x80] : byte;
  }
  return utf8_of(codes);
}

std::string normalised(std::string_view text, int options) {
  utf8proc_uint8_t* mapped = nullptr;
  const auto size = utf8proc_map(
      reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &mapped,
      static_cast<utf8proc_option_t>(options | UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<void, void (*)(void*)> owner(mapped, std::free);
  if (size < 0) throw std::bad_alloc();
  return {reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(size)};
}

bool is_ascii_text(std::string_view bytes) {
  return std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; });
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  return is_ascii_text(bytes) || strictly_converted<char>(bytes);
}

std::string as_utf8(std::string_view bytes) {
  std::string text(bytes);
  if (!is_utf8(text))
    std::ranges::replace_if(
        text, [](unsigned char byte) { return byte >= 0x80; }, '?');
  return text;
}

std::u32string code_points(std::string_view text) {
  return conversion::utf_to_utf<char32_t>(text.data(), text.data() + text.size());
}

std::string utf8_of(std::u32string_view codes) {
  return conversion::utf_to_utf<char>(codes.data(), codes.data() + codes.size());
}

std::optional<std::string> transcode(std::string_view bytes, std::string_view encoding) {
  if (encoding.starts_with("UTF-16")) return from_wide<char16_t>(bytes, encoding.ends_with("BE"));
  if (encoding.starts_with("UTF-32")) return from_wide<char32_t>(bytes, encoding.ends_with("BE"));
  return from_windows_1252(bytes);
}

bool is_unprintable(char32_t code) {
  return code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0x2028 || code == 0x2029 ||
         code == 0xfeff || code == 0xfffe || code == 0xffff;
}

bool is_space(char32_t code) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code)) == UTF8PROC_CATEGORY_ZS;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (const char32_t code : code_points(text))
    width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(code));
  return width;
}

std::string canonical_name(std::string_view name) {
  if (!is_utf8(name)) return std::string(name);
  // A soft hyphen, spaces of no width, and marks of direction. Joiners stay: some scripts need
  // them.
  constexpr std::u32string_view kInvisible = U"\u00ad\u200b\u200e\u200f\u2060\ufeff";
  std::u32string kept;
  for (const char32_t code : code_points(name)) {
    if (kInvisible.find(code) != std::u32string_view::npos) continue;
    if (!is_space(code)) {
      kept += code;
    } else if (!kept.empty() && !kept.ends_with(' ')) {
      kept += ' ';
    }
  }
  if (kept.ends_with(' ')) kept.pop_back();
  return normalised(utf8_of(kept), 0);
}

std::string loose_name(std::string_view name) {
  return normalised(as_utf8(canonical_name(name)),
                    UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
}

}  // namespace satisfice::io
