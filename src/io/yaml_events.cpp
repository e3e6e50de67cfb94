#include "io/yaml_events.hpp"

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <deque>
#include <sstream>
#include <utility>

#include "io/text.hpp"
#include "io/unicode.hpp"
#include "io/words.hpp"
#include "io/yaml_pieces.hpp"

namespace satisfice::io {
namespace {

/// The events of one piece, kept until their turn comes. Reading them frees them.
class EventLog final : public YAML::EventHandler {
 public:
  using Kind = YamlEvent::Kind;

  EventLog(const std::string& name, std::size_t first_line, std::size_t& values)
      : name_(name), first_line_(first_line), values_(values) {}

  [[nodiscard]] bool empty() const { return entries_.empty(); }
  YamlEvent next() {
    const Entry entry = entries_.front();
    entries_.pop_front();
    read_ += entry.size;
    return {entry.kind, entry.line,
            std::string_view(letters_).substr(read_ - entry.size, entry.size)};
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    // yaml-cpp never gets past a stray comma: it finds one empty document after another there.
    if (std::exchange(document_start_, mark.pos) == mark.pos)
      throw YAML::ParserException(mark, "a stray mark");
  }
  void OnDocumentEnd() override {}
  void OnAnchor(const YAML::Mark& mark, const std::string& name) override {
    add(Kind::Anchor, mark, name);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t /*anchor*/) override {
    throw YAML::ParserException(mark, "a stray alias");  // The sound ones are hidden from it.
  }
  void OnNull(const YAML::Mark& mark, YAML::anchor_t /*anchor*/) override {
    add(Kind::Empty, mark);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t /*anchor*/,
                const std::string& text) override {
    check_tag(mark, tag);
    if (text.starts_with(kAliasMark)) return add(Kind::Alias, mark, text.substr(1));
    add(tag == "?" ? Kind::Plain : Kind::Quoted, mark, text);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t /*anchor*/,
                       YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    add(Kind::List, mark);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t /*anchor*/,
                  YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    add(Kind::Map, mark);
  }
  void OnSequenceEnd() override { entries_.push_back({Kind::Close}); }
  void OnMapEnd() override { entries_.push_back({Kind::Close}); }

  [[nodiscard]] std::size_t line_of(const YAML::Mark& mark) const {
    return first_line_ + std::max(mark.line, 0);
  }

 private:
  struct Entry {
    Kind kind;
    std::uint32_t line = 0;
    std::uint32_t size = 0;
  };

  void add(Kind kind, const YAML::Mark& mark, std::string_view text = {}) {
    if (kind != Kind::Anchor && ++values_ > kMostYamlValues)
      fail(mark, fmt::format("the file passes the limit of {} keys and values", kMostYamlValues));
    entries_.push_back(
        {kind, static_cast<std::uint32_t>(line_of(mark)), static_cast<std::uint32_t>(text.size())});
    letters_ += text;
  }

  void check_tag(const YAML::Mark& mark, std::string_view tag) const {
    if (tag.size() <= 1 || (tag.starts_with("tag:yaml.org,2002:") && !tag.ends_with(":binary")))
      return;
    fail(mark, fmt::format(
                   "the tag '{:.40}' means nothing here; put quotes round text that begins with !",
                   as_utf8(tag)));
  }

  [[noreturn]] void fail(const YAML::Mark& mark, std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", place(name_, line_of(mark)), cause));
  }

  const std::string& name_;
  std::size_t first_line_;
  std::size_t& values_;
  std::deque<Entry> entries_;
  std::string letters_;
  std::size_t read_ = 0;
  int document_start_ = -1;
};

}  // namespace

std::vector<YamlComment> read_yaml_events(std::string_view text, const std::string& name,
                                          Quotes quotes,
                                          const std::function<void(const YamlEvent&)>& listener) {
  at_place(name, [&] { require_plain_text(text); });
  YamlPieces cut = cut_yaml(text, name, quotes);
  std::deque<EventLog> logs;
  std::size_t values = 0;
  for (YamlPieces::Piece& piece : cut.pieces) {
    EventLog& log = logs.emplace_back(name, piece.first_line, values);
    std::istringstream stream(std::exchange(piece.text, {}));
    try {
      for (YAML::Parser parser(stream); parser.HandleNextDocument(log);) {
      }
    } catch (const YAML::Exception& error) {
      const std::size_t line = log.line_of(error.mark);
      if (const auto quote = cut.long_quotes.find(line); quote != cut.long_quotes.end())
        throw InputError(place(name, quote->second) + ": " + runaway_quote(line));
      throw InputError(place(name, line) + ": " + invalid_yaml(text, line, as_utf8(error.msg)));
    }
  }
  for (std::vector<EventLog*> open{&logs.back()}; !open.empty();) {
    if (open.back()->empty()) {
      open.pop_back();
      continue;
    }
    const YamlEvent event = open.back()->next();
    const std::size_t mark = event.text.find(kPieceMark);
    if (mark == std::string_view::npos && event.text.find(kAliasMark) == std::string_view::npos) {
      listener(event);
    } else if (mark == 0 && event.text.find_first_not_of("0123456789", 1) == std::string::npos) {
      open.push_back(&logs.at(std::stoul(std::string(event.text.substr(1)))));
    } else {
      throw InputError(place(name, event.line) + ": " +
                       invalid_yaml(text, event.line, "two values run together"));
    }
  }
  return std::move(cut.comments);
}

}  // namespace satisfice::io
