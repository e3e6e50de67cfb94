// Numbers as people write them. Parsers throw InputError with the cause; callers add the place.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace satisfice::io {

/// A decimal, `1/3`, `25%`, or an infinity (`inf`, `.inf`, `∞`). Never NaN.
double parse_number(std::string_view text);

/// A whole number from `least` to `most`; `1e12`, `10^12` and `1_000` are fine.
std::int64_t parse_whole(std::string_view text, std::int64_t least, std::int64_t most);

/// Any 64-bit number in digits, such as a seed.
std::uint64_t parse_unsigned(std::string_view text);

/// The number, if the text is nothing but its digits in this base.
std::optional<std::uint64_t> digits_value(std::string_view text, int base = 10);

/// `true`, `yes`, `on` or `1`, and their opposites, in any letter case.
bool parse_flag(std::string_view text);

/// The shortest text that parses back to the same number; `inf` and `-inf` for the infinities.
std::string number_text(double number);

/// "1,234,567"
std::string count_text(std::uint64_t count);
/// "1 move", "2 moves"
std::string counted(std::uint64_t count, std::string_view noun);

/// A horizon: a number of moves, or `full`.
int parse_depth(std::string_view text);
std::string depth_text(int depth);

/// The furthest horizon short of `full`. It bounds the search's recursion.
inline constexpr int kMostDepth = 2000;

}  // namespace satisfice::io
