#include "io/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "io/unicode.hpp"
#include "satisfice/random.hpp"

namespace satisfice::io {
namespace {

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

std::size_t slip_distance(std::string_view word, std::string_view name) {
  return edit_distance(lower(word.substr(0, 80)), lower(name));
}

char lower_letter(char letter) {
  return letter >= 'A' && letter <= 'Z' ? letter + 'a' - 'A' : letter;
}

char key_letter(char letter) { return letter == '-' || letter == ' ' ? '_' : lower_letter(letter); }

}  // namespace

std::string lower(std::string_view text) {
  std::string result(text);
  std::ranges::transform(result, result.begin(), lower_letter);
  return result;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view kBlank = " \t\r\n";
  constexpr std::string_view kNoBreakSpace = "\u00a0";
  while (true) {
    const std::size_t first = text.find_first_not_of(kBlank);
    if (first == std::string_view::npos) return {};
    text = text.substr(first, text.find_last_not_of(kBlank) - first + 1);
    if (text.starts_with(kNoBreakSpace)) {
      text.remove_prefix(kNoBreakSpace.size());
    } else if (text.ends_with(kNoBreakSpace)) {
      text.remove_suffix(kNoBreakSpace.size());
    } else {
      return text;
    }
  }
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> pieces;
  while (true) {
    const std::size_t end = text.find(separator);
    pieces.emplace_back(trim(text.substr(0, end)));
    if (end == std::string_view::npos) return pieces;
    text.remove_prefix(end + 1);
  }
}

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (; !text.empty(); text.remove_prefix(std::min(text.size(), lines.back().size() + 1)))
    lines.push_back(text.substr(0, text.find('\n')));
  return lines;
}

std::map<std::string, std::string> key_values(const std::vector<std::string>& pieces,
                                              std::string_view hint) {
  std::map<std::string, std::string> values;
  for (const std::string_view piece : pieces) {
    const std::size_t equals = piece.find('=');
    if (equals == std::string::npos) {
      const bool is_decimals = !values.empty() && piece.find_first_of("0123456789") == 0;
      throw InputError(fmt::format(
          "'{:.40}' is not KEY=VALUE{}", piece,
          is_decimals ? "; the comma before it is ambiguous, so write decimals with a point"
                      : hint));
    }
    const std::string key = lower(trim(piece.substr(0, equals)));
    if (std::ranges::any_of(values, [&](const auto& known) { return same_key(known.first, key); }))
      throw InputError(fmt::format("'{:.40}' is repeated", key));
    values[key] = trim(piece.substr(equals + 1));
  }
  return values;
}

std::string key_form(std::string_view key) {
  std::string form(trim(key));
  std::ranges::transform(form, form.begin(), key_letter);
  return form;
}

bool same_key(std::string_view first, std::string_view second) {
  return std::ranges::equal(first, second, {}, key_letter, key_letter);
}

std::optional<std::string> suggestion(std::string_view word,
                                      const std::vector<std::string>& known) {
  if (known.empty()) return std::nullopt;
  const auto distance = [&](const std::string& name) { return slip_distance(word, name); };
  const std::string& nearest = *std::ranges::min_element(known, {}, distance);
  if (distance(nearest) > std::min<std::size_t>(2, nearest.size() / 2)) return std::nullopt;
  return nearest;
}

std::string unknown(std::string_view kind, std::string_view word,
                    const std::vector<std::string>& known) {
  const std::string problem = fmt::format("unknown {} '{:.80}'", kind, word);
  if (known.empty()) return problem + "; there are none";
  const auto nearest = suggestion(word, known);
  const auto is_as_near = [&](const std::string& name) {
    return slip_distance(word, name) == slip_distance(word, *nearest);
  };
  if (nearest && std::ranges::count_if(known, is_as_near) <= 2) {  // Of more, any pick is a guess.
    return fmt::format("{}; did you mean '{}'?", problem, *nearest);
  }
  return fmt::format("{}; choose from {}", problem, fmt::join(known, ", "));
}

std::size_t place_among(const std::vector<std::string>& known, std::string_view kind,
                        std::string_view word) {
  const auto found = std::ranges::find(known, lower(word), lower);
  if (found == known.end()) throw InputError(unknown(kind, word, known));
  return found - known.begin();
}

std::optional<int> find_name(std::span<const std::string> names, const std::string& name) {
  auto found = std::ranges::find(names, name);
  for (const auto spelling : {canonical_name, loose_name}) {
    if (found == names.end() && std::ranges::count(names, spelling(name), spelling) == 1)
      found = std::ranges::find(names, spelling(name), spelling);
  }
  return found == names.end() ? std::nullopt : std::optional<int>(found - names.begin());
}

int require_name(std::span<const std::string> names, std::string_view kind,
                 const std::string& name) {
  if (const std::optional<int> found = find_name(names, name)) return *found;
  throw InputError(unknown(kind, name, {names.begin(), names.end()}));
}

std::uint64_t checksum(std::string_view text, std::uint64_t sum) {
  for (const unsigned char byte : text) sum = Random::scramble(sum + byte);
  return sum;
}

}  // namespace satisfice::io
