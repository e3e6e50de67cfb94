#include "io/yaml_writer.hpp"

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "io/numbers.hpp"
#include "io/unicode.hpp"
#include "io/words.hpp"

namespace satisfice::io {
namespace {

/// Whatever begins with a digit, a sign or a point may be a number, a date or a time to some
/// reader.
bool can_go_unquoted(std::string_view text) {
  const auto is_letter = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  constexpr std::array<std::string_view, 9> kReserved{"null", "true", "false", "yes", "no",
                                                      "on",   "off",  "y",     "n"};
  const std::string small = lower(text);
  if (small.empty() || !is_letter(small[0]) || std::ranges::count(kReserved, small) > 0)
    return false;
  const bool is_bare_exponent = small[0] == 'e' && small.find_first_of("+-") == 1;
  return !is_bare_exponent && std::ranges::all_of(small, [&](char letter) {
    return is_letter(letter) ||
           std::string_view("0123456789_ ./+-*=()").find(letter) != std::string::npos;
  });
}

/// Those that yaml-cpp writes as U+FFFD: that character itself, and the noncharacters.
bool is_written_as_replacement(char32_t code) {
  return code == 0xfffd || (code & 0xfffe) == 0xfffe || (code >= 0xfdd0 && code <= 0xfdef);
}

/// Whether YAML 1.1 forbids it, or takes it for a line break.
bool needs_escape(char32_t code) {
  return (is_unprintable(code) && code != '\n' && code != '\t') || is_written_as_replacement(code);
}

/// Puts the characters of `original` back where yaml-cpp has escaped a replacement.
void restore_noncharacters(std::string& written, std::size_t at, std::u32string_view original) {
  constexpr std::string_view kReplacement = "\\ufffd";
  for (const char32_t code : original) {
    if (!is_written_as_replacement(code)) continue;
    while (at < written.size() && written.compare(at, kReplacement.size(), kReplacement) != 0)
      at += written[at] == '\\' ? 2 : 1;
    if (at >= written.size()) return;
    written.replace(at, kReplacement.size(), fmt::format("\\U{:08x}", std::uint32_t{code}));
  }
}

}  // namespace

std::string yaml_number(double number) {
  if (std::isinf(number)) return number > 0 ? ".inf" : "-.inf";
  std::string text = number_text(number);
  const std::size_t exponent = text.find('e');
  if (exponent != std::string::npos && text.find('.') == std::string::npos)
    text.insert(exponent, ".0");
  return text;
}

struct YamlWriter::Output {
  std::string text;  // All but what `stream` still holds.
  std::ostringstream stream;
  YAML::Emitter emitter{stream};
  std::vector<YAML::EMITTER_MANIP> endings;

  void flush() {
    text += stream.str();
    stream.str("");
  }
};

YamlWriter::YamlWriter() : out_(std::make_unique<Output>()) {}
YamlWriter::~YamlWriter() = default;

YamlWriter& YamlWriter::open_map(Layout layout) {
  if (layout == Layout::Flow) out_->emitter << YAML::Flow;
  out_->emitter << YAML::BeginMap;
  out_->endings.push_back(YAML::EndMap);
  return *this;
}

YamlWriter& YamlWriter::open_list(Layout layout) {
  if (layout == Layout::Flow) out_->emitter << YAML::Flow;
  out_->emitter << YAML::BeginSeq;
  out_->endings.push_back(YAML::EndSeq);
  return *this;
}

YamlWriter& YamlWriter::close() {
  out_->emitter << out_->endings.back();
  out_->endings.pop_back();
  return *this;
}

YamlWriter& YamlWriter::text(std::string_view text) {
  if (can_go_unquoted(text)) return plain(text);
  const std::string sound = as_utf8(text);
  const std::u32string codes = code_points(sound);
  if (std::ranges::any_of(codes, needs_escape)) out_->emitter << YAML::EscapeNonAscii;
  out_->flush();
  const std::size_t start = out_->text.size();
  out_->emitter << YAML::DoubleQuoted << sound;
  out_->flush();
  restore_noncharacters(out_->text, start, codes);
  return *this;
}

YamlWriter& YamlWriter::lines(std::string_view text) {
  // A block cannot hold blanks at either end, other than its one closing newline.
  if (text.size() < 2 || !text.ends_with('\n') || trim(text).size() != text.size() - 1 ||
      !is_utf8(text) || std::ranges::any_of(code_points(text), needs_escape))
    return this->text(text);
  out_->emitter << YAML::Literal << std::string(text);
  return *this;
}

YamlWriter& YamlWriter::plain(std::string_view word) {
  out_->emitter << std::string(word);
  return *this;
}

YamlWriter& YamlWriter::copy(const YamlNode& node) {
  if (node.is_list()) {
    open_list(Layout::Flow);
    for (const YamlNode& item : node.items()) copy(item);
    return close();
  }
  if (node.is_map()) {
    open_map(Layout::Flow);
    for (const YamlNode& entry : node.entries()) text(entry.key()).copy(entry);
    return close();
  }
  if (!node.is_empty()) return node.is_plain() ? plain(node.text()) : text(node.text());
  out_->emitter << YAML::Null;
  return *this;
}

YamlWriter& YamlWriter::anchor(const std::string& name) {
  out_->emitter << YAML::Anchor(name);
  return *this;
}

YamlWriter& YamlWriter::alias(const std::string& name) {
  out_->emitter << YAML::Alias(name);
  return *this;
}

YamlWriter& YamlWriter::comment(std::string_view text) {
  out_->flush();
  if (!out_->text.empty() && !out_->text.ends_with('\n')) out_->emitter << YAML::Newline;
  out_->emitter << YAML::Comment(std::string(trim(text)));
  return *this;
}

std::string YamlWriter::finish() {
  while (!out_->endings.empty()) close();
  if (!out_->emitter.good()) throw std::logic_error(out_->emitter.GetLastError());
  out_->flush();
  if (!out_->text.ends_with('\n')) out_->text += '\n';
  return std::move(out_->text);
}

}  // namespace satisfice::io
