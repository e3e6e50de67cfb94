#include "io/yaml_store.hpp"

#include <fmt/format.h>
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/node/node.h>
#include <yaml-cpp/parser.h>

#include <set>
#include <sstream>
#include <utility>

#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice::io {
namespace {

constexpr std::size_t kMostYamlValues = 60'000'000;
/// Merging copies keys, so without a bound a small file could ask for quadratic work.
constexpr std::size_t kMostMergedKeys = 64;

class StoreBuilder : public YAML::EventHandler {
 public:
  explicit StoreBuilder(YamlStore& store) : store_(store) {}

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override { finished_ = true; }

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (finished_) return;  // A closing `---` opens a second document with nothing in it.
    const std::uint32_t id = add(Kind::Empty, mark, anchor);
    // The parser notices that a value is missing only at the next token, often lines later.
    if (id > 0 && store_.nodes[id - 1].kind == Kind::Text) {
      store_.nodes[id].line = store_.nodes[id - 1].line;
    }
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    check_tag(mark, tag);
    YamlStore::Node& node = store_.nodes[add(Kind::Text, mark, anchor)];
    node.first = store_.letters.size();
    node.size = value.size();
    store_.letters += value;
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::uint32_t id = anchors_.at(anchor);
    YamlStore::Node& node = store_.nodes[id];
    if (node.first == kStillOpen) {
      fail(mark.line + 1, fmt::format("this alias makes a cycle: it lies inside what it refers "
                                      "to, which begins on line {}",
                                      node.line));
    }
    node.aliased = true;
    pending_.push_back(id);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Kind::List, mark, tag, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Kind::Map, mark, tag, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override {
    resolve_merges();
    close();
  }

  [[noreturn]] void fail(std::size_t line, std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", place(store_.name, line), cause));
  }

 private:
  using Kind = YamlStore::Kind;
  static constexpr std::uint32_t kStillOpen = -1;

  void check_tag(const YAML::Mark& mark, const std::string& tag) const {
    if (tag.size() <= 1 || tag.starts_with("tag:yaml.org,2002:")) return;
    fail(mark.line + 1,
         fmt::format(
             "the tag '{:.40}' means nothing here; put quotes round text that begins with !", tag));
  }

  std::uint32_t add(Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    const auto line = static_cast<std::uint32_t>(mark.line + 1);
    if (finished_) fail(line, "a second document begins here, or the indentation is wrong");
    if (store_.links.size() + pending_.size() >= kMostYamlValues) {
      fail(line, fmt::format("the file passes the limit of {} keys and values", kMostYamlValues));
    }
    const std::uint32_t id = store_.nodes.size();
    store_.nodes.push_back({.kind = kind, .line = line});
    pending_.push_back(id);
    if (anchor >= anchors_.size()) anchors_.resize(anchor + 1);
    anchors_[anchor] = id;
    return id;
  }

  void open(Kind kind, const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor) {
    check_tag(mark, tag);
    store_.nodes[add(kind, mark, anchor)].first = kStillOpen;
    open_.push_back(pending_.size());
  }

  void close() {
    const std::size_t start = open_.back();
    open_.pop_back();
    YamlStore::Node& node = store_.nodes[pending_[start - 1]];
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
  std::vector<std::uint32_t> anchors_;
  std::vector<std::uint32_t> pending_;  ///< The children of every list and map still open.
  std::vector<std::size_t> open_;       ///< Where each one's children begin in `pending_`.
  bool finished_ = false;
};

/// The parser holds every token until the outermost bracket closes, and only then minds the depth.
void refuse_runaway_brackets(std::string_view text, const StoreBuilder& builder) {
  constexpr int kMostOpenBrackets = 100'000;
  int open = 0;
  std::size_t line = 1;
  for (const char letter : text) {
    if (letter == '\n') ++line;
    if (letter == ']' || letter == '}') --open;
    if ((letter == '[' || letter == '{') && ++open > kMostOpenBrackets) {
      builder.fail(line, fmt::format("nesting passes the limit: {} brackets are open", open));
    }
  }
}

/// What usually lies behind a syntax error on this line (from 0), which may show a line late.
std::string_view syntax_hint(std::string_view text, int line) {
  for (; line > 1 && text.find('\n') != std::string_view::npos; --line) {
    text.remove_prefix(text.find('\n') + 1);
  }
  text = text.substr(0, text.find('\n', text.find('\n') + 1));
  const auto has = [&](std::string_view part) { return text.find(part) != std::string_view::npos; };
  if (has("\t")) return "indent with spaces, not tabs";
  if (has("\u00a0")) return "there is a no-break space on or next to this line";
  if (has("```")) return "delete the lines of backquotes";
  return "check the indentation, brackets and quotes on this line and the one before";
}

}  // namespace

YamlStore parse_yaml(std::string_view text, std::string name) {
  YamlStore store;
  store.name = std::move(name);
  StoreBuilder builder(store);
  refuse_runaway_brackets(text, builder);
  std::istringstream stream{std::string(text)};
  try {
    YAML::Parser parser(stream);
    // The parser never gets past a stray comma, so this cannot simply run until it stops.
    for (int documents = 0; parser.HandleNextDocument(builder); ++documents) {
      if (documents == 2) throw YAML::ParserException(YAML::Mark(), "stray text after the end");
    }
  } catch (const YAML::DeepRecursion& error) {
    builder.fail(store.nodes.back().line,
                 fmt::format("nesting passes the limit of {} levels; give the deeper part an "
                             "anchor, and refer to it",
                             error.depth() - 1));
  } catch (const YAML::Exception& error) {
    builder.fail(error.mark.line + 1,
                 fmt::format("this is not valid YAML ({:.80}); {}", as_utf8(error.msg),
                             syntax_hint(text, error.mark.line)));
  }
  if (store.nodes.empty() || store.nodes[0].kind == YamlStore::Kind::Empty) {
    builder.fail(1, "the file is empty");
  }
  return store;
}

}  // namespace satisfice::io
