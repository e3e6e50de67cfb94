#include "io/yaml_pieces.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "io/numbers.hpp"
#include "io/text.hpp"

namespace satisfice::io {
namespace {

/// Room for the deepest tree, which takes a map and a list for each move.
constexpr std::size_t kMostNesting = 4100;
/// yaml-cpp recurses, so this also bounds the stack that it needs.
constexpr int kMostLevelsInPiece = 64;
constexpr std::size_t kMostBracketedBytes = std::size_t{64} << 10;

bool is_among(char letter, std::string_view letters) {
  return letters.find(letter) != std::string_view::npos;
}

/// Whether the line begins like one of our keys.
bool begins_with_key(std::string_view line) {
  const std::size_t key = line.find_first_not_of(" -{");
  const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-", key);
  return end != std::string_view::npos && end > key &&
         (line.substr(end) == ":" || line.substr(end, 2) == ": ");
}

/// JSON writes a character beyond the first 65,536 as two escapes.
std::optional<unsigned> surrogate_pair(std::string_view text) {
  const auto half = [&](std::size_t at, unsigned base) {
    const auto code = digits_value(text.substr(at + 2, 4), 16);
    return text.substr(at, 2) == "\\u" && code ? static_cast<unsigned>(*code) - base : ~0U;
  };
  if (text.size() < 12 || half(0, 0xd800) >= 0x400 || half(6, 0xdc00) >= 0x400) return std::nullopt;
  return 0x10000 + (half(0, 0xd800) << 10) + half(6, 0xdc00);
}

/// Copies the text to `out_`, from which it cuts each deep or large collection as that closes.
class YamlCutter {
 public:
  YamlCutter(std::string_view text, const std::string& name, Quotes quotes)
      : text_(text), name_(name), quotes_(quotes) {}

  YamlPieces cut() && {
    out_.reserve(text_.size() + 1);
    while (!at_end()) take_line();
    while (!open_.empty()) close();
    result_.pieces.push_back({1, std::move(out_)});
    return std::move(result_);
  }

 private:
  struct Collection {
    char kind;  ///< '-' or ':' for a list or a map that is indented, or else its bracket.
    int column;
    std::size_t line;
    std::size_t start;  ///< In `out_`.
    int levels = 1;     ///< Its own, and those within that have not been cut out.
  };

  [[nodiscard]] bool at_end() const { return at_ >= text_.size(); }
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\n';
  }
  [[nodiscard]] bool is_blank(std::size_t ahead) const { return is_among(peek(ahead), " \t\n"); }
  [[nodiscard]] int column() const { return static_cast<int>(at_ - line_start_); }
  [[nodiscard]] int indentation() const { return open_.empty() ? -1 : open_.back().column; }
  /// How many of `letters` come next.
  [[nodiscard]] int run_of(std::string_view letters) const {
    return static_cast<int>(std::min(text_.find_first_not_of(letters, at_), text_.size()) - at_);
  }
  [[nodiscard]] std::string_view this_line() const {
    return text_.substr(line_start_, text_.find('\n', at_) - line_start_);
  }
  [[nodiscard]] bool at_document_mark() const {
    return column() == 0 && (text_.substr(at_, 3) == "---" || text_.substr(at_, 3) == "...") &&
           is_blank(3);
  }

  [[noreturn]] void fail(std::size_t line, std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", place(name_, line), cause));
  }

  [[noreturn]] void refuse(std::size_t line, std::string_view fault) const {
    fail(line, invalid_yaml(text_, line, fault));
  }

  void copy(std::size_t count = 1) {
    for (; count > 0; --count) {
      out_ += peek();
      ++at_;
      if (out_.back() != '\n') continue;
      ++line_;
      line_start_ = at_;
    }
  }

  void replace(std::size_t count, std::string_view spelling) {
    at_ += count;
    out_ += spelling;
  }

  void take_blanks() {
    while (is_among(peek(), " \t")) replace(1, " ");
  }

