#include "games/backgammon/mat_layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <map>
#include <optional>
#include <utility>

#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice::games {
namespace {

/// The first player's column begins near 5, and the second's near 33.
constexpr std::size_t kMatSecondColumn = 18;
constexpr std::string_view kMatDigits = "0123456789";

bool is_mat_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of(kMatDigits) == std::string_view::npos;
}

bool is_game_heading(std::string_view line) {
  const std::string small = io::lower(io::trim(line));
  return small.starts_with("game ") && is_mat_number(io::trim(small.substr(5)));
}

bool is_roll_word(std::string_view word) {
  return word.size() == 3 && word[2] == ':' && is_mat_number(word.substr(0, 2));
}

bool is_match_heading(std::string_view line) {
  const std::string small = io::lower(io::trim(line));
  return small.ends_with("point match") && small.find(':') == std::string::npos;
}

/// Text copied from a web page has no-break spaces.
std::string with_plain_spaces(std::string_view line) {
  constexpr std::string_view kNoBreakSpace = "\u00a0";
  std::string plain;
  for (auto at = line.find(kNoBreakSpace); at != std::string_view::npos;
       at = line.find(kNoBreakSpace)) {
    plain.append(line.substr(0, at)).push_back(' ');
    line.remove_prefix(at + kNoBreakSpace.size());
  }
  return plain.append(line);
}

bool is_move_number(std::string_view word) {
  return word.ends_with(')') && is_mat_number(word.substr(0, word.size() - 1));
}

bool is_mat_comment(std::string_view line) {
  return line.starts_with(';') || line.starts_with('#');
}

std::optional<MatAction::Kind> remark_opened_by(std::string_view word) {
  using Kind = MatAction::Kind;
  static const std::map<std::string, Kind> kinds{
      {"doubles", Kind::Double},  {"redoubles", Kind::Double}, {"beavers", Kind::Double},
      {"raccoons", Kind::Double}, {"takes", Kind::Take},       {"accepts", Kind::Take},
      {"drops", Kind::Drop},      {"passes", Kind::Drop},      {"rejects", Kind::Drop},
      {"wins", Kind::Win},        {"resigns", Kind::Loss},     {"losses", Kind::Loss},
      {"loses", Kind::Loss}};
  const auto found = kinds.find(io::lower(word));
  return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

/// The words of a line, each with its column. Tabs stop every 8 columns.
std::vector<std::pair<std::size_t, std::string>> columned_words(std::string_view line) {
  std::vector<std::pair<std::size_t, std::string>> words;
  std::size_t column = 0;
  bool in_word = false;
  for (const char letter : line) {
    const bool blank = letter == ' ' || letter == '\t';
    if (!blank && !in_word) words.emplace_back(column, "");
    if (!blank) words.back().second += letter;
    in_word = !blank && letter != ':';
    column += letter == '\t' ? 8 - column % 8 : 1;
  }
  return words;
}

std::vector<MatAction> parse_mat_actions(std::string_view text, std::size_t line) {
  std::vector<MatAction> actions;
  for (const auto& [column, word] : columned_words(text)) {
    const int player = actions.empty() && column < kMatSecondColumn ? 0 : 1;
    if (is_roll_word(word)) {
      actions.push_back({MatAction::Kind::Turn, line, player, word.substr(0, 2)});
    } else if (const auto remark = remark_opened_by(word)) {
      actions.push_back({*remark, line, player, "", word});
    } else if (is_move_number(word)) {  // Some sites repeat it in mid-line.
      continue;
    } else if (actions.empty()) {
      actions.push_back(
          {MatAction::Kind::Unreadable, line, player, "",
           fmt::format("expected a roll such as '31:' or a cube action, not '{:.40}'", word)});
    } else if (actions.back().kind != MatAction::Kind::Unreadable) {
      std::string& words = actions.back().words;
      words += (words.empty() ? "" : " ") + word;
    }
  }
  return actions;
}

/// From "white : 0      black : 2". A name may be blank, or hold colons of its own.
bool parse_mat_players(std::string_view line, MatGame& game) {
  const std::size_t last = line.rfind(':');
  if (last == std::string_view::npos || !is_mat_number(io::trim(line.substr(last + 1))))
    return false;
  std::size_t widest_gap = 0;
  for (std::size_t colon = line.find(':'); colon < last; colon = line.find(':', colon + 1)) {
    const std::size_t score = line.find_first_not_of(" \t", colon + 1);
    const std::size_t end = line.find_first_not_of(kMatDigits, score);
    const std::size_t gap = line.find_first_not_of(" \t", end) - end;
    if (end == score || gap <= widest_gap) continue;
    widest_gap = gap;
    game.names = {std::string(io::trim(line.substr(0, colon))),
                  std::string(io::trim(line.substr(end, last - end)))};
    game.score = {first_number(line.substr(score)), first_number(line.substr(last))};
  }
  return widest_gap > 0;
}

GameSpec parse_mat_variation(const std::string& variation) {
  for (const auto& [name, spec] : mat_variations()) {
    if (io::lower(name) == io::lower(variation)) return spec;
  }
  throw InputError(fmt::format("unknown variation '{:.80}'", variation));
}

/// "2026.01.31" gives "2026-01-31", and what is no date gives "".
std::string parse_mat_date(std::string_view text) {
  if (text.size() != 10 || !is_mat_number(text.substr(0, 4))) return "";
  const int year = first_number(text);
  const int month = first_number(text.substr(5, 2));
  const int day = first_number(text.substr(8));
  const bool exists = (std::chrono::year(year) / month / day).ok();
  return exists ? fmt::format("{:04}-{:02}-{:02}", year, month, day) : "";
}

class MatLayoutReader {
 public:
  explicit MatLayoutReader(const std::string& name) : name_(name) {}

  void read(std::string_view text, std::size_t line) {
    const std::string_view trimmed = io::trim(text);
    if (trimmed.empty()) return;
    place_ = io::place(name_, line);
    // This comes first, since a name may begin as a comment does.
    if (awaits_players_ && !is_tag(trimmed) && parse_mat_players(trimmed, game())) {
      game().has_players_line = true;
      awaits_players_ = false;
    } else if (is_mat_comment(trimmed)) {
      if (is_tag(trimmed)) io::at_place(place_, [&] { read_tag(trimmed); });
    } else if (is_game_heading(trimmed)) {
      begin_game();
    } else if (is_match_heading(trimmed)) {
      next_.heading = trimmed;
      next_.length = first_number(trimmed);
      begins_match_ = true;
    } else if (begins_match_) {
      warn(fmt::format("expected 'N point match' or 'Game 1', not '{:.40}'; the line is left out",
                       trimmed));
    } else {
      read_actions(text, line);
    }
  }

  std::vector<MatMatch> finish() && { return std::move(matches_); }

 private:
  static bool is_tag(std::string_view line) {
    return is_mat_comment(line) && io::trim(line.substr(1)).starts_with('[') && line.ends_with(']');
  }

  MatGame& game() { return matches_.back().games.back(); }
  void warn(const std::string& cause) const { io::warn(place_ + ": " + cause); }

  /// Such as `; [Variation "NackGammon"]`. It is about the match that comes next.
  void read_tag(std::string_view comment) {
    const std::size_t open = comment.find('"');
    if (open == comment.rfind('"')) return;
    const std::size_t bracket = comment.find('[');
    const std::string key = io::lower(io::trim(comment.substr(bracket + 1, open - bracket - 1)));
    const std::string value(io::trim(comment.substr(open + 1, comment.rfind('"') - open - 1)));
    if (key == "variation") next_.variation = parse_mat_variation(value);
    if (value.empty()) return;
    if (key == "jacoby") next_.jacoby = io::lower(value) == "on";
    if (key == "cubelimit") next_.has_cube = value != "1";
    if (key == "player 1" || key == "player 2") next_.names[key.back() - '1'] = value;
    if (key == "eventdate") {
      next_.date = parse_mat_date(value);
      if (next_.date.empty())
        warn(fmt::format("'{:.40}' is no date like 2026.01.31, so the match has none", value));
    }
    if (key == "eventtime" && value.size() >= 4) {
      const int hour = first_number(value.substr(0, 2));
      const int minute = first_number(value.substr(2, 3));
      if (hour < 24 && minute < 60) next_.time = fmt::format("{:02}:{:02}", hour, minute);
    }
  }

  void begin_game() {
    if (std::exchange(begins_match_, false)) matches_.push_back(std::exchange(next_, {}));
    matches_.back().games.emplace_back();
    awaits_players_ = true;
  }

  void read_actions(std::string_view text, std::size_t line) {
    const std::vector<MatAction> actions = parse_mat_actions(text, line);
    if (std::exchange(awaits_players_, false)) {
      warn("expected the players and their scores, as in 'white : 0    black : 0'");
      if (!actions.empty() && actions[0].kind == MatAction::Kind::Unreadable) return;
    }
    std::ranges::copy(actions, std::back_inserter(game().actions));
  }

  const std::string& name_;
  std::string place_;
  std::vector<MatMatch> matches_;
  MatMatch next_;
  bool begins_match_ = true;
  bool awaits_players_ = false;
};

}  // namespace

