#include "tree/efg_tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::tree {

void EfgTokens::advance(std::size_t letters) {
  const std::string_view passed = rest_.substr(0, letters);
  rest_line_ += std::ranges::count(passed, '\n');
  rest_.remove_prefix(passed.size());
}

void EfgTokens::skip_blanks() { advance(rest_.find_first_not_of(" \t\n")); }

bool EfgTokens::at_end() {
  skip_blanks();
  return rest_.empty();
}

bool EfgTokens::next_is(char mark) { return !at_end() && rest_.front() == mark; }

bool EfgTokens::take(char mark) {
  if (!next_is(mark)) return false;
  token_line_ = rest_line_;
  advance(1);
  return true;
}

void EfgTokens::expect(char mark, std::string_view what) {
  if (!take(mark)) refuse_next(what);
}

std::string EfgTokens::quoted(std::string_view what) {
  if (!take('"')) refuse_next(fmt::format("{} in quotes", what));
  std::string text;
  for (std::size_t i = 0; i < rest_.size(); ++i) {
    if (rest_[i] == '"') {
      advance(i + 1);
      return text;
    }
    const std::string_view pair = rest_.substr(i, 2);
    if (pair == "\\\"" || pair == "\\\\") ++i;
    text += rest_[i];
  }
  throw InputError("the quotes that open here are never closed");
}

std::string_view EfgTokens::word(std::string_view what) {
  skip_blanks();
  const std::string_view found = rest_.substr(0, rest_.find_first_of(" \t\n{}\","));
  if (found.empty()) refuse_next(what);
  token_line_ = rest_line_;
  advance(found.size());
  return found;
}

std::int64_t EfgTokens::whole(std::string_view what, std::int64_t least, std::int64_t most) {
  const std::string_view text = word(what);
  return io::at_place(what, [&] { return io::parse_whole(text, least, most); });
}

void EfgTokens::refuse_next(std::string_view expected) {
  if (at_end()) throw InputError(fmt::format("expected {}, but the file ends", expected));
  token_line_ = rest_line_;
  const std::string_view found = rest_.substr(0, rest_.find_first_of(" \t\n"));
  const bool decimal_comma =
      found.size() > 1 && found[0] == ',' && found[1] >= '0' && found[1] <= '9';
  throw InputError(fmt::format("expected {}, but found '{:.40}'{}", expected, found,
                               decimal_comma ? "; write decimals with a point" : ""));
}

}  // namespace satisfice::tree
