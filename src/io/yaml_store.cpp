#include "io/yaml_store.hpp"

#include <fmt/format.h>

#include <set>
#include <unordered_map>
#include <utility>

#include "io/text.hpp"
#include "io/words.hpp"
#include "io/yaml_events.hpp"

namespace satisfice::io {
namespace {

/// Merging copies keys, so without a bound a small file could ask for quadratic work.
constexpr std::size_t kMostMergedKeys = 64;

class StoreBuilder {
 public:
  using Kind = YamlStore::Kind;

  explicit StoreBuilder(YamlStore& store) : store_(store) {}

  void take(const YamlEvent& event) {
    using Event = YamlEvent::Kind;
    if (open_.empty() && !store_.nodes.empty()) {
      if (event.kind == Event::Empty) return;  // A closing `---` opens an empty document.
      fail(event.line, "a second document begins here, or the indentation is wrong");
    }
    switch (event.kind) {
      case Event::Anchor: anchors_[std::string(event.text)] = store_.nodes.size(); return;
      case Event::Alias: return add_alias(event.line, event.text);
      case Event::Empty: return add_empty(event.line);
      case Event::Plain:
      case Event::Quoted: return add_text(event);
      case Event::List: return open(Kind::List, event.line);
      case Event::Map: return open(Kind::Map, event.line);
      case Event::Close: return close();
    }
  }

 private:
  static constexpr std::uint32_t kStillOpen = -1;

  [[noreturn]] void fail(std::size_t line, std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", place(store_.name, line), cause));
  }

  YamlStore::Node& add(Kind kind, std::size_t line) {
    if (store_.links.size() >= kMostYamlValues)
      fail(line, fmt::format("merging passes the limit of {} keys and values", kMostYamlValues));
    pending_.push_back(store_.nodes.size());
    return store_.nodes.emplace_back(
        YamlStore::Node{.kind = kind, .line = static_cast<std::uint32_t>(line)});
  }

  /// The parser places a missing value at whatever comes next, so it takes its key's line.
  void add_empty(std::size_t line) {
    const bool follows_key = !open_.empty() && (pending_.size() - open_.back()) % 2 == 1 &&
                             store_.nodes[pending_[open_.back() - 1]].kind == Kind::Map;
    add(Kind::Empty, follows_key ? store_.nodes[pending_.back()].line : line);
  }

  void add_text(const YamlEvent& event) {
    YamlStore::Node& node = add(Kind::Text, event.line);
    node.plain = event.kind == YamlEvent::Kind::Plain;
    node.first = store_.letters.size();
    node.size = event.text.size();
    store_.letters += event.text;
  }

  void add_alias(std::size_t line, std::string_view anchor) {
    const auto found = anchors_.find(std::string(anchor));
    if (found == anchors_.end() || found->second == store_.nodes.size()) {
      fail(line, fmt::format("no anchor &{:.40} comes before this alias; put quotes round text "
                             "that begins with *",
                             anchor));
    }
    YamlStore::Node& node = store_.nodes[found->second];
    if (node.first == kStillOpen) {
      fail(line, fmt::format("this alias makes a cycle: it lies inside what it refers to, which "
                             "begins on line {}",
                             node.line));
    }
    node.aliased = true;
    pending_.push_back(found->second);
  }

  void open(Kind kind, std::size_t line) {
    add(kind, line).first = kStillOpen;
    open_.push_back(pending_.size());
  }

  void close() {
    const std::size_t start = open_.back();
    YamlStore::Node& node = store_.nodes[pending_[start - 1]];
    if (node.kind == Kind::Map) resolve_merges();
    open_.pop_back();
    node.first = store_.links.size();
    node.size = pending_.size() - start;
    store_.links.insert(store_.links.end(), pending_.begin() + start, pending_.end());
    pending_.resize(start);
  }

  /// Replaces the open map's `<<: *other` by those keys of `other` that it lacks.
  void resolve_merges() {
    std::size_t at = open_.back();
    while (at < pending_.size() && store_.text(pending_[at]) != "<<") at += 2;
    if (at >= pending_.size()) return;
    const std::uint32_t line = store_.nodes[pending_[at]].line;
    const std::uint32_t source = pending_[at + 1];
    pending_.erase(pending_.begin() + at, pending_.begin() + at + 2);

    std::set<std::string> taken;
    for (at = open_.back(); at < pending_.size(); at += 2) {
      taken.insert(key_form(store_.text(pending_[at])));
    }
    if (taken.contains("<<")) fail(line, "'<<' comes twice; write <<: [*first, *second]");
    const bool several = store_.nodes[source].kind == Kind::List;
    std::size_t merged = 0;
    for (const std::uint32_t map : several ? store_.children(source) : std::span(&source, 1)) {
      if (store_.nodes[map].kind != Kind::Map) fail(line, "'<<' takes the alias of a map");
      merged += store_.nodes[map].size / 2 + 1;
      if (merged > kMostMergedKeys) {
        fail(line, fmt::format("'<<' passes the limit of {} merged keys", kMostMergedKeys));
      }
      merge(store_.children(map), taken);
    }
  }

  /// A key that `links` itself repeats stays repeated, for the reader to refuse.
  void merge(std::span<const std::uint32_t> links, std::set<std::string>& taken) {
    std::set<std::string> added;
    for (std::size_t i = 0; i < links.size(); i += 2) {
      std::string key = key_form(store_.text(links[i]));
      if (taken.contains(key)) continue;
      added.insert(std::move(key));
      pending_.insert(pending_.end(), {links[i], links[i + 1]});
    }
    taken.merge(added);
  }

  YamlStore& store_;
  std::unordered_map<std::string, std::uint32_t> anchors_;
  std::vector<std::uint32_t> pending_;  ///< The children of every list and map still open.
  std::vector<std::size_t> open_;       ///< Where each one's children begin in `pending_`.
};

}  // namespace

YamlStore parse_yaml(std::string_view text, const std::string& name, Quotes quotes) {
  YamlStore store{name};
  StoreBuilder builder(store);
  store.comments =
      read_yaml_events(text, name, quotes, [&](const YamlEvent& event) { builder.take(event); });
  if (store.nodes.empty() || store.nodes[0].kind == YamlStore::Kind::Empty)
    throw InputError(place(name, 1) + ": the file is empty");
  return store;
}

}  // namespace satisfice::io