  /// Blanks and a comment, as far as the end of the line. Says whether it got there.
  bool take_line_end() {
    take_blanks();
    if (peek() == '#') {
      const std::string_view comment = this_line().substr(column());
      result_.comments.push_back({line_, std::string(comment.substr(1))});
      at_ += comment.size();
    }
    if (peek() != '\n') return false;
    copy();
    return true;
  }

  void open(const Collection& collection) {
    if (open_.size() == kMostNesting) {
      fail(line_, fmt::format("nesting passes the limit of {} levels; give the deeper part an "
                              "anchor, and refer to it",
                              kMostNesting));
    }
    open_.push_back(collection);
  }

  void open_indented(char kind, int column, std::size_t start) {
    // A list may stand at the same indentation as its key.
    if (column > indentation() ||
        (column == indentation() && kind == '-' && open_.back().kind == ':'))
      open({kind, column, line_, start});
  }

  void close() {
    Collection closed = open_.back();
    open_.pop_back();
    const bool is_bracketed = is_among(closed.kind, "[{");
    if (closed.levels >= kMostLevelsInPiece ||
        (is_bracketed && out_.size() - closed.start > kMostBracketedBytes)) {
      // After `---` a bracket cannot begin a key, so yaml-cpp need not hold what follows it.
      std::string piece = is_bracketed ? "--- " : std::string(closed.column, ' ');
      piece.append(out_, closed.start);
      out_.resize(closed.start);
      out_ += fmt::format(" {}{}", kPieceMark, result_.pieces.size());
      out_.append(line_ - closed.line, '\n');
      result_.pieces.push_back({closed.line, std::move(piece)});
      closed.levels = 0;
    }
    if (!open_.empty()) open_.back().levels = std::max(open_.back().levels, closed.levels + 1);
  }

  /// Whether this line, however it is indented, can only be the value of the key before it.
  [[nodiscard]] bool is_lone_value() const {
    const std::string_view line = this_line().substr(run_of(" \t"));
    return awaits_value_ && !at_document_mark() && line != "-" && !line.starts_with("- ") &&
           !line.starts_with("-\t") && !line.starts_with("? ") &&
           (is_among(line[0], "[{") ? line.find_last_not_of(" \t") != line.rfind(':')
                                    : line.find(':') == std::string_view::npos);
  }

  void take_indentation() {
    const int spaces = run_of(" ");
    if (spaces <= indentation() && is_lone_value())
      return replace(run_of(" \t"), std::string(indentation() + 1, ' '));
    if (peek(spaces) == '\t' && !is_lone_value()) refuse(line_, "a tab indents this line");
    const bool is_item = peek(spaces) == '-' && is_blank(spaces + 1);
    const bool ends_document = at_document_mark();
    const bool goes_out = spaces < indentation();
    while (!open_.empty() && (ends_document || indentation() > spaces ||
                              (indentation() == spaces && open_.back().kind == '-' && !is_item)))
      close();
    if (goes_out && !open_.empty() && spaces > indentation())
      refuse(line_, "the indentation matches no line above");
    copy(ends_document ? 3 : run_of(" \t"));
  }

  /// A line outside brackets, with any further lines that its value takes.
  void take_line() {
    if (is_among(peek(run_of(" \t")), "\n#")) return void(take_line_end());
    if (peek() == '%') return copy(this_line().size() + 1);
    const std::size_t line = line_;
    const bool may_be_value = is_lone_value();
    take_indentation();
    while (!take_line_end()) {
      const int first_column = column();
      const std::size_t start = out_.size();
      awaits_value_ = false;
      if (is_among(peek(), "-?:") && is_blank(1)) {
        open_indented(peek() == '-' ? '-' : ':', first_column, start);
        copy();
        continue;
      }
      for (; is_among(peek(), "&!"); take_blanks()) take_word(" \t\n");
      if (is_among(peek(), "|>")) return take_block_scalar();
      if (is_among(peek(), "#\n")) continue;
      take_value();
      take_blanks();
      if (peek() == ':' && is_blank(1)) {
        open_indented(':', first_column, start);
        copy();
        awaits_value_ = true;
      } else if (first_column <= indentation() && !may_be_value) {
        // At the end of a file, yaml-cpp would take it for a key with no value.
        refuse(line, "expected 'key: value'");
      }
    }
  }

