#include "io/yaml_mending.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <vector>

#include "io/words.hpp"
#include "io/yaml.hpp"

namespace satisfice::io {
namespace {

const std::vector<std::string>& unprintables() {
  static const std::vector<std::string> all = [] {
    std::vector<std::string> found{"\x7f",   "\u2028",       "\u2029",
                                   "\ufeff", "\xEF\xBF\xBE", "\xEF\xBF\xBF"};
    for (int second = 0x80; second < 0xa0; ++second)
      found.push_back({'\xC2', static_cast<char>(second)});
    return found;
  }();
  return all;
}

/// JSON writes a character beyond the first 65,536 as two escapes.
bool mend_surrogates(std::string& text, std::size_t digits_at) {
  constexpr std::size_t kPair = 12;
  if (digits_at < 2 || digits_at - 2 + kPair > text.size()) return false;
  const std::size_t first = digits_at - 2;
  const auto half = [&](std::size_t at, unsigned base) {
    unsigned code = 0;
    const char* end = text.data() + at + 6;
    const bool sound =
        text.compare(at, 2, "\\u") == 0 && std::from_chars(end - 4, end, code, 16).ptr == end;
    return sound ? code - base : ~0U;
  };
  const unsigned high = half(first, 0xd800);
  const unsigned low = half(first + 6, 0xdc00);
  if (high >= 0x400 || low >= 0x400) return false;
  text.replace(first, kPair, fmt::format("\\U{:08x}", 0x10000 + (high << 10) + low));
  return true;
}

/// libyaml allows only letters, digits, - and _ in an anchor's name.
bool mend_anchor(std::string& text, std::size_t mark) {
  const std::size_t end = std::min(text.size(), text.find_first_of(" \t\n,[]{}", mark));
  std::string name;
  for (const unsigned char letter : text.substr(mark + 1, end - mark - 1))
    name += fmt::format("_{:02x}", letter);
  text.replace(mark + 1, end - mark - 1, name);
  return !name.empty();
}

/// A tab is in doubt only where it indents something.
bool mend_tabs(std::string& text, std::size_t at) {
  const std::size_t line = text.rfind('\n', at) + 1;
  const std::size_t next = std::min(text.size(), text.find_first_not_of(" \t", at));
  const bool indents = text.find_first_not_of(" \t", line) >= at && next < text.size() &&
                       std::string_view("\n#]},").find(text[next]) == std::string_view::npos;
  if (!indents) std::replace(text.begin() + at, text.begin() + next, '\t', ' ');
  return !indents;
}

/// A key's one value, on the next line but not indented by spaces, can belong to nothing else.
bool mend_lone_value(std::string& text, std::size_t at) {
  const std::size_t line = text.rfind('\n', at) + 1;
  const std::size_t start = text.find_first_not_of(" \t", line);
  const std::size_t colon =
      line == 0 ? std::string::npos : text.find_last_not_of(" \t\n", line - 1);
  if (start == std::string::npos || start < at || colon == std::string::npos || text[colon] != ':')
    return false;
  const std::string_view value =
      std::string_view(text).substr(start, text.find('\n', start) - start);
  const bool is_bracketed = value.starts_with('[') || value.starts_with('{');
  if (!is_bracketed && (value.find(':') != std::string_view::npos || value.starts_with("- ")))
    return false;
  const std::string indent(colon - (text.rfind('\n', colon) + 1) + 1, ' ');
  if (text.compare(line, start - line, indent) == 0) return false;
  text.replace(line, start - line, indent);
  return true;
}

/// Within brackets, libyaml takes a leading : or ? for a mark even where text follows it.
bool mend_leading_mark(std::string& text, std::size_t at) {
  std::size_t end = std::min({text.size(), text.find_first_of(",[]{}\n", at), text.find(" #", at)});
  end = text.find_last_not_of(" \t", end - 1) + 1;
  const std::string_view word = std::string_view(text).substr(at, end - at);
  if (word.size() < 2 || word[1] == ' ' || word.find(": ") != std::string_view::npos) return false;
  text.replace(at, end - at, yaml_scalar(word));
  return true;
}

}  // namespace

std::size_t unprintable_length(std::string_view text) {
  if (text.empty() || std::string_view("\x7f\xC2\xE2\xEF").find(text[0]) == std::string_view::npos)
    return 0;
  for (const std::string& character : unprintables()) {
    if (text.starts_with(character)) return character.size();
  }
  return 0;
}

StandIns::StandIns(std::string_view text) {
  bool any = false;
  for (std::size_t at = 0; at < text.size() && !any; ++at)
    any = static_cast<unsigned char>(text[at]) >= 0x7f && unprintable_length(text.substr(at)) > 0;
  if (!any) return;
  const std::string small = lower(text);
  // The last plane, 256 characters at a time: none may be there already, plain or as an escape.
  for (unsigned page = 0; page < 0xff && prefix_.empty(); ++page) {
    prefix_ = {'\xF4', static_cast<char>(0x80 | page >> 4),
               static_cast<char>(0x80 | (page & 0xf) << 2)};
    for (const std::string& use : {prefix_, fmt::format("\\u0010{:02x}", page),
                                   fmt::format("\\udb{:02x}", 0xc0 + (page >> 2))}) {
      if (small.find(use) != std::string::npos) prefix_.clear();
    }
  }
}

std::string StandIns::hide(std::string_view text) const {
  std::string hidden;
  while (!text.empty()) {
    const std::size_t length = unprintable_length(text);
    if (length == 0) {
      hidden += text[0];
    } else {
      const auto number =
          std::ranges::find(unprintables(), text.substr(0, length)) - unprintables().begin();
      hidden += prefix_ + static_cast<char>(0x80 + number);
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return hidden;
}

std::string StandIns::reveal(std::string_view text) const {
  std::string shown;
  for (auto at = text.find(prefix_); at != std::string_view::npos; at = text.find(prefix_)) {
    shown.append(text.substr(0, at)).append(unprintables().at(text[at + 3] & 0x3f));
    text.remove_prefix(at + 4);
  }
  return shown.append(text);
}

bool mend_yaml(std::string& text, const YamlProblem& fault) {
  const std::size_t at = fault.problem_at;
  if (fault.problem == "could not find expected ':'")
    return mend_lone_value(text, fault.context_at);
  if (at >= text.size()) return false;
  if (fault.problem == "found invalid Unicode character escape code")
    return mend_surrogates(text, at);
  if (fault.context == "while scanning an anchor" || fault.context == "while scanning an alias")
    return mend_anchor(text, fault.context_at);
  if (text[at] == '\t') return mend_tabs(text, at) || mend_lone_value(text, at);
  if (fault.problem.starts_with("did not find expected") &&
      fault.context.find("flow") != std::string_view::npos &&
      (text[at] == ':' || text[at] == '?') && at > 0 &&
      std::string_view(" [").find(text[at - 1]) != std::string_view::npos)
    return mend_leading_mark(text, at);
  if (fault.problem == "found unknown escape character" && text.compare(at, 2, "\\'") == 0) {
    text.erase(at, 1);
    return true;
  }
  if (fault.problem == "found unexpected ':'" && text[at + 1] != '?') {  // As in {moves:[]}.
    text.insert(at + 1, " ");
    return true;
  }
  return false;
}

}  // namespace satisfice::io
