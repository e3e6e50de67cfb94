#include "io/yaml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <set>

#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "io/yaml_mending.hpp"
#include "io/yaml_store.hpp"

namespace satisfice::io {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

bool is_control(char letter) { return static_cast<unsigned char>(letter) < ' ' || letter == 0x7f; }

std::string unknown_key(std::string_view key, const std::vector<std::string>& known) {
  if (!key.empty() && is_digit(key.front())) {  // `{prior: 0,5}` has the keys `prior` and `5`.
    return fmt::format(
        "the comma before '{:.40}' is ambiguous: here it separates keys; "
        "write decimals with a point",
        key);
  }
  return unknown("key", key, known);
}

std::string repeated_key(std::string_view key) {
  return fmt::format("the key '{:.80}' is repeated; keep only one", key);
}

/// Whatever begins with a digit, a sign or a point may be a number, a date or a time to some
/// reader.
bool can_go_unquoted(std::string_view text) {
  const auto is_letter = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  constexpr std::array<std::string_view, 9> kReserved{"null", "true", "false", "yes", "no",
                                                      "on",   "off",  "y",     "n"};
  const std::string small = lower(text);
  if (small.empty() || !is_letter(small[0]) || small.back() == ' ' ||
      std::ranges::count(kReserved, small) > 0)
    return false;
  const bool is_bare_exponent = small[0] == 'e' && small.find_first_of("+-") == 1;
  return !is_bare_exponent && std::ranges::all_of(small, [&](char letter) {
    return is_letter(letter) || is_digit(letter) ||
           std::string_view("_ ./+-*=()").find(letter) != std::string::npos;
  });
}

bool has_unprintable(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(1)) {
    if (unprintable_length(text) > 0 || (is_control(text[0]) && text[0] != '\n' && text[0] != '\t'))
      return true;
  }
  return false;
}

/// A character of one to three bytes.
std::string escaped(std::string_view character) {
  if (character == "\n") return "\\n";
  unsigned code = static_cast<unsigned char>(character[0]) &
                  (character.size() == 1 ? 0x7f : 0xff >> (character.size() + 1));
  for (const char byte : character.substr(1)) code = code << 6 | (byte & 0x3f);
  return code < 0x80 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
}

}  // namespace

bool YamlNode::is_empty() const { return store_->nodes[id_].kind == YamlStore::Kind::Empty; }

bool YamlNode::is_list() const { return store_->nodes[id_].kind == YamlStore::Kind::List; }

bool YamlNode::is_map() const { return store_->nodes[id_].kind == YamlStore::Kind::Map; }

bool YamlNode::is_aliased() const { return store_->nodes[id_].aliased; }

std::string_view YamlNode::text() const {
  if (is_list() || is_map())
    fail(is_list() ? "expected one value, not a list" : "expected one value, not keys and values");
  if (is_empty()) fail("the value is missing");
  return store_->text(id_);
}

std::string YamlNode::text_or_empty() const { return is_empty() ? "" : std::string(text()); }

double YamlNode::number() const { return parse(parse_number); }

std::int64_t YamlNode::whole(std::int64_t least, std::int64_t most) const {
  return parse([&](std::string_view value) { return parse_whole(value, least, most); });
}

bool YamlNode::flag() const { return parse(parse_flag); }

std::vector<YamlNode> YamlNode::items() const {
  if (!is_list()) fail("expected a list: [a, b], or lines that begin with '- '");
  std::vector<YamlNode> items;
  items.reserve(store_->nodes[id_].size);
  for (const std::uint32_t child : store_->children(id_)) items.emplace_back(*store_, child, key_);
  return items;
}

std::vector<std::pair<YamlNode, YamlNode>> YamlNode::pairs() const {
  if (!is_map()) fail("expected keys and values, each written as 'key: value'");
  const std::span<const std::uint32_t> links = store_->children(id_);
  std::vector<std::pair<YamlNode, YamlNode>> pairs;
  pairs.reserve(links.size() / 2);
  for (std::size_t i = 0; i < links.size(); i += 2) {
    const YamlNode key(*store_, links[i]);
    pairs.emplace_back(key, YamlNode(*store_, links[i + 1], trim(key.text())));
  }
  return pairs;
}

