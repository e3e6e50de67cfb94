#include "io/numbers.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "io/system.hpp"
#include "io/words.hpp"
#include "satisfice/game.hpp"

namespace satisfice::io {
namespace {

[[noreturn]] void refuse_number(std::string_view text, std::string_view cause) {
  throw InputError(fmt::format("'{:.40}' {}", text, cause));
}

bool strip_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// One signed decimal or infinity within `whole_text`, which is what messages quote.
double parse_term(std::string_view term, std::string_view whole_text) {
  term = trim(term);
  const double sign = strip_prefix(term, "-") || strip_prefix(term, "−") ? -1 : 1;
  if (sign > 0) strip_prefix(term, "+");
  if (term == "∞" || lower(term) == ".inf") return sign * std::numeric_limits<double>::infinity();
  const std::string digits(term);
  char* end = nullptr;
  errno = 0;
  const double number = read_decimal(digits.c_str(), &end);
  const bool overflows = errno == ERANGE && (number == 0 || std::isinf(number));
  if (digits.empty() || end != digits.data() + digits.size() ||
      digits.find_first_of("+- \t\n\v\f\r") == 0 ||
      digits.find_first_of("xX") != std::string::npos) {
    refuse_number(whole_text, "is not a number");
  }
  if (overflows) refuse_number(whole_text, "is out of range");
  return sign * number;
}

}  // namespace

double parse_number(std::string_view text) {
  text = trim(text);
  if (text.find(',') != std::string_view::npos &&
      text.find_first_not_of("+-0123456789.,% ") == std::string_view::npos) {
    refuse_number(text,
                  "is ambiguous: a comma may mark decimals, thousands or a list; "
                  "write decimals with a point, and no separator for thousands");
  }
  double number = 0;
  if (text.ends_with('%')) {
    number = parse_term(text.substr(0, text.size() - 1), text) / 100;
  } else if (const std::size_t slash = text.find('/'); slash != std::string_view::npos) {
    const double divisor = parse_term(text.substr(slash + 1), text);
    if (divisor == 0) refuse_number(text, "divides by zero");
    number = parse_term(text.substr(0, slash), text) / divisor;
  } else {
    number = parse_term(text, text);
  }
  if (std::isnan(number)) refuse_number(text, "is not a number (NaN)");
  return number;
}

std::int64_t parse_whole(std::string_view text, std::int64_t least, std::int64_t most) {
  std::string digits(trim(text));
  std::erase(digits, '_');
  if (digits.starts_with("10^")) digits.replace(0, 3, "1e");
  std::int64_t whole = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), whole);
  bool fits = error == std::errc{} && end == digits.data() + digits.size();
  if (!fits) {
    const double number = parse_number(digits);
    fits = number == std::floor(number) && std::abs(number) < 0x1p63;
    if (fits) whole = static_cast<std::int64_t>(number);
  }
  if (!fits || whole < least || whole > most) {
    refuse_number(text, fmt::format("is not a whole number from {} to {}", least, most));
  }
  return whole;
}

std::optional<std::uint64_t> digits_value(std::string_view text, int base) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number, base);
  return error == std::errc{} && end == text.data() + text.size() ? std::optional(number)
                                                                  : std::nullopt;
}

std::uint64_t parse_unsigned(std::string_view text) {
  if (const std::optional<std::uint64_t> number = digits_value(trim(text))) return *number;
  refuse_number(trim(text), "is not a whole number from 0 to 2^64 - 1");
}

bool parse_flag(std::string_view text) {
  const std::string word = lower(trim(text));
  if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
  if (word == "false" || word == "no" || word == "off" || word == "0") return false;
  refuse_number(text, "is neither true nor false");
}

std::string number_text(double number) { return fmt::format("{}", number == 0 ? 0.0 : number); }

std::string count_text(std::uint64_t count) {
  std::string digits = std::to_string(count);
  for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count_text(count), noun, count == 1 ? "" : "s");
}

int parse_depth(std::string_view text) {
  if (lower(trim(text)) == "full") return kFullDepth;
  try {
    if (parse_number(text) == std::numeric_limits<double>::infinity()) return kFullDepth;
    return static_cast<int>(parse_whole(text, 0, kMostDepth));
  } catch (const InputError&) {
    refuse_number(text,
                  fmt::format("is neither 'full' nor a whole number from 0 to {}", kMostDepth));
  }
}

std::string depth_text(int depth) { return depth == kFullDepth ? "full" : std::to_string(depth); }

}  // namespace satisfice::io
