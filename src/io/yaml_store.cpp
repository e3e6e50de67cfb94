#include "io/yaml_store.hpp"

#include <fmt/format.h>
#include <yaml.h>

#include <algorithm>
#include <new>
#include <optional>
#include <set>
#include <unordered_map>
#include <utility>

#include "io/text.hpp"
#include "io/words.hpp"
#include "io/yaml_mending.hpp"

namespace satisfice::io {
namespace {

constexpr std::size_t kMostYamlValues = 60'000'000;
/// Room for the deepest tree, which takes a map and a list for each move.
constexpr std::size_t kMostNesting = 4100;
/// Merging copies keys, so without a bound a small file could ask for quadratic work.
constexpr std::size_t kMostMergedKeys = 64;
/// Each mend starts the parser again, so their number is bounded by the bytes read in all.
constexpr std::size_t kMostBytesParsedAgain = std::size_t{100} << 20;

std::string_view view_of(const yaml_char_t* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

class StoreBuilder {
 public:
  using Kind = YamlStore::Kind;

  explicit StoreBuilder(YamlStore& store) : store_(store) {}

  void end_document() { finished_ = true; }

  void add_empty(std::size_t line, std::string_view anchor) {
    if (!finished_) add(Kind::Empty, line, anchor);  // A closing `---` opens an empty document.
  }

  void add_text(std::size_t line, std::string_view anchor, std::string_view text) {
    YamlStore::Node& node = store_.nodes[add(Kind::Text, line, anchor)];
    node.first = store_.letters.size();
    node.size = text.size();
    store_.letters += text;
  }

  void add_alias(std::size_t line, std::string_view anchor) {
    const auto found = anchors_.find(std::string(anchor));
    if (found == anchors_.end()) {
      fail(
          line,
          fmt::format(
              "no anchor &{:.40} comes before this alias; put quotes round text that begins with *",
              anchor));
    }
    if (finished_) refuse_second_document(line);
    YamlStore::Node& node = store_.nodes[found->second];
    if (node.first == kStillOpen) {
      fail(
          line,
          fmt::format(
              "this alias makes a cycle: it lies inside what it refers to, which begins on line {}",
              node.line));
    }
    node.aliased = true;
    pending_.push_back(found->second);
  }

  void open(Kind kind, std::size_t line, std::string_view anchor) {
    if (open_.size() == kMostNesting) {
      fail(line, fmt::format("nesting passes the limit of {} levels; give the deeper part an "
                             "anchor, and refer to it",
                             kMostNesting));
    }
    store_.nodes[add(kind, line, anchor)].first = kStillOpen;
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

  [[noreturn]] void fail(std::size_t line, std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", place(store_.name, line), cause));
  }

 private:
  static constexpr std::uint32_t kStillOpen = -1;

  [[noreturn]] void refuse_second_document(std::size_t line) const {
    fail(line, "a second document begins here, or the indentation is wrong");
  }

  std::uint32_t add(Kind kind, std::size_t line, std::string_view anchor) {
    if (finished_) refuse_second_document(line);
    if (store_.links.size() + pending_.size() >= kMostYamlValues) {
      fail(line, fmt::format("the file passes the limit of {} keys and values", kMostYamlValues));
    }
    const std::uint32_t id = store_.nodes.size();
    store_.nodes.push_back({.kind = kind, .line = static_cast<std::uint32_t>(line)});
    pending_.push_back(id);
    if (!anchor.empty()) anchors_[std::string(anchor)] = id;
    return id;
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
  bool finished_ = false;
};

/// What usually lies behind a syntax error on this line (from 0), which may show a line late.
std::string_view syntax_hint(std::string_view text, std::size_t line) {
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

/// One pass of libyaml over the text.
class YamlPass {
 public:
  YamlPass(std::string_view text, const StandIns& stand_ins, YamlStore& store, Quotes quotes)
      : text_(text), unread_(text), stand_ins_(stand_ins), builder_(store), quotes_(quotes) {
    if (yaml_parser_initialize(&parser_) == 0) throw std::bad_alloc();
    yaml_parser_set_encoding(&parser_, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(
        &parser_, reinterpret_cast<const unsigned char*>(text.empty() ? "" : text.data()),
        text.size());
  }
  YamlPass(const YamlPass&) = delete;
  YamlPass& operator=(const YamlPass&) = delete;
  ~YamlPass() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  /// Fills the store, unless the parser finds fault.
  std::optional<YamlProblem> run() {
    while (event_.type != YAML_STREAM_END_EVENT) {
      yaml_event_delete(&event_);
      if (yaml_parser_parse(&parser_, &event_) == 0) return problem();
      take_event();
    }
    return std::nullopt;
  }

  [[noreturn]] void refuse(const YamlProblem& fault) const {
    if (fault.is_unclosed_quote())
      builder_.fail(parser_.context_mark.line + 1, "a quote opens here and is never closed");
    const std::size_t line = std::count(text_.begin(), text_.begin() + fault.problem_at, '\n');
    if (long_quote_ && long_quote_->second == line) refuse_runaway_quote(long_quote_->first);
    const bool began_earlier =
        fault.context.find("flow") != std::string_view::npos && parser_.context_mark.line < line;
    builder_.fail(line + 1,
                  fmt::format("this is not valid YAML ({}{}); {}", fault.problem,
                              began_earlier ? fmt::format(", after the bracket on line {}",
                                                          parser_.context_mark.line + 1)
                                            : "",
                              syntax_hint(text_, line)));
  }

 private:
  void take_event() {
    const std::size_t line = event_.start_mark.line + 1;
    const auto& data = event_.data;
    switch (event_.type) {
      case YAML_SCALAR_EVENT: return take_scalar(line);
      case YAML_ALIAS_EVENT: return builder_.add_alias(line, view_of(data.alias.anchor));
      case YAML_SEQUENCE_START_EVENT:
        check_tag(line, view_of(data.sequence_start.tag));
        return builder_.open(YamlStore::Kind::List, line, view_of(data.sequence_start.anchor));
      case YAML_MAPPING_START_EVENT:
        check_tag(line, view_of(data.mapping_start.tag));
        return builder_.open(YamlStore::Kind::Map, line, view_of(data.mapping_start.anchor));
      case YAML_SEQUENCE_END_EVENT:
      case YAML_MAPPING_END_EVENT: return builder_.close();
      case YAML_DOCUMENT_END_EVENT: return builder_.end_document();
      default: return;
    }
  }

  void take_scalar(std::size_t line) {
    const auto& scalar = event_.data.scalar;
    check_tag(line, view_of(scalar.tag));
    const std::string_view text(reinterpret_cast<const char*>(scalar.value), scalar.length);
    if (scalar.style == YAML_PLAIN_SCALAR_STYLE && scalar.tag == nullptr &&
        (text.empty() || text == "~" || text == "null" || text == "Null" || text == "NULL")) {
      return builder_.add_empty(line, view_of(scalar.anchor));
    }
    const bool quoted = scalar.style == YAML_SINGLE_QUOTED_SCALAR_STYLE ||
                        scalar.style == YAML_DOUBLE_QUOTED_SCALAR_STYLE;
    if (quoted && event_.end_mark.line > event_.start_mark.line) check_long_quote();
    if (!stand_ins_.needed()) return builder_.add_text(line, view_of(scalar.anchor), text);
    builder_.add_text(line, view_of(scalar.anchor), stand_ins_.reveal(text));
  }

  void check_tag(std::size_t line, std::string_view tag) const {
    if (tag.size() <= 1 || (tag.starts_with("tag:yaml.org,2002:") && !tag.ends_with(":binary")))
      return;
    builder_.fail(
        line,
        fmt::format("the tag '{:.40}' means nothing here; put quotes round text that begins with !",
                    as_utf8(tag)));
  }

  /// A quote left open may be closed by a later one, and swallow the keys between. Real text that
  /// runs over several lines is indented further than the line it began on.
  void check_long_quote() {
    long_quote_ = {event_.start_mark.line, event_.end_mark.line};
    if (quotes_ == Quotes::Forgiven) return;
    const std::size_t indent = line_numbered(long_quote_->first).find_first_not_of(" -");
    for (std::size_t number = long_quote_->first + 1; number <= long_quote_->second; ++number) {
      const std::string_view line = line_numbered(number);
      const std::size_t key = line.find_first_not_of(" -{");
      const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-", key);
      const bool is_key = end != std::string_view::npos && end > key &&
                          (line.substr(end) == ":" || line.substr(end, 2) == ": ");
      if (is_key && line.find_first_not_of(' ') <= indent) refuse_runaway_quote(long_quote_->first);
    }
  }

  [[noreturn]] void refuse_runaway_quote(std::size_t first_line) const {
    builder_.fail(first_line + 1, fmt::format("a quote opens here and is not closed until line {}",
                                              long_quote_->second + 1));
  }

  /// From 0. It only goes forwards.
  std::string_view line_numbered(std::size_t number) {
    for (; unread_line_ < number; ++unread_line_) unread_.remove_prefix(unread_.find('\n') + 1);
    return unread_.substr(0, unread_.find('\n'));
  }

  /// The parser counts characters, not bytes.
  [[nodiscard]] std::size_t byte_at(const yaml_mark_t& mark) const {
    std::size_t at = 0;
    for (std::size_t passed = 0; at < text_.size(); ++at) {
      if ((text_[at] & 0xc0) != 0x80 && passed++ == mark.index) break;
    }
    return at;
  }

  [[nodiscard]] YamlProblem problem() const {
    if (parser_.error == YAML_MEMORY_ERROR) throw std::bad_alloc();
    const bool is_in_bytes = parser_.error == YAML_READER_ERROR;
    return {parser_.context == nullptr ? "" : parser_.context,
            parser_.problem == nullptr ? "" : parser_.problem, byte_at(parser_.context_mark),
            is_in_bytes ? std::min(parser_.problem_offset, text_.size())
                        : byte_at(parser_.problem_mark)};
  }

  std::string_view text_;
  std::string_view unread_;
  std::size_t unread_line_ = 0;
  const StandIns& stand_ins_;
  StoreBuilder builder_;
  Quotes quotes_;
  std::optional<std::pair<std::size_t, std::size_t>>
      long_quote_;  // The latest one's first and last lines.
  yaml_parser_t parser_{};
  yaml_event_t event_{};
};

}  // namespace

YamlStore parse_yaml(std::string_view text, const std::string& name, Quotes quotes) {
  const StandIns stand_ins(text);
  std::string mended;
  if (stand_ins.needed()) text = mended = stand_ins.hide(text);
  std::size_t unread = SIZE_MAX;
  for (std::size_t parsed_again = 0;; parsed_again += text.size()) {
    YamlStore store{name};
    YamlPass pass(text, stand_ins, store, quotes);
    const std::optional<YamlProblem> fault = pass.run();
    if (!fault) {
      if (!store.nodes.empty() && store.nodes[0].kind != YamlStore::Kind::Empty) return store;
      throw InputError(place(name, 1) + ": the file is empty");
    }
    std::string next(text);
    const std::size_t left = text.size() - fault->problem_at;
    const bool got_further = left < std::exchange(unread, left);
    if (!got_further || parsed_again > kMostBytesParsedAgain) pass.refuse(*fault);
    if (quotes == Quotes::Forgiven && fault->is_unclosed_quote() &&
        fault->problem_at == text.size()) {
      next += text[fault->context_at];
    } else if (!mend_yaml(next, *fault)) {
      pass.refuse(*fault);
    }
    text = mended = std::move(next);
  }
}

}  // namespace satisfice::io
