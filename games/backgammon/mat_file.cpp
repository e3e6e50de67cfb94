// The Jellyfish match format (.mat), as GNU Backgammon exports it. Each game is a heading, a line
// with the two names, and numbered lines with a column for each player:
//
//    Game 1
//    white : 0                      black : 0
//     1)                             63: 24/18 18/15
//     2) 65: 24/18 18/13              Doubles => 2
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "io/text.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"

namespace satisfice::games {
namespace {

/// The first player's column begins near 5, and the second's near 33.
constexpr std::size_t kMatSecondColumn = 18;
constexpr std::string_view kMatDigits = "0123456789";

/// A roll with its play, a cube action, or the result.
struct MatAction {
  std::size_t line = 0;
  int player = 0;
  std::string roll{};
  std::string words{};
};

struct MatGame {
  std::size_t line = 0;
  std::vector<Seat> seats{};
  std::vector<MatAction> actions{};
};

struct MatFile {
  GameSpec variation{"backgammon"};
  std::string heading{};
  std::vector<MatGame> games{};
};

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

bool opens_remark(std::string_view word) {
  constexpr std::array kWords{"doubles", "takes",    "accepts", "drops",   "passes", "rejects",
                              "beavers", "raccoons", "wins",    "resigns", "losses", "loses"};
  return std::ranges::count(kWords, io::lower(word)) > 0;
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
    const bool is_roll = is_roll_word(word);
    if (is_roll || opens_remark(word)) {
      const int player = actions.empty() && column < kMatSecondColumn ? 0 : 1;
      actions.push_back({line, player, is_roll ? word.substr(0, 2) : "", is_roll ? "" : word});
    } else if (!actions.empty()) {
      std::string& words = actions.back().words;
      words += (words.empty() ? "" : " ") + word;
    } else if (!word.ends_with(')') || !is_mat_number(word.substr(0, word.size() - 1))) {
      throw InputError(
          fmt::format("expected a roll such as '31:' or a cube action, not '{:.40}'", word));
    }
  }
  return actions;
}

/// From "white : 0      black : 2".
std::vector<Seat> parse_mat_seats(std::string_view line) {
  const std::vector<std::string> pieces = io::split(line, ':');
  const std::size_t score = pieces.size() == 3 ? pieces[1].find_first_not_of(kMatDigits) : 0;
  if (score == 0 || score == std::string::npos) {
    throw InputError("expected the players and their scores, as in 'white : 0    black : 0'");
  }
  return {{pieces[0]}, {std::string(io::trim(pieces[1].substr(score)))}};
}

/// From a comment such as `; [Variation "NackGammon"]`.
GameSpec parse_mat_variation(std::string_view comment) {
  const std::map<std::string, GameSpec> known{
      {"backgammon", {"backgammon"}},
      {"nackgammon", {"backgammon", {{"layout", "24x2,23x2,13x4,8x3,6x4"}}}},
      {"hypergammon (1)", {"hypergammon", {{"checkers", "1"}}}},
      {"hypergammon (2)", {"hypergammon", {{"checkers", "2"}}}},
      {"hypergammon (3)", {"hypergammon"}}};
  const std::vector<std::string> pieces = io::split(comment, '"');
  const auto found = known.find(io::lower(pieces.size() > 1 ? pieces[1] : ""));
  if (found == known.end()) throw InputError(fmt::format("unknown variation: {:.80}", comment));
  return found->second;
}

void parse_mat_line(std::string_view text, std::size_t line, MatFile& file) {
  const std::string_view trimmed = io::trim(text);
  if (trimmed.empty()) return;
  if (trimmed.starts_with(';') || trimmed.starts_with('#')) {
    if (io::lower(trimmed).find("[variation ") != std::string::npos) {
      file.variation = parse_mat_variation(trimmed);
    }
  } else if (is_game_heading(trimmed)) {
    file.games.push_back({line});
  } else if (file.games.empty()) {
    if (!io::lower(trimmed).ends_with("point match")) {
      throw InputError(fmt::format("expected 'N point match' or 'Game 1', not '{:.40}'", trimmed));
    }
    file.heading = trimmed;
  } else if (MatGame& game = file.games.back(); game.seats.empty()) {
    game.seats = parse_mat_seats(trimmed);
  } else {
    std::ranges::move(parse_mat_actions(text, line), std::back_inserter(game.actions));
  }
}

MatFile parse_mat_layout(std::string_view text, const std::string& name) {
  MatFile file;
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::string_view row = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), row.size() + 1));
    io::at_place(io::place(name, line), [&] { parse_mat_line(row, line, file); });
  }
  if (file.games.empty()) throw InputError(io::place(name, 1) + ": there is no line 'Game 1'");
  return file;
}

/// A player who resigns after rolling leaves a last roll with no play.
void play_mat_turn(Match& match, const MatAction& turn, bool is_last, std::string note) {
  match.play(Step{.move = turn.roll, .note = std::move(note)});
  if (match.position().turn() != turn.player) {
    throw InputError(
        fmt::format("it is not the turn of {:.80}", match.record().seats[turn.player].name));
  }
  const std::string play = io::lower(turn.words);
  const bool unplayed = play.empty() || play.starts_with("can") || play.starts_with('?');
  if (unplayed && is_last && match.position().moves().front().move != "pass") return;
  match.play(unplayed ? "pass" : play);
}

/// There is no cube here, so a cube action becomes a note on the roll that follows it. What follows
/// the last roll, the result included, goes into the record's own note.
Record replay_mat_game(const MatGame& game, GameSpec spec, const std::string& name) {
  if (game.seats.empty())
    throw InputError(io::place(name, game.line) + ": the players are missing");
  const auto is_turn = [](const MatAction& action) { return !action.roll.empty(); };
  const auto first = std::ranges::find_if(game.actions, is_turn);
  spec.parameters["first"] = std::to_string(first == game.actions.end() ? 1 : first->player + 1);
  Match match(restore_game(spec), game.seats, 0);
  auto turns_left = std::ranges::count_if(game.actions, is_turn);
  std::string remarks;
  for (const MatAction& action : game.actions) {
    if (is_turn(action)) {
      io::at_place(io::place(name, action.line), [&] {
        play_mat_turn(match, action, --turns_left == 0, std::exchange(remarks, ""));
      });
    } else {
      remarks += fmt::format("{}{}: {}.", remarks.empty() ? "" : " ",
                             game.seats[action.player].name, action.words);
    }
  }
  Record record = match.record();
  record.started.clear();
  record.note = remarks;
  return record;
}

std::vector<Record> parse_mat(std::string_view text, const std::string& name) {
  const MatFile file = parse_mat_layout(text, name);
  std::vector<Record> records;
  for (const MatGame& game : file.games) {
    Record& record = records.emplace_back(replay_mat_game(game, file.variation, name));
    record.note =
        io::trim(fmt::format("Game {} of {}{}{}. {}", records.size(), file.games.size(),
                             file.heading.empty() ? "" : ", ", file.heading, record.note));
  }
  return records;
}

/// By its first line that is not a comment.
bool looks_like_mat(std::string_view text) {
  for (const std::string& line : io::split(text.substr(0, 4096), '\n')) {
    if (line.empty() || line.starts_with(';') || line.starts_with('#')) continue;
    return is_game_heading(line) ||
           (line.find_first_of(kMatDigits) == 0 && line.ends_with("point match"));
  }
  return false;
}

}  // namespace

RecordFormat mat_file_format() { return {".mat", looks_like_mat, parse_mat}; }

}  // namespace satisfice::games