  void take_value() {
    if (is_among(peek(), "[{")) return take_brackets();
    if (is_among(peek(), "\"'")) return take_quote();
    if (peek() == '*') return take_alias();
    take_plain(false);
  }

  void take_word(std::string_view ends) {
    do {
      copy();
    } while (!is_among(peek(), ends));
  }

  void take_alias() {
    replace(1, {&kAliasMark, 1});
    while (!is_among(peek(), " \t\n,[]{}") && !(peek() == ':' && is_blank(1))) copy();
  }

  void take_block_scalar() {
    const std::size_t header = at_;
    take_word(" \t\n#");
    const std::size_t digit = text_.substr(header, at_ - header).find_first_of("123456789");
    int indent = digit == std::string_view::npos
                     ? 0
                     : std::max(indentation(), 0) + (text_[header + digit] - '0');
    if (!take_line_end()) return;
    while (!at_end()) {
      const int spaces = run_of(" ");
      const bool is_empty = peek(run_of(" \t")) == '\n';
      if (indent == 0 && !is_empty) indent = std::max({spaces, indentation() + 1, 1});
      if (!is_empty && spaces < indent) return;
      if (spaces < indent || indent == 0) take_blanks();
      copy(std::min(this_line().size() - column() + 1, text_.size() - at_));
    }
  }

  /// Whether the word that `ahead` is in, or that comes to it, ends there.
  [[nodiscard]] bool ends_plain(std::size_t ahead, bool in_brackets) const {
    if (peek(ahead) == ':')
      return is_blank(ahead + 1) || (in_brackets && is_among(peek(ahead + 1), ",[]{}"));
    return in_brackets && is_among(peek(ahead), ",[]{}");
  }

  /// Whether a plain scalar goes on at the letter `ahead`, after blanks or on a later line.
  [[nodiscard]] bool plain_goes_on(std::size_t ahead, bool in_brackets) const {
    if (at_ + ahead >= text_.size() || peek(ahead) == '#' || ends_plain(ahead, in_brackets))
      return false;
    const std::size_t line_end = text_.substr(at_, ahead).rfind('\n');
    if (line_end == std::string_view::npos) return true;
    const std::string_view line = text_.substr(at_ + line_end + 1);
    if (line.starts_with("---") || line.starts_with("...")) return false;
    return in_brackets || static_cast<int>(line.find_first_not_of(' ')) > indentation();
  }

  void take_plain(bool in_brackets) {
    const std::size_t start = out_.size();
    for (copy(); !ends_plain(0, in_brackets);) {
      const int blanks = is_blank(0) ? run_of(" \t\n") : 0;
      if (is_blank(0) && !plain_goes_on(blanks, in_brackets)) break;
      for (const std::size_t next = at_ + blanks; at_ < next;)
        peek(run_of(" \t")) == '\n' ? void(take_line_end()) : copy(run_of(" \t"));
      copy();
    }
    const std::string_view word = std::string_view(out_).substr(start);
    if (!in_brackets || (word.find('?') == std::string_view::npos && word[0] != ':')) return;
    std::string quoted = "'";
    for (const char letter : word) quoted.append(letter == '\'' ? 2 : 1, letter);
    out_.replace(start, word.size(), quoted + '\'');
  }

  void take_escape() {
    if (const std::optional<unsigned> code = surrogate_pair(text_.substr(at_)))
      return replace(12, fmt::format("\\U{:08x}", *code));
    if (is_among(peek(1), "N_")) return replace(2, peek(1) == 'N' ? "\\x85" : "\\xa0");
    copy(peek(1) == '\n' ? 1 : 2);
  }