std::vector<YamlNode> YamlNode::entries() const {
  std::vector<YamlNode> values;
  std::set<std::string> seen;
  for (const auto& [key, value] : pairs()) {
    if (!seen.insert(lower(value.key())).second) key.fail(repeated_key(value.key()));
    values.push_back(value);
  }
  return values;
}

std::optional<YamlNode> YamlNode::peek(std::string_view key) const {
  for (const auto& pair : pairs()) {
    if (same_key(pair.second.key(), key)) return pair.second;
  }
  return std::nullopt;
}

std::string YamlNode::place() const { return io::place(store_->name, store_->nodes[id_].line); }

void YamlNode::fail(std::string_view cause) const {
  throw InputError(fmt::format("{}: {:.80}{}{}", place(), key_, key_.empty() ? "" : ": ", cause));
}

YamlFields::YamlFields(const YamlNode& map, const std::vector<std::string>& known) : map_(map) {
  for (const auto& pair : map.pairs()) {
    const std::string_view key = pair.second.key();
    const auto is_it = [&](const std::string& name) { return same_key(key, name); };
    if (std::ranges::none_of(known, is_it)) pair.first.fail(unknown_key(key, known));
    if (find(key)) pair.first.fail(repeated_key(key));
    values_.push_back(pair.second);
  }
}

std::optional<YamlNode> YamlFields::find(std::string_view key) const {
  for (const YamlNode& value : values_) {
    if (same_key(value.key(), key)) return value;
  }
  return std::nullopt;
}

YamlNode YamlFields::at(std::string_view key) const {
  const std::optional<YamlNode> value = find(key);
  if (!value) map_.fail(fmt::format("the key '{}' is missing", key));
  return *value;
}

std::string YamlFields::text(std::string_view key) const {
  const std::optional<YamlNode> value = find(key);
  return value ? value->text_or_empty() : "";
}

YamlDocument::YamlDocument(std::string_view text, const std::string& name, Quotes quotes)
    : store_(std::make_shared<YamlStore>(parse_yaml(text, name, quotes))) {}

YamlDocument::YamlDocument(const std::filesystem::path& path)
    : YamlDocument(read_text(path), path.string()) {}

YamlNode YamlDocument::root() const { return {*store_, 0}; }

std::size_t YamlDocument::count_maps() const {
  return std::ranges::count(store_->nodes, YamlStore::Kind::Map, &YamlStore::Node::kind);
}

void YamlDocument::require_version(int newest) const {
  const std::optional<YamlNode> version = root().peek("version");
  if (!version || version->whole(1, std::numeric_limits<int>::max()) <= newest) return;
  version->fail(
      fmt::format("format version {} is newer than this program reads (up to {}); "
                  "update Satisfice",
                  version->text(), newest));
}

std::string yaml_scalar(std::string_view text) {
  if (can_go_unquoted(text)) return std::string(text);
  std::string quoted = "\"";
  const std::string sound = as_utf8(text);
  for (std::string_view rest = sound; !rest.empty();) {
    const std::size_t odd = is_control(rest[0]) ? 1 : unprintable_length(rest);
    if (rest[0] == '"' || rest[0] == '\\') quoted += '\\';
    quoted += odd > 0 ? escaped(rest.substr(0, odd)) : std::string(1, rest[0]);
    rest.remove_prefix(std::max<std::size_t>(odd, 1));
  }
  return quoted + '"';
}

std::string yaml_number(double number) {
  if (std::isinf(number)) return number > 0 ? ".inf" : "-.inf";
  std::string text = number_text(number);
  const std::size_t exponent = text.find('e');
  if (exponent != std::string::npos && text.find('.') == std::string::npos)
    text.insert(exponent, ".0");
  return text;
}

std::string yaml_number_or_text(std::string_view text) {
  const bool is_number =
      !text.empty() && std::ranges::all_of(text, is_digit) && (text[0] != '0' || text.size() == 1);
  return is_number ? std::string(text) : yaml_scalar(text);
}

std::string yaml_block(std::string_view text) {
  // A block cannot hold blanks at either end, other than its one closing newline.
  const bool fits = text.size() > 1 && text.ends_with('\n') &&
                    trim(text).size() == text.size() - 1 && is_utf8(text) && !has_unprintable(text);
  if (!fits) return yaml_scalar(text) + '\n';
  std::string block = "|\n";
  for (const char letter : text) {
    if (block.ends_with('\n') && letter != '\n') block += "  ";
    block += letter;
  }
  return block;
}

}  // namespace satisfice::io