const std::map<std::string, GameSpec>& mat_variations() {
  static const std::map<std::string, GameSpec> known{
      {"Backgammon", {"backgammon"}},
      {"NackGammon", {"backgammon", {{"layout", "24x2,23x2,13x4,8x3,6x4"}}}},
      {"HyperGammon (1)", {"hypergammon", {{"checkers", "1"}}}},
      {"HyperGammon (2)", {"hypergammon", {{"checkers", "2"}}}},
      {"HyperGammon (3)", {"hypergammon"}}};
  return known;
}

int first_number(std::string_view text) {
  constexpr int kMostPoints = 1'000'000;
  text.remove_prefix(std::min(text.size(), text.find_first_of(kMatDigits)));
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return std::min(number, kMostPoints);
}

std::vector<MatMatch> parse_mat_layout(std::string_view text, const std::string& name) {
  const std::string plain = with_plain_spaces(text);
  const std::vector<std::string_view> lines = io::lines_of(plain);
  if (std::ranges::none_of(lines, is_game_heading))
    throw InputError(io::place(name, 1) + ": there is no line 'Game 1'");
  MatLayoutReader reader(name);
  for (std::size_t i = 0; i < lines.size(); ++i) reader.read(lines[i], i + 1);
  return std::move(reader).finish();
}

/// By a heading near its start, and with no line before that which YAML would have.
bool looks_like_mat(std::string_view text) {
  for (const std::string& line : io::split(text.substr(0, 4096), '\n')) {
    if (is_mat_comment(line)) continue;
    if (is_game_heading(line) || is_match_heading(line)) return true;
    if (line.find(':') != std::string::npos) return false;
  }
  return false;
}

}  // namespace satisfice::games