  /// A quote left open may be closed by a later one, and swallow the keys between. Real text that
  /// runs over several lines is indented further than the line it began on.
  void take_quote() {
    const char quote = peek();
    const std::size_t first_line = line_;
    const std::size_t indent = text_.find_first_not_of(" -", line_start_) - line_start_;
    bool swallows_key = false;
    for (copy(); !at_end() && (peek() != quote || (quote == '\'' && peek(1) == quote));) {
      if (column() == 0) {
        if (at_document_mark()) break;
        swallows_key |= std::cmp_less_equal(run_of(" "), indent) && begins_with_key(this_line());
      }
      quote == '"' && peek() == '\\' ? take_escape() : copy(peek() == quote ? 2 : 1);
    }
    if (peek() != quote && !(at_end() && quotes_ == Quotes::Forgiven))
      fail(first_line, "a quote opens here and is never closed");
    if (swallows_key && quotes_ == Quotes::MustClose) fail(first_line, runaway_quote(line_));
    if (line_ > first_line) result_.long_quotes[line_] = first_line;
    replace(1, {&quote, 1});
  }

  void take_brackets() {
    const std::size_t outside = open_.size();
    bool follows_value = false;  // In JSON, the colon after a key needs no space.
    do {
      while (!at_end() && take_line_end()) {
      }
      const char letter = peek();
      if (at_end() || at_document_mark()) refuse_bracket("is never closed");
      if (is_among(letter, "[{")) {
        open({letter, indentation(), line_, out_.size()});
        copy();
      } else if (is_among(letter, "]}")) {
        if ((letter == ']') != (open_.back().kind == '['))
          refuse_bracket(fmt::format("is closed by '{}' on line {}", letter, line_));
        copy();
        close();
      } else if (letter == ':' && (follows_value || ends_plain(0, true))) {
        replace(1, ": ");
      } else if (letter == ',' || (letter == '?' && is_blank(1))) {
        copy();
      } else if (is_among(letter, "&!")) {
        take_word(peek(1) == '<' ? " \t\n" : " \t\n,[]{}");
      } else {
        is_among(letter, "\"'*") ? take_value() : take_plain(true);
      }
      follows_value = is_among(letter, "\"']}");
    } while (open_.size() > outside);
  }

  [[noreturn]] void refuse_bracket(std::string_view fault) const {
    fail(open_.back().line,
         fmt::format("this is not valid YAML: the '{}' on this line {}", open_.back().kind, fault));
  }

  std::string_view text_;
  const std::string& name_;
  Quotes quotes_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
  std::size_t line_start_ = 0;
  bool awaits_value_ = false;  // The last thing taken was a key.
  std::string out_;
  std::vector<Collection> open_;
  YamlPieces result_;
};

}  // namespace

YamlPieces cut_yaml(std::string_view text, const std::string& name, Quotes quotes) {
  return YamlCutter(text, name, quotes).cut();
}

std::string invalid_yaml(std::string_view text, std::size_t line, std::string_view fault) {
  for (; line > 2 && text.find('\n') != std::string_view::npos; --line)
    text.remove_prefix(text.find('\n') + 1);
  text = text.substr(0, text.find('\n', text.find('\n') + 1));
  const auto has = [&](std::string_view part) { return text.find(part) != std::string_view::npos; };
  const char* hint =
      has("\t")       ? "indent with spaces, not tabs"
      : has("\u00a0") ? "there is a no-break space on or next to this line"
      : has("```")    ? "delete the lines of backquotes"
                   : "check the indentation, brackets and quotes on this line and the one before";
  return fmt::format("this is not valid YAML ({:.80}); {}", fault, hint);
}

std::string runaway_quote(std::size_t last_line) {
  return fmt::format("a quote opens here and is not closed until line {}", last_line);
}

}  // namespace satisfice::io
