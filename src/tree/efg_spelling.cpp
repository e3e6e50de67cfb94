#include "tree/efg_spelling.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>
#include <optional>

#include "io/unicode.hpp"

namespace satisfice::tree {
namespace {

/// Fractions, if the priors share a small denominator.
std::optional<std::vector<std::string>> as_fractions(const std::vector<Move>& moves) {
  for (long whole = 1; whole <= 1000; ++whole) {
    const auto share = [&](const Move& move) {
      return std::lround(move.prior * static_cast<double>(whole));
    };
    const auto fits = [&](const Move& move) {
      return static_cast<double>(share(move)) / static_cast<double>(whole) == move.prior;
    };
    if (!std::ranges::all_of(moves, fits)) continue;
    std::vector<std::string> texts;
    for (const Move& move : moves) {
      const long common = std::gcd(share(move), whole);
      texts.push_back(common == whole ? std::to_string(share(move) / whole)
                                      : fmt::format("{}/{}", share(move) / common, whole / common));
    }
    return texts;
  }
  return std::nullopt;
}

/// Every digit of each, however small, and for the largest what the others leave.
std::vector<std::string> as_decimals(const std::vector<Move>& moves) {
  const std::size_t largest = std::ranges::max_element(moves, {}, &Move::prior) - moves.begin();
  std::vector<std::string> texts(moves.size());
  std::vector<long> left{1};  // The units, then each decimal place.
  for (std::size_t i = 0; i < moves.size(); ++i) {
    if (i == largest) continue;
    std::array<char, 400> digits{};
    texts[i] = {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(),
                                             std::abs(moves[i].prior), std::chars_format::fixed)
                                   .ptr};
    left.resize(std::max(left.size(), texts[i].size() - 1));
    for (std::size_t at = 2; at < texts[i].size(); ++at) left[at - 1] -= texts[i][at] - '0';
  }
  for (std::size_t place = left.size() - 1; place > 0; --place) {
    const long borrowed = (9 - left[place]) / 10;
    left[place] += 10 * borrowed;
    left[place - 1] -= borrowed;
  }
  texts[largest] = fmt::format("{}", fmt::join(left, ""));
  if (left.size() > 1) texts[largest].insert(1, ".");
  return texts;
}

}  // namespace

std::string efg_string(std::string_view text) {
  std::string quoted = "\"";
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    // Gambit takes a lone backslash as it stands, and cannot close a string right after one.
    const bool is_ambiguous = letter == '\\' && text.find_first_of("\\\"", i + 1) == i + 1;
    if (letter == '"' || is_ambiguous) quoted += '\\';
    const bool unreadable =
        static_cast<unsigned char>(letter) < ' ' && letter != '\n' && letter != '\t';
    quoted += unreadable ? ' ' : letter;
  }
  return quoted + (text.ends_with('\\') ? " \"" : "\"");
}

std::string efg_label(std::string_view name) {
  std::u32string label;
  char32_t space = 0;  // Kept back until something follows it.
  for (const char32_t code : io::code_points(name)) {
    if (!io::is_space(code) && !io::is_unprintable(code)) {
      if (!label.empty() && space != 0) label += space;
      label += code;
      space = 0;
    } else if (space == 0) {
      space = io::is_space(code) ? code : ' ';
    }
  }
  if (label.ends_with('\\')) label.back() = '/';
  return io::utf8_of(label);
}

std::vector<std::string> exact_probabilities(const std::vector<Move>& moves) {
  std::optional<std::vector<std::string>> fractions = as_fractions(moves);
  return fractions ? std::move(*fractions) : as_decimals(moves);
}

}  // namespace satisfice::tree
