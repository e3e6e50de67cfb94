#include "io/yaml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>

#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "io/yaml_store.hpp"

namespace satisfice::io {
namespace {

std::string unknown_key(std::string_view key, const std::vector<std::string>& known) {
  if (key.find_first_of("0123456789") == 0) {  // `{prior: 0,5}` has the keys `prior` and `5`.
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

}  // namespace

bool YamlNode::is_empty() const { return store_->nodes[id_].kind == YamlStore::Kind::Empty; }

bool YamlNode::is_list() const { return store_->nodes[id_].kind == YamlStore::Kind::List; }

bool YamlNode::is_map() const { return store_->nodes[id_].kind == YamlStore::Kind::Map; }

bool YamlNode::is_plain() const { return store_->nodes[id_].plain; }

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
  return mapped(store_->children(id_),
                [this](std::uint32_t child) { return YamlNode(*store_, child, key_); });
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

std::size_t YamlNode::line() const { return store_->nodes[id_].line; }

std::string YamlNode::place() const { return io::place(store_->name, line()); }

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

std::vector<YamlNode> YamlFields::items(std::string_view key) const {
  return find(key) ? at(key).items() : std::vector<YamlNode>{};
}

std::vector<std::string> YamlFields::texts(std::string_view key) const {
  return mapped(items(key), [](const YamlNode& item) { return std::string(item.text()); });
}

std::map<std::string, std::string> YamlFields::settings(std::string_view key) const {
  std::map<std::string, std::string> values;
  for (const YamlNode& value : find(key) ? at(key).entries() : std::vector<YamlNode>{})
    values.emplace(value.key(), value.text_or_empty());
  return values;
}

YamlDocument::YamlDocument(std::string_view text, const std::string& name, Quotes quotes)
    : store_(std::make_shared<YamlStore>(parse_yaml(text, name, quotes))) {}

YamlDocument::YamlDocument(const std::filesystem::path& path)
    : YamlDocument(read_text(path), path.string()) {}

YamlNode YamlDocument::root() const { return {*store_, 0}; }

const std::vector<YamlComment>& YamlDocument::comments() const { return store_->comments; }

std::size_t YamlDocument::count_maps() const {
  return std::ranges::count(store_->nodes, YamlStore::Kind::Map, &YamlStore::Node::kind);
}

std::string YamlDocument::comment_lines() const {
  std::string lines;
  for (const YamlComment& comment : comments()) lines += '#' + comment.text + '\n';
  return lines;
}

void YamlDocument::require_version(int newest) const {
  const std::optional<YamlNode> version = root().peek("version");
  if (!version || version->whole(1, std::numeric_limits<int>::max()) <= newest) return;
  version->fail(
      fmt::format("format version {} is newer than this program reads (up to {}); "
                  "update Satisfice",
                  version->text(), newest));
}

}  // namespace satisfice::io
